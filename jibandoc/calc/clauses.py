"""Standards and their clauses, as data."""

from dataclasses import dataclass, field
from typing import Literal

Grade = Literal["L", "S", "T", "U"]

GRADES: dict[Grade, str] = {
    "L": "法令の条文で確認",
    "S": "原資料の写しで確認",
    "T": "二次資料または他のプログラムで確認",
    "U": "原典と未照合",
}


@dataclass(frozen=True, eq=False)
class Standard:
    """One edition of a standard. `caution` is printed on the cover of a document that uses it."""

    short: str
    title: str
    edition: str
    caution: str = ""
    clauses: list["Clause"] = field(default_factory=list, repr=False)

    def clause(self, article: str, subject: str, grade: Grade) -> "Clause":
        clause = Clause(self, article, subject, grade)
        self.clauses.append(clause)
        return clause


@dataclass(frozen=True)
class Clause:
    """Where a step comes from. Plain statics and geometry have no standard, and so no grade."""

    standard: Standard | None
    article: str
    subject: str = ""
    grade: Grade | None = None

    def __str__(self) -> str:
        return f"{self.standard.short} {self.article}" if self.standard else self.article


GEOMETRY = Clause(None, "形状寸法")
STATICS = Clause(None, "力のつり合い")
CONVERSION = Clause(None, "単位換算")
SCOPE = Clause(None, "検討の範囲")
DESIGNER = Clause(None, "設計者の設定")
