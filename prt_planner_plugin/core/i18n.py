"""Marks users' text for translation. Inside QGIS the plugin plugs Qt's translator in here."""

from collections.abc import Callable

_translate: Callable[[str], str] = str
_decimal_mark = "."


def set_translator(translate: Callable[[str], str] = str, decimal_mark: str = ".") -> None:
    global _translate, _decimal_mark
    _translate, _decimal_mark = translate, decimal_mark


def tr(text: str, /, **values: object) -> str:
    """The text in the user's language, with its `{placeholders}` filled from `values`.

    A float gets the user's decimal mark, and the value called `flag` is translated too.
    """
    translated = _translate(text)
    if not values:
        return translated
    return translated.format(**{name: _worded(name, value) for name, value in values.items()})


def _worded(name: str, value: object) -> object:
    if isinstance(value, float):
        return f"{value:.10g}".replace(".", _decimal_mark)
    return _translate(str(value)) if name == "flag" else value


def mark(text: str) -> str:
    """Lists a constant for translation; pass it through `tr` where it is shown."""
    return text
