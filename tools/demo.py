"""Plans the example in QGIS, writes the results into build/demo/, and opens them if there is a display."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from tools.real_window.launch import REPOSITORY, drive, make_profile, qgis_command, qgis_environment


def main() -> None:
    folder = REPOSITORY / "build" / "demo"
    shutil.rmtree(folder, ignore_errors=True)
    profiles = make_profile(folder / "qgis")
    print("Planning the example in QGIS, on a virtual screen...", flush=True)
    drive("tools.real_window.demo_steps:plan_example", profiles, folder)
    (plan,) = folder.glob("demo_prt/plan_*.gpkg")
    print(f"Plan:    {plan}\nProject: {folder / 'demo.qgz'}\nPicture: {folder / 'demo.png'}")
    if not os.environ.get("DISPLAY") and not os.environ.get("WAYLAND_DISPLAY"):
        print("There is no display, so QGIS is not opened.")
        return
    print("Opening QGIS with the plugin loaded. Your own QGIS profile is not touched.")
    with (profiles / "qgis.log").open("wb") as log:
        subprocess.Popen(
            [*qgis_command(profiles), str(folder / "demo.qgz")],
            env=qgis_environment(),
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            start_new_session=True,
        )


if __name__ == "__main__":
    main()
