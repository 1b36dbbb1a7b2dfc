"""Which pod runs, and what differs from its file."""

from dataclasses import dataclass

from ..i18n import mark
from .declaration import SettingGroup, setting


@dataclass(frozen=True)
class PodSettings(SettingGroup):
    title = mark("Pod")

    pod: str = setting(
        "text", "ultra", mark("Pod"), mark("The name of a preset, or the path of a pod file."), names="pod"
    )
    battery_kwh: float | None = setting(
        "number",
        None,
        mark("Battery"),
        mark("Its whole capacity. Default: the pod's."),
        unit="kWh",
        minimum=0.001,
        maximum=1_000_000,
    )
    reserve_percent: float | None = setting(
        "number",
        None,
        mark("Reserve"),
        mark("The share of the battery that no tour may use. Default: the pod's."),
        unit="%",
        maximum=99,
    )
    speed_kmh: float | None = setting(
        "number",
        None,
        mark("Speed"),
        mark("Cruising speed. Default: the pod's."),
        unit="km/h",
        minimum=1,
        maximum=500,
    )
    idle_w: float | None = setting(
        "number",
        None,
        mark("Standby power"),
        mark("Drawn while a pod waits during a tour. Default: the pod's, or none with a flat energy rate."),
        unit="W",
        maximum=100_000,
        rare=True,
    )
    wh_per_km: float | None = setting(
        "number",
        None,
        mark("Flat energy rate"),
        mark("Replaces the physics: energy is this rate times length, and time is length over speed."),
        unit="Wh/km",
        minimum=0.001,
        maximum=100_000,
        rare=True,
    )
    dwell_s: float | None = setting(
        "number",
        None,
        mark("Dwell time"),
        mark("Boarding and alighting: a loaded leg lasts its drive plus this. Default: the pod's."),
        unit="s",
        maximum=3600,
        rare=True,
    )
    charger_kw: float | None = setting(
        "number",
        None,
        mark("Depot charger"),
        mark("A pod may leave on its next tour once this has filled it. Default: the pod's."),
        unit="kW",
        minimum=0.001,
        maximum=1_000_000,
        rare=True,
    )
