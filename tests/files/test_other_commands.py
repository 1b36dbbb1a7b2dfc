import csv
import io
import json

import pytest
from pytest import approx

from tests.files.command_line import prt_planner, rows_of
from tests.square_loop import write_loop

INSTANCE = {
    "depot": 0,
    "battery_wh": 10,
    "time_s": [[0, 60, 60], [60, 0, 60], [60, 60, 0]],
    "energy_wh": [[0, 1, 2], [1, 0, 3], [2, 3, 0]],
    "trips": [[2, 1, 500], [1, 2, 100]],
}


def solve(folder, content, **flags):
    path = folder / "instance.json"
    path.write_text(content if isinstance(content, str) else json.dumps(content))
    return prt_planner("solve", path, json=True, **flags)


def test_solve_lists_each_tours_trips_by_their_position_in_the_file(tmp_path):
    result = solve(tmp_path, INSTANCE).json
    assert (result["sequences"], result["energy_wh"], result["gap_percent"]) == ([[1, 0]], 1 + 3 + 3 + 1, 0)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("{", "not JSON"),
        ("[" * 100_000, "not JSON"),
        ([], "depot, battery_wh"),
        (INSTANCE | {"depot": 3}, '"depot"'),
        (INSTANCE | {"depot": True}, '"depot"'),
        (INSTANCE | {"battery_wh": "10"}, '"battery_wh"'),
        (INSTANCE | {"battery_wh": float("nan")}, '"battery_wh"'),
        (INSTANCE | {"battery_wh": 1}, "no trip fits"),
        (INSTANCE | {"time_s": [[0, 1], [1, 0]]}, '"energy_wh"'),
        (INSTANCE | {"time_s": [[0, 1, 1], [1, 0], [1, 1, 0]]}, '"time_s", row 1'),
        (INSTANCE | {"energy_wh": [[0, 1, 1], [1, 0, 1], [-1, 1, 0]]}, '"energy_wh", row 2'),
        (INSTANCE | {"trips": []}, '"trips"'),
        (INSTANCE | {"trips": [[1, 2, 0], [1, -1, 0]]}, "Trip 1"),
        (INSTANCE | {"trips": [[1.5, 2, 0]]}, "Trip 0"),
        (INSTANCE | {"trips": [[1, 2, None]]}, "Trip 0"),
    ],
    ids=lambda value: str(value)[:12],
)
def test_a_malformed_instance_is_refused_with_its_place(tmp_path, content, words):
    run = solve(tmp_path, content)
    assert (run.code, run.out) == (2, "")
    assert "instance.json" in run.err
    assert words in run.err


def test_the_matrix_goes_the_long_way_round_and_has_no_dwell(tmp_path):
    files = write_loop(tmp_path) | {"trips": None}
    run = prt_planner("matrix", **files, wh_per_km=100, speed_kmh=36, dwell_s=60)
    header, *rows = csv.reader(io.StringIO(run.out))
    drives = {row[0] + row[1]: [float(cell) for cell in row[2:]] for row in rows}
    assert header == ["origin", "destination", "length_m", "time_s", "energy_wh"]
    assert len(drives) == 12
    assert drives["AB"] == approx([1000, 100, 100], rel=1e-5)
    assert drives["BA"] == approx([3000, 300, 300], rel=1e-5)


def test_check_finds_nothing_on_a_sound_loop_and_still_writes_its_layer(tmp_path):
    run = prt_planner("check", **write_loop(tmp_path), out=tmp_path / "findings.gpkg", json=True, strict=True)
    assert run.json["findings"] == rows_of(tmp_path / "findings.gpkg", "findings") == []


def test_demand_writes_trips_that_plan_serves(tmp_path):
    files = write_loop(tmp_path)
    (tmp_path / "od.csv").write_text(",A,B\nA,0,3\nB,1,0\n")
    flags = {"start": "07:00", "end": "09:00", "spacing": "even", "json": True}
    assert prt_planner("demand", od=tmp_path / "od.csv", out=files["trips"], **flags).json["trips"] == 8
    assert (
        prt_planner("plan", **files, out=tmp_path / "plan.gpkg", method="split", json=True).json[
            "trips_served"
        ]
        == 8
    )


def test_the_example_is_never_copied_over_a_changed_file(tmp_path):
    prt_planner("example", out=tmp_path / "example")
    assert prt_planner("example", out=tmp_path / "example").code == 0
    (tmp_path / "example" / "trips.csv").write_text("mine")
    assert prt_planner("example", out=tmp_path / "example").code == 2
    assert (tmp_path / "example" / "trips.csv").read_text() == "mine"
