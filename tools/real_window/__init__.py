"""Drives the plugin in the real QGIS program: for the demo, the manual's pictures and a test."""
