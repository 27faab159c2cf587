"""The chapter of a jetty's pile, in the parts that a whole jetty reuses."""

from dataclasses import dataclass

from ...calc import DESIGNER, GEOMETRY, Sheet, Symbol, Value, greatest
from ...ground import Boring
from ...standards import lateral as s
from ...standards import temporary_works as t
from .. import steel_members as steel
from . import bearing
from .model import Pile
from .sway import Sway, sway

AXIAL = Symbol("N", "杭の軸力", "kN", 1)
FREE_LENGTH = Symbol("l_f", "杭頭から仮想固定点までの長さ", "m")
BUCKLING_LENGTH = Symbol("l_k", "座屈長", "m")
MOMENT = Symbol("M", "杭の最大曲げモーメント", "kN*m", 1)


@dataclass(frozen=True)
class Driven:
    """A pile in its ground, with its printed sizes."""

    pile: Pile
    boring: Boring
    member: steel.Member | None
    braced: bool
    area: Value
    girth: Value
    width: Value
    rigidity: Value

    def capacity(self, sheet: Sheet) -> Value:
        return bearing.capacity(sheet, self.pile, self.boring, self.area, self.girth)

    def sway(self, sheet: Sheet, force: Value) -> Sway:
        self.boring.reach(self.pile.tip_depth, "杭", "tip_depth")
        found = sway(sheet, self.pile, self.boring, self.width, self.rigidity, force, self.braced)
        if self.pile.displacement_limit is not None:
            limit = sheet.read(s.y0.variant("y_a", "杭頭の変位の上限"), self.pile, "displacement_limit")
            sheet.check("杭頭の変位", found.displacement <= limit, DESIGNER)
        elif not self.braced:
            sheet.flag(
                "unchecked", "杭頭の変位", "綾構がない場合は変位の検討を要するが、上限の入力がない。", t.HORIZONTAL
            )
        return found

    def check_stress(self, sheet: Sheet, axial: Value, found: Sway, key: str = "") -> None:
        assert self.member is not None
        moment = sheet.derive(MOMENT, greatest(found.head_moment, found.ground_moment), t.HORIZONTAL)
        free = sheet.derive(FREE_LENGTH, Value(s.h, self.pile.projection, True) + 1 / found.beta, t.COMBINED)
        if self.pile.buckling_length:
            buckling = sheet.read(BUCKLING_LENGTH, self.pile, "buckling_length")
        else:
            buckling = sheet.derive(BUCKLING_LENGTH, free if self.braced else 2 * free, t.COMBINED, note="既定値。")
        self.member.check_column(sheet, "杭", key, axial, moment, buckling, free)


def driven(
    sheet: Sheet, item: steel.TemporaryWorks, pile: Pile, boring: Boring, braced: bool, place: str = ""
) -> Driven:
    member = steel.Member(item.rolled(pile.section, f"{place}section"), t.STEELS[item.grade]) if pile.section else None
    sheet.choice(pile, "boring")
    sheet.choice(pile, "driving")
    sheet.read(s.L, pile, "tip_depth")
    sheet.read(s.h, pile, "projection")
    derived = {}
    if member:
        member.describe(sheet, "杭")
        high, wide = member.value(steel.HEIGHT), member.value(steel.WIDTH)
        rigidity = Value(steel.YOUNG, t.YOUNG) * member.value(steel.INERTIA)
        derived = {
            "tip_area": high * wide,
            "perimeter": 2 * (high + wide),
            "width": wide,
            "flexural_rigidity": rigidity,
        }
    sizes = (
        sheet.derive(symbol, derived[name], GEOMETRY) if getattr(pile, name) is None else sheet.read(symbol, pile, name)
        for symbol, name in ((t.A, "tip_area"), (t.U, "perimeter"), (s.B, "width"), (s.EI, "flexural_rigidity"))
    )
    return Driven(pile, boring, member, braced, *sizes)
