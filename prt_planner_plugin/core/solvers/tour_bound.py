"""A stronger bound for batteries that hold only a few trips, by column generation.

Give each trip a worth, such that no tour costs less than its trips are worth: then no plan costs less than
all trips are worth. The worths come from a pool of tours, and `Pricer` makes them hold for every tour.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.optimize import minimize
from scipy.sparse import csr_matrix

from .bound import Bound
from .chains import Chains
from .clock import Clock
from .model import Model
from .pricing import Pricer, earliest_before
from .replay import replay
from .timeline import shares_its_instant

# Pairs of trips that may be looked at, for each second of the time limit and in all; and pairs times levels.
PAIRS_PER_SECOND, MOST_PAIRS, WORK_PER_SECOND = 250_000, 6_000_000, 30_000_000
FEWEST_LEVELS, MOST_LEVELS, MOST_CELLS = 128, 512, 8_000_000
FULL_PASS_EVERY, MOST_ROUNDS = 5, 151
# As shares of a typical trip's energy: how far worths first move for a trip that no tour serves, what a
# tour must undercut by to be taken whole, and beyond what excess it leaves the pool.
FIRST_STEP, SOFTNESS, STALE = 0.05, 0.04, 0.15
# As shares of the bound: what must be in sight to go on, before the first gain and after it.
WORTH_TRYING, WORTH_FINISHING = 3e-3, 2e-4


def raised_by_tours(bound: Bound, known: Chains, time_limit_s: float, clock: Clock) -> Bound:
    """The bound as it is, if the model does not suit this. `known` is valid and serves every trip."""
    model = bound.model
    known_wh = float(replay(model, known).energy_wh.sum())
    is_close = known_wh <= bound.known_wh * (1 + WORTH_TRYING)
    if is_close or clock.over or model.berth_kw is not None or shares_its_instant(model).any():
        return bound
    pairs, room = _pairs(model), MOST_CELLS / model.trip_count / len(model.depots)
    if pairs > min(PAIRS_PER_SECOND * time_limit_s, MOST_PAIRS) or room < FEWEST_LEVELS:
        return bound
    levels = np.clip(min(WORK_PER_SECOND * time_limit_s / pairs, room), FEWEST_LEVELS, MOST_LEVELS)
    pricer, pool = Pricer(model, int(levels), clock), _Pool(model, known)
    worth_wh, least_wh, step = bound.worth_wh, bound.known_wh, FIRST_STEP
    for rounds in range(MOST_ROUNDS):
        full, before_wh = rounds % FULL_PASS_EVERY == 0, least_wh
        holding_wh, tours = pricer.price(worth_wh, clock, full=full)
        if full:
            least_wh = max(least_wh, float(holding_wh.sum()) * (1 - 1e-12))
        wanted = WORTH_FINISHING if least_wh > bound.known_wh else WORTH_TRYING
        if clock.over or (full and rounds and worth_wh.sum() <= before_wh * (1 + wanted)):
            break
        # Worths that overshoot lose much in the pass: the pool knows too few tours for so long a step.
        overshot = worth_wh.sum() - holding_wh.sum() > 0.3 * (known_wh - least_wh)
        step = min(step * (0.8 if overshot else 1.2), 1.0)
        worth_wh = pool.improved(worth_wh, tours, step)
    return replace(bound, known_wh=least_wh)


def _pairs(model: Model) -> int:
    return len(model.depots) * int((np.arange(model.trip_count) - earliest_before(model) + 1).sum())


class _Pool:
    """The linear program of choosing tours, solved a little further at each call.

    The proximal method of multipliers carries on from its last answer, which scipy's LP solvers cannot.
    """

    def __init__(self, model: Model, known: Chains) -> None:
        self._model, self._tours, self._shares = model, known, np.ones(len(known))
        self._trip_wh = float(model.loaded_wh.mean()) or float(model.alone_wh.mean()) or 1.0

    def improved(self, worth_wh: np.ndarray, found: list[list[int]], step: float) -> np.ndarray:
        model = self._model
        listed = set(map(tuple, self._tours.sequences()))
        tours = self._tours + Chains.of(tour for tour in found if tuple(tour) not in listed)
        serves = csr_matrix(
            (np.ones(len(tours.trips)), tours.trips, tours.starts), (len(tours), len(worth_wh))
        )
        served_by = serves.T.tocsr()
        excess = (replay(model, tours).energy_wh - serves @ worth_wh) / self._trip_wh
        start = np.append(self._shares, np.zeros(len(tours) - len(self._shares))) - excess / SOFTNESS

        def shares_at(change: np.ndarray) -> np.ndarray:
            return np.maximum(start + serves @ change / SOFTNESS, 0)

        def loss(change: np.ndarray) -> tuple[float, np.ndarray]:
            shares = shares_at(change)
            value = SOFTNESS * np.square(shares).sum() / 2 - change.sum() + np.square(change).sum() / step / 2
            return value, served_by @ shares - 1 + change / step

        options = {"maxiter": 80, "maxcor": 5}
        change = minimize(loss, np.zeros(len(worth_wh)), jac=True, method="L-BFGS-B", options=options).x
        shares = shares_at(change)
        kept = (shares > 0) | (excess - serves @ change < STALE)
        self._tours, self._shares = tours.pick(kept), shares[kept]
        return worth_wh + change * self._trip_wh
