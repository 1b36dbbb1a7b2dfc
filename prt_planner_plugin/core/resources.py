"""Finds the files that ship with the product."""

from configparser import ConfigParser
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# The zip and the wheel hold these files inside the package; a checkout holds them beside it.
ROOT = _PACKAGE if (_PACKAGE / "metadata.txt").exists() else _PACKAGE.parent
RESOURCES = ROOT / "resources"


def product_version() -> str:
    metadata = ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
