"""Layouts' names, which may be any text, and file names for them that every system takes."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from itertools import count

from ..errors import InputError
from ..i18n import tr

_FORBIDDEN = re.compile(r'[<>:"/\\|?*\x00-\x1f\x7f\ud800-\udfff]')
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)", re.IGNORECASE)
_LONGEST_BYTES = 120


def check_names(names: Sequence[str]) -> None:
    if len(names) < 2:
        raise InputError(tr("A comparison needs two layouts or more. Add another."))
    if not all(name.strip() for name in names):
        raise InputError(tr("Give each layout a name of its own."))
    keys = [_key(name) for name in names]
    for position, key in enumerate(keys):
        if key in keys[:position]:
            raise InputError(
                tr('Two layouts are called "{name}". Give each a name of its own.', name=names[position])
            )


def position_of(name: str, names: Sequence[str]) -> int:
    keys = [_key(one) for one in names]
    if _key(name) not in keys:
        raise InputError(
            tr('No layout is called "{name}". Choose one of: {names}.', name=name, names=", ".join(names))
        )
    return keys.index(_key(name))


def file_stems(names: Sequence[str]) -> list[str]:
    """A name that is a valid file name is its own stem. No two stems are alike, even ignoring case."""
    stems = [_cleaned(name) for name in names]
    taken: set[str] = set()
    for at in sorted(range(len(names)), key=lambda at: stems[at] != names[at]):
        numbered = (f"{stems[at]}_{number}" if number > 1 else stems[at] for number in count(1))
        stems[at] = next(stem for stem in numbered if _key(stem) not in taken)
        taken.add(_key(stems[at]))
    return stems


def _key(name: str) -> str:
    return unicodedata.normalize("NFC", name).strip().casefold()


def _cleaned(name: str) -> str:
    stem = _FORBIDDEN.sub("_", name).encode()[:_LONGEST_BYTES].decode(errors="ignore").strip(" .") or "_"
    return f"_{stem}" if _DEVICE.match(stem) else stem
