"""Starts QGIS with a profile of its own, in which the plugin is installed and nothing uses the network."""

from __future__ import annotations

import os
import shutil
import signal
import subprocess
from pathlib import Path

from tools.build_zip import build_zip

REPOSITORY = Path(__file__).resolve().parents[2]

_SETTINGS = """\
[PythonPlugins]
processing=true
db_manager=false
MetaSearch=false
grassprovider=false
otbprovider=false
sagaprovider=false

[qgis]
checkVersion=false
allowVersionCheck=false

[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
httpsfeedqgisorg\\disabled=true

[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
plugin_installer\\checkOnStart=false

[fonts]
downloadMissingFonts=false

[plugin-manager]
automatically-check-for-updates=false
"""


def make_profile(folder: Path, installed: bool = True) -> Path:
    """The plugin's zip is left in `folder` as plugin.zip."""
    profile, archive = folder / "profiles" / "default", build_zip(folder / "plugin.zip")
    (profile / "QGIS").mkdir(parents=True)
    settings = _SETTINGS
    if installed:
        shutil.unpack_archive(archive, profile / "python" / "plugins")
        settings = settings.replace("[PythonPlugins]", "[PythonPlugins]\nprt_planner_plugin=true")
    (profile / "QGIS" / "QGIS3.ini").write_text(settings, encoding="utf-8")
    return folder


def qgis_command(profiles: Path) -> list[str]:
    return ["qgis", "--nologo", "--noversioncheck", "--profiles-path", str(profiles)]


def qgis_environment() -> dict[str, str]:
    """QGIS must find its own Python, not that of a virtual environment or a version manager."""
    environment = {name: value for name, value in os.environ.items() if name != "VIRTUAL_ENV"}
    program = shutil.which("qgis")
    if program is None:
        raise SystemExit("The program qgis is not on PATH. Install QGIS 3.22 or later.")
    return environment | {"PATH": f"{Path(program).parent}{os.pathsep}{os.environ['PATH']}"}


def drive(steps: str, profiles: Path, folder: Path, timeout_s: float = 600) -> None:
    """Runs `steps` ("module:function", see `driver`) on a virtual screen. They write into `folder`."""
    outcome, log, script = (profiles / name for name in ("outcome.txt", "qgis.log", "start.py"))
    outcome.unlink(missing_ok=True)
    script.write_text(
        f"import sys\nsys.path.append({str(REPOSITORY)!a})\n"
        "from tools.real_window.driver import start\n"
        f"start({steps!a}, {str(folder)!a}, {str(outcome)!a})\n",
        encoding="ascii",
    )
    command = [
        "xvfb-run",
        "-a",
        "-s",
        "-screen 0 1920x1200x24",
        *qgis_command(profiles),
        "--code",
        str(script),
    ]
    environment = qgis_environment() | {"QT_QPA_PLATFORM": "xcb"}
    with log.open("wb") as output:
        process = subprocess.Popen(
            command, env=environment, cwd=profiles, stdout=output, stderr=output, start_new_session=True
        )
        try:
            process.wait(timeout_s)
        except subprocess.TimeoutExpired:
            output.write(f"No end after {timeout_s} s.\n".encode())
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGTERM)
                process.wait()
    told = outcome.read_text(encoding="utf-8") if outcome.exists() else "QGIS did not finish the steps."
    if told != "done":
        raise RuntimeError(f"{told}\n{log.read_text(errors='replace')[-3000:]}")
