"""The charge of tours over time, against the reserve."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from ..core.i18n import tr
from .base import add_axes, add_legend, plain, time_axis
from .palette import BLUE, STATE_COLOURS, STATE_LABELS, VERMILION, Theme, shaded, tour_colour
from .plan_data import PlanData, TourAt

_MOST_NAMED = 7
_MOST_COLOURED = 50
_REACH = 0.04  # of a click, as a share of the axes


def draw_battery(figure: Figure, data: PlanData, theme: Theme, tour_ids: Sequence[int] = ()) -> TourAt:
    """Of these tours, or of all. A single tour is coloured by what its pod is doing."""
    (axes,) = add_axes(figure, theme, data.formats)
    legs, summary = data.legs, data.plan.summary
    time_s, percent = _curves(data)
    tour_ids = list(tour_ids) or data.tours["tour_id"].tolist()
    chosen = np.isin(legs["tour_id"], tour_ids)

    def draw(which: np.ndarray, colour: str, width: float, alpha: float = 1) -> Line2D:
        shade = shaded(colour, 0.2) if theme.dark else colour
        x, y = time_s[which].ravel(), percent[which].ravel()
        return axes.plot(x, y, color=shade, linewidth=width, alpha=alpha, solid_capstyle="round")[0]

    entries = []
    if len(data.tours["tour_id"]) <= _MOST_COLOURED:
        draw(~chosen, theme.grid, 0.8)
    if len(tour_ids) == 1:
        for state in ("loaded", "empty", "wait"):
            if (which := chosen & (legs["state"] == state)).any():
                entries.append((draw(which, STATE_COLOURS[state], 2), tr(STATE_LABELS[state])))
    elif len(tour_ids) <= _MOST_NAMED:
        for tour_id in tour_ids:
            line = draw(legs["tour_id"] == tour_id, tour_colour(tour_id), 1.6)
            entries.append((line, tr("Tour {tour}", tour=tour_id)))
    elif len(tour_ids) <= _MOST_COLOURED:
        for tour_id in tour_ids:
            draw(legs["tour_id"] == tour_id, tour_colour(tour_id), 0.9)
    else:
        draw(chosen, BLUE, 0.5, 0.45)
    charging = chosen & (legs["state"] == "charge")
    if charging.any():
        width = 3 if len(tour_ids) <= _MOST_NAMED else 1.6 if len(tour_ids) <= _MOST_COLOURED else 0.6
        # Among tours' colours, green would pass for one of them.
        colour = theme.text if 1 < len(tour_ids) <= _MOST_COLOURED else STATE_COLOURS["charge"]
        entries.append((draw(charging, colour, width), tr(STATE_LABELS["charge"])))

    reserve = 100 * summary["reserve_wh"] / summary["battery_wh"]
    axes.axhspan(0, reserve, color=VERMILION, alpha=0.14, linewidth=0)
    axes.axhline(reserve, color=VERMILION, linewidth=1, linestyle=(0, (4, 2)))
    band = Patch(facecolor=VERMILION + "30", edgecolor=VERMILION, linestyle="--")
    add_legend(axes, theme, [*entries, (band, tr("Reserve {share}", share=data.formats.percent(reserve)))])
    axes.set_ylim(0, 103)
    title = tr("Tour {tour}: charge (%)", tour=tour_ids[0]) if len(tour_ids) == 1 else tr("Charge (%)")
    axes.set_ylabel(plain(title))
    time_axis(axes, data.clock, legs["depart_s"][chosen].min(), legs["arrive_s"][chosen].max())
    drawn = chosen | (len(data.tours["tour_id"]) <= _MOST_COLOURED)
    return lambda x, y: _nearest(axes, legs["tour_id"][drawn], time_s[drawn], percent[drawn], x, y)


def _curves(data: PlanData) -> tuple[np.ndarray, np.ndarray]:
    """Four points a leg: its start, the moment it has gained all it will, its end, and a gap."""
    legs, plan = data.legs, data.plan
    gained_wh = legs["charged_wh"] - legs["energy_wh"]
    level_s = legs["arrive_s"].astype(float)
    rising = np.flatnonzero(gained_wh > 0)
    if len(rising):
        stations, origin = plan.tables["stations"], plan.tables["legs"]["origin"]
        charger_kw = dict(zip(stations["station_id"], stations["charger_kw"], strict=True))
        net_w = 1000 * np.array([charger_kw[origin[at]] for at in rising]) - plan.summary["pod"]["idle_w"]
        full_s = legs["depart_s"][rising] + 3600 * gained_wh[rising] / np.maximum(net_w, 1e-9)
        level_s[rising] = np.minimum(full_s, level_s[rising])
    gap, end_wh = np.full(len(level_s), np.nan), legs["battery_wh"]
    return (
        np.column_stack([legs["depart_s"], level_s, legs["arrive_s"], gap]),
        np.column_stack([end_wh - gained_wh, end_wh, end_wh, gap]) * 100 / plan.summary["battery_wh"],
    )


def _nearest(
    axes: Axes, tour_id: np.ndarray, time_s: np.ndarray, percent: np.ndarray, x: float, y: float
) -> int | None:
    low, high = axes.get_xlim()
    at_s = np.clip(x, time_s[:, 0], time_s[:, 2])
    done = np.clip((at_s - time_s[:, 0]) / np.maximum(time_s[:, 1] - time_s[:, 0], 1e-9), 0, 1)
    level = percent[:, 0] + done * (percent[:, 1] - percent[:, 0])
    distance = np.hypot((at_s - x) / (high - low), (level - y) / 100)
    return int(tour_id[distance.argmin()]) if distance.min() <= _REACH else None
