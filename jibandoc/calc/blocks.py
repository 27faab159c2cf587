"""What a sheet records. Strings are always plain text; writers add the markup."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from .clauses import Clause
from .expr import Expr, Symbol, Value
from .figures import Figure
from .lines import Condition, Line
from .notation import arithmetic

Text = str | Expr | tuple["Text", ...]
Verdict = Literal["ok", "ng", "out_of_scope", "unchecked"]

VERDICTS: dict[Verdict, str] = {"ng": "NG", "out_of_scope": "適用範囲外", "unchecked": "未検討", "ok": "OK"}


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    """The verdict of a whole. It is OK only if there are parts and every one is OK."""
    return min(verdicts, key=list(VERDICTS).index, default="unchecked")


def plain(text: Text) -> str:
    if isinstance(text, tuple):
        return "".join(map(plain, text))
    return str(text) if isinstance(text, str | Value) else arithmetic(text, None)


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


@dataclass(frozen=True, eq=False)
class Check:
    """A verdict. One that could not be calculated has a `reason` in place of a `condition`."""

    label: str
    verdict: Verdict
    clause: Clause
    condition: Condition | None = None
    ratio: Line | None = None
    reason: str = ""

    @property
    def sides(self) -> tuple[tuple[Value, str], tuple[Value, str]] | None:
        """Demand and capacity, each with its printed number. For a minimum, the demand is the value required."""
        if self.condition is None:
            return None
        condition = self.condition
        left, right = zip((condition.left, condition.right.result), condition.printed, strict=True)
        return (left, right) if condition.relation.startswith("<") == condition.holds else (right, left)


Block = Heading | Paragraph | Givens | Step | Table | Figure | Picture | Check
