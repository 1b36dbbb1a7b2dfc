from tools.real_window.launch import drive, make_profile


def test_a_session_in_the_real_qgis_window(tmp_path):
    """Load the example, run, run again, cancel, unload in mid-run, load again. A failed step raises."""
    drive("tests.in_qgis.dock.window_steps:whole_session", make_profile(tmp_path), tmp_path)
    assert len(list(tmp_path.rglob("plan_*.gpkg"))) == 2
