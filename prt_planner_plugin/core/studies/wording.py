"""A study's table and what it found, for people."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..compare.rows import aligned
from ..compare.verdict import verdict
from ..formatting.formats import Formats
from ..i18n import mark, tr
from .study import Point, Study
from .tradeoff import SIZE_SETTINGS, size_text


@dataclass(frozen=True)
class Heading:
    key: str  # of a point
    label: str
    unit: str = ""
    decimals: int | None = 0  # None for text
    per_unit: float = 1

    @property
    def title(self) -> str:
        return f"{tr(self.label)} ({self.unit})" if self.unit else tr(self.label)

    def value(self, point: Point) -> Any:
        value = point[self.key]
        return value if value is None or self.decimals is None else value / self.per_unit

    def text(self, point: Point, formats: Formats) -> str:
        if self.key == "battery_kwh":
            return formats.short(point[self.key], 6)
        return (
            str(point[self.key])
            if self.decimals is None
            else formats.number(self.value(point), self.decimals)
        )


_PODS, _GAP = Heading("pods", mark("Pods")), Heading("gap_percent", mark("Gap"), "%", 1)
_LEFT_OUT = Heading("trips_left_out", mark("Not served"))


_SIZE_SENTENCES = {
    "pods": (
        mark("The least energy found, {energy}, takes a fleet of {size}."),
        mark("A fleet of {size} serves as many trips for {extra} more energy."),
    ),
    "battery": (
        mark("The least energy found, {energy}, takes a battery of {size}."),
        mark("A battery of {size} serves as many trips for {extra} more energy."),
    ),
}


def headings(study: Study) -> list[Heading]:
    largest_wh = max(point["energy_wh"] or 0 for point in study.points)
    decimals = 3 if largest_wh < 10_000 else 2 if largest_wh < 100_000 else 1
    energy = Heading("energy_wh", mark("Energy"), "kWh", decimals, 1000)
    bound = Heading("lower_bound_wh", mark("Lower bound"), "kWh", decimals, 1000)
    tours = Heading("tours", mark("Tours"))
    return {
        "pods": [Heading("max_pods", mark("Fleet size")), energy, _GAP, _PODS, tours, _LEFT_OUT],
        "battery": [Heading("battery_kwh", mark("Battery"), "kWh", 3), energy, _GAP, _PODS, tours, _LEFT_OUT],
        "depots": [Heading("name", mark("Station"), decimals=None), bound, energy, _PODS, _LEFT_OUT],
        "methods": [
            Heading("method", mark("Method"), decimals=None),
            *(energy, _GAP, _PODS, Heading("seconds", mark("Time"), "s", 1), _LEFT_OUT),
        ],
    }[study.kind]


def table_lines(study: Study, formats: Formats) -> list[str]:
    shown = headings(study)
    rows = [[one.text(point, formats) for one in shown] for point in study.points]
    return aligned([[one.title for one in shown], *rows])


def note_lines(study: Study, formats: Formats) -> list[str]:
    """Each note once, after the points that have it."""
    first = headings(study)[0]
    names: dict[str, list[str]] = {}
    for point in study.points:
        if point["note"]:
            names.setdefault(point["note"], []).append(first.text(point, formats))
    # A bare number would not say what it is.
    lead = "" if first.decimals is None else f"{first.title} "
    return [f"{lead}{', '.join(points)}: {note}" for note, points in names.items()]


def fullest(study: Study) -> list[Point]:
    """The plans that serve the most trips: only these may be compared by their energy."""
    planned = [point for point in study.points if point["file"] is not None]
    most = max(point["trips_served"] for point in planned)
    return [point for point in planned if point["trips_served"] == most]


def findings(study: Study, formats: Formats) -> list[str]:
    plans = fullest(study)
    best = min(plans, key=lambda point: round(point["energy_wh"], 6))
    lines = []
    if study.kind in SIZE_SETTINGS:
        lines += _size_findings(study, plans[0], best, formats)
    elif study.kind == "depots":
        lines += _depot_findings(study.points, best, formats)
    else:
        energy = formats.energy(best["energy_wh"])
        lines.append(tr('"{method}" found the least energy: {energy}.', method=best["method"], energy=energy))
    if best["trips_left_out"]:
        lines.append(
            tr("No plan here serves every trip. Not served, at best: {count}.", count=best["trips_left_out"])
        )
    return lines


def _size_findings(study: Study, smallest: Point, best: Point, formats: Formats) -> list[str]:
    least, enough = _SIZE_SENTENCES[study.kind]
    lines = [tr(least, energy=formats.energy(best["energy_wh"]), size=size_text(best, formats))]
    if smallest is not best and best["energy_wh"] > 0:
        extra = formats.percent(100 * (smallest["energy_wh"] / best["energy_wh"] - 1), 1)
        lines.append(tr(enough, size=size_text(smallest, formats), extra=extra))
    if study.pods_lower_bound is not None:
        lines.append(
            tr("A fleet below {count} cannot serve every trip.", count=formats.number(study.pods_lower_bound))
        )
    return lines


def _depot_findings(points: Sequence[Point], best: Point, formats: Formats) -> list[str]:
    energy = formats.energy(best["energy_wh"])
    lines = [tr('The best depot found is "{station}", with {energy}.', station=best["name"], energy=energy)]
    if best["trips_left_out"]:
        return lines
    rivals = [point for point in points if point is not best and not point["trips_left_out"]]
    present = [point for point in rivals if point["is_depot"] and point["file"] is not None]
    lines += [verdict(best["name"], best, point["name"], point).text(formats) for point in present[:1]]
    open_sites = sum(point["lower_bound_wh"] <= best["energy_wh"] for point in rivals)
    if open_sites:
        return [*lines, tr("Other sites whose bound leaves room to match it: {count}.", count=open_sites)]
    return [*lines, tr("The bounds prove that no other site tried does as well.")]
