"""The deck, the girders and the caps: live load in its worst place, impact, dead load, and the checks."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ...calc import GEOMETRY, STATICS, Criterion, Expr, Sheet, Symbol, Value, total
from ...components import steel_members as steel
from ...components.steel_members import Member, Part
from ...mechanics.moving_loads import first_greatest
from ...mechanics.simple_span import Load, Span
from ...standards import temporary_works as guide
from . import figures, live_load, search
from .live_load import LiveLoad
from .model import Jetty
from .vehicles import Posture

DEFLECTION = Criterion("deflection", "section")

DECK = Part("deck", "覆工板")
GIRDER = Part("girder", "覆工受桁")
CAP = Part("cap", "桁受")

DECK_WEIGHT = Symbol("w_p", "覆工板の重量", "kN/m2")
PANEL_WIDTH = Symbol("b_p", "覆工板 1 枚の幅", "m")
GIRDERS = Symbol("n_g", "覆工受桁の本数", digits=0)
GIRDER_SPACING = Symbol("s", "覆工受桁の間隔", "m")
UNBRACED_LENGTH = Symbol("l", "フランジの固定点間距離", "m")
PILES = Symbol("n_p", "1 列の杭の本数", digits=0)
PILE_SPACING = guide.span.variant("s_p", "杭の間隔（桁受の支間）", digits=3)
NEIGHBOURING_SPAN = guide.span.variant("L_g", "杭列に載る覆工受桁の支間（両側の和が最大の列）")
PIECES = Symbol("n_s", "本数", digits=0)
DEAD_LOAD = Symbol("w", "死荷重", "kN/m", 3)
GIRDER_REACTION = Symbol("P_d", "覆工受桁 1 本の死荷重の反力", "kN")
UNIT_REACTION = Symbol("c_A", "各桁の単位荷重による左の支点の反力", digits=3)
UNIT_MOMENT = Symbol("c_M", "各桁の単位荷重による最大モーメント", "m", 3)
UNIT_SHEAR = Symbol("c_S", "各桁の単位荷重による最大せん断力", digits=3)
SAG = Symbol("EIδ", "支間中央のたわみと曲げ剛性の積", "kN*m3", 1)
LIVE_DEFLECTION = Symbol("δ", "活荷重によるたわみ", "mm")


@dataclass(frozen=True)
class GirderLoads:
    """What the girders pass on: the dead load on a metre of one, and the trucks' factor."""

    dead: Value
    truck_factor: Value | None


@dataclass(frozen=True)
class CapLoads:
    """What the caps pass on: one girder's dead reaction, their own weight per metre, and the live load."""

    pile_spacing: Value
    girder_reaction: Value
    dead: Value
    live: LiveLoad


def check_deck(sheet: Sheet, jetty: Jetty, postures: Sequence[Posture]) -> None:
    bending_stress = steel.BENDING_STRESS.at(DECK.key)
    if jetty.deck.modulus is None:
        sheet.flag(bending_stress, "unchecked", "覆工板", "覆工板の断面性能の入力がない。", guide.STRESSES)
        return
    length = sheet.given(guide.span, jetty.girders.spacing, "覆工受桁の間隔")
    width = sheet.read(PANEL_WIDTH, jetty.deck, "panel_width")
    modulus = sheet.read(steel.MODULUS, jetty.deck, "modulus")
    shear_area = sheet.read(steel.WEB_AREA, jetty.deck, "shear_area")
    inertia = sheet.read(steel.INERTIA, jetty.deck, "inertia")
    live = LiveLoad(_by_symbol(search.on_panel(jetty, postures)))
    live.tabulate(sheet, "覆工板 1 枚の活荷重による断面力")
    dead = sheet.derive(DEAD_LOAD, sheet.value(DECK_WEIGHT, jetty.deck.weight, exact=True) * width, guide.LOADS)

    beam = _Beam(DECK, length, live, impact=guide.DECK_IMPACT)
    moment = beam.design_moment(sheet, dead * length**2 / 8)
    shear = beam.design_shear(sheet, dead * length / 2)
    bending = sheet.derive(guide.sigma_b, moment / modulus, guide.MEMBERS)
    allowable = Value(guide.sigma_a, jetty.steel.tension)
    sheet.check(bending_stress, "覆工板の曲げ", bending <= allowable, guide.STRESSES)
    steel.check_shear(sheet, DECK, sheet.derive(steel.TAU, shear / shear_area, guide.MEMBERS), jetty.steel)
    beam.check_deflection(sheet, inertia)


def check_girders(sheet: Sheet, jetty: Jetty, member: Member, postures: Sequence[Posture]) -> GirderLoads:
    girders = jetty.girders
    length = sheet.given(guide.span, max(jetty.spans), "最も長い支間")
    member.describe(sheet, GIRDER)
    unbraced_length = sheet.given(
        UNBRACED_LENGTH, girders.unbraced_length or length.number, girders.origin("unbraced_length")
    )
    spacing = Value(GIRDER_SPACING, girders.spacing, exact=True)
    deck = sheet.value(DECK_WEIGHT, jetty.deck.weight, exact=True) * spacing
    dead = sheet.derive(DEAD_LOAD, deck + member.weight_per_metre(sheet), guide.LOADS, note="端の桁も同じとする。")
    truck_factor = sheet.apply(guide.TRUCK_FACTOR, length) if jetty.truck and jetty.truck.magnified else None
    live = LiveLoad(_by_symbol(search.on_girder(jetty, postures)), truck_factor)
    live.tabulate(sheet, "覆工受桁の活荷重による断面力")
    sheet.add(figures.girder_loading(jetty, live.governing(guide.MOMENT.live)))

    beam = _Beam(GIRDER, length, live, impact=guide.IMPACT)
    moment = beam.design_moment(sheet, dead * length**2 / 8)
    shear = beam.design_shear(sheet, dead * length / 2)
    member.check_beam(sheet, GIRDER, moment=moment, shear=shear, unbraced_length=unbraced_length)
    beam.check_deflection(sheet, member.inertia)
    return GirderLoads(dead, truck_factor)


def check_caps(sheet: Sheet, jetty: Jetty, member: Member, girders: GirderLoads, on_row: search.OnRow) -> CapLoads:
    member.describe(sheet, CAP)
    pieces = sheet.read(PIECES, jetty.cap, "count")
    width = (Value(GIRDERS, jetty.girders.count) - 1) * Value(GIRDER_SPACING, jetty.girders.spacing, exact=True)
    length = sheet.derive(PILE_SPACING, width / (Value(PILES, jetty.piles.count) - 1), GEOMETRY)
    girder_reaction = sheet.derive(GIRDER_REACTION, girders.dead * _neighbouring_spans(jetty) / 2, STATICS)
    dead = sheet.derive(DEAD_LOAD, pieces * member.weight_per_metre(sheet), guide.LOADS)
    dead_moment, dead_shear = dead * length**2 / 8, dead * length / 2
    if unit_spans := _under_unit_girder_loads(jetty):
        dead_moment = girder_reaction * _unit_moment(sheet, unit_spans, length) + dead_moment
        dead_shear = girder_reaction * _unit_shear(sheet, unit_spans, length) + dead_shear

    live = LiveLoad(_by_symbol(on_row.cap) | {guide.PILE_REACTION.live: on_row.pile}, girders.truck_factor)
    live.tabulate(sheet, "桁受の活荷重による断面力と、杭の反力")
    placed = live.governing(guide.MOMENT.live)
    if placed.value:
        sheet.add(figures.cap_loading(jetty, placed))

    beam = _Beam(CAP, length, live, impact=guide.IMPACT)
    moment = beam.design_moment(sheet, dead_moment)
    shear = beam.design_shear(sheet, dead_shear)
    member.check_beam(sheet, CAP, moment=moment, shear=shear, unbraced_length=length, pieces=pieces)
    beam.check_deflection(sheet, pieces * member.inertia)
    return CapLoads(pile_spacing=length, girder_reaction=girder_reaction, dead=dead, live=live)


def _by_symbol(found: search.OnBeam) -> dict[Symbol, list[search.Placed]]:
    return {guide.MOMENT.live: found["moment"], guide.SHEAR.live: found["shear"], SAG: found["sag"]}


def _neighbouring_spans(jetty: Jetty) -> Expr:
    """The sum of the spans on the pile row that carries the most."""
    spans = max(pairwise(jetty.spans), key=sum, default=jetty.spans)
    return total(Value(NEIGHBOURING_SPAN, span, exact=True) for span in spans)


def _under_unit_girder_loads(jetty: Jetty) -> list[Span]:
    """Those spans of the cap that carry a girder."""
    return [
        Span(jetty.pile_spacing, [Load.point(1, seat.place) for seat in seats])
        for seats in search.girders_between_piles(jetty)
        if seats
    ]


def _unit_reaction(span: Span, length: Value) -> Expr:
    return total(length - Value(live_load.PLACE, load.centre) for load in span.loads) / length


def _unit_moment(sheet: Sheet, spans: Sequence[Span], length: Value) -> Value:
    span = spans[first_greatest([span.greatest("moment") for span in spans])]
    reaction = sheet.derive(UNIT_REACTION, _unit_reaction(span, length), STATICS, note="桁の位置から。")
    peak = Value(live_load.PEAK, span.peak)
    arms = [peak - Value(live_load.PLACE_LEFT, load.centre) for load in span.left_of(span.peak)]
    return sheet.derive(UNIT_MOMENT, reaction * peak - total(arms) if arms else reaction * peak, STATICS)


def _unit_shear(sheet: Sheet, spans: Sequence[Span], length: Value) -> Value:
    """The girders lie symmetrically, so each right reaction is the left one of the mirror span."""
    span = spans[first_greatest([span.left_reaction for span in spans])]
    return sheet.derive(UNIT_SHEAR, _unit_reaction(span, length), STATICS, note="桁の位置から。")


@dataclass(frozen=True)
class _Beam:
    """A simple span. A design force is the greatest of dead load, plus the greatest of live load with impact."""

    part: Part
    length: Value
    live: LiveLoad
    impact: float

    def design_moment(self, sheet: Sheet, dead: Expr) -> Value:
        live = self._live_force(sheet, guide.MOMENT.live, "曲げモーメント", live_load.greatest_moment)
        moment = self._combined(sheet, guide.MOMENT, dead=dead, live=live)
        sheet.publish(f"{self.part.key}.moment", moment)
        return moment

    def design_shear(self, sheet: Sheet, dead: Expr) -> Value:
        live = self._live_force(sheet, guide.SHEAR.live, "せん断力", live_load.greatest_shear)
        shear = self._combined(sheet, guide.SHEAR, dead=dead, live=live)
        sheet.publish(f"{self.part.key}.shear", shear)
        return shear

    def check_deflection(self, sheet: Sheet, inertia: Expr) -> None:
        placed = self.live.governing(SAG)
        sag = sheet.given(SAG, placed.value, f"表の値（{placed.posture.case.name}）", exact=False)
        sag = self.live.magnified(sheet, SAG, sag)
        deflection = sheet.derive(LIVE_DEFLECTION, sag / (steel.YOUNG * inertia), guide.DEFLECTION)
        sheet.publish(f"{self.part.key}.deflection", deflection)
        limit = sheet.apply(guide.ALLOWABLE_DEFLECTION, self.length)
        sheet.check(DEFLECTION.at(self.part.key), f"{self.part.label}のたわみ", deflection <= limit, guide.DEFLECTION)

    def _live_force(
        self, sheet: Sheet, effect: Symbol, name: str, statics: Callable[[Sheet, Span, Value], Expr]
    ) -> Value:
        placed = self.live.governing(effect)
        span = Span(self.length.number, placed.loads)
        if not span.loads:
            return sheet.given(effect, 0, "覆工受桁が杭の真上にある")
        sheet.text(f"{name}は {placed.posture.case.name} で決まる。", live_load.listed(sheet, span))
        force = sheet.derive(effect, statics(sheet, span, self.length), STATICS)
        return self.live.magnified(sheet, effect, force)

    def _combined(self, sheet: Sheet, combination: guide.Combination, *, dead: Expr, live: Value) -> Value:
        dead_force = sheet.derive(combination.dead, dead, STATICS)
        return sheet.apply(combination.formula, dead_force, live, Value(guide.impact, self.impact))
