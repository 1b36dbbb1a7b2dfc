"""What a command says: its outcome on standard output; progress and warnings on standard error."""

from __future__ import annotations

import shutil
import signal
import sys
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from ..core.i18n import tr
from ..core.progress import Progress


@dataclass(frozen=True)
class Outcome:
    result: Mapping[str, Any]  # printed with --json
    text: str  # printed without
    warnings: Sequence[str] = ()
    failure: str = ""  # bad input that spoiled a part of the job


def warn(warnings: Sequence[str]) -> None:
    for warning in warnings:
        print(tr("Warning: {text}", text=warning), file=sys.stderr)


@contextmanager
def console_progress() -> Iterator[Progress]:
    """Once a search runs, Ctrl-C stops it and keeps its best plan. Before that, or twice, it cancels."""
    searching, stop = threading.Event(), threading.Event()

    def wants_stop() -> bool:
        searching.set()
        return stop.is_set()

    def on_interrupt(*_: object) -> None:
        if stop.is_set() or not searching.is_set():
            raise KeyboardInterrupt
        stop.set()

    in_main_thread = threading.current_thread() is threading.main_thread()
    previous = signal.signal(signal.SIGINT, on_interrupt) if in_main_thread else None
    try:
        yield Progress(lambda done, text: _show(f"{done:4.0%} {text}"), wants_stop=wants_stop)
    finally:
        _show("")
        if previous is not None:
            signal.signal(signal.SIGINT, previous)


def _show(status: str) -> None:
    if sys.stderr is not None and sys.stderr.isatty():
        width = shutil.get_terminal_size().columns - 1
        print(f"\r{status:{width}.{width}}\r", end="", file=sys.stderr, flush=True)
