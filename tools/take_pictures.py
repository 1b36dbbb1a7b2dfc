"""Takes the README's first picture and the tutorial's, in QGIS: `python -m tools.take_pictures`."""

import tempfile
from pathlib import Path

from tools.real_window.launch import REPOSITORY, drive, make_profile

if __name__ == "__main__":
    # QGIS would mark layers in the system's temporary folder as scratch layers.
    (REPOSITORY / "build").mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=REPOSITORY / "build") as scratch:
        profiles = make_profile(Path(scratch))
        drive("tools.real_window.picture_steps:take_pictures", profiles, REPOSITORY / "docs" / "images")
