from tools.real_window.launch import drive, make_profile


def test_a_session_in_the_real_qgis_window(tmp_path):
    """Install from ZIP, run twice, compare, cancel, disable in mid-run, reload, uninstall."""
    profiles = make_profile(tmp_path, installed=False)
    drive("tests.in_qgis.dock.window_steps:whole_session", profiles, tmp_path)
    assert (tmp_path / "after.qgs").is_file()
