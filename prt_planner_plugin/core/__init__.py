"""The engine: no QGIS, no Qt, no geopandas."""
