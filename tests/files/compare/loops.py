"""Variants of the one-way square D-A-B-C, on which a side of 1 km takes 100 s and 100 Wh."""

import json

from pyproj import Transformer

from tests.files.command_line import prt_planner
from tests.square_loop import CORNERS, EAST, EPSG, NORTH

FLAT = {"wh_per_km": 100, "speed_kmh": 36, "battery_kwh": 5, "reserve_percent": 0, "dwell_s": 0}
QUICK = FLAT | {"method": "split"}
LOOP = [CORNERS[key] for key in "DABCD"]
SHORTCUT = [CORNERS["B"], CORNERS["D"]]
A_TO_B = [("A", "B", "08:00")]


def write_layer(path, features, epsg=EPSG):
    """From (properties, geometry type, points in metres from the depot)."""
    move = Transformer.from_crs(EPSG, epsg, always_xy=True).transform
    listed = []
    for properties, kind, points in features:
        xy = [move(EAST + x, NORTH + y) for x, y in points]
        shape = {"type": kind, "coordinates": {"Point": xy[0], "LineString": xy, "Polygon": [xy]}[kind]}
        listed.append({"type": "Feature", "properties": properties, "geometry": shape})
    crs = {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{epsg}"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": listed}))
    return str(path)


def layout(folder, name, lines=(LOOP,), stations="DABC", oneway="yes", epsg=EPSG, depot="D"):
    """The three words after --layout. `stations` are corners, or points by their names."""
    number = len(list(folder.glob("track_*")))
    points = stations if isinstance(stations, dict) else {key: CORNERS[key] for key in stations}
    track = [({"oneway": oneway}, "LineString", line) for line in lines]
    stops = [({"id": key, "role": "depot" * (key == depot)}, "Point", [xy]) for key, xy in points.items()]
    return (
        name,
        write_layer(folder / f"track_{number}.geojson", track, epsg),
        write_layer(folder / f"stops_{number}.geojson", stops, epsg),
    )


def write_trips(folder, trips, header="origin,destination,departure"):
    rows = [header, *(",".join(map(str, trip)) for trip in trips)]
    (folder / "trips.csv").write_text("\n".join(rows) + "\n")
    return folder / "trips.csv"


def compare(folder, layouts, *words, trips=A_TO_B, **flags):
    listed = [word for one in layouts for word in ("--layout", *one)]
    file = write_trips(folder, trips) if isinstance(trips, list) else trips
    return prt_planner(
        "compare", *listed, *words, **{"out": folder / "out", "trips": file, "json": True} | QUICK | flags
    )


def study(folder, command, trips, place=None, **flags):
    _, guideways, stations = place or layout(folder, "")
    files = {"guideways": guideways, "stations": stations, "trips": write_trips(folder, trips)}
    return prt_planner(command, **files | {"out": folder / "out", "json": True} | FLAT | flags)
