"""Numbers, times and figures of a plan, worded for people. Files never go through this."""
