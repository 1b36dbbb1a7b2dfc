import csv
from pathlib import Path

import pytest
from pytest import approx
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer

from tests.files.command_line import rows_of
from tests.in_qgis.dock.small_town import LOOP, TRIPS, station_layer, track_layer
from tests.in_qgis.test_processing import processing

from .conftest import SHORTCUT

__all__ = ["processing"]


@pytest.fixture
def parameters(processing, tmp_path):
    (tmp_path / "trips.csv").write_text(TRIPS)
    return {
        "TRIPS": str(tmp_path / "trips.csv"),
        "WH_PER_KM": 100,
        "METHOD": "split",
        "OUTPUT": str(tmp_path / "out"),
    }


def table_of(results):
    with Path(results["TABLE"]).open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def test_layouts_in_different_crss_are_compared_with_a_report(processing, parameters, tmp_path):
    moved = {
        "INPUT": track_layer(LOOP, SHORTCUT),
        "TARGET_CRS": "EPSG:32631",
        "OUTPUT": str(tmp_path / "utm.gpkg"),
    }
    in_utm = QgsVectorLayer(processing.run("native:reprojectlayer", moved)["OUTPUT"])
    layouts = {"GUIDEWAYS": [track_layer(), in_utm], "STATIONS": [station_layer()], "NAMES": "Loop; Cut"}
    more = {
        "OVERRIDE": ["Cut", "battery_kwh", "9"],
        "PRICE_POD": 5,
        "REPORT": str(tmp_path / "out" / "c.pdf"),
    }
    layers = QgsProject.instance().count()
    results = processing.run("prtplanner:comparelayouts", parameters | layouts | more)
    assert '"Cut" needs at least 14.' in results["VERDICT"]
    assert (results["COMMON_TRIPS"], results["FAILED"]) == (2, 0)
    assert [float(row["common_energy_wh"]) for row in table_of(results)] == approx([400, 341.4], rel=0.007)
    assert rows_of(tmp_path / "out" / "Cut.gpkg", "summary")[0]["battery_wh"] == 9000
    track = rows_of(tmp_path / "out" / "differences" / "Cut.gpkg", "track_changes")
    assert [(row["change"], row["length_m"]) for row in track if row["change"] != "kept"] == [
        ("added", approx(1414, rel=0.007))
    ]
    assert (tmp_path / "out" / "c.pdf").read_bytes().startswith(b"%PDF")
    assert QgsProject.instance().count() == layers


def test_lists_that_do_not_pair_up_are_refused(processing, parameters):
    layouts = {"GUIDEWAYS": [track_layer(), track_layer()], "STATIONS": [station_layer()], "NAMES": "A;B;C"}
    with pytest.raises(QgsProcessingException, match="one name"):
        processing.run("prtplanner:comparelayouts", parameters | layouts)


@pytest.mark.parametrize(
    ("algorithm", "more", "column", "expected"),
    [
        ("tradeoff", {"VARY": "battery", "SIZES": "2;1"}, "battery_kwh", [1, 2]),
        ("bestdepot", {"SITES": 1}, "rank", [1, 2, 3, 4]),
        ("comparemethods", {"TIME_LIMIT": 1, "ITERATIONS": 5}, "trips_served", [2] * 5),
    ],
)
def test_each_study_runs_as_an_algorithm(processing, parameters, algorithm, more, column, expected):
    layout = {"GUIDEWAYS": [track_layer()], "STATIONS": station_layer()}
    rows = table_of(processing.run(f"prtplanner:{algorithm}", parameters | layout | more))
    assert [float(row[column]) for row in rows] == expected
