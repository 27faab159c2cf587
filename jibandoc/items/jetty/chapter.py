"""The chapter of a temporary jetty."""

from collections.abc import Sequence

from ...calc import STATICS, Sheet, Symbol, Value, greatest, total, trimmed
from ...components import steel_members as steel
from ...components.temporary_pile.design import AXIAL, driven
from ...ground import Outline
from ...standards import lateral as s
from ...standards import temporary_works as t
from ..base import Outcome
from ..context import Context
from . import beams, conditions, figures, joints, search
from .model import Jetty
from .vehicles import Posture, postures

PILES = Symbol("n_p", "1 列の杭の本数", digits=0)
OFFSET = Symbol("y", "杭列の中心から杭までの距離", "m")
ROW_FORCE = Symbol("H_0", "杭列の水平荷重", "kN", 1)
COUPLE = Symbol("ΔN", "水平荷重による端の杭の軸力", "kN", 1)


def calculate(jetty: Jetty, context: Context) -> Outcome:
    limits = t.STEELS[jetty.grade]
    girder = steel.Member(jetty.rolled(jetty.girders.section, "girders.section"), limits)
    cap = steel.Member(jetty.rolled(jetty.cap.section, "cap.section"), limits)
    vehicles = postures(jetty)

    sheet = jetty.open_sheet()
    sheet.fact("支間 (m)", "、".join(trimmed(span, 2) for span in jetty.spans), "入力値")
    sheet.fact("覆工受桁", f"{jetty.girders.count} 本、間隔 {trimmed(jetty.girders.spacing, 2)} m", "入力値")
    count = sheet.read(PILES, jetty.piles, "count")
    sheet.add(figures.general(jetty, context.boring(jetty.piles.boring, "piles.boring")))
    conditions.allowable_stresses(sheet, jetty)
    conditions.loads(sheet, jetty)

    sheet.heading("覆工板")
    beams.deck(sheet, jetty, vehicles)

    sheet.heading("覆工受桁")
    dead, factor = beams.girders(sheet, jetty, girder, vehicles)

    sheet.heading("桁受")
    live = beams.Live([search.on_row(jetty, posture) for posture in vehicles], factor)
    reaction = beams.caps(sheet, jetty, cap, live, dead)

    sheet.heading("杭の諸元と桁受の支持")
    pile = driven(
        sheet,
        jetty,
        jetty.piles,
        context.boring(jetty.piles.boring, "piles.boring"),
        jetty.bracing is not None,
        "piles.",
    )
    assert pile.member is not None
    sheet.choice(jetty.cap, "on_piles")
    if jetty.cap.bolts:
        joints.check_bolts(sheet, "桁受", jetty.cap.bolts, cap, pile.member, reaction)
    elif not jetty.cap.on_piles:
        sheet.flag("unchecked", "桁受のボルト", "ボルトの入力がない。", t.STRESSES)

    sheet.heading("水平荷重による杭の検討")
    row_force = _row_force(sheet, jetty, vehicles, live)
    found = pile.sway(sheet, sheet.derive(s.H, row_force / count, STATICS))

    sheet.heading("杭の支持力と応力度")
    length = Value(s.h, jetty.piles.projection, True) + Value(s.L, jetty.piles.tip_depth, True)
    axial = reaction + sheet.value(beams.STEEL, t.STEEL_WEIGHT) * pile.member.value(steel.AREA) * length
    if jetty.bracing:
        offsets = [Value(OFFSET, abs(line - jetty.width / 2)) for line in jetty.pile_lines]
        couple = count * found.head_moment * offsets[0] / total(offset**2 for offset in offsets)
        axial += sheet.derive(COUPLE, couple, STATICS, note="杭頭のモーメントの和とつり合う。")
    force = sheet.derive(AXIAL, axial, STATICS, note="最大の反力に、杭の自重と最大の水平荷重による分を加える。")
    sheet.publish("pile.axial", force)
    sheet.check("杭の支持力", force <= pile.capacity(sheet), t.BEARING)
    pile.check_stress(sheet, force, found, "pile.")

    if jetty.bracing:
        sheet.heading("水平継材と綾構")
        joints.check_bracing(sheet, jetty, jetty.bracing, pile.member, row_force)
    sheet.note("水平荷重は橋軸に直角の方向だけを検討した。橋軸方向の安定、風、流水の力は本項に含まない。")
    return Outcome(sheet, {pile.boring: Outline(jetty.id, jetty.piles.tip_depth, 0)})


def _row_force(sheet: Sheet, jetty: Jetty, vehicles: Sequence[Posture], live: beams.Live) -> Value:
    """The greater of the trucks' and the plant's."""
    forces = []
    if trucks := [posture.weight for posture in vehicles if posture.truck]:
        forces.append(
            t.TRUCK_HORIZONTAL * sheet.given(Symbol("W_T", "T荷重の合計", "kN", 1), max(trucks), "並ぶ最大の組数")
        )
    if plant := [each["row"] for each in live.found if not each["row"].posture.truck]:
        weight, name = max(
            (p.value if jetty.horizontal_relief else p.posture.weight, p.posture.name.split()[0]) for p in plant
        )
        symbol = Symbol("W_C", "重機による杭列の反力" if jetty.horizontal_relief else "重機と吊荷の重量", "kN", 1)
        forces.append(t.PLANT_HORIZONTAL * sheet.given(symbol, weight, name, exact=False))
    force = sheet.derive(ROW_FORCE, greatest(*forces) if len(forces) > 1 else forces[0], t.LOADS)
    sheet.publish("row_force", force)
    return force
