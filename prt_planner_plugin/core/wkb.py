"""Flat points and lines as well-known binary, without an object for each of millions of vertices."""

import struct

import numpy as np

_POINT, _LINE = b"\x01\x01\x00\x00\x00", b"\x01\x02\x00\x00\x00"


def point_wkb(x: float, y: float) -> bytes:
    return _POINT + struct.pack("<dd", x, y)


def line_wkb(xy: np.ndarray) -> bytes:
    return _LINE + struct.pack("<I", len(xy)) + np.ascontiguousarray(xy[:, :2], dtype="<f8").tobytes()


def is_flat_wkb(wkb: bytes) -> bool:
    """Whether `coordinates` can read it."""
    return wkb[:5] in (_POINT, _LINE)


def coordinates(wkb: bytes) -> np.ndarray:
    """The (n, 2) vertices of what `point_wkb` or `line_wkb` made."""
    return np.frombuffer(wkb, dtype="<f8", offset=5 if wkb[:5] == _POINT else 9).reshape(-1, 2)
