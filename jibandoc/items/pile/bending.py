"""A pile in its ground: its buckling, and its response to horizontal loads."""

from ...calc import Criterion, Expr, Sheet, Value
from ...components.liquefaction import Site
from ...components.pile_body import materials
from ...components.pile_lateral import buckling
from ...components.pile_lateral.analysis import Response
from ...components.pile_lateral.beam import Beam
from ...components.pile_lateral.design import respond, supported_beam
from ...components.pile_lateral.model import Support
from ...components.pile_lateral.situation import STAGES, Situation
from ...components.pile_lateral.subgrade import subgrade
from ...standards import lateral, lateral_limits
from ...standards.foundations import TERMS
from ...standards.notice1113_2001 import PILE
from ..context import Context
from ..links import GroupMember
from . import loads
from .model import Pile, PileLateral
from .rigidity import estimated_rigidity, rigidity

# For a flag on all that follows from a term's horizontal force.
LATERAL_RESPONSE = Criterion("lateral_response", "lateral", numeric=False)

_WORST_SUPPORT = Support.model_construct(head="free")


def group_member(pile: Pile, context: Context) -> GroupMember:
    if pile.lateral is None:
        raise TypeError("only a pile with `lateral` shares a horizontal force")
    sheet = Sheet(constants=pile.constants)
    beam = _beam(sheet, pile, pile.lateral, context.site(context.boring(pile.boring)))
    axial = loads.compressions(pile).get("short", 0.0)
    return GroupMember(
        before=buckling.under_compression(sheet, beam, axial, shaken=False),
        after=buckling.under_compression(sheet, beam, axial, shaken=beam.liquefies),
        number=pile.lateral.number or 1,
        elastic_growth=sheet.constant(lateral_limits.ELASTIC_GROWTH).number,
    )


def lateral_design(sheet: Sheet, pile: Pile, context: Context, site: Site) -> dict[Situation, Response]:
    """Returns the response of one pile in each load case that has a horizontal force."""
    responses: dict[Situation, Response] = {}
    if pile.lateral is None:
        sheet.heading("座屈と水平力")
        _buckling_with_worst_support(sheet, pile, site)
    else:
        sheet.heading("水平力に対する杭と地盤")
        loads.check_number(sheet, pile)
        beam = _beam(sheet, pile, pile.lateral, site)
        sheet.heading("座屈")
        _check_buckling(sheet, pile, beam, assumed=False)
        responses = _responses(sheet, pile, context, site, beam)
    if not any(situation.term == "short" for situation in responses):
        reason = "短期の水平力の入力がない。それによる変位と、杭体の曲げとせん断を確かめていない。"
        sheet.flag(LATERAL_RESPONSE.at("short"), "unchecked", "短期の水平力", reason, lateral.BEAM)
    return responses


def _responses(sheet: Sheet, pile: Pile, context: Context, site: Site, beam: Beam) -> dict[Situation, Response]:
    short = [Situation("short", "before"), Situation("short", "after")] if beam.liquefies else [Situation("short")]
    responses = {}
    for situation in (Situation("long"), *short):
        working = sheet.scratch()
        if horizontal := loads.horizontal_force(working, pile, context, situation):
            sheet.heading(f"{TERMS[situation.term]}の水平力による変位と応力{STAGES[situation.stage]}")
            sheet.extend(working)
            axial = loads.compressions(pile).get(situation.term, 0.0)
            loaded = buckling.under_compression(sheet, beam, axial, shaken=situation.shaken)
            force, yields = horizontal
            responses[situation] = respond(sheet, loaded, force, site.boring, situation, yields=yields)
    if Situation("long") in responses and short[0] in responses:
        loads.check_horizontal_order(sheet, long=responses[Situation("long")].force, short=responses[short[0]].force)
    return responses


def _width(pile: Pile) -> Value:
    return Value(lateral.B, pile.diameter / 1000, exact=True)


def _beam(sheet: Sheet, pile: Pile, support: PileLateral, site: Site) -> Beam:
    width = _width(pile)
    stiffness = rigidity(sheet, support, pile.body, width)
    return supported_beam(
        sheet, support, site, width=width, rigidity=stiffness, head=pile.head_depth, tip=pile.tip_depth
    )


def _buckling_with_worst_support(sheet: Sheet, pile: Pile, site: Site) -> None:
    """Nothing is known of the head, so it is free. The springs are printed only if buckling is worth a check."""
    working, width = sheet.scratch(), _width(pile)
    working.fact("杭頭と杭先端", "自由", "入力がないため安全側")
    stiffness = estimated_rigidity(working, pile.body, width)
    if stiffness is None:
        reason = "杭体の断面か曲げ剛性の入力がなく、座屈荷重を求められない。"
        sheet.flag(buckling.BUCKLING_LOAD, "unchecked", buckling.LABEL, reason, lateral_limits.BUCKLING)
        return
    layers = subgrade(working, _WORST_SUPPORT, site, width=width, head=pile.head_depth, tip=pile.tip_depth)
    beam = Beam(_WORST_SUPPORT, width, stiffness, layers)
    axial = loads.compressions(pile).get("short")
    if axial is not None and (beam.liquefies or not buckling.negligible(sheet, beam, axial)):
        sheet.extend(working)
    _check_buckling(sheet, pile, beam, assumed=True)


def _check_buckling(sheet: Sheet, pile: Pile, beam: Beam, *, assumed: bool) -> None:
    if axials := loads.compressions(pile):
        buckling.check_buckling(sheet, beam, axials, squash=_squash_load(pile), assumed=assumed)
    else:
        reason = "押込み力の入力がない。"
        sheet.flag(buckling.BUCKLING_LOAD, "unchecked", buckling.LABEL, reason, lateral_limits.BUCKLING)


def _squash_load(pile: Pile) -> Expr | None:
    """Of a steel pipe: its short-term capacity with no joint. Not every edition has one, so it is the notice's."""
    if pile.body is None or pile.body.kind != "steel" or PILE.materials is None:
        return None
    pipe = materials.pipe(Sheet(), PILE.materials, pile.body, Value(materials.DIAMETER, pile.diameter))
    return pipe.compression["short"] * pipe.area
