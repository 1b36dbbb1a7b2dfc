"""A layout as plain lines and points: what `files` and `layers` hand to the core."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np


class Crs(Protocol):
    """A coordinate reference system that can be transformed. Coordinates are (n, 2), easting first."""

    @property
    def label(self) -> str:
        """For messages, such as "EPSG:32632"."""

    @property
    def wkt(self) -> str: ...

    def to_lonlat(self, xy: np.ndarray) -> np.ndarray:
        """WGS 84 degrees; not finite where a point cannot be transformed."""

    def from_crs(self, definition: str, xy: np.ndarray) -> np.ndarray:
        """Into this CRS from another, given as "EPSG:4326" or WKT. An unknown one is an `InputError`."""


@dataclass(frozen=True)
class Feature:
    number: int  # counted from 1, in the layer's order
    attributes: Mapping[str, object]  # plain Python values; NULL is None
    parts: Sequence[np.ndarray]  # each (n, 2), or (n, 3) with Z; a point is one row; none if empty


@dataclass(frozen=True)
class SourceLayer:
    name: str  # as the user knows it, for messages
    fields: Sequence[str]
    features: Sequence[Feature]


@dataclass(frozen=True)
class Layout:
    """All coordinates are in `crs`, that of the first guideway layer; with none they are plane metres."""

    guideways: Sequence[SourceLayer]
    stations: SourceLayer
    crs: Crs | None
    sample_heights: Callable[[np.ndarray], np.ndarray] | None = None  # a DEM: metres at (n, 2), or NaN
    warnings: Sequence[str] = ()
