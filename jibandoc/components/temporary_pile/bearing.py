"""The vertical capacity of a jetty's pile."""

from ...calc import Formula, Sheet, Table, Text, Value, refusal
from ...ground import ORIGINS, Boring, Reading, Slice
from ...standards import practice
from ...standards import temporary_works as t
from .. import soil
from .model import Pile

_PRODUCT = t.friction.variant("lf", "層厚と周面摩擦力度の積")


def capacity(sheet: Sheet, pile: Pile, boring: Boring, area: Value, girth: Value) -> Value:
    boring.reach(pile.tip_depth, "杭", "tip_depth")
    name, tip_factor, shaft_factor = t.DRIVINGS[pile.driving]
    if pile.driving == "prebore_mortar":
        tip, factor = _mortar_tip(sheet, pile, boring), None
    else:
        alpha, factor = (
            sheet.look_up(s, number, t.BEARING, f"{name}。")
            for s, number in ((t.alpha, tip_factor), (t.beta, shaft_factor))
        )
        pieces = boring.slices(max(pile.tip_depth - t.TIP_RANGE, 0), pile.tip_depth, "n")
        above = soil.mean(sheet, t.N2, [(piece, _n(piece)) for piece in pieces], practice.AVERAGING, practice.N)
        tip = sheet.apply(t.TIP, alpha, sheet.apply(t.TIP_N, _tip_n(sheet, pile, boring), above))
    ultimate = sheet.apply(t.ULTIMATE, tip, area, girth, _friction(sheet, pile, boring, factor))
    allowable = sheet.apply(t.ALLOWABLE, ultimate, sheet.read(t.n, pile, "safety_factor"))
    sheet.publish("Ru", ultimate)
    sheet.publish("Ra", allowable)
    return allowable


def _n(piece: Slice) -> Reading:
    """Soil that is unknown or untested gives no resistance."""
    return (piece.stratum.soil != "unknown" and piece.readings.get("n")) or Reading(0, "default")


def _at_tip(pile: Pile, boring: Boring) -> Slice:
    """On a boundary, the layer that the pile is in."""
    return boring.slices(pile.tip_depth - 0.001, pile.tip_depth, *soil.STRENGTH)[-1]


def _tip_n(sheet: Sheet, pile: Pile, boring: Boring) -> Value:
    piece = _at_tip(pile, boring)
    if _n(piece).origin == "default":
        sheet.warn(f"杭先端の{piece.stratum.label}は、土質が不明か試験値がないため、N値を 0 とした。")
    return sheet.given(t.N1, _n(piece).number, piece.stratum.name, exact=False)


def _mortar_tip(sheet: Sheet, pile: Pile, boring: Boring) -> Value:
    piece = _at_tip(pile, boring)
    if piece.stratum.soil == "clay" and (strength := soil.unconfined_strength(sheet, piece)):
        return sheet.apply(
            t.MORTAR_TIP_CLAY, sheet.given(practice.qu, strength.number, ORIGINS[strength.origin], False)
        )
    if pile.qd_ratio is None:
        raise refusal(
            "モルタル充填の杭の先端には、qd/N が必要です。",
            '指針の図から読み、"qd_ratio" に与えてください。',
            "qd_ratio",
        )
    return sheet.apply(t.MORTAR_TIP_SAND, sheet.read(t.qd_ratio, pile, "qd_ratio"), _tip_n(sheet, pile, boring))


def _friction(sheet: Sheet, pile: Pile, boring: Boring, factor: Value | None) -> Value:
    rows: list[list[Text]] = []
    used: dict[Formula, str] = {}
    whole = 0.0
    for piece in boring.slices(0, pile.tip_depth, *soil.STRENGTH):
        n, clay = piece.readings.get("n"), piece.stratum.soil == "clay"
        strength = soil.unconfined_strength(sheet, piece) if clay else None
        cohesion = sheet.value(t.c, strength.number / 2) if strength and strength.origin != "estimated" else None
        count, thickness = Value(practice.N, n.number) if n else None, Value(soil.THICKNESS, piece.thickness, True)
        rows.append([piece.range, piece.stratum.name, thickness, count or "—", cohesion or "—"])
        if not (clay or piece.stratum.granular) or not (count or cohesion) or (count and count.number <= t.SOFT_N):
            rows[-1] += ["除外", ""]
            continue
        if clay:
            formula = t.CLAY_FRICTION_BY_C if cohesion else t.CLAY_FRICTION_BY_N
        else:
            formula = t.SAND_FRICTION if factor else t.MORTAR_SAND_FRICTION
        used[formula] = "粘性土" if clay else "砂質土"
        stress = sheet.compute(formula, factor or Value(t.beta, 1), *filter(None, (count, cohesion)))
        whole += stress.to("kN/m2") * piece.thickness
        rows[-1] += [stress, sheet.value(_PRODUCT, stress.to("kN/m2") * piece.thickness)]
    result = sheet.value(t.friction, whole)
    note: list[Text] = [(f"{name}は ", t.f, " = ", formula.expr, "、") for formula, name in used.items()]
    note.append(
        f"単位は kN/m²{'' if factor else '、βf は 1'}。N値 {t.SOFT_N:g} 以下の層、岩、土質や試験値のない層は除く。"
    )
    columns: list[Text] = ["深度 (m)", "土質名", soil.THICKNESS, practice.N, *map(sheet.shown, (t.c, t.f, _PRODUCT))]
    sheet.add(Table("周面摩擦力", columns, rows, [["合計", "", "", "", "", "", result]], tuple(note), t.BEARING))
    return result
