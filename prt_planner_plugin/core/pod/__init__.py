"""The vehicle and its use of energy."""
