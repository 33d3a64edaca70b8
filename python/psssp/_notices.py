"""What is dropped or guessed is said once, when the instance stands, in terms of keywords."""

import re
import sys
import warnings
from types import FrameType
from typing import Optional

from ._errors import BadInput, Notice

_SWITCHES = "directed|strict|normalize|ignore-capacities|all-pairs"
_SETTINGS = ("eps|format|header|weight|neighbours|metric|mask|spacing|unbalanced|threads"
             "|time-limit|max(?:-[a-z]+)+")
_VALUES = r"yes\|no|yes|no|\d[\d.e+-]*(?<!\.)|(?<=--format |--metric )[a-z]+|[A-Z]{3,}"
_FLAG = re.compile(rf'(?<![\w"/-])--(?:({_SWITCHES})|({_SETTINGS})(?: ({_VALUES})\b)?)(?![\w-])')
_SPELLINGS = {"yes": "True", "no": "False", "yes|no": "True or False"}


class LibraryLine(str):
    """What the library has said, and so knows. Of any other notice it knows nothing."""


def _keyword(flag: "re.Match[str]") -> str:
    switch, setting, value = flag.groups("")
    if setting in ("format", "metric") and value.islower():
        value = f'"{value}"'
    keyword = f"{switch}=True" if switch else f"{setting}="
    return keyword.replace("-", "_") + _SPELLINGS.get(value, value)


def in_keywords(message: str) -> str:
    """The library gives its advice in flags: "--format metis" becomes format="metis"."""
    return _FLAG.sub(_keyword, message)


def _callers_level() -> int:
    level = 1
    frame: Optional[FrameType] = sys._getframe(1)
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    return level


def deliver(notices: list[str], strict: bool = False) -> None:
    """Warns of each at the caller's own line or, if strict, refuses the first."""
    if strict and notices:
        raise BadInput(f"{notices[0]}; strict=True refuses this")
    for notice in dict.fromkeys(notices):
        warnings.warn(notice, Notice, stacklevel=_callers_level())
