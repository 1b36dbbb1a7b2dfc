from tests.release.public_names import names_outside_qgis, pinned_names


def test_flags_settings_columns_and_the_api_keep_their_names():
    assert set(names_outside_qgis()) == pinned_names(inside_qgis=False)
