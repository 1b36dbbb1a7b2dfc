"""How a table of trips is read, where it leaves that open."""

from dataclasses import dataclass

from ..i18n import mark
from .declaration import SettingGroup, setting


@dataclass(frozen=True)
class TripSettings(SettingGroup):
    title = mark("Trips")

    origin_column: str | None = setting(
        "text",
        None,
        mark("Origin column"),
        mark("Default: found by its header."),
        names="trip_column",
        rare=True,
    )
    destination_column: str | None = setting(
        "text",
        None,
        mark("Destination column"),
        mark("Default: found by its header."),
        names="trip_column",
        rare=True,
    )
    departure_column: str | None = setting(
        "text",
        None,
        mark("Departure column"),
        mark("Default: found by its header."),
        names="trip_column",
        rare=True,
    )
    id_column: str | None = setting(
        "text",
        None,
        mark("Trip id column"),
        mark("Default: found by its header, else the row number."),
        names="trip_column",
        rare=True,
    )
    date_order: str | None = setting(
        "choice",
        None,
        mark("Date order"),
        mark("Whether the day or the month comes first in a date such as 01/02/2026."),
        choices=("dmy", "mdy"),
        rare=True,
    )
    max_walk_m: float = setting(
        "number",
        500.0,
        mark("Longest walk"),
        mark("For trips given by coordinates: how far each end may be from its station, in a straight line."),
        unit="m",
        maximum=100_000,
        rare=True,
    )
