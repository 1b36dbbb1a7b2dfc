"""The layouts' energy on the trips that all of them serve, each with its lower bound."""

from __future__ import annotations

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from ..core.compare.comparison import Comparison
from ..core.compare.rows import columns
from ..core.formatting.formats import Formats
from ..core.i18n import tr
from .base import FONT_PT, add_axes, add_legend, plain
from .palette import BLUE, STATE_COLOURS, Theme

_BAR = 0.42
_LONGEST_NAME = 40


def height_mm(comparison: Comparison) -> float:
    return 24 + 12 * len(comparison.planned)


def draw_comparison(figure: Figure, comparison: Comparison, theme: Theme, formats: Formats) -> None:
    """Without common trips no energy can be compared, so it shows the trips served."""
    (axes,) = add_axes(figure, theme, formats)
    axes.grid(False, axis="y")
    axes.grid(axis="x", color=theme.grid, linewidth=0.7)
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
    mark = Line2D([], [], color=theme.text, marker="|", markersize=9, markeredgewidth=1.3, linestyle="")
    entries = [(Patch(color=colour), label) for _, colour, label in parts]
    add_legend(axes, theme, [*entries, (mark, tr("Lower bound"))])
    axes.set_xlabel(plain(tr("Energy on the trips that all serve (kWh)")))
    return ends
