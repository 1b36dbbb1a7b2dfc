"""Solves an instance with PyVRP or OR-Tools, and prints its tours as JSON.

It runs in an environment of its own, since both need a newer numpy than QGIS may have. A trip is a customer,
and the battery a limit on a route's length. Building the model is not counted in their time.
"""

import json
import sys
from pathlib import Path

import numpy as np


class Routing:
    """Node 0 is the depot. An arc's energy includes the trip that it leads to."""

    def __init__(self, content):
        time_s, energy_wh = (np.array(content[key], dtype=np.int64) for key in ("time_s", "energy_wh"))
        depot = content["depot"]
        origin, destination, self.depart_s = np.array([[depot, depot, 0], *content["trips"]], np.int64).T
        self.ride_s = time_s[origin, destination]
        self.move_s = time_s[destination[:, None], origin]
        self.arc_wh = energy_wh[destination[:, None], origin] + energy_wh[origin, destination]
        self.move_s[0] = self.move_s[:, 0] = 0  # a tour may leave and return at any time
        for matrix in (self.arc_wh, self.move_s):
            np.fill_diagonal(matrix, 0)
        self.battery_wh = int(content["battery_wh"])
        self.trips = len(origin) - 1


def with_pyvrp(routing, seconds):
    import pyvrp
    from pyvrp.stop import MaxRuntime

    clients = [
        pyvrp.Client(location=node, service_duration=int(ride_s), tw_early=int(at_s), tw_late=int(at_s))
        for node, (ride_s, at_s) in enumerate(zip(routing.ride_s, routing.depart_s, strict=True))
        if node
    ]
    data = pyvrp.ProblemData(
        locations=[pyvrp.Location(0, 0) for _ in routing.ride_s],
        clients=clients,
        depots=[pyvrp.Depot(location=0)],
        vehicle_types=[pyvrp.VehicleType(routing.trips, max_distance=routing.battery_wh)],
        distance_matrices=[routing.arc_wh],
        duration_matrices=[routing.move_s],
    )
    best = pyvrp.solve(data, MaxRuntime(seconds), seed=1, display=False).best
    if not best.is_feasible():
        return None
    return [[visit.idx for visit in route if visit.is_client()] for route in best.routes()]


def with_ortools(routing, seconds):
    from ortools.constraint_solver import pywrapcp, routing_enums_pb2

    # Spare vehicles slow it down, so it gets twice what the batteries call for, or the busiest moment.
    arrive_s = routing.depart_s + routing.ride_s
    at_once = ((routing.depart_s <= routing.depart_s[:, None]) & (routing.depart_s[:, None] < arrive_s)).sum(
        1
    )
    batteries = (routing.arc_wh[0] + routing.arc_wh[:, 0]).sum() / routing.battery_wh
    vehicles = int(min(routing.trips, 2 * max(at_once.max(), batteries)))
    manager = pywrapcp.RoutingIndexManager(routing.trips + 1, vehicles, 0)
    model = pywrapcp.RoutingModel(manager)
    energy = model.RegisterTransitMatrix(routing.arc_wh.tolist())
    model.SetArcCostEvaluatorOfAllVehicles(energy)
    model.AddDimension(energy, 0, routing.battery_wh, True, "battery")
    # Departures are fixed, so removing the late arcs does the work of time windows, and is faster.
    late = arrive_s[:, None] + routing.move_s > routing.depart_s
    for node in range(1, routing.trips + 1):
        too_late = [manager.NodeToIndex(int(other)) for other in np.flatnonzero(late[node]) if other]
        model.NextVar(manager.NodeToIndex(node)).RemoveValues(too_late)
    search = pywrapcp.DefaultRoutingSearchParameters()
    search.first_solution_strategy = routing_enums_pb2.FirstSolutionStrategy.SAVINGS
    search.local_search_metaheuristic = routing_enums_pb2.LocalSearchMetaheuristic.GUIDED_LOCAL_SEARCH
    search.time_limit.FromMilliseconds(round(1000 * seconds))
    solution = model.SolveWithParameters(search)
    if solution is None:
        return None
    tours = []
    for vehicle in range(vehicles):
        tours.append([])
        index = model.Start(vehicle)
        while not model.IsEnd(index := solution.Value(model.NextVar(index))):
            tours[-1].append(manager.IndexToNode(index) - 1)
    return [tour for tour in tours if tour]


if __name__ == "__main__":
    peer, path, seconds = sys.argv[1:]
    solve = {"PyVRP": with_pyvrp, "OR-Tools": with_ortools}[peer]
    print(json.dumps({"sequences": solve(Routing(json.loads(Path(path).read_text())), float(seconds))}))
