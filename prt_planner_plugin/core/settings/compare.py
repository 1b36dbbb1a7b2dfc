"""What a comparison needs beside its plans: the planner's prices, and where the people live."""

from dataclasses import dataclass
from typing import Any

from ..i18n import mark
from .declaration import SettingGroup, setting

_NO_PRICE = mark("Your own price. Without one, this cost is shown as missing.")


def _price(label: str) -> Any:
    return setting("number", None, label, _NO_PRICE, maximum=1e13)


@dataclass(frozen=True)
class PriceSettings(SettingGroup):
    title = mark("Prices")

    price_track_km: float | None = _price(mark("Price of a track km"))
    price_station: float | None = _price(mark("Price of a station"))
    price_pod: float | None = _price(mark("Price of a pod"))
    price_kwh: float | None = _price(mark("Price of a kWh"))
    currency: str | None = setting(
        "text", None, mark("Currency"), mark("Written beside the costs. Nothing is converted.")
    )


@dataclass(frozen=True)
class PopulationSettings(SettingGroup):
    title = mark("Population")

    population_field: str = setting(
        "text", "population", mark("Population field"), mark("Holds the people of each area or point.")
    )
