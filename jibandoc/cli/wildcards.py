"""Expanding arguments on Windows, whose shells leave that to the program.

click would read `計算書[1].pdf` as a pattern, and so open `計算書1.pdf`. Here only `*` and `?` are wildcards,
which no Windows file name can hold.
"""

import glob
import os
import re
from collections.abc import Iterable

_HOME = re.compile(r"~(?=$|[/\\])")
_VARIABLE = re.compile(r"%(\w+)%|\$\{(\w+)\}|\$(\w+)", re.ASCII)


def expanded(arguments: Iterable[str]) -> list[str]:
    return [name for argument in arguments for name in _names(argument)]


def _names(argument: str) -> list[str]:
    if os.path.lexists(argument):
        return [argument]
    argument = _VARIABLE.sub(lambda match: os.environ.get(match[1] or match[2] or match[3], match[0]), argument)
    if _HOME.match(argument):
        argument = os.path.expanduser(argument)  # noqa: PTH111  (a Path would respell the rest)
    if "*" not in argument and "?" not in argument:
        return [argument]
    drive, rest = os.path.splitdrive(argument)
    return sorted(glob.glob(drive + rest.replace("[", "[[]"), recursive=True)) or [argument]  # noqa: PTH207
