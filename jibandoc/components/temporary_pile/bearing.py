"""The vertical capacity of a jetty's pile."""

from dataclasses import dataclass

from ...calc import Const, Formula, Ledger, Sheet, Text, Value, refusal, rule, total
from ...ground import ORIGINS, Boring, Reading, Slice
from ...standards import practice
from ...standards import temporary_works as guide
from .. import soil
from .model import Pile
from .strength import Cohesion, known_cohesion

_PRODUCT = guide.friction.variant("lf", "層厚と周面摩擦力度の積")


@dataclass(frozen=True, kw_only=True)
class Capacity:
    """The allowable load, and what it follows from. `tip` is qd, `friction` is Σlf, and `at_tip` the tip's soil."""

    allowable: Value
    tip: Value
    tip_area: Value
    perimeter: Value
    friction: Value
    safety: Value
    at_tip: Slice


def capacity(sheet: Sheet, pile: Pile, boring: Boring, *, tip_area: Value, perimeter: Value) -> Capacity:
    boring.reach(pile.tip_depth, "杭", "tip_depth")
    if pile.driving == "prebore_mortar":
        tip = _mortar_tip(sheet, pile, boring)
        friction = _friction(sheet, pile, boring, guide.MORTAR_FRICTION)
    else:
        method = guide.DRIVINGS[pile.driving]
        tip_factor = sheet.look_up(guide.alpha, method.tip_factor, guide.BEARING, f"{method.name}。")
        shaft_factor = sheet.look_up(guide.beta, method.shaft_factor, guide.BEARING, f"{method.name}。")
        tip = _driven_tip(sheet, pile, boring, tip_factor)
        friction = _friction(sheet, pile, boring, guide.FRICTION, shaft_factor)
    ultimate = sheet.apply(guide.ULTIMATE, tip, tip_area, perimeter, friction)
    safety = sheet.read(guide.n, pile, "safety_factor")
    allowable = sheet.apply(guide.ALLOWABLE, ultimate, safety)
    sheet.publish("Ru", ultimate)
    sheet.publish("Ra", allowable)
    return Capacity(
        allowable=allowable,
        tip=tip,
        tip_area=tip_area,
        perimeter=perimeter,
        friction=friction,
        safety=safety,
        at_tip=_at_tip(pile, boring),
    )


def _n(piece: Slice) -> Reading:
    """Soil that is unknown or untested gives no resistance."""
    if piece.stratum.soil == "unknown" or piece.stratum.uncounted or "n" not in piece.readings:
        return Reading(0, "default")
    return piece.readings["n"]


def _at_tip(pile: Pile, boring: Boring) -> Slice:
    """On a boundary, the layer that the pile is in."""
    return boring.slices(0, pile.tip_depth, *soil.STRENGTH)[-1]


def _n_at_tip(sheet: Sheet, pile: Pile, boring: Boring) -> Value:
    piece = _at_tip(pile, boring)
    reading = _n(piece)
    if reading.origin == "default":
        sheet.warn(f"杭先端の{piece.stratum.label}は、土質が不明か試験値がないため、N値を 0 とした。")
    return sheet.given(guide.N1, reading.number, piece.stratum.name, exact=False)


def _driven_tip(sheet: Sheet, pile: Pile, boring: Boring, tip_factor: Value) -> Value:
    pieces = boring.slices(max(pile.tip_depth - guide.TIP_RANGE, 0), pile.tip_depth, "n")
    above = soil.mean(sheet, guide.N2, [(piece, _n(piece)) for piece in pieces], practice.AVERAGING, practice.N)
    n = sheet.apply(guide.TIP_N, _n_at_tip(sheet, pile, boring), above)
    return sheet.apply(guide.TIP, tip_factor, n)


def _mortar_tip(sheet: Sheet, pile: Pile, boring: Boring) -> Value:
    piece = _at_tip(pile, boring)
    counted = piece.stratum.soil == "clay" and not piece.stratum.uncounted
    if counted and (strength := soil.unconfined_strength(sheet, piece)):
        qu = sheet.given(practice.qu, strength.number, ORIGINS[strength.origin], exact=False)
        return sheet.apply(guide.MORTAR_TIP_CLAY, qu)
    if pile.qd_ratio is None:
        raise refusal(
            "モルタル充填の杭の先端には、qd/N が必要です。",
            '指針の図から読み、"qd_ratio" に与えてください。',
            "qd_ratio",
        )
    qd_ratio = sheet.read(guide.qd_ratio, pile, "qd_ratio")
    return sheet.apply(guide.MORTAR_TIP_SAND, qd_ratio, _n_at_tip(sheet, pile, boring))


@dataclass(frozen=True)
class _ShaftLayer:
    piece: Slice
    thickness: Value
    n: Value | None
    cohesion: Cohesion | None

    @classmethod
    def of(cls, sheet: Sheet, piece: Slice) -> "_ShaftLayer":
        n = piece.readings.get("n")
        return cls(
            piece,
            thickness=Value(soil.THICKNESS, piece.thickness, exact=True),
            n=Value(practice.N, n.number) if n else None,
            cohesion=known_cohesion(sheet, piece) if piece.stratum.soil == "clay" else None,
        )

    def basis(self, formulas: guide.ShaftFriction) -> tuple[Formula, Value] | None:
        """The formula of the layer's friction and the value that it takes, unless the layer gives none."""
        if self.piece.stratum.uncounted or (self.n and self.n.number <= guide.SOFT_N):
            return None
        if self.cohesion:
            return formulas.clay_by_cohesion, self.cohesion.value
        if self.n and self.piece.stratum.soil == "clay":
            return formulas.clay_by_n, self.n
        if self.n and self.piece.stratum.granular:
            return formulas.sand, self.n
        return None

    def cells(self) -> list[Text]:
        cohesion, qu = self.cohesion or (None, None)
        return [self.piece.range, self.piece.stratum.name, self.thickness, self.n or "—", qu or "—", cohesion or "—"]


def _friction(sheet: Sheet, pile: Pile, boring: Boring, formulas: guide.ShaftFriction, *factors: Value) -> Value:
    layers = [_ShaftLayer.of(sheet, piece) for piece in boring.slices(0, pile.tip_depth, *soil.STRENGTH)]
    rows: list[list[Text]] = []
    products = []
    rules: dict[Formula, Text] = {}
    for layer in layers:
        basis = layer.basis(formulas)
        if basis is None:
            rows.append([*layer.cells(), "除外", ""])
            continue
        formula, operand = basis
        stress = sheet.compute(formula, operand, *factors)
        product = sheet.tally(_PRODUCT, layer.thickness * stress)
        rows.append([*layer.cells(), stress, product])
        products.append(product)
        rules[formula] = ("砂質土は " if formula is formulas.sand else "粘性土は ", rule(stress), "、")
    friction = sheet.tally(guide.friction, total(products) if products else Const(0))

    note = list(rules.values())
    if products:
        note.append((rule(products[0]), "。"))
    if halved := [layer.cohesion.value for layer in layers if layer.cohesion and layer.cohesion.qu]:
        note.append((practice.qu, " による層は ", rule(halved[0]), "。"))
    note.append(f"式の定数の単位は kN/m²。N値 {guide.SOFT_N:g} 以下の層、岩、土質や試験値のない層は除く。")
    symbols = (soil.THICKNESS, practice.N, practice.qu, guide.c, guide.f, _PRODUCT)
    columns: list[Text] = ["深度 (m)", "土質名", *map(sheet.shown, symbols)]
    footer: list[Text] = ["合計", "", "", "", "", "", "", friction]
    sheet.add(Ledger("周面摩擦力", columns, rows, [footer], tuple(note), guide.BEARING))
    return friction
