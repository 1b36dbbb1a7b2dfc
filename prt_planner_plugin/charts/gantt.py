"""What each pod does through the day."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path

from ..core.i18n import tr
from .base import add_axes, add_legend, count_axis, time_axis
from .palette import STATE_COLOURS, STATE_LABELS, Theme
from .plan_data import PlanData, TourAt

_FADED = 0.3
_MOST_SPACED_PODS = 60
_MOST_OUTLINED = 50


def draw_gantt(figure: Figure, data: PlanData, theme: Theme, tour_ids: Sequence[int] = ()) -> TourAt:
    """A row a pod. With `tour_ids`, the other tours fade."""
    (axes,) = add_axes(figure, theme, data.formats)
    legs, tours = data.legs, data.tours
    pods = int(tours["pod_id"].max())
    half = 0.38 if pods <= _MOST_SPACED_PODS else 0.5
    spans = {
        state: [
            legs[column][legs["state"] == state] for column in ("tour_id", "pod_id", "depart_s", "arrive_s")
        ]
        for state in ("loaded", "empty", "wait", "charge")
    }
    spans["recharge"] = [tours[column] for column in ("tour_id", "pod_id", "arrive_s", "ready_s")]
    entries = []
    for state, (tour_id, pod_id, start_s, end_s) in spans.items():
        if not len(tour_id):
            continue
        colour = theme.soft(STATE_COLOURS[state]) if state in ("wait", "recharge") else STATE_COLOURS[state]
        chosen = np.isin(tour_id, tour_ids) | (not tour_ids)
        for which, alpha in ((~chosen, _FADED), (chosen, 1)):
            bars = _bars(pod_id[which], start_s[which], end_s[which], half)
            # Unlike add_patch, this does not walk every vertex for the limits.
            axes.add_artist(
                PathPatch(bars, facecolor=colour, alpha=alpha, linewidth=0, snap=False, in_layout=False)
            )
        entries.append((Patch(color=colour), tr(STATE_LABELS[state])))
    if len(tour_ids) <= _MOST_OUTLINED:
        chosen = np.isin(tours["tour_id"], tour_ids)
        outline = _bars(tours["pod_id"][chosen], tours["depart_s"][chosen], tours["ready_s"][chosen], half)
        axes.add_artist(PathPatch(outline, fill=False, edgecolor=theme.text, linewidth=0.8, in_layout=False))
    axes.grid(False, axis="y")
    axes.grid(axis="x", color=theme.grid, linewidth=0.7)
    axes.set_ylim(pods + 0.7, 0.3)
    count_axis(axes, tr("Pod"))
    time_axis(axes, data.clock, tours["depart_s"].min(), tours["ready_s"].max())
    add_legend(axes, theme, entries)

    def tour_at(time_s: float, pod: float) -> int | None:
        there = (tours["pod_id"] == round(pod)) & (tours["depart_s"] <= time_s) & (time_s <= tours["ready_s"])
        return int(tours["tour_id"][there][0]) if there.any() else None

    return tour_at


def _bars(row: np.ndarray, start_s: np.ndarray, end_s: np.ndarray, half: float) -> Path:
    """One path for all: an artist a bar would take minutes for a month."""
    x = np.column_stack([start_s, end_s, end_s, start_s])
    y = np.column_stack([row - half, row - half, row + half, row + half])
    return Path.make_compound_path_from_polys(np.stack([x, y], axis=-1))
