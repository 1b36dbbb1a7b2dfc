"""Alternative layouts on the same trips: plans, a fair table, verdicts and difference maps."""
