"""The chapter of a pile's section, for forces found elsewhere."""

from ...calc import DESIGNER, GEOMETRY, PI, STATICS, Criterion, Sheet, Value, trimmed
from ...components import bars
from ...components.other_reading import OtherReading, flag_turned, turned
from ...components.pile_body import axial, materials
from ...components.pile_body.detailing import PRECAST_DETAILS, check_bars
from ...components.pile_section.checks import STRESSES, check_section
from ...components.pile_section.loads import AxialRole, Load
from ...standards import notice1347, pile_practice, pile_sections
from ...standards.foundations import TERMS, Term
from ...standards.lateral import SECTION
from ...standards.notice1113_2001 import PILE
from ...standards.steel_grades import bar_count
from ..base import Outcome
from ..context import Context
from .model import Force, PileSection

LEAST_AXIAL = Criterion("least_axial", "input", numeric=False)
REVERSED_LOAD = Criterion("reversed_load", "section", numeric=False)
FORCE_ORDER = Criterion("force_order", "input", numeric=False)


def calculate(item: PileSection, context: Context) -> Outcome:
    sheet = Sheet(constants=item.constants)
    sheet.heading("断面と応力度")
    sheet.choice(item, "kind")
    loads = []
    for term, name in TERMS.items():
        if force := item.forces.of(term):
            loads += _loads(term, force)
        else:
            sheet.flag(STRESSES.at(term), "unchecked", f"{name}の応力度", f"{name}の荷重の入力がない。", SECTION)
    check_section(sheet, PILE.materials, item, item.diameter, loads)
    _check_reversed_load(sheet, item)
    _check_forces(sheet, item)
    sheet.heading("構造細則")
    _check_details(sheet, item)
    item.close_sheet(sheet)
    return Outcome(sheet)


def _loads(term: Term, force: Force) -> list[Load]:
    axials: dict[AxialRole, float] = {"max_axial": force.axial}
    if force.axial_min is not None:
        axials["min_axial"] = force.axial_min
    return [
        Load(term=term, role=role, axial=each, moment=abs(force.moment), origin="入力値")
        for role, each in axials.items()
    ]


def _check_reversed_load(sheet: Sheet, item: PileSection) -> None:
    """An earthquake that adds to the axial force takes as much from it when it reverses."""
    long, short = item.forces.long, item.forces.short
    if long is None or short is None or short.axial_min is not None or short.axial <= long.axial:
        return
    least = 2 * long.axial - short.axial
    load = Load(term="short", role="min_axial", axial=least, moment=abs(short.moment), origin="入力値")
    other = sheet.scratch()
    check_section(other, PILE.materials, item, item.diameter, [load])
    supposing = f"軸力が短期の増分と同じだけ減り、{trimmed(least, 0, 1)} kN になると"
    reading = OtherReading(REVERSED_LOAD, "逆向きの荷重", supposing, "短期の最小の軸力が要る。", STATICS)
    flag_turned(sheet, reading, turned(sheet.checks, other.checks, ["section"]))


def _check_forces(sheet: Sheet, item: PileSection) -> None:
    for term, name in TERMS.items():
        force = item.forces.of(term)
        if force and force.axial_min is not None and force.axial_min > force.axial:
            reason = f"最小の {trimmed(force.axial_min)} kN が、最大の {trimmed(force.axial)} kN を超える。"
            sheet.flag(LEAST_AXIAL.at(term), "ng", f"{name}の最小の軸力の入力", reason, DESIGNER)
    long, short = item.forces.long, item.forces.short
    if long is None or short is None:
        return
    sizes = {
        "axial": ("軸力", "kN", long.axial, short.axial if long.axial > 0 else long.axial),
        "moment": ("曲げモーメント", "kN·m", abs(long.moment), abs(short.moment)),
    }
    for key, (name, unit, lasting, passing) in sizes.items():
        if passing < lasting:
            reason = (
                f"短期の {trimmed(passing)} {unit} が長期の {trimmed(lasting)} {unit} より小さい。"
                "短期は長期の荷重を含む値で、増える側の検討も要る。"
            )
            sheet.flag(FORCE_ORDER.at(key), "unchecked", f"短期の{name}の入力", reason, DESIGNER)


def _check_details(sheet: Sheet, item: PileSection) -> None:
    diameter = Value(pile_sections.D, item.diameter, exact=True)
    if item.kind == "steel" and item.thickness:
        axial.check_wall(sheet, Value(materials.PIPE_WALL, item.thickness, exact=True), diameter)
    elif item.kind in ("sc", "pc", "phc", "given"):
        sheet.leave_outside("detailing", *PRECAST_DETAILS)
    else:
        check_bars(sheet, item, item.hoops, item.diameter)
    if item.kind != "cast_in_place":
        return
    if item.bars is None:
        sheet.flag(axial.MAIN_BAR_RATIO, "unchecked", "主筋の量", "主筋の入力がない。", notice1347.PILE_MINIMUMS)
        return
    cage = bars.counted_bars(item.bars)
    count = Value(bar_count, cage.count)
    steel_area = sheet.derive(pile_practice.Ag, count * bars.bar_area(sheet.scratch(), cage.size), GEOMETRY)
    concrete_area = sheet.derive(pile_practice.Ac, PI * diameter**2 / 4, GEOMETRY)
    axial.check_bar_amount(sheet, count=count, steel_area=steel_area, concrete_area=concrete_area)
