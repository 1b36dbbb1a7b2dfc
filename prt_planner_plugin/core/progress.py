"""How long work reports, and learns that it should end."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from .errors import Cancelled


@dataclass(frozen=True)
class Progress:
    """Cancelling discards the work; stopping early keeps the best plan found so far."""

    on_report: Callable[[float, str], None] = lambda fraction, text: None
    is_cancelled: Callable[[], bool] = lambda: False
    wants_stop: Callable[[], bool] = lambda: False

    def report(self, fraction: float, text: str = "") -> None:
        """Tells the share done, from 0 to 1, and raises `Cancelled` if the user asked for that."""
        self.check()
        self.on_report(min(max(fraction, 0.0), 1.0), text)

    def check(self) -> None:
        if self.is_cancelled():
            raise Cancelled

    def part(self, start: float, end: float) -> Progress:
        """The progress of a step that fills this range of the whole."""
        return replace(self, on_report=lambda done, text: self.on_report(start + done * (end - start), text))


SILENT = Progress()
