"""The chapter of a lateral analysis, and the parts of it that a `pile` shares."""

from ...calc import DESIGNER, Sheet, Value, trimmed
from ...ground import Boring, Outline
from ...standards import lateral as s
from .. import soil
from ..context import Context
from ..item import Outcome
from . import figures
from .analysis import Beam, Response, analyse
from .model import LateralPile, Support
from .subgrade import subgrade


def calculate(item: LateralPile, context: Context) -> Outcome:
    boring = context.boring(item.boring) if item.boring else None
    tip = item.tip_depth or item.springs[-1].bottom
    sheet = Sheet()
    sheet.heading("設計条件")
    width, rigidity = sheet.read(s.B, item, "diameter"), sheet.read(s.EI, item, "flexural_rigidity")
    force = sheet.read(s.H, item, "force")
    sheet.fact("地中の範囲", f"深度 {trimmed(item.head_depth, 2)}～{trimmed(tip, 2)} m", "入力値")
    beam = held(sheet, item, context, boring, width, rigidity, (item.head_depth, tip))
    if boring:
        soil.note_unexamined_liquefaction(sheet, context, boring, item.head_depth, tip)
    sheet.heading("変位と応力")
    found = respond(sheet, beam, force, boring, "", shaken=True)
    if item.displacement_limit is None:
        sheet.flag("unchecked", "杭頭の変位", "変位の上限の入力がない。杭体の応力度は本項に含まない。", DESIGNER)
    row = [force, found.displacement, found.head_moment, found.ground_moment]
    return Outcome(sheet, {boring: Outline(item.id, tip, item.head_depth)} if boring else {}, row)


def held(
    sheet: Sheet,
    support: Support,
    context: Context,
    boring: Boring | None,
    width: Value,
    rigidity: Value,
    span: tuple[float, float],
) -> Beam:
    sheet.choice(support, "head")
    sheet.given(s.ar, support.head_fixity, "入力値" if support.fixity is not None else "杭頭の条件から")
    sheet.choice(support, "tip")
    sheet.read(s.h, support, "projection")
    zones = context.liquefiable(boring) if boring else []
    return Beam(support, width, rigidity, subgrade(sheet, support, boring, zones, width, *span))


def respond(
    sheet: Sheet, beam: Beam, force: Value, boring: Boring | None, term: str, shaken: bool, key: str = ""
) -> Response:
    """`term` names the load in labels, and `key` starts the keys of its results."""
    found = analyse(sheet, beam, force, shaken)
    sheet.add(figures.response(found.shape, boring, f"{term}杭の変位と応力"))
    results = {
        "head_displacement": found.displacement,
        "head_moment": found.head_moment,
        "ground_moment": found.ground_moment,
    }
    for name, value in {"lateral_force": force, **results}.items():
        sheet.publish(key + name, value)
    if beam.support.displacement_limit is not None:
        limit = sheet.read(s.y0.variant("y_a", "杭頭の変位の上限"), beam.support, "displacement_limit")
        sheet.check(f"{term}杭頭の変位", found.displacement <= limit, DESIGNER)
    return found
