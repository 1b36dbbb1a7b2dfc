from tests.release.public_names import names_inside_qgis, pinned_names


def test_processing_parameters_and_project_keys_keep_their_names():
    assert set(names_inside_qgis()) == pinned_names(inside_qgis=True)
