"""Measurements of speed and quality, beside peers."""
