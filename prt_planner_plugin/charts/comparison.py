"""The layouts' energy on the trips that all of them serve, each with its lower bound."""

from __future__ import annotations

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from ..core.compare.comparison import Comparison
from ..core.compare.figures import OF_LAYOUT, OF_PLAN
from ..core.compare.rows import columns, difference, signed
from ..core.formatting.formats import Formats
from ..core.i18n import mark, tr
from .base import FONT_PT, add_axes, add_legend, plain
from .palette import BLUE, GREEN, INDIGO, PINK, SKY, STATE_COLOURS, VERMILION, Theme

_BAR = 0.42
_LONGEST_NAME = 40
_TALLEST_MM = 220
_LAYOUT_COLOURS = (GREEN, PINK, INDIGO, VERMILION, SKY)  # none that a part of the energy has
# For each of these less is better, so every bar to the left is a gain.
_CHARTED = ("track_km", "energy_wh", "pods", "mean_ride_s", "mean_walk_m", "investment")
_SHORT_LABELS = {"investment": mark("Cost")}


def height_mm(comparison: Comparison) -> float:
    return min(_energy_mm(comparison) + _changes_mm(comparison), _TALLEST_MM)


def draw_comparison(figure: Figure, comparison: Comparison, theme: Theme, formats: Formats) -> None:
    """Without common trips no energy can be compared, so it shows the trips served."""
    shares = [_energy_mm(comparison), _changes_mm(comparison)]
    stack = add_axes(figure, theme, formats)
    if shares[1]:
        # The two have no axis in common, so each is a figure's part of its own.
        figure.clear()
        parts = figure.subfigures(2, height_ratios=shares)
        for part in parts:
            part.get_figwidth = figure.get_figwidth  # which a legend asks for, and a part lacks
        stack = [add_axes(part, theme, formats)[0] for part in parts]
        figure.set_facecolor(theme.background)
        _draw_changes(stack[1], comparison, theme, formats)
    for axes in stack:
        axes.grid(False, axis="y")
        axes.grid(axis="x", color=theme.grid, linewidth=0.7)
    _draw_energy(stack[0], comparison, theme, formats)


def _energy_mm(comparison: Comparison) -> float:
    return 18 + 11 * len(comparison.planned)


def _changes_mm(comparison: Comparison) -> float:
    rows = len(_changes_percent(comparison))
    return 16 + rows * (2 + 3 * len(comparison.others)) if rows else 0


def _changes_percent(comparison: Comparison) -> dict[str, list[float | None]]:
    """By label, for each layout but the baseline, on the common trips."""
    base = comparison.figures(comparison.baseline, common=True)
    found = {}
    for figure in (one for one in (*OF_LAYOUT, *OF_PLAN) if one.name in _CHARTED and base.get(one.name)):
        changes = [difference(comparison, one, figure, common=True) for one in comparison.others]
        if any(change is not None for change in changes):
            label = tr(_SHORT_LABELS.get(figure.name, figure.label))
            found[label] = [
                None if change is None else 100 * change / base[figure.name] for change in changes
            ]
    return found


def _draw_changes(axes: Axes, comparison: Comparison, theme: Theme, formats: Formats) -> None:
    changes, others = _changes_percent(comparison), comparison.others
    thickness, entries = 0.76 / len(others), []
    for column, layout in enumerate(others):
        colour = _LAYOUT_COLOURS[column % len(_LAYOUT_COLOURS)]
        entries.append((Patch(color=colour), shortened(layout.name, _LONGEST_NAME)))
        for row, percent in enumerate(values[column] for values in changes.values()):
            if percent is not None:
                bars = axes.barh(row + thickness * (column + 0.5) - 0.38, percent, thickness, color=colour)
                axes.bar_label(
                    bars, [signed(percent, 1, formats)], padding=3, color=theme.text, fontsize=FONT_PT
                )
    known = [0, *(percent for values in changes.values() for percent in values if percent is not None)]
    margin = 0.2 * (max(known) - min(known)) or 1
    axes.set_xlim(min(known) - margin, max(known) + margin)
    axes.axvline(0, color=theme.text, linewidth=0.8)
    axes.set_yticks(range(len(changes)), [plain(label) for label in changes])
    axes.set_ylim(len(changes) - 0.5, -0.5)
    add_legend(axes, theme, entries)
    axes.set_xlabel(plain(tr('Change from "{layout}" (%)', layout=shortened(comparison.baseline.name, 30))))


def _draw_energy(axes: Axes, comparison: Comparison, theme: Theme, formats: Formats) -> None:
    axes.set_yticks([])
    layouts = columns(comparison)
    axes.set_ylim(len(layouts) - 0.6, -0.72)
    if any(one.common for one in layouts):
        ends = _energy_bars(axes, comparison, theme, formats)
    else:
        ends = [(one.own["trips_served"], formats.number(one.own["trips_served"])) for one in layouts]
        axes.barh(range(len(ends)), [value for value, _ in ends], _BAR, color=BLUE)
        axes.set_xlabel(plain(tr("Trips served")))
    axes.set_xlim(0, 1.24 * max(value for value, _ in ends) or 1)
    style = {"textcoords": "offset points", "color": theme.text, "fontsize": FONT_PT}
    for at, (layout, (value, text)) in enumerate(zip(layouts, ends, strict=True)):
        name = plain(shortened(layout.name, _LONGEST_NAME))
        axes.annotate(name, (0, at - _BAR / 2), (1, 2), va="bottom", weight="bold", **style).set_in_layout(
            False
        )
        axes.annotate(plain(text), (value, at), (5, 0), va="center", **style)


def shortened(name: str, letters: int) -> str:
    name = " ".join(name.split())
    return name if len(name) <= letters else name[: letters - 1] + "…"


def _energy_bars(
    axes: Axes, comparison: Comparison, theme: Theme, formats: Formats
) -> list[tuple[float, str]]:
    parts = (
        ("loaded_wh", STATE_COLOURS["loaded"], tr("Loaded")),
        ("empty_wh", STATE_COLOURS["empty"], tr("Empty")),
        ("idle_wh", STATE_COLOURS["wait"], tr("Standby")),
    )
    ends = []
    for at, layout in enumerate(columns(comparison)):
        figures, start = layout.common or {}, 0.0
        for name, colour, _ in parts if figures else ():
            axes.barh(at, figures[name] / 1000, _BAR, left=start, color=colour, linewidth=0)
            start += figures[name] / 1000
        if figures:
            bound = figures["lower_bound_wh"] / 1000
            axes.plot([bound, bound], [at - 0.65 * _BAR, at + 0.65 * _BAR], color=theme.text, linewidth=1.3)
        ends.append((start, formats.energy(figures.get("energy_wh"))))
    tick = Line2D([], [], color=theme.text, marker="|", markersize=9, markeredgewidth=1.3, linestyle="")
    entries = [(Patch(color=colour), label) for _, colour, label in parts]
    add_legend(axes, theme, [*entries, (tick, tr("Lower bound"))])
    axes.set_xlabel(plain(tr("Energy on the trips that all serve (kWh)")))
    return ends
