"""A case small enough to work out by hand: a one-way square of 1 km sides, with a station at each corner.

At 36 km/h and 100 Wh/km a side takes 100 s and 100 Wh, and 360 W of standby is 0.1 Wh a second.
One tour serves both trips: D-A empty, A-B loaded, B-C empty, 100 s waiting, C-A loaded, A-D empty.
"""

import json

# Gauss-Krüger with scale 1 on its central meridian, 25° east, so grid metres are true metres here.
EPSG, EAST, NORTH = 3879, 25_500_000, 6_675_000
CORNERS = {"D": (0, 0), "A": (1000, 0), "B": (1000, 1000), "C": (0, 1000)}
SETTINGS = {
    "wh_per_km": 100,
    "speed_kmh": 36,
    "battery_kwh": 1,
    "reserve_percent": 10,
    "dwell_s": 0,
    "idle_w": 360,
    "charger_kw": 3.6,
    "method": "split",
}
TRIPS = "trip_id,origin,destination,departure\n007,A,B,08:00:00\nT2,C,A,08:05:00\n"
ENERGY_WH = 810


def write_loop(folder, trips=TRIPS, names=None, station_fields=None):
    """Returns the files by the name of their flag."""
    xy = {key: [EAST + x, NORTH + y] for key, (x, y) in CORNERS.items()}
    stations = [
        (
            {"station_id": key, "name": (names or {}).get(key, key), "role": "depot" if key == "D" else None}
            | (station_fields or {}),
            {"type": "Point", "coordinates": point},
        )
        for key, point in xy.items()
    ]
    track = ({"oneway": "yes"}, {"type": "LineString", "coordinates": [xy[key] for key in "DABCD"]})
    (folder / "trips.csv").write_text(trips, encoding="utf-8")
    return {
        "guideways": _write_layer(folder / "guideways.geojson", [track]),
        "stations": _write_layer(folder / "stations.geojson", stations),
        "trips": str(folder / "trips.csv"),
    }


def _write_layer(path, features):
    collection = {
        "type": "FeatureCollection",
        "crs": {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{EPSG}"}},
        "features": [{"type": "Feature", "properties": one, "geometry": shape} for one, shape in features],
    }
    path.write_text(json.dumps(collection), encoding="utf-8")
    return str(path)
