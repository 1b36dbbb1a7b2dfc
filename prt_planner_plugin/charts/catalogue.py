"""The charts of a plan, by name. Importing this does not import matplotlib."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..core.i18n import mark
from ..core.libraries import require

CHART_TITLES = {
    "battery": mark("Battery over time"),
    "gantt": mark("What each pod does"),
    "pods": mark("Pods in use"),
    "charging": mark("Chargers and power"),
}
# These draw every leg, and so show a long plan one day at a time.
BY_DAY = ("battery", "gantt")


def chart_drawer(name: str) -> Callable[..., Any]:
    """A function of (figure, PlanData, theme, selected tours). Without matplotlib, says what to install."""
    require("matplotlib")
    from .battery import draw_battery
    from .gantt import draw_gantt
    from .timeline import draw_charging, draw_pods_in_use

    drawers: dict[str, Callable[..., Any]] = {
        "battery": draw_battery,
        "gantt": draw_gantt,
        "pods": draw_pods_in_use,
        "charging": draw_charging,
    }
    return drawers[name]
