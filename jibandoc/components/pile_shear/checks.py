"""The shear checks of one length of a cast-in-place pile."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...calc import GEOMETRY, Criterion, Sheet, Symbol
from ...standards import lateral, pile_materials
from ...standards import ulbon_2004 as ulbon
from ...standards.foundations import TERMS, Term
from ..bars import counted_bars
from ..notice import termed
from ..pile_body import materials
from ..pile_body.model import Body
from ..pile_section.loads import WHOLE, Place
from .hoops import check_hoops, ulbon_hoops
from .model import Revision, Ultimate
from .ultimate import ULTIMATE_SHEAR, Analysis, UltimateCheck

SHEAR_FORCE = Criterion("shear_force", "shear")
ULBON_CONCRETE = Criterion("ulbon_concrete", "shear", numeric=False)

SHEAR = Symbol("Q", "せん断力", "kN", 1)

_PUBLISHED_AS: dict[Term, str] = {"long": "QAL", "short": "QAS"}


@dataclass(frozen=True, kw_only=True)
class Demand:
    """`shears` are in kN, and the length starts `below_head` in m. An `expected` term with no shear is 未検討.

    `analyses` are those of each state of the ground, for the ultimate strength.
    """

    shears: Mapping[Term, float]
    origin: str
    expected: tuple[Term, ...]
    below_head: float
    analyses: Sequence[Analysis] = ()


def check_shear(
    sheet: Sheet,
    rules: pile_materials.Concrete,
    body: Body,
    diameter_mm: float,
    demand: Demand,
    *,
    revision: Revision,
    ultimate: Ultimate | None,
    place: Place = WHOLE,
) -> None:
    hoops = ulbon_hoops(body)
    diameter = sheet.given(ulbon.B, diameter_mm, "入力値")
    sheet.fact("せん断補強筋", body.hoops or "入力なし", body.origin("hoops"))
    low, high = ulbon.LEAST_STRENGTH, ulbon.GREATEST_STRENGTH
    if hoops and body.fc and not low <= body.fc <= high:
        reason = f"ウルボンは、設計基準強度 {low}～{high} N/mm² の普通コンクリートに限る。"
        sheet.flag(ULBON_CONCRETE.at(*place.where), "out_of_scope", f"{place.label}せん断", reason, ulbon.MATERIALS)
        return
    concrete = materials.concrete(sheet, rules, body, pile_materials.shear, where=(*place.where, "shear"))
    if concrete is None:
        return

    stress = {term: concrete.stresses[pile_materials.shear, term] for term in TERMS}
    # The guideline has the elastic formula too, but it governs only a pile with its hoops.
    clause = ulbon.ALLOWABLE if hoops else lateral.SOLID_SHEAR
    area = sheet.apply(ulbon.AREA.citing(clause if hoops else GEOMETRY), diameter)
    elastic = ulbon.LONG.citing(clause)
    capacity = {"long": sheet.apply(elastic, stress["long"], area)}
    section = check_hoops(sheet, body, revision, diameter=diameter, below_head=demand.below_head, place=place)
    if section:
        hoop_stress = sheet.read(ulbon.wft, revision, "allowable_stress")
        operands = section.capped(sheet, revision, "greatest_ratio").operands
        capacity["short"] = sheet.apply(ulbon.SHORT, stress["short"], hoop_stress, *operands)
    else:
        note = "せん断補強筋の効果は見込まない。"
        capacity["short"] = sheet.apply(elastic, stress["short"], area, to=ulbon.QAS, note=note)

    for term, name in TERMS.items():
        sheet.publish(place.prefix + _PUBLISHED_AS[term], capacity[term])
        criterion, label = SHEAR_FORCE.at(*place.where, term), f"{place.label}{name}のせん断力"
        if term in demand.shears:
            force = sheet.given(termed(SHEAR, term), demand.shears[term], demand.origin, exact=False)
            sheet.check(criterion, label, force <= capacity[term], clause)
        elif term in demand.expected:
            sheet.flag(criterion, "unchecked", label, f"{name}のせん断力の入力がない。", clause)

    if ultimate is None:
        return
    if section and body.bars:
        section = section.capped(sheet, revision, "greatest_ultimate_ratio")
        check = UltimateCheck(sheet, ultimate, body, section, None, place)
        main_bars = counted_bars(body.bars)
        check = check.in_worst_of(demand.analyses, main_bars, strength=concrete.strength, area=area)
        check.run(main_bars, strength=concrete.strength, area=area)
    else:
        label, reason = f"{place.label}終局せん断耐力", "この式は、ウルボンと主筋の入力がある区間に限る。"
        sheet.flag(ULTIMATE_SHEAR.at(*place.where), "out_of_scope", label, reason, ulbon.ULTIMATE if hoops else clause)
