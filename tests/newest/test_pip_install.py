"""The command as pip installs it, run outside the checkout and without QGIS."""

import json
import os
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

from tools.translations import ROOT


def plan_the_example(command, folder, **environment):
    def run(*words):
        done = subprocess.run(
            [command, *words], cwd=folder, env=os.environ | environment, capture_output=True
        )
        assert done.returncode == 0, done.stderr.decode()
        assert not done.stderr
        return done.stdout

    run("example", "--out", ".")
    inputs = [
        "--guideways",
        "loops_guideways.geojson",
        "--stations",
        "loops_stations.geojson",
        "--trips",
        "trips.csv",
    ]
    flags = ["--method", "optimal-correction", "--time-limit", "30", "--out", "plan.gpkg", "--json"]
    return json.loads(run("plan", *inputs, *flags))


def test_the_wheel_gives_a_working_command(tmp_path):
    assert find_spec("qgis") is None
    assert plan_the_example(Path(sys.executable).with_name("prt-planner"), tmp_path)["trips_unserved"] == 0


def test_a_git_url_gives_a_working_command(tmp_path):
    # A repository of its own, since the tree under test may be a plain copy.
    source, target = tmp_path / "source", tmp_path / "installed"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".git", ".venv*", ".*_cache", "build"))
    for words in (["init"], ["add", "."], ["commit", "--message", "All"]):
        subprocess.run(["git", "-c", "user.name=test", "-c", "user.email=", *words], cwd=source, check=True)
    install = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "-q",
        "--no-deps",
        "--target",
        target,
        f"git+{source.as_uri()}",
    ]
    subprocess.run(install, check=True, cwd=tmp_path)
    summary = plan_the_example(target / "bin" / "prt-planner", tmp_path, PYTHONPATH=str(target))
    assert summary["trips_unserved"] == 0
