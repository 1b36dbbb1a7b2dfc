"""A pod: what its file says, with the user's settings applied."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Pod:
    name: str
    seats: int
    battery_kwh: float
    reserve_percent: float
    speed_kmh: float
    idle_w: float
    dwell_s: float
    charger_kw: float
    wh_per_km: float | None = None  # a flat rate; None means the physics below
    mass_kg: float = 0.0
    passenger_kg: float = 0.0
    rolling_resistance: float = 0.0
    drag_coefficient: float = 0.0
    frontal_area_m2: float = 0.0
    acceleration_ms2: float = 0.0
    drivetrain_percent: float = 0.0
    recuperation_percent: float = 0.0
    auxiliary_w: float = 0.0

    @property
    def capacity_wh(self) -> float:
        return self.battery_kwh * 1000

    @property
    def usable_wh(self) -> float:
        return self.capacity_wh * (1 - self.reserve_percent / 100)
