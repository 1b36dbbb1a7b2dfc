"""Pods, chargers and charging power through the day."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from ..core.i18n import tr
from .base import add_axes, add_legend, count_axis, plain, time_axis
from .palette import BLUE, GREEN, SKY, STATE_COLOURS, Theme, shaded
from .plan_data import PlanData

_MOST_MARKED = 20
_EDGE = 0.4  # keeps a peak in sight that is narrower than a pixel


def draw_pods_in_use(figure: Figure, data: PlanData, theme: Theme, tour_ids: Sequence[int] = ()) -> None:
    (axes,) = add_axes(figure, theme, data.formats)
    timeline, pods = data.timeline, data.plan.summary["pods"]
    entries: list[tuple[Patch, str]] = []
    for column, colour, label in (
        ("pods_in_use", theme.soft(STATE_COLOURS["recharge"]), tr("On a tour or recharging")),
        ("pods_out", SKY, tr("On a tour")),
        ("pods_loaded", BLUE, tr("Loaded")),
    ):
        axes.fill_between(timeline["time_s"], timeline[column], step="post", color=colour, linewidth=_EDGE)
        entries.insert(0, (Patch(color=colour), label))
    fleet = axes.axhline(pods, color=theme.text, linewidth=0.9, linestyle=(0, (4, 2)))
    add_legend(axes, theme, [*entries, (fleet, tr("Fleet: {count}", count=data.formats.number(pods)))])
    axes.set_ylim(0, pods * 1.06)
    count_axis(axes, tr("Pods in use"))
    _finish(axes, data, theme, tour_ids)


def draw_charging(figure: Figure, data: PlanData, theme: Theme, tour_ids: Sequence[int] = ()) -> None:
    chargers, power = add_axes(figure, theme, data.formats, rows=2)
    timeline, formats = data.timeline, data.formats
    time_s, at_depot, at_berths = timeline["time_s"], timeline["depot_chargers"], timeline["berth_chargers"]
    soft = theme.soft(STATE_COLOURS["recharge"])
    chargers.fill_between(time_s, at_depot, step="post", color=soft, linewidth=_EDGE)
    entries = [(Patch(color=soft), tr("At the depot, up to {count}", count=formats.number(at_depot.max())))]
    if at_berths.any():
        (line,) = chargers.step(
            time_s, at_berths, where="post", color=shaded(GREEN, 0.3 if theme.dark else -0.15), linewidth=1.2
        )
        entries.append((line, tr("At berths, up to {count}", count=formats.number(at_berths.max()))))
    add_legend(chargers, theme, entries)
    count_axis(chargers, tr("Chargers"))
    colour = SKY
    power.fill_between(time_s, timeline["power_kw"], step="post", color=colour, linewidth=_EDGE)
    peak = formats.quantity(timeline["power_kw"].max(), "kW")
    add_legend(power, theme, [(Patch(color=colour), tr("Power drawn, up to {power}", power=peak))])
    power.set_ylabel(plain("kW"))
    for axes in (chargers, power):
        axes.set_ylim(bottom=0)
        _finish(axes, data, theme, tour_ids)


def _finish(axes: Axes, data: PlanData, theme: Theme, tour_ids: Sequence[int]) -> None:
    """Shades the times at which the selected tours are out."""
    tours, time_s = data.tours, data.timeline["time_s"]
    if len(tour_ids) <= _MOST_MARKED:
        for at in np.flatnonzero(np.isin(tours["tour_id"], tour_ids)):
            axes.axvspan(
                tours["depart_s"][at], tours["arrive_s"][at], color=theme.text, alpha=0.1, linewidth=0
            )
    time_axis(axes, data.clock, time_s[0], time_s[-1])
