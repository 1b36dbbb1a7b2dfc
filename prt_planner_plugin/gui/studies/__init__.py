"""The dock's tab for studies of one layout: fleet and battery sizes, depot sites, methods."""
