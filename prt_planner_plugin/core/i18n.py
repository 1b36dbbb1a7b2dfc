"""Marks users' text for translation. Inside QGIS the plugin plugs Qt's translator in here."""

from collections.abc import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str] = str) -> None:
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """The text in the user's language, with its `{placeholders}` filled from `values`."""
    translated = _translate(text)
    return translated.format(**values) if values else translated


def mark(text: str) -> str:
    """Lists a constant for translation; pass it through `tr` where it is shown."""
    return text
