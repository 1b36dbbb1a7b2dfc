"""PRT Planner. QGIS enters here, so nothing heavy is imported."""

from typing import Any


def classFactory(iface: Any) -> Any:
    from .plugin import PrtPlannerPlugin

    return PrtPlannerPlugin(iface)
