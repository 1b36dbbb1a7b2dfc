"""Rank the stations as depot sites, and plan the best few."""

from argparse import ArgumentParser, Namespace
from functools import partial

from ..core.progress import Progress
from ..core.settings.studies import DepotSettings
from .console import Outcome
from .study import add_study, run_study


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser, [DepotSettings])


def run(arguments: Namespace, progress: Progress) -> Outcome:
    from ..core.studies.depots import best_depots

    return run_study(arguments, partial(best_depots, DepotSettings.from_values(vars(arguments))), progress)
