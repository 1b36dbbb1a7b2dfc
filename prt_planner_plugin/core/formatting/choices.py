"""The words for a setting's choices."""

from ..i18n import mark, tr

_LABELS = {
    "both": mark("Both ways"),
    "forward": mark("As drawn"),
    "kmh": "km/h",
    "ms": "m/s",
    "dmy": mark("Day first"),
    "mdy": mark("Month first"),
    "ymd": mark("Year first"),
    "seconds": mark("Seconds"),
    "minutes": mark("Minutes"),
    "hours": mark("Hours"),
    "point": mark("Point (1.5)"),
    "comma": mark("Comma (1,5)"),
    "hour": mark("Hour"),
    "day": mark("Day"),
    "period": mark("Period from start to end"),
    "poisson": mark("At random"),
    "even": mark("Even"),
}


def choice_label(choice: str) -> str:
    return tr(_LABELS[choice]) if choice in _LABELS else choice
