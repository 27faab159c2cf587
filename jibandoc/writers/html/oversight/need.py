"""Whether an office's files could affect a verdict at all. It needs no Pango."""

import re
from collections.abc import Mapping

import tinycss2  # type: ignore[import-untyped]

_RECOLOURS_A_RULE = re.compile(r"border(-(top|right|bottom|left))?-color")


def needs_inspection(overrides: Mapping[str, tuple[str, str]]) -> bool:
    """Recolouring the rules that are there cannot, and spares HTML output the time that a layout takes."""
    if overrides.keys() - {"office.css"}:
        return True
    for rule in tinycss2.parse_stylesheet(overrides.get("office.css", ("", ""))[1], True, True):
        if rule.type != "qualified-rule":
            return True
        for each in tinycss2.parse_blocks_contents(rule.content, True, True):
            if each.type != "declaration" or not _RECOLOURS_A_RULE.fullmatch(each.lower_name):
                return True
    return False
