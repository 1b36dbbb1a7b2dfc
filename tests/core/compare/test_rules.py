import unicodedata
from pathlib import Path, PureWindowsPath

import pytest
from hypothesis import given
from hypothesis import strategies as st

from prt_planner_plugin.core.compare.names import file_stems
from prt_planner_plugin.core.compare.verdict import verdict
from prt_planner_plugin.core.studies.study import unplanned_point
from prt_planner_plugin.core.studies.tradeoff import never_worse


def between(bound_wh, energy_wh):
    return {"lower_bound_wh": bound_wh, "energy_wh": energy_wh}


@pytest.mark.parametrize(
    ("first", "second", "winner", "saving_percent"),
    [
        ((900, 958.1), (1000, 1100), "A", 4.1),
        ((1000, 1100), (700, 750), "B", 25.0),
        ((900, 1001), (1000, 1100), None, None),
        ((999.5, 999.5), (1000, 1000), None, None),
        ((0, 0), (0, 0), None, None),
    ],
)
def test_a_saving_is_the_plan_against_the_others_bound_rounded_down(first, second, winner, saving_percent):
    found = verdict("A", between(*first), "B", between(*second))
    assert (found.winner, found.saving_percent) == (winner, saving_percent)


def test_valid_names_keep_their_files_and_others_give_way():
    names = ["a/b", "a_b", "A:B", "CON", "nul.old", "Süd 2", "x.", ".."]
    assert file_stems(names) == ["a_b_2", "a_b", "A_B_3", "_CON", "_nul.old", "Süd 2", "x", "_"]


@given(st.lists(st.text() | st.sampled_from(["aux", "Ä", "A\u0308", "a" * 300, "a" * 301]), max_size=6))
def test_any_names_get_distinct_files_that_windows_takes(names):
    stems = file_stems(names)
    assert len({unicodedata.normalize("NFC", stem).lower() for stem in stems}) == len(names)
    for stem in stems:
        assert PureWindowsPath(f"{stem}.gpkg").parts == (f"{stem}.gpkg",)
        assert not set(stem) & set('<>:"|?*\0\n')
        assert stem.partition(".")[0].lower() not in ("", "aux")
        assert len(stem.encode()) < 200


def point(max_pods, pods, energy_wh, bound_wh, left_out=0):
    figures = {"pods": pods, "trips_served": 10 - left_out, "trips_left_out": left_out}
    return {"max_pods": max_pods, **unplanned_point(), **figures, **between(bound_wh, energy_wh)} | {
        "file": Path(f"{max_pods}.gpkg")
    }


def test_a_size_takes_a_better_plan_that_fits_it_but_keeps_its_own_bound():
    points = [
        point(9, 9, 120, 80),
        point(5, 5, 110, 100),
        point(4, 4, 60, 50, left_out=2),
        point(20, 12, 90, 70),
    ]
    found = never_worse([*points, point(12, 12, 70, 65, left_out=1)], "max_pods")
    assert [(one["max_pods"], one["file"].stem, one["lower_bound_wh"]) for one in found] == [
        (4, "4", 50),
        (5, "5", 100),
        (9, "5", 80),
        (12, "20", None),
        (20, "20", 70),
    ]
    assert found[2]["gap_percent"] == pytest.approx(37.5)
