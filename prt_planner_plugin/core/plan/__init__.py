"""A plan: its tables, and the GeoPackage that holds them."""
