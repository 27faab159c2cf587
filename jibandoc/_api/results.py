"""The results of a project as plain data."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import TYPE_CHECKING, Any

from ..calc import Check, Sheet, Verdict, worst
from ..calc.blocks import Bracket
from ..calc.notation import arithmetic, condensed
from ..calc.scope import Survey, hazards_of, surveys_needed
from ..project.calculation import Calculation

if TYPE_CHECKING:
    import pandas

FORMAT = 1

_FRAME_COLUMNS = (
    "item",
    "type",
    "key",
    "topic",
    "label",
    "verdict",
    "demand",
    "capacity",
    "unit",
    "ratio",
    "clause",
    "reason",
)


@dataclass(frozen=True)
class Quantity:
    """An unrounded number and its unit."""

    value: float
    unit: str


@dataclass(frozen=True)
class CheckResult:
    """One verdict. Where nothing could be compared, the numbers are None and `reason` says why.

    `key` is unique in its item, and the same across releases and inputs. `topic` is the way of failing.
    """

    label: str
    verdict: Verdict
    clause: str
    demand: Quantity | None
    capacity: Quantity | None
    ratio: float | None
    reason: str
    key: str = ""
    topic: str = ""


@dataclass(frozen=True)
class ItemResult:
    id: str
    type: str
    verdict: Verdict
    values: Mapping[str, Quantity]
    checks: tuple[CheckResult, ...]
    warnings: tuple[str, ...]
    _sheet: Sheet = field(repr=False, compare=False)


@dataclass(frozen=True)
class Result:
    """`unconfirmed_clauses` are the clauses used whose evidence is of grade U."""

    verdict: Verdict
    items: tuple[ItemResult, ...]
    warnings: tuple[str, ...]
    unconfirmed_clauses: tuple[str, ...]

    def to_json(self) -> dict[str, Any]:
        """What `jibandoc check --json` prints."""
        return {
            "format": FORMAT,
            "verdict": self.verdict,
            "items": [_item_json(item) for item in self.items],
            "warnings": list(self.warnings),
            "unconfirmed_clauses": list(self.unconfirmed_clauses),
            "needs": [_survey_json(survey) for survey in surveys_needed((i.id, i._sheet) for i in self.items)],
        }

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each check. Demand and capacity are in `unit`, and NaN where nothing was compared."""
        import pandas

        rows = [
            (
                *(item.id, item.type, check.key, check.topic, check.label, check.verdict),
                check.demand.value if check.demand else None,
                check.capacity.value if check.capacity else None,
                check.demand.unit if check.demand else "",
                *(check.ratio, check.clause, check.reason),
            )
            for item in self.items
            for check in item.checks
        ]
        frame = pandas.DataFrame(rows, columns=list(_FRAME_COLUMNS))
        return frame.astype(dict.fromkeys(("demand", "capacity", "ratio"), float))


def _item_json(item: ItemResult) -> dict[str, Any]:
    steps = [
        {
            "symbol": line.result.symbol.plain,
            "name": line.result.symbol.name,
            "clause": str(clause),
            "grade": clause.grade,
            "formula": arithmetic(condensed(line.expr), None),
            "substituted": line.substituted,
            "result": line.printed,
            "unit": line.result.symbol.unit,
        }
        for line, clause, _ in item._sheet.lines()
    ]
    return {
        "id": item.id,
        "type": item.type,
        "verdict": item.verdict,
        "values": {key: asdict(quantity) for key, quantity in item.values.items()},
        "checks": [asdict(check) for check in item.checks],
        "scope": [
            {"topic": hazard.topic, "state": hazard.state, "verdict": hazard.verdict, "reasons": hazard.reasons}
            for hazard in hazards_of(item._sheet)
        ],
        "bracket": _bracket_json(item._sheet.bracket) if item._sheet.bracket else None,
        "steps": steps,
        "warnings": list(item.warnings),
    }


def _survey_json(survey: Survey) -> dict[str, Any]:
    return {
        "kind": survey.kind,
        "test": survey.test,
        "boring": survey.boring,
        "layers": list(survey.layers),
        "checks": [{"item": id, "key": c.criterion.key} for id, checks in survey.checks.items() for c in checks],
    }


def _bracket_json(bracket: Bracket) -> dict[str, Any]:
    def end(check: Check | None, assumes: str) -> dict[str, Any]:
        found = asdict(_check(check)) if check else {}
        return {name: found.get(name) for name in ("verdict", "demand", "capacity", "ratio")} | {"assumes": assumes}

    checks = [
        {
            "key": ends.worst.criterion.key,
            "worst": end(ends.worst, ends.worst_assumes),
            "best": end(ends.best, ends.best_assumes),
        }
        for ends in bracket.checks
    ]
    values = {key: asdict(span) for key, span in bracket.values.items()}
    return {"assumes": bracket.assumes, "checks": checks, "values": values}


def _check(check: Check) -> CheckResult:
    demand, capacity = [Quantity(v.number, v.symbol.unit) for v, _ in check.sides] if check.sides else (None, None)
    ratio = check.ratio.result.number if check.ratio else None
    return CheckResult(
        check.label,
        check.verdict,
        str(check.clause),
        demand,
        capacity,
        ratio,
        check.reason,
        check.criterion.key,
        check.criterion.topic,
    )


def result_of(calculation: Calculation) -> Result:
    sheets = [(entry.item, outcome.sheet) for entry, outcome in calculation.outcomes]
    items = tuple(
        ItemResult(
            item.id,
            item.type,
            sheet.verdict,
            {key: Quantity(*value) for key, value in sheet.values.items()},
            tuple(map(_check, sheet.checks)),
            tuple(dict.fromkeys(sheet.warnings)),
            sheet,
        )
        for item, sheet in sheets
    )
    project = calculation.project
    grounds = (ground for ground in (*project.borings.values(), *project.soundings.values()) if ground)
    clauses = dict.fromkeys(clause for _, sheet in sheets for clause in sheet.clauses())
    cautions = dict.fromkeys(c.standard.caution for c in clauses if c.standard and c.standard.caution)
    return Result(
        worst(item.verdict for item in items),
        items,
        (*cautions, *(f"{ground.id}: {note}" for ground in grounds for note in ground.notes)),
        tuple(str(clause) for clause in clauses if clause.grade == "U"),
    )
