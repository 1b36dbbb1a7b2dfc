"""The progress of one plan among several."""

from dataclasses import replace

from ..progress import Progress


def titled(progress: Progress, title: str) -> Progress:
    """Says which plan is being made, in place of what its solver is doing."""
    return replace(progress, on_report=lambda done, _text: progress.on_report(done, title))


def step(progress: Progress, position: int, count: int, title: str) -> Progress:
    return titled(progress.part(position / count, (position + 1) / count), title)
