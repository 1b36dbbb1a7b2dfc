"""A study's plans: energy against a size, or for each depot site or method."""

from __future__ import annotations

from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullLocator

from ..core.formatting.formats import Formats
from ..core.i18n import tr
from ..core.studies.study import Point, Study
from ..core.studies.tradeoff import SIZE_SETTINGS
from ..core.studies.wording import fullest, headings
from .base import FONT_PT, add_axes, add_legend, plain
from .comparison import shortened
from .palette import BLUE, GREY, VERMILION, Theme

_MOST_ROWS = 8
_WIDE_RANGE = 6  # sizes further apart than this factor get a logarithmic axis
_NEAR_PX = 30


def draw_study(
    figure: Figure, study: Study, theme: Theme, formats: Formats, chosen: int | None = None
) -> None:
    """`chosen` is the position of the point to ring."""
    (axes,) = add_axes(figure, theme, formats)
    places, complete = _places(study), fullest(study)
    by_size = study.kind in SIZE_SETTINGS
    planned = [at for at in places if study.points[at]["file"] is not None]
    comparable = [at for at in planned if study.points[at] in complete]
    partial = [at for at in planned if study.points[at]["trips_left_out"]]
    # A bound for fewer trips says nothing beside the others.
    bounded = [at for at in places if at in comparable or not study.points[at]["trips_left_out"]]
    bounded = [at for at in bounded if study.points[at]["lower_bound_wh"] is not None]
    bounds = [_place(study, at, "lower_bound_wh") for at in bounded]
    bound_style = {"linestyle": "--", "marker": "_"} if by_size else {"linestyle": "", "marker": "|"}
    entries = []
    for spots, label, style in (
        ([places[at] for at in comparable], tr("Plan"), {"color": BLUE, "linestyle": "-" if by_size else ""}),
        (bounds, tr("Lower bound"), {"color": GREY, "markersize": 9, "zorder": 1.9, **bound_style}),
        (
            [places[at] for at in partial],
            tr("Leaves trips out"),
            {"color": VERMILION, "marker": "X", "linestyle": ""},
        ),
    ):
        if spots:
            look = {"marker": "o", "markersize": 6, "markeredgewidth": 1.4, "linewidth": 1.3} | style
            entries.append((axes.plot(*zip(*spots, strict=True), **look)[0], label))
    if chosen in planned:
        axes.plot(*places[chosen], "o", markersize=13, markerfacecolor="none", color=theme.text)
    if study.pods_lower_bound is not None:
        line = axes.axvline(study.pods_lower_bound, color=theme.text, linewidth=0.9, linestyle=":")
        entries.append((line, tr("Fleet of at least {count}", count=formats.number(study.pods_lower_bound))))
    add_legend(axes, theme, entries)
    (_size_axes if by_size else _row_axes)(axes, study, theme, formats)


def point_near(figure: Figure, study: Study, x: float, y: float) -> int | None:
    """The position of the plan that a click at these data coordinates means."""
    to_pixels = figure.axes[0].transData.transform
    distances = {
        at: float(((to_pixels(place) - to_pixels((x, y))) ** 2).sum()) ** 0.5
        for at, place in _places(study).items()
        if study.points[at]["file"] is not None
    }
    nearest = min(distances, key=distances.__getitem__)
    return nearest if distances[nearest] <= _NEAR_PX * figure.dpi / 100 else None


def _places(study: Study) -> dict[int, tuple[float, float]]:
    """By position, where each drawn point's energy lies; for a site without a plan, where its bound does."""
    planned = [at for at, point in enumerate(study.points) if point["file"] is not None]
    places = {at: _place(study, at, "energy_wh") for at in planned}
    if study.kind == "depots":
        return {at: places.get(at) or _place(study, at, "lower_bound_wh") for at in _rows(study)}
    return places


def _place(study: Study, at: int, energy: str) -> tuple[float, float]:
    point: Point = study.points[at]
    if study.kind in SIZE_SETTINGS:
        return point[SIZE_SETTINGS[study.kind]], point[energy] / 1000
    return point[energy] / 1000, _rows(study).index(at)


def _rows(study: Study) -> Sequence[int]:
    planned = {at for at, point in enumerate(study.points) if point["file"] is not None}
    further = [at for at in range(len(study.points)) if at not in planned and study.kind == "depots"]
    return sorted(planned | set(further[: max(_MOST_ROWS - len(planned), 0)]))


def _size_axes(axes: Axes, study: Study, theme: Theme, formats: Formats) -> None:
    sizes = [size for size, _ in _places(study).values()]
    if max(sizes) > _WIDE_RANGE * min(sizes):
        axes.set_xscale("log")
        axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        axes.xaxis.set_minor_locator(NullLocator())
        axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _at: formats.short(value)))
    else:
        axes.xaxis.set_major_locator(MaxNLocator("auto", integer=study.kind == "pods", steps=[1, 2, 5, 10]))
    axes.margins(0.06, 0.12)
    axes.set_xlabel(plain(headings(study)[0].title))
    axes.set_ylabel(plain(f"{tr('Energy')} (kWh)"))


def _row_axes(axes: Axes, study: Study, theme: Theme, formats: Formats) -> None:
    rows, heading = _rows(study), headings(study)[0]
    names = [plain(shortened(heading.text(study.points[at], formats), 20)) for at in rows]
    axes.set_yticks(range(len(rows)), names, fontsize=FONT_PT, color=theme.text)
    axes.set_ylim(len(rows) - 0.4, -0.6)
    axes.margins(x=0.08)
    axes.xaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
    axes.set_xlabel(plain(f"{tr('Energy')} (kWh)"))
