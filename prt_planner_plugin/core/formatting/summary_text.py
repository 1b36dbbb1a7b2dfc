"""A plan in a few lines, for a console or a log."""

from __future__ import annotations

from collections import Counter

from ..i18n import tr
from ..plan.plan import Plan
from ..plan.schema import REASONS
from .figures import energy_split, headlines, standing
from .formats import Formats


def summary_lines(plan: Plan, formats: Formats) -> list[str]:
    figures = [f"{one.label}: {one.value}" for one in headlines(plan, formats).values()]
    return [*figures, energy_split(plan, formats), standing(plan, formats)]


def unserved_lines(plan: Plan) -> list[str]:
    """For each reason: how many trips, and the first of them."""
    unserved = plan.tables["unserved"]
    lines = []
    for reason, count in Counter(unserved["reason"]).most_common():
        first = unserved.row(unserved["reason"].index(reason))
        lines.append(
            tr(
                "Trips not served ({reason}): {count}. The first: {detail}",
                reason=tr(REASONS[reason]),
                count=count,
                detail=first["detail"],
            )
        )
    return lines
