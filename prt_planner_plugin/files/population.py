"""Reads a layer of areas or points with their people."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import geopandas

from ..core.compare.catchment import Population, population_field
from ..core.errors import InputError
from ..core.i18n import tr
from .crs import layer_crs
from .vector import existing_path


def read_population(source: Any, field: str) -> Population:
    """`source` is a path, perhaps with "|layername=..." after it, or a GeoDataFrame."""
    name, frame = _read(str(source)) if isinstance(source, str | Path) else (tr("Population"), source)
    if not isinstance(frame, geopandas.GeoDataFrame):
        raise InputError(
            tr("{layer} has no geometry. Give a GeoDataFrame, or the path of a map file.", layer=name)
        )
    fields = [str(column) for column in frame.columns if column != frame.geometry.name]
    values = frame[population_field(name, fields, field)].tolist()
    shapes = [None if shape is None or shape.is_empty else shape.wkb for shape in frame.geometry]
    return Population(name, layer_crs(frame.crs), shapes, values)


def _read(source: str) -> tuple[str, Any]:
    file, _, layer = source.partition("|layername=")
    path = existing_path(file)
    try:
        return path.name, geopandas.read_file(path, layer=layer or None)
    except (OSError, RuntimeError, ValueError) as error:
        raise InputError(
            tr(
                "{file} cannot be read as a map layer ({cause}). Save it from QGIS as a GeoPackage.",
                file=path.name,
                cause=str(error).strip().rstrip(".")[:200],
            )
        ) from error
