import geopandas
import pandas
import pytest
from pytest import approx

from prt_planner_plugin import api
from tests.square_loop import ENERGY_WH, EPSG, SETTINGS, write_loop


@pytest.fixture
def layers(tmp_path):
    files = write_loop(tmp_path)
    return geopandas.read_file(files["guideways"]), geopandas.read_file(files["stations"])


def test_frames_go_in_and_frames_come_out(layers, tmp_path):
    departures = pandas.to_datetime(["2026-05-04 08:00", "2026-05-04 08:05", None])
    trips = pandas.DataFrame({"origin": list("ACA"), "destination": list("BAB"), "departure": departures})
    result = api.plan(*layers, trips, **SETTINGS)
    assert result.summary["energy_wh"] == approx(ENERGY_WH, rel=1e-5)
    assert result.tours.crs.to_epsg() == EPSG
    assert list(result.unserved.reason) == ["bad_time"]
    result.save(tmp_path / "plan.gpkg")
    assert api.open_plan(tmp_path / "plan.gpkg").legs.equals(result.legs)


def test_the_matrix_and_the_check_take_frames(layers):
    drives = api.matrix(*layers).set_index(["origin", "destination"])
    assert drives.length_m["B", "A"] == approx(3000, rel=1e-5)
    assert api.check(*layers).empty


def test_a_mistyped_setting_is_not_ignored(layers, tmp_path):
    with pytest.raises(api.InputError, match='Did you mean "battery_kwh"'):
        api.plan(*layers, tmp_path / "trips.csv", batery_kwh=2)
