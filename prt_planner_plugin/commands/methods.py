"""Plan with every method, and list their energy, gap, pods and time."""

from argparse import ArgumentParser, Namespace

from ..core.progress import Progress
from .console import Outcome
from .study import add_study, run_study


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser, without=["method"])


def run(arguments: Namespace, progress: Progress) -> Outcome:
    from ..core.studies.methods import compare_methods

    return run_study(arguments, compare_methods, progress)
