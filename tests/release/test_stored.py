"""Files as release 1.0.0 wrote them, for the case in `square_loop`. They are never rewritten."""

from pathlib import Path

from pytest import approx

from prt_planner_plugin import api
from tests.square_loop import ENERGY_WH

STORED = Path(__file__).with_name("stored") / "format_1"


def test_a_plan_of_format_1_opens_whole():
    plan = api.open_plan(STORED / "town_prt" / "plan_Loop_2.gpkg")
    assert [plan.summary["energy_wh"], plan.legs["energy_wh"].sum()] == approx([ENERGY_WH] * 2)
    assert plan.legs["kind"].tolist() == ["pull_out", "loaded", "empty", "wait", "loaded", "pull_in"]
    assert plan.legs["trip_id"].dropna().tolist() == ["007", "T2"]
    assert plan.tours.length.tolist() == [approx(8000)]
    assert (len(plan.stations), len(plan.unserved), plan.tours.crs.to_json_dict()["id"]["code"]) == (
        4,
        0,
        3879,
    )
    assert plan.summary["settings"]["pod"] == "pod.ini"


def test_a_pod_file_of_format_1_gives_the_same_plan():
    inputs = (STORED / name for name in ("guideways.geojson", "stations.geojson", "trips.csv"))
    summary = api.plan(*inputs, pod=str(STORED / "pod.ini")).summary
    assert (summary["energy_wh"], summary["reserve_wh"]) == (approx(ENERGY_WH), 100)
