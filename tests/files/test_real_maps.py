import pytest

from tests.files.command_line import prt_planner
from tests.real_maps import FLAT, PAPER_METHODS, assert_matches_the_published_distances, files_of


@pytest.mark.parametrize("name", ["bad_hersfeld", "santa_cruz"])
@pytest.mark.parametrize("method", PAPER_METHODS)
def test_the_papers_methods_plan_real_maps(tmp_path, name, method):
    flags = FLAT[name] | {"method": method, "out": tmp_path / "plan.gpkg", "json": True}
    summary = prt_planner("plan", **files_of(name), **flags).json
    assert (summary["method"], summary["trips_unserved"]) == (method, 0)
    assert_matches_the_published_distances(tmp_path / "plan.gpkg", name)


def test_standby_keeps_bad_hersfelds_fleet_small(tmp_path):
    flags = FLAT["bad_hersfeld"] | {"method": "split", "time_limit": 60, "out": tmp_path / "plan.gpkg"}
    assert prt_planner("plan", **files_of("bad_hersfeld"), **flags, json=True).json["pods"] <= 90
