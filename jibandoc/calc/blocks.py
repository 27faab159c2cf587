"""What a sheet records. Strings are always plain text; writers add the markup."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from ..drawing import Figure
from .clauses import Clause
from .criteria import Criterion, Topic
from .expr import Expr, Symbol, Value
from .lines import Condition, Line
from .notation import arithmetic, condensed


@dataclass(frozen=True, eq=False)
class Working:
    """The arithmetic of a calculated value with its numbers put in, such as (113.4 + 0.0)/2 × 2.702."""

    value: Value

    @property
    def line(self) -> Line:
        if self.value.source is None:
            raise TypeError(f"{self.value.symbol.plain} was not calculated")
        return Line(self.value, self.value.source)


Text = str | Expr | Working | tuple["Text", ...]
Verdict = Literal["ok", "ng", "out_of_scope", "unchecked"]

VERDICTS: dict[Verdict, str] = {"ng": "NG", "out_of_scope": "適用範囲外", "unchecked": "未検討", "ok": "OK"}


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    """The verdict of a whole. It is OK only if there are parts and every one is OK."""
    return min(verdicts, key=list(VERDICTS).index, default="unchecked")


def plain(text: Text) -> str:
    if isinstance(text, tuple):
        return "".join(map(plain, text))
    if isinstance(text, Working):
        return text.line.substituted
    return str(text) if isinstance(text, str | Value) else arithmetic(text, None)


def parts_of(text: Text) -> Iterator[str | Expr | Working]:
    if isinstance(text, tuple):
        for part in text:
            yield from parts_of(part)
    else:
        yield text


def rule(value: Value) -> Text:
    """How a calculated value was found, in symbols: for the note that says how a ledger's column follows."""
    expr = Working(value).line.expr
    return value.symbol, " = ", expr.symbol if isinstance(expr, Value) else condensed(expr)


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1


@dataclass(frozen=True)
class Paragraph:
    text: Text
    kind: Literal["text", "note", "warning"] = "text"
    clause: Clause | None = None


@dataclass(frozen=True)
class Given:
    """A condition of the design and where it comes from."""

    label: str
    content: Text
    origin: str
    clause: Clause | None = None


@dataclass(frozen=True)
class Givens:
    rows: list[Given] = field(default_factory=list)


@dataclass(frozen=True)
class Step:
    line: Line
    clause: Clause
    conditions: tuple[Condition, ...] = ()
    note: Text = ""


@dataclass(frozen=True)
class Table:
    """A symbol as a column heading is printed with its unit and explained; a value as a cell, as its number."""

    caption: str
    columns: Sequence[Text]
    rows: Sequence[Sequence[Text]]
    footer: Sequence[Sequence[Text]] = ()
    note: Text = ""
    clause: Clause | None = None

    @property
    def symbols(self) -> list[Symbol]:
        return [column for column in self.columns if isinstance(column, Symbol)]

    def printed(self, value: Value) -> str:
        return value.printed()

    def line_of(self, working: Working) -> Line:
        return working.line


@dataclass(frozen=True)
class Image:
    content: bytes
    media_type: str


@dataclass(frozen=True)
class Picture:
    """A user's image, numbered among the figures. `width` is in mm."""

    caption: str
    image: Image
    width: float


@dataclass(frozen=True)
class Need:
    """A test that would close a gap in a log. `layer` is empty for the boring as a whole, and begins at `depth`."""

    kind: str
    test: str
    boring: str
    layer: str
    depth: float


@dataclass(frozen=True, eq=False)
class Check:
    """A verdict. One that could not be calculated has a `reason` in place of a `condition`.

    One that depends on what a log does not say has the `condition` of its worst reading, a `reason` and `needs`.
    """

    criterion: Criterion
    label: str
    verdict: Verdict
    clause: Clause
    condition: Condition | None = None
    ratio: Line | None = None
    reason: str = ""
    needs: tuple[Need, ...] = ()

    @property
    def sides(self) -> tuple[tuple[Value, str], tuple[Value, str]] | None:
        """Demand and capacity, each with its printed number. For a minimum, the demand is the value required."""
        if self.condition is None:
            return None
        condition = self.condition
        left, right = zip((condition.left, condition.right.result), condition.printed, strict=True)
        return (left, right) if condition.relation.startswith("<") == condition.holds else (right, left)


@dataclass(frozen=True, eq=False)
class Exemption:
    """A way of failing that gets no verdict, and why."""

    topic: Topic
    state: Literal["not_applicable", "elsewhere", "outside"]
    label: str
    reason: Text
    clause: Clause | None = None
    conditions: tuple[Condition, ...] = ()


@dataclass(frozen=True)
class CheckEnds:
    """A check in its worst and its best reading of a log, and what each assumes. The best may not call for it."""

    worst: Check
    best: Check | None
    worst_assumes: str
    best_assumes: str


@dataclass(frozen=True)
class Range:
    least: float
    greatest: float
    unit: str


@dataclass(frozen=True)
class Bracket:
    """What a chapter `assumes` of its logs, and the checks and published values that depend on that."""

    assumes: str
    checks: Sequence[CheckEnds]
    values: Mapping[str, Range]


Block = Exemption | Heading | Paragraph | Givens | Step | Table | Figure | Picture | Check
