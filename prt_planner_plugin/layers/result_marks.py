"""Tells the layers that show results from those that can be inputs."""

from qgis.core import QgsMapLayer


def result_marks(layer: QgsMapLayer) -> list[str]:
    """Its custom properties that are ours. Only a layer of results has any."""
    return [key for key in layer.customPropertyKeys() if key.startswith("prt_planner/")]
