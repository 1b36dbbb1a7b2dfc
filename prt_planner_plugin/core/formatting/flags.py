"""Messages name a setting by its flag. Where there is a form, its label is of more use."""

import re
from collections.abc import Callable

from ..i18n import mark
from ..settings import Settings
from ..settings.compare import PopulationSettings
from ..settings.demand import DemandSettings

_SETTINGS = [*Settings.declared(), *DemandSettings.declared(), *PopulationSettings.declared()]
_LABELS = {one.flag: one.label for one in _SETTINGS} | {"--profile": mark("Hourly profile")}
# In brackets, a flag only repeats the words before it.
_ASIDE = re.compile(r"\s\(--[a-z-]+\)|(?<=\{label\})\s\(\{flag\}\)")
_FLAG = re.compile(r"--[a-z][a-z-]*[a-z]")


def with_labels(translate: Callable[[str], str]) -> Callable[[str], str]:
    """It works on a text before its placeholders are filled, so the user's own words stay as they are."""

    def label(flag: re.Match[str]) -> str:
        return f'"{translate(_LABELS[flag[0]])}"' if flag[0] in _LABELS else flag[0]

    return lambda text: _FLAG.sub(label, _ASIDE.sub("", translate(text)))
