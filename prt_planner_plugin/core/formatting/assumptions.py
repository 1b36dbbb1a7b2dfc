"""What a plan rests on, what it asks of the infrastructure, and what it leaves out."""

from __future__ import annotations

from collections import Counter
from datetime import timedelta
from typing import Any

from ..i18n import mark, tr
from ..plan.plan import Plan
from ..plan.schema import REASONS, SUMMARY
from ..settings import Settings
from ..settings.declaration import Setting
from .choices import choice_label
from .figures import station_names
from .formats import DAY_S, Clock, Formats

Facts = list[tuple[str, str]]

LIMITS = (
    mark(
        "The plan does not resolve conflicts at merges. Pods never queue or slow down for each other; "
        "headways, berths and chargers are counted afterwards, not enforced."
    ),
    mark("Every trip is known in advance, leaves at its stated time and has a pod to itself."),
    mark("Pods take the fastest path. Energy is modelled, not measured, and leaves out losses in charging."),
    mark("Braking recovers energy only against the use on the same stretch, which errs on the safe side."),
    mark("Every tour starts with a full battery, and the depot has a charger for each pod that needs one."),
)

# key of the plan's pod -> (label, unit)
_POD = {
    "seats": (mark("Seats"), ""),
    "battery_kwh": (mark("Battery"), "kWh"),
    "reserve_percent": (mark("Reserve"), "%"),
    "speed_kmh": (mark("Speed"), "km/h"),
    "idle_w": (mark("Standby power"), "W"),
    "dwell_s": (mark("Dwell time"), "s"),
    "charger_kw": (mark("Depot charger"), "kW"),
}
_FLAT = {"wh_per_km": (mark("Flat energy rate"), "Wh/km")}
_PHYSICS = {
    "mass_kg": (mark("Empty mass"), "kg"),
    "passenger_kg": (mark("Mass of a passenger"), "kg"),
    "rolling_resistance": (mark("Rolling resistance"), ""),
    "drag_coefficient": (mark("Drag coefficient"), ""),
    "frontal_area_m2": (mark("Frontal area"), "m²"),
    "acceleration_ms2": (mark("Acceleration"), "m/s²"),
    "drivetrain_percent": (mark("Drivetrain efficiency"), "%"),
    "recuperation_percent": (mark("Recuperation"), "%"),
    "auxiliary_w": (mark("Auxiliary power"), "W"),
}
_ALWAYS_STATED = ("default_direction", "min_headway_s", "method", "time_limit", "seed")


def assumptions(plan: Plan, formats: Formats) -> Facts:
    """The inputs, the pod as it was used, and each setting that differs from its default."""
    summary, stations = plan.summary, plan.tables["stations"]
    inputs, pod, names = summary["inputs"], summary["pod"], station_names(plan)
    depots = [names[row["station_id"]] for row in stations.rows() if row["role"] == "depot"]
    sources = {"guideways": tr("Guideways"), "stations": tr("Stations"), "trips": tr("Trips")}
    facts = [(label, _listed(inputs[key])) for key, label in sources.items() if inputs.get(key)]
    facts += [(tr("Depot"), _listed(depots)), (tr("Pod"), str(pod["name"]))]
    for key, (label, unit) in (_POD | (_PHYSICS if pod.get("wh_per_km") is None else _FLAT)).items():
        if pod.get(key) is not None:
            facts.append((tr(label), formats.setting(pod[key], unit)))
    for setting in Settings.declared():
        value = summary["settings"].get(setting.name)
        if value is None or setting.name in ("depot", "pod", *_POD, *_FLAT):
            continue
        if value != setting.default or setting.name in _ALWAYS_STATED:
            facts.append((tr(setting.label), _setting_text(setting, value, formats)))
    return [*facts, (tr("Made with"), summary["made_with"])]


def service(plan: Plan, formats: Formats) -> Facts:
    """Figures that do not fit in the headline."""
    summary = plan.summary
    facts = [
        (tr("Track"), formats.quantity(summary["track_km"], "km")),
        (tr("Stations"), formats.number(summary["stations"])),
        (tr("Passengers"), formats.number(summary["passengers"])),
        (tr("Mean ride time"), formats.quantity(summary["mean_ride_s"] / 60, "min", 1)),
        (tr("Ride time, 95th percentile"), formats.quantity(summary["p95_ride_s"] / 60, "min", 1)),
    ]
    for column in ("loaded_wh", "empty_wh", "idle_wh", "charged_wh", "lower_bound_wh"):
        if summary[column]:
            facts.append((tr(SUMMARY.column(column).label), formats.energy(summary[column])))
    if summary["mean_walk_m"]:
        facts.append((tr("Mean walk"), formats.quantity(summary["mean_walk_m"], "m", 0)))
    for column in ("pods_lower_bound", "pods_for_all"):
        if summary[column]:
            facts.append((tr(SUMMARY.column(column).label), formats.number(summary[column])))
    return facts


def infrastructure(plan: Plan, formats: Formats) -> Facts:
    timeline, flows, merges = (plan.tables[name] for name in ("timeline", "flows", "merges"))
    stations = list(plan.tables["stations"].rows())
    with_berths = [row for row in stations if row["berths"] is not None]
    overfull = sum(row["peak_waiting"] > row["berths"] for row in with_berths)

    def highest(values: Any) -> str:
        return formats.number(max(values, default=0))

    return [
        (tr("Most depot chargers in use"), highest(timeline["depot_chargers"])),
        (tr("Most berth chargers in use"), highest(timeline["berth_chargers"])),
        (tr("Highest charging power"), formats.quantity(max(timeline["power_kw"], default=0), "kW")),
        (tr("Most pods waiting at a station"), highest(row["peak_waiting"] for row in stations)),
        (tr("Stations short of berths"), formats.number(overfull) if with_berths else tr("Berths not given")),
        (tr("Most pods an hour on a stretch"), highest(flows["peak_pods_per_hour"])),
        (tr("Highest share of capacity"), formats.percent(max(flows["capacity_percent"], default=0))),
        (tr("Headway conflicts at merges"), formats.number(sum(merges["headway_conflicts"]))),
    ]


def unserved_reasons(plan: Plan, formats: Formats) -> Facts:
    counts = Counter(plan.tables["unserved"]["reason"]).most_common()
    return [(tr(REASONS.get(reason, reason)), formats.number(count)) for reason, count in counts]


def period(plan: Plan, formats: Formats) -> str:
    clock, tours = Clock.of(plan, formats), plan.tables["tours"]
    start_s, end_s = min(tours["depart_s"]), max(tours["arrive_s"])
    if clock.day_zero is None:
        return f"{clock.time(start_s)} – {clock.time(end_s)}"
    first, last = (clock.day_zero + timedelta(days=time_s // DAY_S) for time_s in (start_s, end_s))
    start = f"{formats.write_day(first)} {first.year}, {clock.time_of_day(start_s)}"
    last_day = "" if last == first else f"{formats.write_day(last)} {last.year}, "
    return f"{start} – {last_day}{clock.time_of_day(end_s)}"


def _listed(value: Any) -> str:
    return ", ".join(map(str, value)) if isinstance(value, list) else str(value)


def _setting_text(setting: Setting, value: Any, formats: Formats) -> str:
    if isinstance(value, bool):
        return tr("Yes") if value else tr("No")
    if setting.kind == "choice":
        return choice_label(value)
    return formats.setting(value, setting.unit) if isinstance(value, int | float) else _listed(value)
