"""What all charts share: their look, local numbers, a clock axis, and text that stays text."""

from __future__ import annotations

import io
import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, Locator, MaxNLocator

from ..core.formatting.formats import DAY_S, Clock, Formats
from .palette import PAPER, Theme

FONT_PT = 8
_TIME_STEPS_S = (
    60,
    120,
    300,
    600,
    900,
    1800,
    3600,
    7200,
    10_800,
    21_600,
    43_200,
    DAY_S,
    2 * DAY_S,
    7 * DAY_S,
)
_INCHES_A_TIME = 0.6
_PRINT_DPI = 250


def plain(text: str) -> str:
    """Between dollar signs, matplotlib would read a formula."""
    return text.replace("$", r"\$")


def new_figure(width_mm: float = 100, height_mm: float = 60) -> Figure:
    figure = Figure(figsize=(width_mm / 25.4, height_mm / 25.4), layout="constrained")
    FigureCanvasAgg(figure)
    return figure


def as_png(draw: Callable[[Figure], object], width_mm: float, height_mm: float) -> bytes:
    """A picture for print. It needs no Qt, so a worker thread may make it."""
    figure, picture = new_figure(width_mm, height_mm), io.BytesIO()
    draw(figure)
    figure.savefig(picture, format="png", dpi=_PRINT_DPI, facecolor=PAPER.background)
    return picture.getvalue()


def add_axes(figure: Figure, theme: Theme, formats: Formats, rows: int = 1) -> list[Axes]:
    """Clears the figure, and gives it axes one above the other that share their x."""
    figure.clear()
    figure.set_facecolor(theme.background)
    stack = list(figure.subplots(rows, sharex=True, squeeze=False)[:, 0])
    for axes in stack:
        axes.set_facecolor(theme.background)
        axes.spines[["top", "right", "left"]].set_visible(False)
        axes.spines["bottom"].set_color(theme.text)
        axes.tick_params(colors=theme.text, labelsize=FONT_PT, left=False)
        axes.grid(axis="y", color=theme.grid, linewidth=0.7)
        axes.set_axisbelow(True)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(FuncFormatter(lambda value, _at: formats.short(value)))
            axis.label.set(color=theme.text, fontsize=FONT_PT)
    return stack


def count_axis(axes: Axes, label: str) -> None:
    axes.yaxis.set_major_locator(MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10]))
    axes.set_ylabel(plain(label))


def time_axis(axes: Axes, clock: Clock, start_s: float, end_s: float) -> None:
    def label(time_s: float, position: int | None) -> str:
        if not clock.several_days:
            return clock.time_of_day(time_s)
        low, high = axes.get_xlim()
        if _time_step_s(axes, high - low) >= DAY_S:
            return clock.day(time_s)
        named = position == 0 or time_s % DAY_S == 0
        return clock.time_of_day(time_s) + (f"\n{clock.day(time_s)}" if named else "")

    margin_s = max(0.01 * (end_s - start_s), 30)
    axes.set_xlim(start_s - margin_s, end_s + margin_s)
    axes.xaxis.set_major_locator(_TimeLocator())
    axes.xaxis.set_major_formatter(FuncFormatter(label))


def add_legend(axes: Axes, theme: Theme, entries: Sequence[tuple[Any, str]]) -> None:
    """Above the axes, from (artist, label), in as many columns as fit."""
    handles, labels = [one for one, _ in entries], [plain(label) for _, label in entries]
    room_pt = 72 * axes.figure.get_figwidth() - 45

    def width_pt(columns: int) -> float:
        # As matplotlib fills them: the first columns take what does not divide evenly.
        parts = np.array_split([len(label) for label in labels], columns)
        return sum(FONT_PT * (0.58 * int(letters.max()) + 2.8) for letters in parts)

    legend = axes.legend(
        handles,
        [""] * len(labels),  # matplotlib drops a label that starts with an underscore
        loc="lower left",
        bbox_to_anchor=(0, 1.01),
        ncol=max((n for n in range(1, len(labels) + 1) if width_pt(n) <= room_pt), default=1),
        fontsize=FONT_PT,
        frameon=False,
        borderpad=0,
        borderaxespad=0.2,
        labelspacing=0.2,
        handlelength=1.3,
        handletextpad=0.4,
        columnspacing=1.1,
    )
    for text, label in zip(legend.get_texts(), labels, strict=True):
        text.set(text=label, color=theme.text)


class _TimeLocator(Locator):
    def __call__(self) -> list[float]:
        low, high = self.axis.get_view_interval()
        step_s = _time_step_s(self.axis.axes, high - low)
        return [step_s * at for at in range(math.ceil(low / step_s), math.floor(high / step_s) + 1)]


def _time_step_s(axes: Axes, span_s: float) -> float:
    least_s = span_s / max((axes.figure.get_figwidth() - 0.6) / _INCHES_A_TIME, 2)
    return next((step for step in _TIME_STEPS_S if step >= least_s), DAY_S * math.ceil(least_s / DAY_S))
