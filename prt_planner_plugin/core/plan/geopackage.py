"""Reads our own GeoPackages as the SQLite files that they are, the same inside and outside QGIS."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from datetime import datetime
from pathlib import Path
from typing import Any

from ..table import Table, TableSpec
from ..wkb import is_flat_wkb

# Tells our tables from a user's tables of the same name.
_SIGNATURE = "Written by PRT Planner"
_HOUSEKEEPING = ("gpkg_", "rtree_", "sqlite_")
_ENVELOPE_BYTES = (0, 32, 48, 48, 64, 0, 0, 0)


def connect(path: Path) -> sqlite3.Connection:
    # SQLite takes a Windows network path only with an empty authority before it.
    uri = path.resolve().as_uri()
    uri = uri if uri.startswith("file:///") else uri.replace("file://", "file:////", 1)
    return sqlite3.connect(uri + "?mode=ro", uri=True)


def finish(path: Path) -> None:
    """Signs a new file's tables, and indexes the legs: each tour's layer is a filter on them."""
    try:
        with closing(sqlite3.connect(path)) as database, database:
            database.execute("UPDATE gpkg_contents SET description = ?", (_SIGNATURE,))
            if "legs" in table_names(database)[0]:
                database.execute("CREATE INDEX legs_by_tour ON legs (tour_id)")
    except sqlite3.Error as error:
        raise OSError(str(error)) from error


def table_names(database: sqlite3.Connection) -> tuple[set[str], set[str]]:
    """The tables that we wrote, and all others."""
    signed = database.execute("SELECT table_name FROM gpkg_contents WHERE description = ?", (_SIGNATURE,))
    ours = {name for (name,) in signed}
    listed = database.execute("SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")
    return ours, {name for (name,) in listed if not name.startswith(_HOUSEKEEPING)} - ours


def read_table(database: sqlite3.Connection, spec: TableSpec, geometry: bool) -> Table:
    with_geometry = geometry and spec.geometry is not None
    names = [column.name for column in spec.columns] + ["geom"] * with_geometry
    # In brackets, since SQLite reads a double-quoted name that it does not know as a text.
    listed = ", ".join(f"[{name}]" for name in names)
    # The names are our own, never the user's.
    query = f"SELECT {listed} FROM [{spec.name}] ORDER BY rowid"  # nosec
    rows = database.execute(query).fetchall()
    values: list[Sequence[Any]] = list(zip(*rows, strict=True)) or [()] * len(names)
    data = {
        column.name: [_moment(text) for text in cells] if column.kind == "datetime" else list(cells)
        for column, cells in zip(spec.columns, values, strict=False)
    }
    return Table(spec, data, [_wkb(blob) for blob in values[-1]] if with_geometry else None)


def crs_wkt(database: sqlite3.Connection, table: str) -> str | None:
    cursor = database.execute(
        "SELECT s.* FROM gpkg_spatial_ref_sys s JOIN gpkg_geometry_columns USING (srs_id) "
        "WHERE table_name = ?",
        (table,),
    )
    row = dict(zip([column[0] for column in cursor.description], cursor.fetchone(), strict=True))
    definitions = [row.get("definition_12_063"), row["definition"]]
    wkt = next((text for text in definitions if text and text != "undefined"), None)
    return None if row["srs_id"] <= 0 or not wkt or wkt.startswith(("LOCAL_CS", "ENGCRS")) else wkt


def _moment(text: str | None) -> datetime | None:
    return None if text is None else datetime.fromisoformat(text.removesuffix("Z"))


def _wkb(blob: bytes | None) -> bytes | None:
    if blob is None:
        return None
    wkb = blob[8 + _ENVELOPE_BYTES[(blob[3] >> 1) & 7] :]
    if not is_flat_wkb(wkb):
        raise ValueError("a geometry is no flat point or line")
    return wkb
