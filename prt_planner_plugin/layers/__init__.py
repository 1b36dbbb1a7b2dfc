"""QGIS layers to and from the core; styles, the layer tree and print layouts."""
