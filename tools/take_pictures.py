"""Takes the pictures of the README and the manual, in QGIS: `python -m tools.take_pictures`."""

import tempfile
from pathlib import Path

from PIL import Image

from tools.real_window.launch import REPOSITORY, drive, make_profile

IMAGES = REPOSITORY / "docs" / "images"


def shrink(file: Path) -> None:
    """To 256 colours: the pictures travel in the plugin's zip."""
    with Image.open(file) as picture:
        few = picture.convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE, 3, dither=Image.Dither.NONE)
    few.save(file, optimize=True)


if __name__ == "__main__":
    # QGIS would mark layers in the system's temporary folder as scratch layers.
    (REPOSITORY / "build").mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=REPOSITORY / "build") as scratch:
        profiles = make_profile(Path(scratch))
        drive("tools.real_window.picture_steps:take_pictures", profiles, IMAGES)
    for file in IMAGES.glob("*.png"):
        shrink(file)
