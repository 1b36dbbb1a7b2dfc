"""The one place where errors and notices are shown: QGIS's message bar, always as plain text."""

from __future__ import annotations

import html
import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import Qgis, QgsMessageLog
from qgis.gui import QgisInterface

from ..core.errors import PrtError
from ..core.i18n import tr

TITLE = "PRT Planner"
_UNTIL_CLOSED = 0
_NOTICE_S = 8


def as_markup(text: str) -> str:
    """For tooltips and other places where Qt would guess whether a text is markup."""
    return "<span>" + html.escape(text, quote=False).replace("\n", "<br>") + "</span>"


def show_success(iface: QgisInterface, text: str) -> None:
    iface.messageBar().pushMessage(TITLE, as_markup(text), Qgis.MessageLevel.Success, _NOTICE_S)


def show_warning(iface: QgisInterface, text: str) -> None:
    iface.messageBar().pushMessage(TITLE, as_markup(text), Qgis.MessageLevel.Warning, _UNTIL_CLOSED)


def show_error(iface: QgisInterface, error: BaseException) -> None:
    """A `PrtError` speaks for itself. Anything else is our fault, and its traceback goes to the log."""
    text = str(error)
    if not isinstance(error, PrtError):
        details = "".join(traceback.format_exception(error))
        QgsMessageLog.logMessage(as_markup(details), TITLE, Qgis.MessageLevel.Critical)
        text = tr(
            "Something went wrong inside PRT Planner: {cause}. The Log Messages panel has the details.",
            cause=f"{type(error).__name__}: {error}",
        )
    iface.messageBar().pushMessage(TITLE, as_markup(text), Qgis.MessageLevel.Critical, _UNTIL_CLOSED)


@contextmanager
def errors_shown(iface: QgisInterface) -> Iterator[None]:
    """Wraps what a button does, so that input the user must mend ends in a message."""
    try:
        yield
    except PrtError as error:
        show_error(iface, error)
