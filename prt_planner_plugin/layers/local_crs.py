"""Tells plane metres from coordinates that have a place on the earth. It needs no numpy."""

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer

_LOCAL = ("ENGCRS", "LOCAL_CS")


def is_on_earth(crs: QgsCoordinateReferenceSystem) -> bool:
    # A GeoPackage marks a missing CRS with one of two that are called "Undefined ... SRS".
    if not crs.isValid() or crs.description().lower().startswith("undefined"):
        return False
    wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    return not wkt.startswith(_LOCAL) and '["Undefined ' not in wkt[:30]


def forget_local_crs(layer: QgsMapLayer) -> None:
    """Plane metres are then drawn as they are. Else QGIS reports that it cannot transform them."""
    if layer.crs().isValid() and not is_on_earth(layer.crs()):
        layer.setCrs(QgsCoordinateReferenceSystem())
