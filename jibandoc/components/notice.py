"""What the items under the ground notice share: the edition, its survey methods, and overridden constants."""

from collections.abc import Iterable
from typing import Annotated, Literal

from pydantic import Field, StrictFloat

from ..calc import (
    DESIGNER,
    About,
    Clause,
    Criterion,
    InputError,
    Model,
    Problem,
    Quantity,
    Sheet,
    Symbol,
    Table,
    Value,
    trimmed,
)
from ..calc.expr import join_unit
from ..ground import Boring
from ..standards import notice111_1978, notice1113_2001, notice1113_draft
from ..standards.foundations import TERMS, Edition, Term

EDITIONS: dict[str, Edition] = {
    "2001": notice1113_2001.EDITION,
    "2000-draft": notice1113_draft.EDITION,
    "1978": notice111_1978.EDITION,
}
_NUMERALS = "一二三四五六七八九十"


class Forces(Model):
    """One force for each term."""

    schema_name = "jibandoc__designs__notice__Forces"

    long: Annotated[float | None, Quantity("長期", "kN", 0, 1e7)] = None
    short: Annotated[float | None, Quantity("短期", "kN", 0, 1e7)] = None


class UnderNotice(Model):
    """The inputs of anything that is designed under the notice."""

    edition: Annotated[
        Literal["2001", "2000-draft", "1978"],
        About("告示の版", names={key: edition.standard.edition for key, edition in EDITIONS.items()}),
    ] = "2001"
    constants: Annotated[
        dict[str, Annotated[StrictFloat, Field(ge=0, le=1e6)]], About("定数の変更", "定数の名前と、規定値に代える数値")
    ] = {}

    @property
    def rules(self) -> Edition:
        return EDITIONS[self.edition]

    def open_sheet(self, borings: Iterable[Boring | None] = (), surveys: Iterable[str] = ()) -> Sheet:
        sheet = Sheet(units=self.rules.units, constants=self.constants)
        sheet.heading("設計条件")
        sheet.choice(self, "edition")
        used = set(surveys)
        for boring in filter(None, borings):
            used |= {"ボーリング調査", *["標準貫入試験"] * bool(boring.tests), *["土質試験"] * bool(boring.samples)}
        if listed := [
            f"{name}（第{n}号）" for n, name in zip(_NUMERALS, self.rules.surveys, strict=False) if name in used
        ]:
            sheet.fact("地盤調査の方法", "、".join(listed), "入力による", self.rules.survey)
        return sheet

    def close_sheet(self, sheet: Sheet) -> None:
        """List the constants that were overridden. A name that the calculation never used is an error."""
        used = sheet.constants_used
        remedy = f"この計算で変更できる定数: {'、'.join(f'{key}（{c.name}）' for key, c in used.items()) or 'なし'}"
        if unused := [key for key in self.constants if key not in used]:
            raise InputError(
                Problem(f"定数「{key}」はこの計算にありません。", remedy, f"constants.{key}") for key in unused
            )
        if self.constants:
            sheet.heading("設計者が変更した定数")
            rows = [
                (used[key].name, *(join_unit(trimmed(n), used[key].unit) for n in (used[key].number, number)))
                for key, number in self.constants.items()
            ]
            sheet.add(Table("規定値と指定値", ("定数", "規定値", "指定値"), rows, clause=DESIGNER))
            sheet.warn(f"{'、'.join(row[0] for row in rows)}は、規定値ではなく設計者の指定値によった。")

    def not_in_edition(self, sheet: Sheet, criterion: Criterion, label: str, what: str) -> None:
        clause = Clause(self.rules.standard, "該当なし")
        sheet.flag(criterion, "out_of_scope", label, f"この版には{what}の規定がない。", clause)


def termed(symbol: Symbol, term: Term) -> Symbol:
    """The symbol for the long or the short term: Ra becomes LRa or SRa."""
    before, _, letter, after = symbol.parts
    notation = f"{{{term[0].upper()}{before}}}{letter}" + (f"_{after}" if after else "")
    owner, allowable, rest = symbol.name.rpartition("許容")
    return symbol.variant(notation, f"{owner}{TERMS[term]}{allowable}{rest}")


def of_term(value: Value, term: Term, notation: str = "") -> Value:
    return Value(termed(value.symbol.variant(notation), term), value.number, value.exact)


def relabelled(value: Value, notation: str, name: str = "") -> Value:
    return Value(value.symbol.variant(notation, name), value.number, value.exact)
