"""The rules of QGIS's plugin repository."""

import zipfile
from configparser import ConfigParser
from pathlib import PurePosixPath

import pytest

from tools.build_zip import build_zip


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    path = build_zip(tmp_path_factory.mktemp("zip") / "plugin.zip")
    assert path.stat().st_size <= 25_000_000
    with zipfile.ZipFile(path) as opened:
        yield opened


def test_it_has_one_folder_with_what_qgis_needs(archive):
    files = [PurePosixPath(name) for name in archive.namelist()]
    assert {file.parts[0] for file in files} == {"prt_planner_plugin"}
    needed = {"metadata.txt", "__init__.py", "LICENSE", "requirements.txt", "i18n/prt_planner_de.qm"}
    assert needed <= {"/".join(file.parts[1:]) for file in files}


def test_it_holds_no_binary_and_nothing_hidden(archive):
    files = [PurePosixPath(name) for name in archive.namelist()]
    assert not [file for file in files if any(part.startswith((".", "__pycache__")) for part in file.parts)]
    allowed = {"", ".py", ".txt", ".md", ".png", ".svg", ".qm", ".qml", ".ini", ".csv", ".geojson"}
    assert {file.suffix for file in files} <= allowed


def test_its_metadata_declares_versions_dependencies_and_an_icon(archive):
    parser = ConfigParser()
    parser.read_string(archive.read("prt_planner_plugin/metadata.txt").decode())
    metadata = parser["general"]
    assert (metadata["qgisMinimumVersion"], metadata["qgisMaximumVersion"]) == ("3.22", "4.99")
    assert "PuLP" in metadata["about"]
    assert f"prt_planner_plugin/{metadata['icon']}" in archive.namelist()
