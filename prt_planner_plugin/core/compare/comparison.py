"""A finished comparison. Its baseline and prices can be changed without planning again."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..i18n import tr
from ..settings.compare import PriceSettings
from .figures import Figures, costs
from .verdict import Verdict, verdict


@dataclass(frozen=True)
class Compared:
    """One layout's part, in plain values that a project can store. If it failed, it has only an `error`."""

    name: str
    error: str = ""
    file: Path | None = None  # its plan for all the trips that it serves
    summary: Mapping[str, Any] = field(default_factory=dict)
    depots: Sequence[str] = ()
    own: Figures = field(default_factory=dict)  # of that plan
    left_out: str = ""  # a digest of the rows that it does not serve
    common: Figures | None = None  # of its plan for the trips that all serve, if there is one
    replanned: Mapping[str, Figures] = field(default_factory=dict)  # by a digest of the rows left out
    stopped: bool = False  # before its time limit, by the user
    population: float | None = None

    @property
    def failure(self) -> str:
        return tr('"{layout}" could not be planned: {cause}', layout=self.name, cause=self.error)


@dataclass(frozen=True)
class Comparison:
    layouts: Sequence[Compared]
    common_trips: int
    wanted_baseline: int = 0
    prices: PriceSettings = field(default_factory=PriceSettings)
    population_notes: Sequence[str] = ()

    @property
    def planned(self) -> list[Compared]:
        return [one for one in self.layouts if not one.error]

    @property
    def baseline(self) -> Compared:
        wanted = self.layouts[self.wanted_baseline]
        return self.planned[0] if wanted.error else wanted

    @property
    def others(self) -> list[Compared]:
        return [one for one in self.planned if one is not self.baseline]

    @property
    def same_trips(self) -> bool:
        """Whether each layout serves just the common trips."""
        return all(one.common and one.own["trips_served"] == self.common_trips for one in self.planned)

    def serves_as_baseline(self, layout: Compared) -> bool:
        return layout.left_out == self.baseline.left_out

    def figures(self, layout: Compared, common: bool = False) -> Figures:
        """With costs and population. Empty if there is no such plan."""
        figures = layout.common if common else layout.own
        if not figures:
            return {}
        return {**figures, **costs(figures, self.prices), "population": layout.population}

    def verdict(self, layout: Compared) -> Verdict | None:
        """Against the baseline, on the common trips."""
        baseline = self.baseline
        if layout is baseline or layout.common is None or baseline.common is None:
            return None
        return verdict(layout.name, layout.common, baseline.name, baseline.common)
