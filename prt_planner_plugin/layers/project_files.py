"""Where the files that the dock makes are kept: beside the project, so that they move with it."""

from __future__ import annotations

import re
import shutil
import sqlite3
from collections.abc import Container
from contextlib import closing
from itertools import count
from pathlib import Path

from qgis.core import QgsApplication, QgsDataProvider, QgsProject, QgsProviderRegistry, QgsVectorLayer

from ..core.errors import InputError
from ..core.i18n import tr

_LONGEST_STEM = 60  # Windows limits a whole path to 260 characters


def unsaved_folder() -> Path:
    """Serves projects that have no file yet. Unlike a temporary folder it outlasts QGIS."""
    return Path(QgsApplication.qgisSettingsDirPath()) / "prt_planner"


def project_folder(project: QgsProject) -> Path:
    if not project.absoluteFilePath():
        return unsaved_folder()
    file = Path(project.absoluteFilePath())
    return file.with_name(f"{file.stem}_prt")


def free_path(folder: Path, name: str, suffix: str, taken: Container[Path] = ()) -> Path:
    """A path in `folder`, which is made if need be, that nothing has yet. `name` may be any text."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            tr(
                "The folder {folder} cannot be made ({cause}). Save the project where you may write.",
                folder=folder,
                cause=error.strerror,
            )
        ) from error
    stem = re.sub(r"[^\w-]+", "_", name).strip("_")[:_LONGEST_STEM]
    paths = (folder / f"{stem}_{number}{suffix}" for number in count(1))
    return next(path for path in paths if not path.exists() and path not in taken)


def layer_file(layer: QgsVectorLayer) -> Path | None:
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    return Path(path) if path else None


class Adoption:
    """Copies beside a project, as it is saved, the files that were made while it had no folder.

    The originals stay, since another project may use them too.
    """

    def __init__(self, project: QgsProject) -> None:
        self._project = project
        self._layers: dict[Path, list[QgsVectorLayer]] = {}
        for layer in project.mapLayers().values():
            if isinstance(layer, QgsVectorLayer) and (file := layer_file(layer)):
                self._layers.setdefault(file, []).append(layer)
        self.copies: dict[Path, Path] = {}
        self.left_behind: set[Path] = set()

    def adopt_layers(self) -> None:
        for file in self._layers:
            self.adopt(file)

    def adopt(self, file: Path) -> Path:
        """Where the file is to be found from now on. Its layers are pointed there."""
        folder = project_folder(self._project)
        if file in self.copies or folder == unsaved_folder():
            return self.copies.get(file, file)
        if unsaved_folder() not in file.parents or not file.is_file():
            return file
        layers = self._layers.get(file, [])
        # Changing a layer's source would drop its unsaved edits.
        if any(layer.isModified() for layer in layers):
            self.left_behind.add(file)
            return file
        copy = folder / file.relative_to(unsaved_folder())
        try:
            if copy.exists():
                copy = free_path(copy.parent, copy.stem, copy.suffix)
            _copy(file, copy)
        except (OSError, sqlite3.Error, InputError):
            self.left_behind.add(file)
            return file
        for layer in layers:
            _repoint(layer, copy)
        self.copies[file] = copy
        return copy


def _copy(file: Path, copy: Path) -> None:
    copy.parent.mkdir(parents=True, exist_ok=True)
    if file.suffix != ".gpkg":
        shutil.copyfile(file, copy)
        return
    # An open GeoPackage may hold its latest edits in a second file, which only SQLite knows how to merge.
    with closing(sqlite3.connect(file)) as source, closing(sqlite3.connect(copy)) as target:
        source.backup(target)


def _repoint(layer: QgsVectorLayer, file: Path) -> None:
    registry, provider = QgsProviderRegistry.instance(), layer.providerType()
    parts = registry.decodeUri(provider, layer.source()) | {"path": file.as_posix()}
    editing, selected, crs = layer.isEditable(), layer.selectedFeatureIds(), layer.crs()
    if editing:
        layer.rollBack()
    layer.setDataSource(
        registry.encodeUri(provider, parts), layer.name(), provider, QgsDataProvider.ProviderOptions()
    )
    layer.setCrs(crs)  # it may differ from that of the file
    if selected:
        layer.selectByIds(selected)
    if editing:
        layer.startEditing()
