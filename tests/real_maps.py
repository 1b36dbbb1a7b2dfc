"""The public maps, and what any plan on them must agree with."""

import csv

from pytest import approx

from tests.files.command_line import rows_of
from tests.shared_data import shared

PAPER_METHODS = ("greedy", "split", "optimal-correction")
_COMMON = {
    "wh_per_km": 80,
    "speed_kmh": 36,
    "reserve_percent": 0,
    "dwell_s": 0,
    "charger_kw": 6,
    "time_limit": 2,
}
FLAT = {
    "bad_hersfeld": _COMMON | {"battery_kwh": 2, "idle_w": 150},
    "santa_cruz": _COMMON | {"battery_kwh": 4},
}


def files_of(name):
    files = {"guideways": "guideways.geojson", "stations": "stations.geojson", "trips": "trips.csv"}
    return {flag: str(shared(f"data/{name}/{file}")) for flag, file in files.items()}


def assert_matches_the_published_distances(plan, name):
    with shared(f"data/{name}/distances.csv").open() as file:
        published = {
            (row["origin"], row["destination"]): float(row["length_m"]) for row in csv.DictReader(file)
        }
    with shared(f"data/{name}/trips.csv").open() as file:
        trip_ids = [row["trip_id"] for row in csv.DictReader(file)]
    moves = [leg for leg in rows_of(plan, "legs") if leg["kind"] != "wait"]
    assert sorted(leg["trip_id"] for leg in moves if leg["kind"] == "loaded") == sorted(trip_ids)
    for leg in moves:
        assert leg["length_m"] == approx(published[leg["origin"], leg["destination"]], rel=0.005, abs=2)
        assert leg["battery_wh"] >= 0
