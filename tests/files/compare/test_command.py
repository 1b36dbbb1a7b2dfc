import json
import math

import geopandas
import openpyxl
import pytest
from pytest import approx

from prt_planner_plugin import api
from tests.files.command_line import rows_of

from .loops import A_TO_B, LOOP, QUICK, SHORTCUT, compare, layout, write_layer, write_trips
from .test_fairness import table_of


@pytest.fixture
def two(tmp_path):
    return [layout(tmp_path, "Loop"), layout(tmp_path, "Shortcut", [LOOP, SHORTCUT])]


def test_one_layout_that_fails_does_not_stop_the_rest(tmp_path, two):
    run = compare(tmp_path, [layout(tmp_path, "No depot", depot=None), *two])
    found = json.loads(run.out)
    assert run.code == 2
    assert '"No depot" could not be planned' in run.err
    assert [bool(one["error"]) for one in found["layouts"]] == [True, False, False]
    assert (found["baseline"], found["verdicts"][0]["winner"]) == ("Loop", "Shortcut")
    assert [row["file"] for row in table_of(tmp_path)] == ["", "Loop.gpkg", "Shortcut.gpkg"]


def test_the_plan_that_a_failed_layout_left_earlier_is_called_old(tmp_path, two):
    assert compare(tmp_path, two).code == 0
    run = compare(tmp_path, [two[0], ("Shortcut", "missing.gpkg", two[1][2])])
    assert "missing.gpkg" in run.err
    assert "Shortcut.gpkg is from an earlier run" in run.err


@pytest.mark.parametrize(
    ("names", "words", "message"),
    [
        (["A"], [], "two layouts"),
        (["Plan", "PLAN"], [], 'Two layouts are called "PLAN"'),
        (["A", " "], [], "a name of its own"),
        (["A", "B"], ["--baseline", "C"], 'No layout is called "C"'),
        (["A", "B"], ["--override", "B", "time-limit", "99"], "not fair"),
        (["A", "B"], ["--override", "B", "battery", "2"], 'Did you mean "battery_kwh"'),
        (["A", "B"], ["--price-pod", "-1"], "--price-pod"),
    ],
)
def test_a_bad_request_is_refused_before_anything_is_written(tmp_path, names, words, message):
    run = compare(tmp_path, [layout(tmp_path, name) for name in names], *words)
    assert (run.code, run.out) == (2, "")
    assert message in run.err
    assert not (tmp_path / "out").exists()


def test_any_name_gets_a_file_inside_the_folder_and_stays_text(tmp_path, charts):
    names = ["../a", "=1+1", "$x^$ <b>", "Unit", "comparison"]
    found = compare(tmp_path, [layout(tmp_path, name) for name in names]).json["layouts"]
    assert [one["name"] for one in found] == names
    assert {one["file"] for one in found} == {path.name for path in (tmp_path / "out").glob("*.gpkg")}
    assert table_of(tmp_path)[1]["name"] == "'=1+1"
    book = openpyxl.load_workbook(tmp_path / "out" / "comparison.xlsx")
    assert [cell.value for cell in book["comparison"][1]][3:8] == [*names[:3], "Unit_", names[4]]
    assert not [cell for sheet in book for row in sheet for cell in row if cell.data_type == "f"]


@pytest.mark.parametrize("victim", ["Loop.gpkg", "comparison.csv"])
def test_no_result_replaces_an_input(tmp_path, two, victim):
    file = tmp_path / victim
    if victim.endswith(".csv"):
        trips = write_trips(tmp_path, A_TO_B).rename(file)
    else:
        geopandas.read_file(two[1][1]).to_file(file)
        trips, two[1] = A_TO_B, ("Shortcut", str(file), two[1][2])
    before = file.read_bytes()
    run = compare(tmp_path, two, trips=trips, out=tmp_path)
    assert (run.code, file.read_bytes()) == (2, before)
    assert "one of the inputs" in run.err


def test_costs_come_from_the_prices_given_and_a_missing_price_is_no_zero(tmp_path, two):
    prices = {"price_track_km": 1000, "price_station": 50, "price_kwh": 0.5}
    loop, _ = compare(tmp_path, two, **prices).json["layouts"]
    assert [loop[name] for name in ("track_cost", "station_cost", "energy_cost")] == approx(
        [4000, 200, 0.2], 1e-5
    )
    assert (loop["pod_cost"], loop["investment"], table_of(tmp_path)[0]["investment"]) == (None, None, "")

    _, shortcut = compare(tmp_path, two, price_pod=7, **prices).json["layouts"]
    assert shortcut["investment"] == approx(4000 + 1000 * math.sqrt(2) + 200 + 7, rel=1e-5)
    sheet = openpyxl.load_workbook(tmp_path / "out" / "comparison.xlsx")["comparison"]
    rows = {row[1]: row[3:] for row in sheet.iter_rows(values_only=True)}
    assert rows["Cost of track"] == approx((4000, 5414.21, 1414.21), rel=1e-5)


def test_a_layout_may_have_its_own_depot_and_battery(tmp_path):
    layouts = [layout(tmp_path, name, oneway="no") for name in ("At D", "At A")]
    own = ["--override", "at a", "depot", "A", "--override", "At A", "battery-kwh", "0.25"]
    first, second = compare(tmp_path, layouts, *own).json["layouts"]
    assert (first["energy_wh"], second["energy_wh"]) == approx((400, 200), rel=1e-5)
    assert (first["battery_wh"], second["battery_wh"]) == (5000, 250)


@pytest.mark.parametrize(("layout_epsg", "people_epsg"), [(3879, 3879), (4326, 3857), (3857, 4326)])
def test_people_within_a_walk_are_counted_by_area_and_once(tmp_path, layout_epsg, people_epsg):
    square = [(0, 0), (1000, 0), (1000, 1000), (0, 1000), (0, 0)]
    places = [
        ({"Population": 10_000}, "Polygon", square),
        ({"Population": 7}, "Point", [(1000, -499)]),
        ({"Population": 900}, "Point", [(1501, 0)]),
        ({"Population": None}, "Point", [(0, 0)]),
    ]
    people = write_layer(tmp_path / "people.geojson", places, people_epsg)
    doubled = {"D": (0, 0), "A": (1000, 0), "A2": (1000, 0.01), "B": (1000, 1000)}
    layouts = [layout(tmp_path, "4", epsg=layout_epsg), layout(tmp_path, "3", stations=doubled)]
    run = compare(tmp_path, layouts, population=people)
    quarter_circle = 10_000 * math.pi * 0.5**2 / 4
    counted = [one["population"] for one in run.json["layouts"]]
    assert counted == approx([4 * quarter_circle + 7, 3 * quarter_circle + 7], rel=5e-4)
    assert "not counted" in run.err
    assert "Population" in compare(tmp_path, layouts, population=people, population_field="pop").err


def length_by(rows, *columns):
    totals = {}
    for row in rows:
        key = tuple(row[column] for column in columns)
        totals[key] = totals.get(key, 0) + row["length_m"]
    return totals


@pytest.mark.parametrize("epsg", [3879, 4326])
def test_shared_track_is_matched_though_cut_elsewhere_and_drawn_backwards(tmp_path, epsg):
    # Two-way, with the diagonal in place of the sides B-C-D, and 0.3 m beside the baseline's D-A.
    redrawn = [
        [(1000, 1000), (1000, 730), (1000, 0)],
        [(1000, 0), (410, 0.3)],
        [(0, 0), (410, 0.3)],
        SHORTCUT,
    ]
    layouts = [layout(tmp_path, "Loop"), layout(tmp_path, "New", redrawn, "DAB", oneway="no", epsg=epsg)]
    assert compare(tmp_path, layouts).code == 0
    file, diagonal_m = tmp_path / "out" / "differences" / "New.gpkg", 1000 * math.sqrt(2)
    track = length_by(rows_of(file, "track_changes"), "change")
    assert track == approx({("kept",): 2000, ("removed",): 2000, ("added",): diagonal_m}, abs=0.5)
    flows = length_by(rows_of(file, "flow_changes"), "baseline_pods", "pods")
    assert flows == approx({(1, 1): 2000, (1, 0): 2000, (0, 1): diagonal_m}, abs=0.5)
    stations = {row["name"]: row["change"] for row in rows_of(file, "station_changes")}
    assert stations == {"D": "kept", "A": "kept", "B": "kept", "C": "removed"}


def test_a_loop_driven_the_other_way_keeps_its_track_and_swaps_its_flows(tmp_path):
    assert compare(tmp_path, [layout(tmp_path, "Loop"), layout(tmp_path, "Back", [LOOP[::-1]])]).code == 0
    file = tmp_path / "out" / "differences" / "Back.gpkg"
    assert length_by(rows_of(file, "track_changes"), "change") == approx({("kept",): 4000}, abs=0.1)
    # Backwards, D-A, A-B and B-D take 3, 3 and 2 sides: twice round.
    assert length_by(rows_of(file, "flow_changes"), "pods_change") == approx(
        {(-1,): 4000, (2,): 4000}, abs=0.1
    )
    for flow in geopandas.read_file(file, layer="flow_changes").itertuples():
        (x, y), (next_x, next_y) = flow.geometry.coords[:2]
        turns_left = (x - 25_500_500) * (next_y - y) - (y - 6_675_500) * (next_x - x) > 0
        assert turns_left == (flow.pods_change < 0)


def test_track_a_few_metres_beside_the_old_one_is_new(tmp_path):
    moved = [(0, 0), (1000, 0), (1000, 1000), (1000, 1004), (0, 1004), (0, 0)]
    assert compare(tmp_path, [layout(tmp_path, "Loop"), layout(tmp_path, "Moved", [moved])]).code == 0
    track = length_by(rows_of(tmp_path / "out" / "differences" / "Moved.gpkg", "track_changes"), "change")
    assert track == approx({("kept",): 3000, ("removed",): 1000, ("added",): 1008}, abs=0.1)


def test_python_compares_frames(tmp_path, two):
    layouts = {name: tuple(map(geopandas.read_file, files)) for name, *files in two}
    own = {"Shortcut": {"wh_per_km": 200}}
    found = api.compare(
        layouts, write_trips(tmp_path, A_TO_B), tmp_path / "out", overrides=own, price_pod=3, **QUICK
    )
    assert (found["verdicts"][0]["winner"], found["verdicts"][0]["saving_percent"]) == ("Loop", 41.4)
    assert found["layouts"][0]["pod_cost"] == 3
