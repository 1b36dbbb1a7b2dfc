"""Coordinate reference systems outside QGIS, through pyproj."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

from ..core.errors import InputError
from ..core.i18n import tr
from ..core.layout import Crs


class ProjCrs:
    def __init__(self, crs: CRS) -> None:
        self._crs = crs
        self._to_lonlat = Transformer.from_crs(crs, "EPSG:4326", always_xy=True)

    @cached_property
    def label(self) -> str:
        authority = self._crs.to_authority(min_confidence=90)
        name = tr("a custom CRS") if self._crs.name == "unknown" else self._crs.name
        return ":".join(authority) if authority else name

    @cached_property
    def wkt(self) -> str:
        return self._crs.to_wkt()

    def to_lonlat(self, xy: np.ndarray) -> np.ndarray:
        return _transformed(self._to_lonlat, xy)

    def from_crs(self, definition: str, xy: np.ndarray) -> np.ndarray:
        try:
            return _transformed(Transformer.from_crs(definition, self._crs, always_xy=True), xy)
        except ProjError as error:
            raise _unknown(definition) from error


def crs_from(definition: Any) -> Crs:
    """From anything that pyproj takes, such as "EPSG:32632" or WKT."""
    try:
        return ProjCrs(CRS.from_user_input(definition))
    except ProjError as error:
        raise _unknown(definition) from error


def layer_crs(definition: Any) -> Crs | None:
    """None for a layer with no CRS, or with a local one, which cannot be transformed."""
    if not definition:
        return None
    try:
        crs = CRS.from_user_input(definition)
        # A GeoPackage marks a missing CRS with one of two that are called "Undefined ... SRS".
        on_earth = (crs.is_geographic or crs.is_projected) and not crs.name.lower().startswith("undefined")
        # Files spell one CRS in many ways, and most leave out the area that it is made for.
        authority = crs.to_authority(min_confidence=90) if on_earth else None
        return ProjCrs(CRS.from_authority(*authority) if authority else crs) if on_earth else None
    except ProjError:
        return None


def _transformed(transformer: Transformer, xy: np.ndarray) -> np.ndarray:
    if len(xy) == 1:  # some versions of pyproj take an array of one for a number, which numpy refuses
        return np.array([transformer.transform(float(xy[0, 0]), float(xy[0, 1]))])
    return np.column_stack(transformer.transform(xy[:, 0], xy[:, 1]))


def _unknown(definition: Any) -> InputError:
    return InputError(
        tr(
            'The CRS "{crs}" is unknown, or cannot be transformed. Give one such as EPSG:4326.',
            crs=str(definition)[:80],
        )
    )
