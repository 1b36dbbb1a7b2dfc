"""Solves the benchmark instances, beside PyVRP and OR-Tools with the same time.

Gaps are over the `lower_bound_wh` of reference.csv. Every plan's energy is added up here, from its tours.
"""

import argparse
import csv
import json
from itertools import pairwise
from pathlib import Path

from benchmarks.running import heading, measured, percent_over, planner, row
from tests.shared_data import SHARED

PEERS = ("PyVRP", "OR-Tools")
# The peers need a matrix of trips by trips.
MOST_PEER_TRIPS = 1000
TARGETS = {"paper-20": 0, "paper-50": 0, "paper-100": 0.15, "paper-200": 0.5, "paper-400": 0.5}
TARGETS |= {"hilly-300": 2, "city-1000": 2, "city-10000": 2.5, "city-100000": 4}


def energy_wh(content, sequences):
    time_s, energy, depot, trips = (content[key] for key in ("time_s", "energy_wh", "depot", "trips"))
    assert sorted(trip for tour in sequences for trip in tour) == list(range(len(trips)))
    total_wh = 0
    for tour in ([trips[trip] for trip in tour] for tour in sequences):
        for (origin, destination, depart_s), (following, _, due_s) in pairwise(tour):
            assert depart_s + time_s[origin][destination] + time_s[destination][following] <= due_s
        stops = [depot, *(station for trip in tour for station in trip[:2]), depot]
        tour_wh = sum(energy[here][there] for here, there in pairwise(stops))
        assert tour_wh <= content["battery_wh"]
        total_wh += tour_wh
    return total_wh


def measure(reference, peer_python):
    name, seconds, bound_wh = reference["instance"], reference["seconds"], float(reference["lower_bound_wh"])
    path = SHARED / "instances" / f"{name}.json"
    content = json.loads(path.read_text())
    runs = {"best": planner("solve", path, "--time-limit", seconds)}
    if peer_python and len(content["trips"]) <= MOST_PEER_TRIPS:
        runs["split"] = planner("solve", path, "--time-limit", seconds, "--method", "split")
        for peer in PEERS:
            runs[peer] = measured([peer_python, Path(__file__).with_name("peers.py"), peer, path, seconds])
    gaps = {
        solver: percent_over(energy_wh(content, run["sequences"]), bound_wh)
        for solver, run in runs.items()
        if run["sequences"]
    }
    best = runs["best"]
    row(
        name,
        seconds,
        f"{best['seconds']:.1f}",
        f"{best['peak_mb']:.0f}",
        f"{best['energy_wh']:,.0f}",
        f"{percent_over(best['lower_bound_wh'], bound_wh):+.2f}",
        TARGETS[name],
        *(
            f"{gaps[solver]:.2f}" if solver in gaps else "no plan" if solver in runs else ""
            for solver in ("best", "split", *PEERS)
        ),
    )
    return gaps


def plot(gaps, path):
    from matplotlib.figure import Figure

    names = [name for name in gaps if "split" in gaps[name]]
    figure = Figure(figsize=(8.5, 3.4), layout="constrained")
    axes = figure.subplots()
    colours = {"best": "#0072b2", "PyVRP": "#e69f00", "OR-Tools": "#cc79a7", "split": "#999999"}
    for place, (solver, colour) in enumerate(colours.items()):
        found = {at + 0.21 * (place - 1.5): gaps[name].get(solver) for at, name in enumerate(names)}
        found = {at: gap for at, gap in found.items() if gap is not None}
        bars = axes.bar(list(found), list(found.values()), 0.2, color=colour, label=solver)
        axes.bar_label(bars, fmt="%.1f", fontsize=7)
    axes.set_xticks(range(len(names)), names)
    axes.set_ylabel("energy above the lower bound (%)")
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(frameon=False)
    figure.savefig(path, dpi=110)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="only these instances")
    parser.add_argument("--peer-python", help="a Python that has PyVRP and OR-Tools")
    parser.add_argument("--plot", type=Path)
    arguments = parser.parse_args()
    with (SHARED / "instances" / "reference.csv").open() as file:
        references = [one for one in csv.DictReader(file) if one["instance"] in (arguments.names or TARGETS)]
    columns = ("instance", "limit s", "used s", "peak MB", "energy Wh", "our bound %", "target %")
    heading(*columns, "`best` %", "`split` %", *(f"{peer} %" for peer in PEERS))
    gaps = {one["instance"]: measure(one, arguments.peer_python) for one in references}
    if arguments.plot:
        plot(gaps, arguments.plot)


if __name__ == "__main__":
    main()
