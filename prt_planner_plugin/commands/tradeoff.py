"""Plan with several sizes of fleet or battery, and chart the energy against the size."""

from argparse import ArgumentParser, Namespace
from functools import partial

from ..core.progress import Progress
from ..core.settings.studies import TradeoffSettings
from .console import Outcome
from .study import add_study, run_study


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser, [TradeoffSettings])


def run(arguments: Namespace, progress: Progress) -> Outcome:
    from ..core.studies.tradeoff import trade_off

    return run_study(arguments, partial(trade_off, TradeoffSettings.from_values(vars(arguments))), progress)
