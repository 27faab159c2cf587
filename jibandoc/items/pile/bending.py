"""A pile from its horizontal loads to its checked sections."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...calc import GEOMETRY, PI, STATICS, Criterion, Expr, Sheet, Symbol, Value, refusal, trimmed
from ...calc.rounding import denoised_length
from ...components.liquefaction import Site
from ...components.pile_body import materials
from ...components.pile_body.model import Body
from ...components.pile_lateral.analysis import Response
from ...components.pile_lateral.beam import Beam
from ...components.pile_lateral.design import respond, supported_beam
from ...components.pile_section.checks import check_section
from ...components.pile_section.loads import AxialRole, Load, Place
from ...components.pile_shear.checks import Demand, check_shear
from ...components.pile_shear.hoops import describe_ulbon
from ...components.pile_shear.ultimate import ULTIMATE_SHEAR, Analysis
from ...standards import lateral, pile_sections
from ...standards.foundations import TERMS, Term
from ..context import Context
from ..links import GroupMember, Shares
from ..one_shear_formula import require_one_formula
from .model import Pile, PileLateral

# For a flag on all that follows from a term's horizontal force.
LATERAL_RESPONSE = Criterion("lateral_response", "lateral", numeric=False)
JOINT_BENDING = Criterion("joint_bending", "joint", numeric=False)

YOUNG = Symbol("E", "ヤング係数", "N/mm2", 0)
INERTIA = Symbol("I", "断面二次モーメント", "m4", 6)
THICKNESS = Symbol("t", "厚さ", "m", 4)
CORROSION = Symbol("c", "腐食しろ", "m", 4)
COUNT = Symbol("n", "本数", digits=0)
TOTAL_HORIZONTAL = lateral.H.variant("H_0", "水平力の合計")
TOTAL_AXIAL = pile_sections.N.variant("N_0", "軸力の合計（圧縮が正）")

_ROLES: dict[AxialRole, str] = {"max_axial": "最大", "min_axial": "最小"}


@dataclass(frozen=True)
class _Stretch:
    """A length of the pile with its own reinforcement. `below_head` is to its top."""

    top: float
    bottom: float
    below_head: float
    body: Body
    place: Place


def group_member(pile: Pile, context: Context) -> GroupMember:
    site = context.site(context.boring(pile.boring))
    return GroupMember(_beam(Sheet(), pile, site), _support(pile).number or 1)


def body_design(sheet: Sheet, pile: Pile, context: Context, site: Site) -> dict[Term, Value]:
    """Returns the horizontal forces for which one pile was analysed."""
    require_one_formula(context, pile.ultimate)
    sheet.heading("水平力に対する杭と地盤")
    beam = _beam(sheet, pile, site)
    responses: dict[Term, Response] = {}
    for term, name in TERMS.items():
        working = sheet.scratch()
        if force := _horizontal_force(working, pile, context, term):
            sheet.heading(f"{name}の水平力による変位と応力")
            sheet.extend(working)
            responses[term] = respond(sheet, beam, force, site.boring, term)
    if "short" not in responses:
        reason = "短期の水平力の入力がない。"
        sheet.flag(LATERAL_RESPONSE.at("short"), "unchecked", "短期の水平力", reason, lateral.BEAM)
    if pile.body and responses:
        _check_body(sheet, pile, pile.body, responses)
    return {term: response.force for term, response in responses.items()}


def _support(pile: Pile) -> PileLateral:
    if pile.lateral is None:
        raise TypeError("only a pile with `lateral` is analysed for horizontal load")
    return pile.lateral


def _beam(sheet: Sheet, pile: Pile, site: Site) -> Beam:
    width = Value(lateral.B, pile.diameter / 1000, exact=True)
    rigidity = _rigidity(sheet, pile, width)
    return supported_beam(
        sheet, _support(pile), site, width=width, rigidity=rigidity, head=pile.head_depth, tip=pile.tip_depth
    )


def _rigidity(sheet: Sheet, pile: Pile, width: Value) -> Value:
    support, body = _support(pile), pile.body
    if support.flexural_rigidity:
        return sheet.read(lateral.EI, support, "flexural_rigidity")
    if body is None or body.kind in ("sc", "given") or not (support.young_modulus or body.kind == "steel"):
        remedy = '"flexural_rigidity" か、SC杭以外では杭体と "young_modulus" を与えてください。'
        raise refusal("杭の曲げ剛性を定められません。", remedy, "lateral")
    young = sheet.given(YOUNG, support.young_modulus or pile_sections.STEEL_MODULUS, support.origin("young_modulus"))
    outer: Expr = width
    if body.kind == "steel":
        outer = width - 2 * Value(CORROSION, body.corrosion / 1000, exact=True)
    fourth_powers = outer**4
    if body.thickness:
        inner = width - 2 * Value(THICKNESS, body.thickness / 1000, exact=True)
        fourth_powers = outer**4 - inner**4
    inertia = sheet.derive(INERTIA, PI * fourth_powers / 64, GEOMETRY)
    return sheet.derive(lateral.EI, young * inertia, GEOMETRY)


def _horizontal_force(sheet: Sheet, pile: Pile, context: Context, term: Term) -> Value | None:
    """On one pile."""
    group_id = _support(pile).group
    if term == "short" and group_id:
        group = context.item(group_id, "lateral.group")
        if not context.offers(group, Shares):
            raise refusal(
                f"「{group_id}」は水平力の分担ではありません。",
                "種類が pile_group の項目の符号を書いてください。",
                "lateral.group",
            )
        share = context.result(group, Shares).forces[pile.id]
        return sheet.given(lateral.H, share.to("kN"), f"水平力の分担 {group_id}", exact=False)
    force = pile.load(term).horizontal
    if force is None:
        return None
    if pile.count == 1:
        return sheet.given(lateral.H, force, "入力値")
    return sheet.derive(lateral.H, sheet.given(TOTAL_HORIZONTAL, force, "入力値") / Value(COUNT, pile.count), STATICS)


def _check_body(sheet: Sheet, pile: Pile, body: Body, responses: Mapping[Term, Response]) -> None:
    if body.joints and body.joint_reduction:
        reason = "低減のある継手の曲げとせん断は、本項では計算しない。"
        sheet.flag(JOINT_BENDING, "unchecked", "継手の曲げ", reason, lateral.SECTION)
    if pile.count > 1:
        sheet.heading("杭 1 本の軸力")
    # The ultimate shear strength takes the short-term axial force, whichever terms have a horizontal one.
    terms = [term for term in TERMS if term in responses or (term == "short" and pile.ultimate)]
    axials = {term: _axial_forces(sheet, pile, term) for term in terms}
    stretches = _stretches(pile, body)
    for stretch in stretches:
        _check_bending(sheet, pile, stretch, responses, axials)
        _check_shear(sheet, pile, stretch, responses, axials)
    describe_ulbon(sheet, [stretch.body for stretch in stretches], pile.revision)


def _axial_forces(sheet: Sheet, pile: Pile, term: Term) -> dict[AxialRole, float]:
    """On one pile, in kN. A short-term least that is not given is taken as none at all."""
    load = pile.load(term)
    least = -load.uplift if load.uplift else load.axial_min
    if least is None and term == "short":
        least = 0.0
    totals: dict[AxialRole, float] = {}
    if load.axial is not None or least is None:
        totals["max_axial"] = load.axial or 0.0
    if least is not None and least != load.axial:
        totals["min_axial"] = least
    if pile.count == 1:
        return totals
    count = Value(COUNT, pile.count)
    forces = {}
    for role, force in totals.items():
        note = f"{TERMS[term]}の{_ROLES[role]}。"
        share = sheet.derive(pile_sections.N, sheet.value(TOTAL_AXIAL, force) / count, STATICS, note=note)
        forces[role] = share.to("kN")
    return forces


def _stretches(pile: Pile, body: Body) -> list[_Stretch]:
    """The keys of checks always number the length. Those of results do from the second on."""
    head = pile.head_depth - _support(pile).projection
    lengths = body.stretches(head, pile.tip_depth)
    stretches = []
    for number, (top, bottom, own_body) in enumerate(lengths, 1):
        place = Place(
            label=f"区間{number} " if len(lengths) > 1 else "",
            where=(f"section{number}",),
            prefix=f"section{number}." if number > 1 else "",
        )
        stretches.append(_Stretch(top, bottom, denoised_length(top - head), own_body, place))
    return stretches


def _check_bending(
    sheet: Sheet,
    pile: Pile,
    stretch: _Stretch,
    responses: Mapping[Term, Response],
    axials: Mapping[Term, Mapping[AxialRole, float]],
) -> None:
    depths = f"{trimmed(stretch.top, 2)}～{trimmed(stretch.bottom, 2)}"
    sheet.heading(f"{stretch.place.label}軸力と曲げ（深度 {depths} m）")
    origin = "杭頭の軸力と、区間の最大の解析値"
    loads = []
    for term, response in responses.items():
        moment, shear = response.greatest(stretch.top, stretch.bottom)
        for role, axial in axials[term].items():
            loads.append(Load(term=term, role=role, axial=axial, moment=moment, shear=shear, origin=origin))
    check_section(sheet, pile.rules.pile.materials, stretch.body, pile.diameter, loads, stretch.place)


def _check_shear(
    sheet: Sheet,
    pile: Pile,
    stretch: _Stretch,
    responses: Mapping[Term, Response],
    axials: Mapping[Term, Mapping[AxialRole, float]],
) -> None:
    """Of a solid section. A hollow one's shear is checked with its bending."""
    rules, body, place = pile.rules.pile.materials, stretch.body, stretch.place
    concrete = materials.concrete_rules(rules, body) if rules else None
    if concrete is None or body.thickness:
        if pile.ultimate:
            reason = "ウルボンの式は場所打ち杭に限る。"
            sheet.flag(ULTIMATE_SHEAR.at(*place.where), "out_of_scope", "終局せん断耐力", reason, lateral.SECTION)
        return

    sheet.heading(f"{place.label}せん断")
    greatest = {term: response.greatest(stretch.top, stretch.bottom) for term, response in responses.items()}
    analysis = None
    if pile.ultimate:
        term: Term = "short" if "short" in responses else "long"
        analysis = Analysis(
            force=responses[term].force,
            moment=greatest[term].moment,
            shear=greatest[term].shear,
            least_axial=min(axials["short"].values()),
            projection=Value(lateral.h, _support(pile).projection, exact=True),
            peak_depth=responses[term].peak_depth,
            anchorage=responses[term].anchorage,
        )
    demand = Demand(
        shears={term: forces.shear for term, forces in greatest.items()},
        origin="区間の最大の解析値",
        expected=(),
        below_head=stretch.below_head,
        analysis=analysis,
    )
    check_shear(
        sheet, concrete, body, pile.diameter, demand, revision=pile.revision, ultimate=pile.ultimate, place=place
    )
