"""GIS files to and from the core, through geopandas, outside QGIS."""
