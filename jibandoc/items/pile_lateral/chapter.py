"""The chapter of a lateral analysis."""

from ...calc import Sheet, trimmed
from ...components.liquefaction import Site, examine_liquefaction
from ...components.other_reading import attempted
from ...components.pile_axial.layer_values import doubt_the_ground
from ...components.pile_lateral import buckling, plausibility
from ...components.pile_lateral.beam import Beam
from ...components.pile_lateral.design import HEAD_DISPLACEMENT, respond, supported_beam
from ...components.pile_lateral.situation import STAGES, Situation, Stage
from ...ground import Outline
from ...standards import lateral, lateral_limits
from ..base import Outcome
from ..context import Context
from .model import LateralPile


def calculate(item: LateralPile, context: Context) -> Outcome:
    boring = context.boring(item.boring) if item.boring else None
    site = context.site(boring) if boring else None
    outcome = _examine(item, site)
    if site:
        doubt_the_ground(outcome.sheet, site, lambda other: _repeated(item, other))
    item.close_sheet(outcome.sheet)
    return outcome


def _repeated(item: LateralPile, site: Site) -> Sheet:
    return attempted(lambda: _examine(item, site).sheet, HEAD_DISPLACEMENT, "杭頭の変位")


def _examine(item: LateralPile, site: Site | None) -> Outcome:
    boring = site.boring if site else None
    tip = item.tip_depth or item.springs[-1].bottom
    sheet = Sheet(constants=item.constants)
    sheet.heading("設計条件")
    width, rigidity = sheet.read(lateral.B, item, "diameter"), sheet.read(lateral.EI, item, "flexural_rigidity")
    force = sheet.read(lateral.H, item, "force")
    sheet.fact("地中の範囲", f"深度 {trimmed(item.head_depth, 2)}～{trimmed(tip, 2)} m", "入力値")
    beam = supported_beam(sheet, item, site, width=width, rigidity=rigidity, head=item.head_depth, tip=tip)
    plausibility.check_against_solid_steel(sheet, rigidity, width)

    sheet.heading("液状化と座屈")
    examine_liquefaction(sheet, site, top=item.head_depth, bottom=tip)
    _examine_buckling(sheet, item, beam)

    stages: list[Stage] = ["before", "after"] if beam.liquefies else ["firm"]
    for stage in stages:
        situation = Situation("short", stage, named=False)
        sheet.heading(f"変位と応力{STAGES[stage]}")
        loaded = buckling.under_compression(sheet, beam, item.axial or 0.0, shaken=situation.shaken)
        response = respond(sheet, loaded, force, boring, situation)
    plausibility.check_constants(sheet)
    row = [force, response.displacement, response.head_moment, response.ground_moment]
    return Outcome(sheet, {boring: Outline(item.id, tip, item.head_depth)} if boring else {}, row)


def _examine_buckling(sheet: Sheet, item: LateralPile, beam: Beam) -> None:
    if item.axial is not None:
        buckling.check_buckling(sheet, beam, {"short": item.axial})
    elif item.projection or beam.liquefies:
        reason = "地盤に支えられない長さがあるが、軸力の入力がなく、座屈と P-Δ 効果を確かめられない。"
        sheet.flag(buckling.BUCKLING_LOAD.at("short"), "unchecked", "短期の座屈", reason, lateral_limits.BUCKLING)
    else:
        sheet.leave_outside(
            "buckling", buckling.LABEL, "軸力を扱わない。全長が地中にあり、杭の鉛直方向の検討に属する。"
        )
