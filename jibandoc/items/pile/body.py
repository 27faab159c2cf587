"""A pile's body, length by length: its sections under the analysed forces, its joints and its details."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...calc import DESIGNER, Criterion, Sheet, Value, trimmed
from ...calc.blocks import Exemption
from ...calc.rounding import denoised_length
from ...components.pile_body import materials
from ...components.pile_body.detailing import PRECAST_DETAILS, check_bars
from ...components.pile_body.model import Body
from ...components.pile_lateral.analysis import Response, SectionForces
from ...components.pile_lateral.situation import STAGES, Situation
from ...components.pile_section.checks import check_section
from ...components.pile_section.loads import AxialRole, Load, Place
from ...components.pile_shear.checks import Demand, check_shear
from ...components.pile_shear.hoops import check_hoops, describe_ulbon
from ...components.pile_shear.ultimate import ULTIMATE_SHEAR, Analysis, check_ultimate_inputs
from ...standards import lateral, notice1347, ulbon_2004
from ...standards.foundations import TERMS, Term
from . import loads
from .model import Pile

JOINT_BENDING = Criterion("joint_bending", "joint", numeric=False)
# For a flag on a whole topic, where the body's input does not allow any of its checks.
BODY_BENDING = Criterion("body_bending", "section", numeric=False)
BODY_SHEAR = Criterion("body_shear", "shear", numeric=False)
BODY_DETAILS = Criterion("body_details", "detailing", numeric=False)

Responses = Mapping[Situation, Response]


@dataclass(frozen=True)
class _Stretch:
    """A length of the pile with its own reinforcement. `below_head` is to its top."""

    top: float
    bottom: float
    below_head: float
    body: Body
    place: Place

    def greatest(self, responses: Responses) -> dict[Term, SectionForces]:
        """In each term, whatever the state of the ground."""
        found: dict[Term, SectionForces] = {}
        for situation, response in responses.items():
            forces = response.greatest(self.top, self.bottom)
            other = found.get(situation.term, forces)
            found[situation.term] = SectionForces(max(forces.moment, other.moment), max(forces.shear, other.shear))
        return found


def body_design(sheet: Sheet, pile: Pile, responses: Responses) -> None:
    stretches = _stretches(pile, pile.body) if pile.body else []
    if responses:
        _check_sections(sheet, pile, stretches, responses)
    elif pile.ultimate:
        reason = "水平力の入力がなく、応力の分布を求められない。"
        sheet.flag(ULTIMATE_SHEAR.at("section1"), "unchecked", "終局せん断耐力", reason, lateral.BEAM)
    if not any(situation.term == "short" for situation in responses):
        _await_horizontal_force(sheet, pile, BODY_BENDING, "杭体の短期の曲げ")
        _await_horizontal_force(sheet, pile, BODY_SHEAR, "杭体の短期のせん断")
    _check_details(sheet, pile, stretches, hoops_checked=bool(responses))
    if pile.body and pile.body.joints:
        _check_joints(sheet, pile, pile.body, bent=bool(responses))
    describe_ulbon(sheet, [stretch.body for stretch in stretches], pile.revision)


def _await_horizontal_force(sheet: Sheet, pile: Pile, criterion: Criterion, label: str) -> None:
    """Whoever takes over the horizontal force takes over the stresses that it causes."""
    reason = "短期の水平力の入力がなく、それによる応力を求めていない。"
    if "lateral" in pile.elsewhere and criterion.topic not in pile.elsewhere:
        taken = f"水平抵抗とともに検討する: {pile.elsewhere['lateral']}（本書で判定しない事情: {reason}）"
        sheet.add(Exemption(criterion.topic, "elsewhere", label, taken, DESIGNER))
    else:
        sheet.flag(criterion.at("short"), "unchecked", label, reason, lateral.BEAM)


def _check_sections(sheet: Sheet, pile: Pile, stretches: list[_Stretch], responses: Responses) -> None:
    if stretches and pile.count > 1:
        sheet.heading("杭 1 本の軸力")
    terms = dict.fromkeys(situation.term for situation in responses) if stretches else {}
    axials = {term: loads.axial_forces(sheet, pile, term) for term in terms}
    for stretch in stretches:
        _check_bending(sheet, pile, stretch, responses, axials)
        _check_shear(sheet, pile, stretch, responses)
    if not any(check.criterion.topic == "shear" for check in sheet.checks):
        reason = "この杭体の入力では、せん断に対する耐力を求められない。"
        sheet.flag(BODY_SHEAR, "unchecked", "杭体のせん断", reason, lateral.SECTION)
    if pile.ultimate:
        shear = max(response.force.to("kN") for response in responses.values())
        least_axial = loads.least_axial(pile) if _states_least_axial(pile) else None
        check_ultimate_inputs(sheet, pile.ultimate, shear=shear, least_axial=least_axial)


def _states_least_axial(pile: Pile) -> bool:
    return pile.loads.short.axial_min is not None or bool(pile.loads.short.uplift)


def _stretches(pile: Pile, body: Body) -> list[_Stretch]:
    """The keys of checks always number the length. Those of results do from the second on."""
    head = pile.head_depth - _projection(pile)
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


def _projection(pile: Pile) -> float:
    return pile.lateral.projection if pile.lateral else 0.0


def _check_bending(
    sheet: Sheet, pile: Pile, stretch: _Stretch, responses: Responses, axials: Mapping[Term, Mapping[AxialRole, float]]
) -> None:
    depths = f"{trimmed(stretch.top, 2)}～{trimmed(stretch.bottom, 2)}"
    sheet.heading(f"{stretch.place.label}軸力と曲げ（深度 {depths} m）")
    if any(situation.shaken for situation in responses):
        sheet.text("短期のモーメントとせん断力は、液状化の前と後の大きい方とする。")
    origin = "杭頭の軸力と、区間の最大の解析値"
    forces = [
        Load(term=term, role=role, axial=axial, moment=moment, shear=shear, origin=origin)
        for term, (moment, shear) in stretch.greatest(responses).items()
        for role, axial in axials[term].items()
    ]
    check_section(sheet, pile.rules.pile.materials, stretch.body, pile.diameter, forces, stretch.place)


def _check_shear(sheet: Sheet, pile: Pile, stretch: _Stretch, responses: Responses) -> None:
    """Of a solid section. A hollow one's shear is checked with its bending."""
    rules, body, place = pile.rules.pile.materials, stretch.body, stretch.place
    concrete = materials.concrete_rules(rules, body) if rules else None
    if concrete is None or body.thickness:
        if pile.ultimate:
            reason = "ウルボンの式は場所打ち杭に限る。"
            sheet.flag(ULTIMATE_SHEAR.at(*place.where), "out_of_scope", "終局せん断耐力", reason, lateral.SECTION)
        return

    sheet.heading(f"{place.label}せん断")
    demand = Demand(
        shears={term: forces.shear for term, forces in stretch.greatest(responses).items()},
        origin="区間の最大の解析値",
        expected=(),
        below_head=stretch.below_head,
        analyses=_ultimate_analyses(pile, stretch, responses) if pile.ultimate else (),
    )
    check_shear(
        sheet, concrete, body, pile.diameter, demand, revision=pile.revision, ultimate=pile.ultimate, place=place
    )


def _ultimate_analyses(pile: Pile, stretch: _Stretch, responses: Responses) -> list[Analysis]:
    """The short-term ones, or the long-term one where there are none."""
    short = [situation for situation in responses if situation.term == "short"]
    analyses = []
    for situation in short or responses:
        response = responses[situation]
        moment, shear = response.greatest(stretch.top, stretch.bottom)
        analysis = Analysis(
            name=f"短期{STAGES[situation.stage]}" if short else f"短期の水平力がないため、{TERMS['long']}",
            force=response.force,
            moment=moment,
            shear=shear,
            least_axial=loads.least_axial(pile),
            projection=Value(lateral.h, _projection(pile), exact=True),
            peak_depth=response.peak_depth,
            anchorage=response.anchorage,
        )
        analyses.append(analysis)
    return analyses


def _check_details(sheet: Sheet, pile: Pile, stretches: list[_Stretch], *, hoops_checked: bool) -> None:
    """A pipe's wall and the amount of bars are checked with the axial capacity, and hoops with any shear."""
    body = pile.body
    if body and body.kind == "steel":
        return
    sheet.heading("構造細則")
    if body is None:
        sheet.flag(BODY_DETAILS, "unchecked", "杭体の構造細則", "杭体の入力がない。", notice1347.PILE_MINIMUMS)
    elif body.kind == "given":
        sheet.leave_outside("detailing", "杭体の構造細則", "許容耐力を定めた杭体の設計に属する。")
    elif body.kind in ("sc", "pc", "phc") or (body.thickness and body.bar_depth is None):
        sheet.leave_outside("detailing", *PRECAST_DETAILS)
    elif body.bar_depth is None and not hoops_checked and body.hoops is None:
        reason = "主筋の位置とせん断補強筋の入力がなく、かぶり厚さ、主筋のあき、せん断補強筋を確かめられない。"
        sheet.flag(BODY_DETAILS, "unchecked", "配筋の細則", reason, notice1347.PILE_MINIMUMS)
    else:
        diameter = Value(ulbon_2004.B, pile.diameter, exact=True)
        for stretch in stretches:
            own, place = stretch.body, stretch.place
            check_bars(sheet, own, own.hoops, pile.diameter, name=place.label, where=place.where)
            if body.kind == "cast_in_place" and not hoops_checked:
                check_hoops(sheet, own, pile.revision, diameter=diameter, below_head=stretch.below_head, place=place)


def _check_joints(sheet: Sheet, pile: Pile, body: Body, *, bent: bool) -> None:
    if not body.joint_reduction:
        reason = "低減のない継手（溶接継手かそれと同等）で、杭体と同じ耐力とする。"
        sheet.rule_out("joint", "継手の曲げ", reason, lateral.SECTION)
    elif bent:
        reason = "低減のある継手の曲げとせん断は、本項では計算しない。"
        sheet.flag(JOINT_BENDING, "unchecked", "継手の曲げ", reason, lateral.SECTION)
    else:
        _await_horizontal_force(sheet, pile, JOINT_BENDING, "継手の曲げ")
