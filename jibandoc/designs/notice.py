"""What the items under the ground notice share: the choice of edition."""

from typing import Annotated, Literal

from ..calc import About, Sheet, Symbol, Value
from ..standards import notice1113_2001
from ..standards.foundations import TERMS, Edition, Term
from .item import Item

EDITIONS: dict[str, Edition] = {"2001": notice1113_2001.EDITION}


class NoticeItem(Item):
    edition: Annotated[
        Literal["2001"], About("告示の版", names={key: edition.standard.edition for key, edition in EDITIONS.items()})
    ] = "2001"

    @property
    def rules(self) -> Edition:
        return EDITIONS[self.edition]

    def open_sheet(self) -> Sheet:
        sheet = Sheet(units=self.rules.units)
        sheet.heading("設計条件")
        sheet.choice(self, "edition")
        return sheet


def termed(symbol: Symbol, term: Term) -> Symbol:
    """The symbol for the long or the short term: Ra becomes LRa or SRa."""
    before, _, letter, after = symbol.parts
    notation = f"{{{term[0].upper()}{before}}}{letter}" + (f"_{after}" if after else "")
    owner, joint, name = (
        symbol.name.partition("の") if symbol.name.startswith(("地盤の", "杭の", "杭体の")) else ("", "", symbol.name)
    )
    return symbol.variant(notation, f"{owner}{joint}{TERMS[term]}{name}")


def of_term(value: Value, term: Term, notation: str = "") -> Value:
    return Value(termed(value.symbol.variant(notation), term), value.number, value.exact)
