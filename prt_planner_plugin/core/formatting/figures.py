"""The headline figures of a plan, and the names and rows that its views look up."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import Counter
from dataclasses import dataclass

from ..i18n import tr
from ..plan.plan import Plan
from .formats import DAY_S, Formats


@dataclass(frozen=True)
class Headline:
    label: str
    value: str
    help: str


def headlines(plan: Plan, formats: Formats) -> dict[str, Headline]:
    """By the summary column that each one shows."""
    summary = plan.summary
    return {
        "trips_served": Headline(
            tr("Trips served"),
            formats.number(summary["trips_served"]),
            tr("Passengers carried: {count}", count=formats.number(summary["passengers"])),
        ),
        "trips_unserved": Headline(
            tr("Not served"),
            formats.number(summary["trips_unserved"]),
            tr("Trips that are in no tour. No other figure counts them."),
        ),
        "pods": Headline(
            tr("Pods"),
            formats.number(summary["pods"]),
            tr("The vehicles needed to run these tours, with time to recharge between them."),
        ),
        "tours": Headline(
            tr("Tours"),
            formats.number(summary["tours"]),
            tr("A tour leaves the depot with a full battery, serves trips and returns."),
        ),
        "energy_wh": Headline(
            tr("Energy"),
            formats.energy(summary["energy_wh"]),
            tr("Drawn from the batteries: loaded, empty and on standby."),
        ),
        "wh_per_trip": Headline(
            tr("Per trip"),
            formats.quantity(_kilo(summary["wh_per_trip"]), "kWh"),
            tr("All energy, divided by the trips served."),
        ),
        "wh_per_passenger_km": Headline(
            tr("Per passenger-km"),
            formats.quantity(_kilo(summary["wh_per_passenger_km"]), "kWh"),
            tr("All energy, divided by the kilometres that passengers ride."),
        ),
        "empty_percent": Headline(
            tr("Run empty"),
            formats.percent(summary["empty_percent"]),
            tr(
                "Of all kilometres: {empty} empty, {loaded} loaded.",
                empty=formats.quantity(summary["empty_km"], "km"),
                loaded=formats.quantity(summary["loaded_km"], "km"),
            ),
        ),
    }


def energy_split(plan: Plan, formats: Formats) -> str:
    summary = plan.summary
    return tr(
        "Loaded {loaded}, empty {empty}, standby {standby}.",
        loaded=formats.energy(summary["loaded_wh"]),
        empty=formats.energy(summary["empty_wh"]),
        standby=formats.energy(summary["idle_wh"]),
    )


def distance_from_optimum(plan: Plan, formats: Formats) -> str:
    gap_percent = plan.summary["gap_percent"]
    if plan.summary["proved_optimal"]:
        return tr("Proved optimal: no plan needs less energy.")
    if gap_percent is None:
        return tr("The distance from the optimum is not known.")
    # "At most" must stay true, so the gap is rounded up.
    rounded_up = -(-round(gap_percent, 6) * 10 // 1) / 10
    return tr("At most {gap} above the least possible energy.", gap=formats.percent(rounded_up, 1))


def standing(plan: Plan, formats: Formats) -> str:
    """How good the plan is, and the fleet that it would take where there are too few pods."""
    text, pods = distance_from_optimum(plan, formats), plan.summary["pods_for_all"]
    if pods is None or "no_pod" not in plan.tables["unserved"]["reason"]:
        return text
    shortage = tr(
        "Too few pods: a fleet of {count} would leave no trip without one.", count=formats.number(pods)
    )
    return f"{text} {shortage}"


def station_names(plan: Plan) -> dict[str, str]:
    """By id. A station without a name goes by its id."""
    stations = plan.tables["stations"]
    return {key: name or key for key, name in zip(stations["station_id"], stations["name"], strict=True)}


def leg_rows(plan: Plan, tour_id: int) -> range:
    tour_ids = plan.tables["legs"]["tour_id"]
    return range(bisect_left(tour_ids, tour_id), bisect_right(tour_ids, tour_id))


def busiest_day_s(plan: Plan) -> float:
    """The midnight before the day on which most tours start."""
    days = Counter(depart_s // DAY_S for depart_s in plan.tables["tours"]["depart_s"])
    return days.most_common(1)[0][0] * DAY_S


def _kilo(value: float | None) -> float | None:
    return None if value is None else value / 1000
