"""Names a missing library, with the command that installs it on this system."""

import shutil
import sys
from importlib.util import find_spec
from pathlib import Path

from .errors import MissingLibraryError
from .i18n import tr

PLANNING_LIBRARIES = ("numpy", "scipy", "shapely")


def require(*modules: str) -> None:
    """Raises `MissingLibraryError` unless each of these can be imported. Imports none of them."""
    missing = [module for module in modules if find_spec(module) is None]
    if missing:
        raise MissingLibraryError(
            tr(
                "This needs a Python package that is not installed: {names}. {remedy}",
                names=", ".join(missing),
                remedy=install_remedy(missing),
            )
        )


def install_remedy(packages: list[str]) -> str:
    names = " ".join(packages)
    if "qgis" not in sys.modules:
        return tr("Run: {command}", command=f'"{sys.executable}" -m pip install {names}')
    if sys.platform == "win32":
        return tr(
            'Open "OSGeo4W Shell" from the Start menu, run this, and restart QGIS: {command}',
            command=f"python -m pip install --user {names}",
        )
    if sys.platform == "darwin":
        command = f'"{_macos_python()}" -m pip install --user {names}'
    elif shutil.which("apt-get"):
        command = "sudo apt-get install " + " ".join(f"python3-{name}" for name in packages)
        command += " coinor-cbc" if "pulp" in packages else ""
    else:
        command = f"python3 -m pip install --user {names}"
    return tr("Run this in a terminal, and restart QGIS: {command}", command=command)


def _macos_python() -> Path:
    # sys.executable is QGIS itself there; its Python lies beside it or in bin/, by installer.
    folder = Path(sys.executable).parent
    candidates = [folder / "bin" / "python3", folder / "python", folder / "python3"]
    return next((path for path in candidates if path.exists()), candidates[0])
