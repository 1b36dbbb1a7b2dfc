"""The colours of maps, tables and charts. The hues stay apart under the common kinds of colour blindness."""

from dataclasses import dataclass

from ..core.i18n import mark

BLUE, VERMILION, GREEN, PINK = "#0072b2", "#d55e00", "#009e73", "#cc79a7"
ORANGE, SKY, INDIGO, GREY = "#e69f00", "#56b4e9", "#5b4bb0", "#9aa0a6"
INK = "#22272e"
SERIES = (BLUE, VERMILION, GREEN, PINK, ORANGE, INDIGO, SKY)

STATE_COLOURS = {"loaded": BLUE, "empty": ORANGE, "wait": GREY, "charge": GREEN, "recharge": "#9d8fdc"}
STATE_LABELS = {
    "loaded": mark("Loaded"),
    "empty": mark("Empty"),
    "wait": mark("Waiting"),
    "charge": mark("Charging at a berth"),
    "recharge": mark("Recharging"),
}
STATE_OF_KIND = {
    "pull_out": "empty",
    "loaded": "loaded",
    "empty": "empty",
    "pull_in": "empty",
    "wait": "wait",
    "charge": "charge",
}


@dataclass(frozen=True)
class Theme:
    background: str
    text: str
    grid: str
    dark: bool = False

    def soft(self, colour: str) -> str:
        """Closer to the background, for what should not catch the eye."""
        return shaded(colour, -0.35 if self.dark else 0.45)


PAPER = Theme("#ffffff", INK, "#e1e4e8")
NIGHT = Theme("#272727", "#d4d4d4", "#464646", dark=True)


def shaded(colour: str, amount: float) -> str:
    """Mixed with white for an amount up to 1, or with black for one down to -1."""
    goal = 255 if amount > 0 else 0
    channels = (int(colour[at : at + 2], 16) for at in (1, 3, 5))
    return "#" + "".join(f"{round(value + (goal - value) * abs(amount)):02x}" for value in channels)


TOUR_COLOURS = tuple(
    shaded(colour, amount) for amount in (0, -0.24, 0.2, -0.12, 0.1, -0.36, 0.3, -0.45) for colour in SERIES
)


def tour_colour(tour_id: int) -> str:
    return TOUR_COLOURS[(tour_id - 1) % len(TOUR_COLOURS)]
