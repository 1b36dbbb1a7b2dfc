"""What the strict setting does."""

from collections.abc import Sequence

from .errors import InputError
from .i18n import tr


def refuse_faults(faults: Sequence[str]) -> None:
    if faults:
        raise InputError(
            tr(
                "{fault} Unserved trips and warnings in all: {count}. "
                "Mend them, or turn off Strict (--strict).",
                fault=faults[0],
                count=len(faults),
            )
        )
