"""Several plans for one layout: fleet and battery sizes, depot sites, methods."""
