"""The chapter of a temporary jetty."""

from ...calc import STATICS, trimmed
from ...components.temporary_pile.design import describe_pile
from ...components.temporary_pile.surroundings import examine_ground
from ...ground import Outline
from ...standards import lateral
from ..base import Outcome
from ..context import Context
from . import beams, conditions, figures, joints, pile_forces, search, uplift, vehicles
from .model import Jetty


def calculate(jetty: Jetty, context: Context) -> Outcome:
    girder = jetty.member(jetty.girders.section, "girders.section")
    cap = jetty.member(jetty.cap.section, "cap.section")
    boring = context.boring(jetty.piles.boring, "piles.boring")
    pile_member = jetty.member(jetty.piles.section or "", "piles.section")
    postures = vehicles.postures(jetty)

    sheet = jetty.open_sheet()
    sheet.fact("支間 (m)", "、".join(trimmed(span, 2) for span in jetty.spans), "入力値")
    sheet.fact("覆工受桁", f"{jetty.girders.count} 本、間隔 {trimmed(jetty.girders.spacing, 2)} m", "入力値")
    piles_in_row = sheet.read(beams.PILES, jetty.piles, "count")
    sheet.add(figures.general(jetty, boring, girder=girder, cap=cap, pile=pile_member))
    conditions.allowable_stresses(sheet, jetty)
    conditions.loads(sheet, jetty)

    sheet.heading("覆工板")
    beams.check_deck(sheet, jetty, postures)

    sheet.heading("覆工受桁")
    girder_loads = beams.check_girders(sheet, jetty, girder, postures)

    sheet.heading("桁受")
    on_row = search.on_row(jetty, postures)
    cap_loads = beams.check_caps(sheet, jetty, cap, girder_loads, on_row)
    pile_spacing = cap_loads.pile_spacing

    sheet.heading("杭の反力", 2)
    reaction = pile_forces.reaction(sheet, jetty, cap_loads)

    sheet.heading("杭の諸元と桁受の支持")
    pile = describe_pile(sheet, jetty.piles, boring, pile_member, braced=jetty.bracing is not None)
    joints.check_cap_support(sheet, jetty.cap, member=cap, pile=pile_member, force=reaction)

    sheet.heading("水平荷重による杭の検討")
    row_force = pile_forces.row_force(sheet, jetty, on_row.whole_row)
    swayed = pile.check_sway(sheet, sheet.derive(lateral.H, row_force / piles_in_row, STATICS))

    sheet.heading("杭の支持力と応力度")
    couple = None
    if jetty.bracing:
        couple = pile_forces.couple(sheet, jetty, head_moment=swayed.head_moment, pile_spacing=pile_spacing)
    axial = pile_forces.axial_force(sheet, pile, pile_member, reaction=reaction, couple=couple)
    capacity = pile.capacity(sheet)
    pile.check_bearing(sheet, axial, capacity)
    pile.check_stress(sheet, pile_member, axial, swayed, prefix="pile.")
    if couple:
        holding = uplift.least_dead_load(sheet, jetty, pile, cap_loads, girder=girder, section=pile_member)
        uplift.check_pull_out(sheet, jetty, capacity, couple=couple, holding=holding)
    else:
        uplift.rule_out_pull(sheet)

    sheet.heading("杭の周囲と先端の下の地盤")
    examine_ground(sheet, jetty.piles, context.site(boring), capacity, axial)

    if jetty.bracing:
        sheet.heading("水平継材と綾構")
        joints.check_bracing(
            sheet, jetty, jetty.bracing, pile=pile_member, pile_spacing=pile_spacing, row_force=row_force
        )
    return Outcome(sheet, {boring: Outline(jetty.id, base=jetty.piles.tip_depth, head=0)})
