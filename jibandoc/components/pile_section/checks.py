"""The checks of a pile's section under axial force and bending, and of a hollow one under shear."""

from collections.abc import Sequence

from ...calc import Criterion, Sheet, Value
from ...standards import pile_materials, pile_sections
from ...standards.foundations import TERMS
from ...standards.lateral import SECTION
from ..bars import counted_bars
from ..pile_body import materials
from ..pile_body.model import KINDS, Material
from . import figures
from .loads import WHOLE, Load, Place
from .sections import Actions, Section, cracked_section, pipe_section, prestressed_section

# For a flag on all the stresses at once, where none of them can be calculated.
STRESSES = Criterion("stresses", "section", numeric=False)


def check_section(
    sheet: Sheet,
    rules: pile_materials.Materials | None,
    body: Material,
    diameter_mm: float,
    loads: Sequence[Load],
    place: Place = WHOLE,
) -> None:
    section = _section(sheet, rules, body, diameter_mm, loads, place)
    if section is None:
        return
    sheet.add(figures.interaction(body, diameter_mm, {term: section.envelope(term) for term in TERMS}, loads))

    results: dict[str, list[Value]] = {}
    for load in loads:
        name = place.label + TERMS[load.term]
        if sum(other.term == load.term for other in loads) > 1:
            name += f"（N = {load.axial:.0f} kN）"
        sheet.heading(name, 2)
        for stress in section.stresses(sheet, load.term, _actions(sheet, body, load)):
            criterion = stress.criterion.at(*place.where, load.term, load.role)
            sheet.check(criterion, f"{name}の{stress.name}", stress.value <= stress.limit, SECTION)
            results.setdefault(f"{place.prefix}{load.term}.{stress.published_as}", []).append(stress.value)
    for key, values in results.items():
        sheet.publish(key, max(values, key=lambda value: value.number))


def _section(
    sheet: Sheet,
    rules: pile_materials.Materials | None,
    body: Material,
    diameter_mm: float,
    loads: Sequence[Load],
    place: Place,
) -> Section | None:
    """Print the materials and the properties, or else why there are none."""
    criterion, label = STRESSES.at(*place.where), f"{place.label}断面"
    where = (*place.where, "bending")
    if rules and body.kind == "steel":
        diameter = sheet.given(pile_sections.D, diameter_mm, "入力値")
        return pipe_section(sheet, materials.pipe(sheet, rules, body, diameter, where=where), diameter)

    concrete_rules = materials.concrete_rules(rules, body) if rules else None
    if concrete_rules is None or body.kind == "sc":
        reason = f"この杭体（{KINDS[body.kind]}）の断面の計算には対応していない。"
        sheet.flag(criterion, "out_of_scope", label, reason, SECTION)
        return None
    main_bars = counted_bars(body.bars) if body.bars and body.bar_depth else None
    if main_bars is None and not body.prestress:
        sheet.flag(criterion, "unchecked", label, "主筋とその位置の入力がない。", SECTION)
        return None

    diameter = sheet.given(pile_sections.D, diameter_mm, "入力値")
    wanted = [pile_materials.compression, pile_materials.bending_tension]
    if body.thickness and any(load.shear for load in loads):
        wanted += [pile_materials.shear, pile_materials.diagonal_tension]
    concrete = materials.concrete(sheet, concrete_rules, body, *wanted, where=where)
    if concrete and concrete.prestress:
        return prestressed_section(sheet, concrete, concrete.prestress, body, diameter)
    if concrete and main_bars:
        return cracked_section(sheet, concrete, main_bars, body, diameter)
    return None


def _actions(sheet: Sheet, body: Material, load: Load) -> Actions:
    axial = sheet.given(pile_sections.N, load.axial, load.origin, exact=False)
    moment = sheet.given(pile_sections.M, load.moment, load.origin, exact=False)
    if load.shear and body.thickness:
        return Actions(axial, moment, sheet.given(pile_sections.Q, load.shear, load.origin, exact=False))
    return Actions(axial, moment, None)
