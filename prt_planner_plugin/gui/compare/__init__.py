"""The dock's tab that compares layouts, and its maps side by side."""
