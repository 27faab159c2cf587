"""The two directions of an axial load, which are designed alike under different names."""

from dataclasses import dataclass

from ...calc import Criterion, Symbol
from ...standards.foundations import Ra, tRa

BEARING = Criterion("bearing", "bearing")
UPLIFT = Criterion("uplift", "uplift")


@dataclass(frozen=True)
class Direction:
    """`key` begins the keys of its published values. The symbols are those of no term."""

    key: str
    criterion: Criterion
    load: Symbol
    whole_load: Symbol
    of_ground: Symbol
    by_test: Symbol
    by_formula: Symbol
    of_pile: Symbol


PUSH = Direction(
    key="Ra",
    criterion=BEARING,
    load=Symbol("P", "押込み力", "kN", 1),
    whole_load=Symbol("P_0", "押込み力の合計", "kN", 1),
    of_ground=Ra,
    by_test=Ra.variant("R_t", "試験による地盤の許容支持力"),
    by_formula=Ra.variant("R_c", "式による地盤の許容支持力"),
    of_pile=Ra.variant("R_ap", "杭の許容支持力"),
)
PULL = Direction(
    key="tRa",
    criterion=UPLIFT,
    load=Symbol("T", "引抜き力", "kN", 1),
    whole_load=Symbol("T_0", "引抜き力の合計", "kN", 1),
    of_ground=tRa,
    by_test=tRa.variant("{t}R_t", "試験による地盤の引抜き方向の許容支持力"),
    by_formula=tRa.variant("{t}R_c", "式による地盤の引抜き方向の許容支持力"),
    of_pile=tRa.variant("{t}R_ap", "杭の引抜き方向の許容支持力"),
)
