"""Builds the zip that QGIS installs: `python -m tools.build_zip [TARGET]`."""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

from tools.translations import ROOT, compile_catalogues

PACKAGE = "prt_planner_plugin"
_BESIDE_THE_PACKAGE = ("metadata.txt", "LICENSE", "README.md", "requirements.txt", "resources", "docs")


def build_zip(target: Path) -> Path:
    files = {file: file.relative_to(ROOT) for file in _files_in(ROOT / PACKAGE)}
    extras = [file for name in _BESIDE_THE_PACKAGE for file in _files_in(ROOT / name)]
    files |= {file: PACKAGE / file.relative_to(ROOT) for file in [*extras, *compile_catalogues()]}
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for file, name in files.items():
            # A fixed date and mode, so that the same source gives the same zip.
            entry = zipfile.ZipInfo(name.as_posix(), (2026, 1, 1, 0, 0, 0))
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)
    return target


def _files_in(path: Path) -> list[Path]:
    files = [file for file in sorted(path.rglob("*")) if file.is_file()] if path.is_dir() else [path]
    hidden = (".", "__pycache__")
    return [
        file for file in files if not any(part.startswith(hidden) for part in file.relative_to(ROOT).parts)
    ]


if __name__ == "__main__":
    print(build_zip(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist" / f"{PACKAGE}.zip"))
