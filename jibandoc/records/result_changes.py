"""What differs between two sets of results."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from .pairing import numbered, paired, same
from .record import Check, Item, Results


@dataclass(frozen=True)
class VerdictChange:
    """`check` is a check's label, or empty for an item as a whole."""

    item: str
    check: str
    old: str | None
    new: str | None
    check_key: str = ""

    @property
    def place(self) -> tuple[str, ...]:
        return self.item, "check", self.check_key or self.check

    def to_json(self) -> dict[str, Any]:
        return {"item": self.item, "check": self.check, "old": self.old, "new": self.new}


@dataclass(frozen=True)
class ResultChange:
    """Of the published value `key`, or of the 検定比 of the check whose label is `key`."""

    item: str
    key: str
    is_ratio: bool
    old: float | None
    new: float | None
    unit: str
    check_key: str = ""

    @property
    def place(self) -> tuple[str, ...]:
        return self.item, "check" if self.is_ratio else "value", self.check_key or self.key

    def to_json(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in ("item", "key", "is_ratio", "old", "new", "unit")}


def _paired_checks(old: Item, new: Item) -> Iterator[tuple[str, Check | None, Check | None]]:
    """Each check's label, and the check before and after. They match by key, or by label where one has no key."""
    unmatched = numbered((check.label, check) for check in new.checks)
    names_by_key = {check.key: name for name, check in unmatched.items() if check.key}
    for name, before in numbered((check.label, check) for check in old.checks).items():
        if before.key in names_by_key:
            name = names_by_key[before.key]
        elif before.key and name in unmatched and unmatched[name].key:
            yield name, before, None
            continue
        yield name, before, unmatched.pop(name, None)
    yield from ((name, None, after) for name, after in unmatched.items())


def with_keys(recorded: Results, redone: Results) -> Results:
    """A record without keys takes them from today's calculation of the same input, in which the labels are the same.

    Its checks can then be matched even where a label holds a number that has since been changed.
    """
    keyed, today = recorded.model_copy(deep=True), {item.id: item for item in redone.items}
    for item in keyed.items:
        if item.id in today:
            for _, before, after in list(_paired_checks(item, today[item.id])):
                if before and after:
                    before.key = after.key
    return keyed


def result_changes(old: Results, new: Results) -> tuple[list[VerdictChange], list[ResultChange]]:
    verdicts, results = [], []
    for id, before, after in paired(*({item.id: item for item in side.items} for side in (old, new))):
        if (before and before.verdict) != (after and after.verdict):
            verdicts.append(VerdictChange(id, "", before.verdict if before else None, after.verdict if after else None))
        if not (before and after):
            continue
        for label, was, now in _paired_checks(before, after):
            key = next((check.key for check in (now, was) if check and check.key), "")
            if (was and was.verdict) != (now and now.verdict):
                verdicts.append(
                    VerdictChange(id, label, was.verdict if was else None, now.verdict if now else None, key)
                )
            if was and now and not same(was.ratio, now.ratio):
                results.append(ResultChange(id, label, True, was.ratio, now.ratio, "", key))
        for key, first, second in paired(before.values, after.values):
            old_value, new_value = (quantity.value if quantity else None for quantity in (first, second))
            if not same(old_value, new_value):
                unit = next(quantity.unit for quantity in (second, first) if quantity)
                results.append(ResultChange(id, key, False, old_value, new_value, unit))
    return verdicts, results


def changed_steps(old: Item | None, new: Item) -> list[bool]:
    """For each step of the new item, whether its printed result is new."""

    def printed(item: Item | None) -> dict[str, str]:
        return numbered((f"{step.symbol} {step.name}", step.result) for step in (item.steps if item else ()))

    before = printed(old)
    return [before.get(key) != result for key, result in printed(new).items()]
