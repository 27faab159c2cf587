"""A component's checks, for a second place in one chapter."""

from dataclasses import replace

from ...calc import Check, Sheet
from ...calc.blocks import Heading


def add_at(sheet: Sheet, working: Sheet, *, where: str, name: str, doubt: str = "") -> None:
    """Print `working`, with `where` leading the keys of its checks and `name` their labels.

    With a `doubt`, it took the worst reading of what is not known, and so cannot condemn.
    """
    for block in working.blocks:
        if isinstance(block, Check):
            criterion = replace(block.criterion, where=(where, *block.criterion.where))
            label = f"{name}の{block.label}"
            if doubt and block.verdict == "ng":
                sheet.flag(criterion, "unchecked", label, doubt, block.clause)
            else:
                sheet.add(replace(block, criterion=criterion, label=label))
        elif not isinstance(block, Heading):
            sheet.add(block)
