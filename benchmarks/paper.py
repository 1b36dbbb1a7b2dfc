"""The experiment of Mrad et al. (2014): 33 sizes of 40 instances each, from a reconstructed generator.

Each finished instance is a line in the results file, so a run that was ended carries on where it was.
"""

import argparse
import json
import time
from pathlib import Path
from statistics import fmean

import numpy as np
from scipy.optimize import linprog
from scipy.sparse import csr_matrix

from benchmarks.generators import paper
from benchmarks.running import heading, percent_over, row
from prt_planner_plugin.core.settings.search import SearchSettings
from prt_planner_plugin.core.solvers.solve import solve
from prt_planner_plugin.core.solvers.verifier import verify

SIZES = [*range(10, 101, 5), *range(110, 201, 10), *range(250, 401, 50)]
SEEDS = range(40)
METHODS = ("greedy", "split", "optimal-correction", "best")


def paper_bound_wh(instance):
    """The LP relaxation of PRT(1), with the smallest M that is valid for each link."""
    count, battery_wh, energy_wh = instance.trip_count, instance.battery_wh, instance.energy_wh
    origin, destination, trips = instance.origin, instance.destination, np.arange(instance.trip_count)
    out_wh, in_wh = energy_wh[0, origin] + instance.loaded_wh, energy_wh[destination, 0]
    ready_s = instance.arrive_s[:, None] + instance.time_s[destination[:, None], origin]
    before, after = np.nonzero(ready_s <= instance.depart_s)
    link_wh = energy_wh[destination[before], origin[after]] + instance.loaded_wh[after]
    big_wh = np.maximum(battery_wh - in_wh[before] + link_wh - out_wh[after], 0)
    # The variables: pull-outs, pull-ins, the energy used at the end of each trip, and the links.
    links = np.arange(len(before))
    link, used, size = 3 * count + links, 2 * count + trips, 3 * count + len(links)
    rows = np.concatenate([trips, after, count + trips, count + before])
    once = csr_matrix((np.ones(len(rows)), (rows, np.concatenate([trips, link, count + trips, link]))))
    once.resize(2 * count, size)
    factors = np.concatenate([np.ones(len(links)), -np.ones(len(links)), big_wh])
    columns = np.concatenate([used[before], used[after], link])
    carried = csr_matrix((factors, (np.tile(links, 3), columns)), (len(links), size))
    bounds = np.tile([0.0, np.inf], (size, 1))
    bounds[used] = np.column_stack([out_wh, battery_wh - in_wh])
    costs = np.concatenate([out_wh, in_wh, np.zeros(count), link_wh])
    return linprog(costs, carried, big_wh - link_wh, once, np.ones(2 * count), bounds).fun


def measure(size, seed, time_limit_s):
    instance, methods, bounds_wh = paper(size, seed), {}, []
    for method in METHODS:
        started = time.perf_counter()
        solution = solve(instance, SearchSettings(method, time_limit_s))
        seconds = time.perf_counter() - started
        verify(instance, solution)
        assert not solution.unserved
        methods[method] = {"wh": solution.energy_wh, "s": seconds, "unfinished": bool(solution.warnings)}
        bounds_wh.append(solution.lower_bound_wh)
    result = {"size": size, "seed": seed, "time_limit_s": time_limit_s}
    return result | {"paper_wh": paper_bound_wh(instance), "ours_wh": max(bounds_wh), "methods": methods}


def mean_gap(results, method, bound):
    return f"{fmean(percent_over(one['methods'][method]['wh'], one[bound]) for one in results):.3f}"


def report(results):
    print(f"{len(results)} instances. They are reconstructed, and not the paper's own.")
    heading(
        "method", "over the paper's bound %", "over ours %", "mean s", "proved optimal", "ran out of time"
    )
    for method in METHODS:
        runs = [one["methods"][method] for one in results]
        row(
            f"`{method}`",
            mean_gap(results, method, "paper_wh"),
            mean_gap(results, method, "ours_wh"),
            f"{fmean(run['s'] for run in runs):.3f}",
            sum(run["wh"] <= one["ours_wh"] for run, one in zip(runs, results, strict=True)),
            sum(run["unfinished"] for run in runs) if method == "optimal-correction" else "",
        )
    row("the paper's best gap (optimal correction)", "5.901", "", "", "", "")
    row("the paper's best time (split)", "", "", "0.239", "", "")
    heading("trips", *(f"`{method}` % over ours" for method in METHODS))
    for low, high in [(10, 50), (55, 100), (110, 200), (250, 400)]:
        if some := [one for one in results if low <= one["size"] <= high]:
            row(f"{low} to {high}", *(mean_gap(some, method, "ours_wh") for method in METHODS))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--results", type=Path, default=Path("build/paper.jsonl"))
    parser.add_argument("--time-limit", type=float, default=2.0, help="seconds, for each method and instance")
    parser.add_argument("--sizes", type=int, nargs="+", default=SIZES)
    parser.add_argument("--seeds", type=int, nargs="+", default=SEEDS)
    arguments = parser.parse_args()
    arguments.results.parent.mkdir(parents=True, exist_ok=True)
    with arguments.results.open("a+") as file:
        file.seek(0)
        kept = [json.loads(line) for line in file if line.endswith("}}}\n")]
        done = {
            (one["size"], one["seed"]): one for one in kept if one["time_limit_s"] == arguments.time_limit
        }
        wanted = [(size, seed) for seed in arguments.seeds for size in arguments.sizes]
        print(file=file)  # ends a line that was cut off
        for key in wanted:
            if key not in done:
                done[key] = measure(*key, arguments.time_limit)
                print(json.dumps(done[key]), file=file, flush=True)
    report([done[key] for key in wanted])


if __name__ == "__main__":
    main()
