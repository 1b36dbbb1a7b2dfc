"""The energy and time of a pod's drive, from the forces on it."""

import numpy as np

from .model import Pod

GRAVITY_MS2 = 9.81
AIR_KG_M3 = 1.2
_JOULES_PER_WH = 3600


def cruising_wh(
    pod: Pod, passengers: int, length_m: np.ndarray, rise_m: np.ndarray | float, speed_ms: np.ndarray
) -> np.ndarray:
    """For each stretch at a steady speed. Never below zero: recovery only offsets the stretch's own use."""
    weight_n = _mass_kg(pod, passengers) * GRAVITY_MS2
    drag_n = AIR_KG_M3 / 2 * pod.drag_coefficient * pod.frontal_area_m2 * speed_ms**2
    wheel_j = (weight_n * pod.rolling_resistance + drag_n) * length_m + weight_n * rise_m
    battery_j = wheel_j * np.where(wheel_j > 0, 100 / pod.drivetrain_percent, pod.recuperation_percent / 100)
    return np.maximum(battery_j + pod.auxiliary_w * length_m / speed_ms, 0) / _JOULES_PER_WH


def speed_change_s(pod: Pod, before_ms: np.ndarray, after_ms: np.ndarray | float) -> np.ndarray:
    """The time lost against changing speed at once. The change is made where the limit is higher."""
    faster_ms = np.maximum(np.maximum(before_ms, after_ms), 1e-9)
    return (after_ms - before_ms) ** 2 / (2 * pod.acceleration_ms2 * faster_ms)


def drive_s(cruising_s: np.ndarray, lost_s: np.ndarray) -> np.ndarray:
    """A move too short to reach its speed accelerates for one half and brakes for the other."""
    return np.where(cruising_s >= lost_s, cruising_s + lost_s, 2 * np.sqrt(cruising_s * lost_s))


def drive_wh(
    pod: Pod,
    passengers: int,
    cruise_wh: np.ndarray,
    length_m: np.ndarray,
    gained_m2_s2: np.ndarray,
    last_speed_ms: np.ndarray,
    lost_s: np.ndarray,
) -> np.ndarray:
    """A move from rest to rest. `gained_m2_s2` sums every rise in the square of the speed along it."""
    half_mass_kg = _mass_kg(pod, passengers) / 2
    reachable_m2_s2 = pod.acceleration_ms2 * length_m
    starting_j = half_mass_kg * np.minimum(gained_m2_s2, reachable_m2_s2) * 100 / pod.drivetrain_percent

    # Like a slope, the stop recovers no more than the pod uses meanwhile.
    braking_m2_s2 = np.minimum(last_speed_ms**2, reachable_m2_s2)
    recoverable_wh = half_mass_kg * braking_m2_s2 * pod.recuperation_percent / 100 / _JOULES_PER_WH
    braking_m = braking_m2_s2 / (2 * pod.acceleration_ms2)
    used_wh = cruising_wh(pod, passengers, braking_m, 0.0, np.maximum(last_speed_ms, 1e-9))
    recovered_wh = np.minimum(np.minimum(recoverable_wh, used_wh), cruise_wh)
    return cruise_wh + (starting_j + pod.auxiliary_w * lost_s) / _JOULES_PER_WH - recovered_wh


def _mass_kg(pod: Pod, passengers: int) -> float:
    return pod.mass_kg + passengers * pod.passenger_kg
