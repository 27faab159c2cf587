"""A pile from its horizontal loads to its checked sections."""

from ...calc import GEOMETRY, PI, STATICS, Sheet, Symbol, Value, refusal, trimmed
from ...components.liquefaction import Site
from ...components.pile_body import materials
from ...components.pile_lateral.analysis import Beam, Response
from ...components.pile_lateral.design import held, respond
from ...components.pile_section.checks import Load, check_section
from ...components.pile_shear.strength import Demand, check_shear, describe_ulbon
from ...standards import lateral as s
from ...standards.foundations import TERMS, Term
from ..context import Context
from ..links import GroupMember, Shares
from ..one_shear_formula import require_one_formula
from .model import Pile

YOUNG = Symbol("E", "ヤング係数", "N/mm2", 0)
INERTIA = Symbol("I", "断面二次モーメント", "m4", 6)
THICKNESS = Symbol("t", "厚さ", "m", 4)
COUNT = Symbol("n", "本数", digits=0)

_STEEL_MODULUS = 205_000


def beam_of(sheet: Sheet, pile: Pile, site: Site) -> Beam:
    given, body = pile.lateral, pile.body
    assert given is not None
    width = Value(s.B, pile.diameter / 1000, exact=True)
    if given.flexural_rigidity:
        rigidity = sheet.read(s.EI, given, "flexural_rigidity")
    elif body is None or body.kind in ("sc", "given") or not (given.young_modulus or body.kind == "steel"):
        remedy = '"flexural_rigidity" か、SC杭以外では杭体と "young_modulus" を与えてください。'
        raise refusal("杭の曲げ剛性を定められません。", remedy, "lateral")
    else:
        young = sheet.given(YOUNG, given.young_modulus or _STEEL_MODULUS, given.origin("young_modulus"))
        outer = (
            width - 2 * Value(THICKNESS.variant("c", "腐食しろ"), body.corrosion / 1000, True)
            if body.kind == "steel"
            else width
        )
        power = (
            outer**4 - (width - 2 * Value(THICKNESS, body.thickness / 1000, True)) ** 4 if body.thickness else outer**4
        )
        rigidity = sheet.derive(s.EI, young * sheet.derive(INERTIA, PI * power / 64, GEOMETRY), GEOMETRY)
    return held(sheet, given, site, width, rigidity, (pile.head_depth, pile.tip_depth))


def group_member(pile: Pile, context: Context) -> GroupMember:
    assert pile.lateral is not None
    return GroupMember(beam_of(Sheet(), pile, context.site(context.boring(pile.boring))), pile.lateral.number or 1)


def body_design(sheet: Sheet, pile: Pile, context: Context, site: Site) -> dict[Term, Value]:
    """Returns the horizontal forces for which one pile was analysed."""
    require_one_formula(context, pile.ultimate)
    sheet.heading("水平力に対する杭と地盤")
    beam = beam_of(sheet, pile, site)
    responses: dict[Term, Response] = {}
    for term, name in TERMS.items():
        forces = sheet.scratch()
        if force := _force(forces, pile, context, term):
            sheet.heading(f"{name}の水平力による変位と応力")
            sheet.extend(forces)
            responses[term] = respond(sheet, beam, force, site.boring, f"{name}の", term == "short", f"{term}.")
    if "short" not in responses:
        sheet.flag("unchecked", "短期の水平力", "短期の水平力の入力がない。", s.BEAM)
    horizontal = {term: response.force for term, response in responses.items()}
    if not (pile.body and responses):
        return horizontal

    if pile.body.joints and pile.body.joint_reduction:
        sheet.flag("unchecked", "継手の曲げ", "低減のある継手の曲げとせん断は、本項では計算しない。", s.SECTION)
    head = pile.head_depth - beam.support.projection
    stretches = pile.body.stretches(head, pile.tip_depth)
    for number, (top, bottom, body) in enumerate(stretches, 1):
        place, key = (f"区間{number} ", f"section{number}." if number > 1 else "") if len(stretches) > 1 else ("", "")
        greatest = {term: response.greatest(top, bottom) for term, response in responses.items()}
        sheet.heading(f"{place}軸力と曲げ（深度 {trimmed(top, 2)}～{trimmed(bottom, 2)} m）")
        loads = [
            Load(term, axial, *forces, "杭頭の軸力と、区間の最大の解析値")
            for term, forces in greatest.items()
            for axial in _axials(pile, term)
        ]
        rules = pile.rules.pile.materials
        check_section(sheet, rules, body, pile.diameter, loads, place, key)
        concrete = materials.concrete_rules(rules, body) if rules else None
        if concrete and not body.thickness:
            sheet.heading(f"{place}せん断")
            last = responses.get("short") or responses["long"]
            moment, shear = last.greatest(top, bottom)
            demand = Demand(
                {term: forces[1] for term, forces in greatest.items()},
                "区間の最大の解析値",
                round(top - head, 9),
                round(shear / last.force.to("kN"), 9),
                min(_axials(pile, "short")),
                moment / shear,
                last.depth - head,
                last.anchorage,
                expected=(),
            )
            check_shear(sheet, concrete, body, pile.diameter, pile.revision, pile.ultimate, demand, place, key)
        elif pile.ultimate:
            sheet.flag("out_of_scope", "終局せん断耐力", "ウルボンの式は場所打ち杭に限る。", s.SECTION)
    describe_ulbon(sheet, [body.hoops for _, _, body in stretches], pile.revision)
    return horizontal


def _force(sheet: Sheet, pile: Pile, context: Context, term: Term) -> Value | None:
    if term == "short" and pile.lateral and (name := pile.lateral.group):
        group = context.item(name, "lateral.group")
        if not context.offers(group, Shares):
            raise refusal(
                f"「{name}」は水平力の分担ではありません。",
                "種類が pile_group の項目の符号を書いてください。",
                "lateral.group",
            )
        share = context.result(group, Shares).forces[pile.id]
        return sheet.given(s.H, share.to("kN"), f"水平力の分担 {name}", exact=False)
    if (force := pile.load(term).horizontal) is None:
        return None
    if pile.count == 1:
        return sheet.given(s.H, force, "入力値")
    whole = sheet.given(s.H.variant("H_0", "水平力の合計"), force, "入力値")
    return sheet.derive(s.H, whole / Value(COUNT, pile.count), STATICS)


def _axials(pile: Pile, term: Term) -> list[float]:
    """On one pile, the greatest and the least. A short-term least that is not given is taken as none at all."""
    load = pile.load(term)
    least = -load.uplift if load.uplift else load.axial_min
    known = [force for force in (load.axial, 0.0 if least is None and term == "short" else least) if force is not None]
    return [force / pile.count for force in dict.fromkeys(known or [0.0])]
