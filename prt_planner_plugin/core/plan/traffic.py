"""What a plan asks of the track: the `flows` and `merges` tables."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..i18n import tr
from ..progress import Progress
from ..scenario import Scenario
from ..table import Table
from ..wkb import line_wkb, point_wkb
from .legs import Legs
from .schema import FLOWS, MERGES


def traffic_tables(scenario: Scenario, legs: Legs, progress: Progress) -> tuple[Table, Table]:
    passages = _Passages(scenario, legs, progress)
    headway_s = scenario.settings.fleet.min_headway_s
    flows, merges = [], []
    for section_number, visits in passages.by_section():
        progress.check()
        section = scenario.network.sections[section_number]
        entry_s, loaded = passages.entries(visits)
        traffic = _traffic(np.sort(entry_s), headway_s)
        flows.append(
            traffic
            | {
                "loaded_pods": int(loaded.sum()),
                "empty_pods": int((~loaded).sum()),
                "length_m": float(section.length_m),
                "geometry": line_wkb(section.xy),
            }
        )
        if passages.is_merge(visits):
            merges.append(traffic | {"pods": len(entry_s), "geometry": point_wkb(*section.xy[0, :2])})
    return Table.from_rows(FLOWS, flows), Table.from_rows(MERGES, merges)


def headway_warnings(flows: Table, merges: Table, headway_s: float) -> list[str]:
    over = [sum(share > 100 for share in table["capacity_percent"]) for table in (flows, merges)]
    if not any(over):
        return []
    return [
        tr(
            "A headway of {headway} s allows {capacity} pods an hour, but the plan sends up to {peak}. "
            "Stretches over capacity: {stretches}; merges: {merges}. "
            "Add track there, or shorten the headway.",
            headway=headway_s,
            capacity=int(3600 / headway_s),
            peak=max(flows["peak_pods_per_hour"]),
            stretches=over[0],
            merges=over[1],
        )
    ]


def _traffic(entry_s: np.ndarray, headway_s: float) -> dict[str, Any]:
    peak = int((np.searchsorted(entry_s, entry_s + 3600) - np.arange(len(entry_s))).max())
    return {
        "peak_pods_per_hour": peak,
        "capacity_percent": 100 * peak * headway_s / 3600,
        "headway_conflicts": int((np.diff(entry_s) < headway_s - 1e-6).sum()),
    }


class _Passages:
    """When pods enter each section. Moves between the same two stations share one path's visits."""

    def __init__(self, scenario: Scenario, legs: Legs, progress: Progress) -> None:
        paths, stations = scenario.paths, len(scenario.network.stations)
        moves = np.flatnonzero(~legs.waiting)
        pair = legs.origin[moves] * stations + legs.destination[moves]
        moves = moves[np.argsort(pair, kind="stable")]
        pairs, self._first_move, self._move_count = np.unique(
            np.sort(pair), return_index=True, return_counts=True
        )
        self._loaded = legs.loaded[moves]
        # Half of the dwell is taken as boarding.
        self._start_s = legs.depart_s[moves] + self._loaded * scenario.pod.dwell_s / 2
        routes = []
        for one in pairs.tolist():
            progress.check()
            routes.append(np.asarray(paths.sections(*divmod(one, stations)), dtype=np.int64))
        durations_s = [paths.section_time_s[route] for route in routes]
        self._section = np.concatenate(routes)
        self._previous = np.concatenate([np.append(-1, route)[:-1] for route in routes])
        self._offset_s = np.concatenate([np.cumsum(seconds) - seconds for seconds in durations_s])
        self._pair = np.repeat(np.arange(len(pairs)), [len(route) for route in routes])

    def by_section(self) -> list[tuple[int, np.ndarray]]:
        order = np.argsort(self._section, kind="stable")
        sections, first = np.unique(self._section[order], return_index=True)
        return list(zip(sections.tolist(), np.split(order, first)[1:], strict=True))

    def entries(self, visits: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For every move through these visits: when it enters, and whether it is loaded."""
        pair = self._pair[visits]
        count = self._move_count[pair]
        move = np.repeat(self._first_move[pair] - (np.cumsum(count) - count), count) + np.arange(count.sum())
        return self._start_s[move] + np.repeat(self._offset_s[visits], count), self._loaded[move]

    def is_merge(self, visits: np.ndarray) -> bool:
        return len(set(self._previous[visits].tolist()) - {-1}) > 1
