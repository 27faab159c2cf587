"""The chapter of a jetty's pile, in the parts that a whole jetty reuses."""

from dataclasses import dataclass

from ...calc import DESIGNER, GEOMETRY, Criterion, Expr, Sheet, Symbol, Value, greatest
from ...ground import Boring
from ...standards import lateral
from ...standards import temporary_works as guide
from ..steel_members import EDGE_STRESS, SHEAR_STRESS, STABILITY, YOUNG, Member, Part
from . import bearing, plausibility
from .bearing import Capacity
from .model import Pile
from .sway import Sway, sway

BEARING_CAPACITY = Criterion("bearing_capacity", "bearing")
HEAD_DISPLACEMENT = Criterion("head_displacement", "lateral")
SOIL_RESISTANCE = Criterion("soil_resistance", "lateral", numeric=False)

PILE = Part("pile", "杭")

AXIAL = Symbol("N", "杭の軸力", "kN", 1)
MOMENT = Symbol("M", "杭の最大曲げモーメント", "kN*m", 1)
SHEAR = Symbol("S", "杭の最大せん断力", "kN", 1)
DISPLACEMENT_LIMIT = lateral.y0.variant("y_a", "杭頭の変位の上限")


@dataclass(frozen=True)
class DrivenPile:
    """A pile in its ground, with its printed sizes."""

    pile: Pile
    boring: Boring
    braced: bool
    embedment: Value
    projection: Value
    tip_area: Value
    perimeter: Value
    width: Value
    rigidity: Value

    def check_bearing(self, sheet: Sheet, axial: Value | None, capacity: Capacity) -> None:
        plausibility.flag_low_safety(sheet, self.pile)
        criterion = BEARING_CAPACITY.at(PILE.key)
        if axial is None:
            sheet.flag(criterion, "unchecked", "杭の支持力", "軸力の入力がない。", guide.BEARING)
        else:
            sheet.check(criterion, "杭の支持力", axial <= capacity.allowable, guide.BEARING)

    def capacity(self, sheet: Sheet) -> Capacity:
        return bearing.capacity(sheet, self.pile, self.boring, tip_area=self.tip_area, perimeter=self.perimeter)

    def check_sway(self, sheet: Sheet, force: Value) -> Sway:
        self.boring.reach(self.pile.tip_depth, "杭", "tip_depth")
        found = sway(
            sheet, self.pile, self.boring, width=self.width, rigidity=self.rigidity, force=force, braced=self.braced
        )
        criterion = HEAD_DISPLACEMENT.at(PILE.key)
        if self.pile.displacement_limit is not None:
            limit = sheet.read(DISPLACEMENT_LIMIT, self.pile, "displacement_limit")
            sheet.check(criterion, "杭頭の変位", found.displacement <= limit, DESIGNER)
        elif not self.braced:
            reason = "綾構がない場合は変位の検討を要するが、上限の入力がない。"
            sheet.flag(criterion, "unchecked", "杭頭の変位", reason, guide.HORIZONTAL)
        elif not found.short:
            reason = "綾構が杭頭の回転を拘束し、βL が 2 以上なので、指針は変位の検討を求めない。"
            sheet.rule_out("lateral", "杭頭の変位", reason, guide.HORIZONTAL)
        if found.short:
            reason = "βL が 2 に満たない短い杭は、地盤を押し崩して倒れるおそれがある。地盤の極限抵抗の検討が要る。"
            sheet.flag(SOIL_RESISTANCE.at(PILE.key), "unchecked", "地盤の水平抵抗", reason, guide.HORIZONTAL)
        return found

    def flag_sway_unchecked(self, sheet: Sheet) -> None:
        sheet.flag(HEAD_DISPLACEMENT.at(PILE.key), "unchecked", "杭頭の変位", "水平力の入力がない。", guide.HORIZONTAL)

    def check_stress(self, sheet: Sheet, member: Member, axial: Value, swayed: Sway, *, prefix: str = "") -> None:
        """`prefix` leads the keys of the values that are published."""
        moment = sheet.derive(MOMENT, greatest(swayed.head_moment, swayed.ground_moment), guide.HORIZONTAL)
        free_length = sheet.apply(guide.FREE_LENGTH, self.projection, swayed.beta)
        if self.pile.buckling_length:
            buckling_length = sheet.read(guide.buckling_length, self.pile, "buckling_length")
            plausibility.flag_short_buckling_length(sheet, buckling_length, free_length, braced=self.braced)
        else:
            formula = guide.BRACED_BUCKLING_LENGTH if self.braced else guide.UNBRACED_BUCKLING_LENGTH
            buckling_length = sheet.apply(formula, free_length, note="既定値。")
        member.check_column(
            sheet,
            PILE,
            axial=axial,
            moment=moment,
            buckling_length=buckling_length,
            unbraced_length=free_length,
            prefix=prefix,
        )
        member.check_web(sheet, PILE, sheet.given(SHEAR, swayed.shear, "解析値", exact=False))

    def flag_stress_unchecked(self, sheet: Sheet) -> None:
        reason = "杭の断面、軸力、水平力の入力がそろっていない。"
        labels = {STABILITY: "杭の応力度", EDGE_STRESS: "杭の縁応力度", SHEAR_STRESS: "杭のせん断"}
        for criterion, label in labels.items():
            sheet.flag(criterion.at(PILE.key), "unchecked", label, reason, guide.COMBINED)


def describe_pile(sheet: Sheet, pile: Pile, boring: Boring, member: Member | None, *, braced: bool) -> DrivenPile:
    sheet.choice(pile, "boring")
    sheet.choice(pile, "driving")
    embedment = sheet.read(lateral.L, pile, "tip_depth")
    projection = sheet.read(lateral.h, pile, "projection")

    # The sizes that follow from the section, by the field that would give them otherwise.
    derived: dict[str, Expr] = {}
    if member:
        member.describe(sheet, PILE)
        if pile.tip_area is None:
            derived["tip_area"] = member.height * member.width
        if pile.perimeter is None:
            derived["perimeter"] = 2 * (member.height + member.width)
        if pile.width is None:
            derived["width"] = member.width
        if pile.flexural_rigidity is None:
            derived["flexural_rigidity"] = YOUNG * member.inertia

    def size(symbol: Symbol, field: str) -> Value:
        return sheet.derive(symbol, derived[field], GEOMETRY) if field in derived else sheet.read(symbol, pile, field)

    symbols = {"tip_area": guide.A, "perimeter": guide.U, "width": lateral.B, "flexural_rigidity": lateral.EI}
    sizes = {field: size(symbol, field) for field, symbol in symbols.items()}
    if member:
        plausibility.flag_sizes_beyond_section(sheet, pile, member, sizes)
    return DrivenPile(
        pile,
        boring,
        braced=braced,
        embedment=embedment,
        projection=projection,
        tip_area=sizes["tip_area"],
        perimeter=sizes["perimeter"],
        width=sizes["width"],
        rigidity=sizes["flexural_rigidity"],
    )
