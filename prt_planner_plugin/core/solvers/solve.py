"""The one entry to all methods."""

from __future__ import annotations

import numpy as np

from ..progress import SILENT, Progress
from ..settings.search import SearchSettings
from .bound import bound_wh
from .chains import Chains
from .clock import Clock
from .greedy import greedy
from .model import Model
from .pods import assign_pods
from .problem import Instance, Solution, Tour
from .relaxation import Relaxation
from .replay import replay
from .resolution import Resolution
from .split import split


def solve(instance: Instance, settings: SearchSettings, progress: Progress = SILENT) -> Solution:
    clock = Clock.start(settings.time_limit, progress)
    model, positions = Model.of(instance)
    fitting = np.flatnonzero(model.alone_wh <= model.limit_wh)
    model, positions = model.only(fitting), positions[fitting]
    tours, warnings = Chains.of([]), []
    if model.trip_count:
        resolution = Resolution.affordable(model, settings.time_limit)
        relaxation = Relaxation(model, resolution, clock, hopeful=False)
        chains = relaxation.chains(relaxation.solve(np.zeros(2 + len(model.depots)), clock))
        tours = (greedy if settings.method == "greedy" else split)(model, chains)
        tours, warnings = tours.pick(np.argsort(tours.first)), resolution.warnings
    driven = replay(model, tours)
    pods = assign_pods(model, tours, driven).tolist()
    energy_wh = float(driven.energy_wh.sum())
    return Solution(
        settings.method,
        [
            Tour(tuple(trips), model.depots[depot], pod)
            for trips, depot, pod in zip(
                tours.renumbered(positions).sequences(), driven.depot, pods, strict=True
            )
        ],
        energy_wh,
        min(bound_wh(model, settings.time_limit, clock), energy_wh),
        dict.fromkeys(np.setdiff1d(np.arange(instance.trip_count), positions).tolist(), "beyond_battery"),
        warnings=warnings,
    )
