"""The pages of a lateral analysis that the item types share."""

from dataclasses import replace

from ...calc import DESIGNER, GEOMETRY, Criterion, Sheet, Symbol, Value, decide
from ...ground import Boring
from ...standards import lateral, lateral_limits
from ..liquefaction import Site
from . import figures, plausibility
from .analysis import Response, analyse
from .beam import Beam
from .model import Support
from .reaction import reaction_limits
from .resistance import check_resistance, with_yielding
from .situation import Situation
from .subgrade import subgrade

HEAD_DISPLACEMENT = Criterion("head_displacement", "lateral")
SECOND_ORDER = Criterion("second_order", "buckling", numeric=False)

DISPLACEMENT_LIMIT = lateral.y0.variant("y_a", "杭頭の変位の上限")
SURFACE = Symbol("z_0", "地盤が杭を支え始める深度", "m")
PEAK_DEPTH = Symbol("z_m", "地中の最大曲げモーメントの深度（地表から）", "m")


def supported_beam(
    sheet: Sheet, support: Support, site: Site | None, *, width: Value, rigidity: Value, head: float, tip: float
) -> Beam:
    """Print how a pile is supported between the depths `head` and `tip`."""
    sheet.choice(support, "head")
    sheet.given(lateral.ar, support.head_fixity, "入力値" if support.fixity is not None else "杭頭の条件から")
    sheet.choice(support, "tip")
    sheet.read(lateral.h, support, "projection")
    layers = subgrade(sheet, support, site, width=width, head=head, tip=tip)
    if site:
        plausibility.check_springs(sheet, support, site, layers, width)
        plausibility.check_limits(sheet, support, site, layers, width)
        plausibility.check_factor(sheet, support, site, layers)
    return Beam(support, width, rigidity, layers, reaction_limits(sheet, support, site, layers, width))


def respond(
    sheet: Sheet, beam: Beam, force: Value, boring: Boring | None, situation: Situation, *, yields: bool = False
) -> Response:
    """`yields` says that the force is a share which assumed that the soil round this pile does."""
    stands = not beam.axial or beam.stands(force.to("kN"), situation.shaken)
    if not stands:
        reason = "軸力による付加曲げで変位が発散し、つり合わない。以下の変位と応力は P-Δ 効果を除いた参考値である。"
        label = situation.label("P-Δ 効果")
        sheet.flag(SECOND_ORDER.at(*situation.where), "ng", label, reason, lateral_limits.EIGENVALUE)
        beam = replace(beam, axial=0.0)
    check_resistance(sheet, beam, force, situation)
    held = with_yielding(sheet, beam, force, situation, in_group=yields)

    response = analyse(sheet, held or beam, force, shaken=situation.shaken)
    if beam.surface:
        sheet.derive(PEAK_DEPTH, Value(SURFACE, beam.surface, exact=True) + response.peak_depth, GEOMETRY)
    sheet.add(figures.response(response.shape, boring, situation.label("杭の変位と応力")))
    sheet.publish(situation.key("lateral_force"), force)
    sheet.publish(situation.key("head_displacement"), response.displacement)
    sheet.publish(situation.key("head_moment"), response.head_moment)
    sheet.publish(situation.key("ground_moment"), response.ground_moment)
    _check_displacement(sheet, beam.support, response.displacement, situation, understated=not (stands and held))
    return response


def _check_displacement(
    sheet: Sheet, support: Support, displacement: Value, situation: Situation, *, understated: bool
) -> None:
    """No law gives a limit, so beyond the usual one the verdict is the designer's."""
    criterion, label = HEAD_DISPLACEMENT.at(*situation.where), situation.label("杭頭の変位")
    if support.displacement_limit is None:
        limit = sheet.given(DISPLACEMENT_LIMIT, lateral_limits.USUAL_DISPLACEMENT[situation.term], "既定値（目安）")
        clause = lateral_limits.DISPLACEMENT
    else:
        limit, clause = sheet.read(DISPLACEMENT_LIMIT, support, "displacement_limit"), DESIGNER
    within = decide(displacement <= limit)
    if within and understated:
        sheet.flag(criterion, "unchecked", label, "つり合う解がなく、変位を求められない。", clause)
    elif not within and support.displacement_limit is None:
        reason = f"{displacement} が目安の {limit.with_unit} を超える。上部構造が許容できる変位の値が要る。"
        sheet.flag(criterion, "unchecked", label, reason, clause)
    else:
        sheet.check(criterion, label, displacement <= limit, clause)
