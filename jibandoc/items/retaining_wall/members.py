"""The stem, the heel and the toe: checked in every case, and printed for the one that governs each situation."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...calc import Check, Criterion, Sheet
from ...calc.units import convert
from ...components import rc_rectangle
from ...components.bars import bar_strength
from ...components.rc_rectangle import (
    Concrete,
    Findings,
    Forces,
    PlainRectangle,
    ReinforcedRectangle,
    Reinforcement,
    Steel,
    Subject,
)
from ...standards import building_order, concrete, fill_order, wall_practice
from . import member_forces
from .cases import Case
from .loading import Loading
from .member_forces import Member
from .stability import Reaction

MEMBERS = Criterion("members", "section", numeric=False)
REINFORCEMENT = Criterion("reinforcement", "section", numeric=False)
REACTION = Criterion("reaction", "section", numeric=False)
MEMBERS_IN_SHEAR = Criterion("members_shear", "shear", numeric=False)
REINFORCEMENT_IN_SHEAR = Criterion("reinforcement_shear", "shear", numeric=False)
COVER = Criterion("cover", "detailing")


@dataclass(frozen=True)
class Materials:
    """There is `steel` if any member has bars."""

    concrete: Concrete
    steel: Steel | None


def check_members(sheet: Sheet, loading: Loading, reactions: Mapping[Case, Reaction]) -> None:
    sheet.heading("材料の許容応力度")
    if loading.wall.fc is None:
        reason = "コンクリートの設計基準強度の入力がない。"
        sheet.flag(MEMBERS, "unchecked", "部材の応力度", reason, fill_order.WALLS)
        sheet.flag(MEMBERS_IN_SHEAR, "unchecked", "部材のせん断", reason, fill_order.WALLS)
        return
    materials = print_materials(sheet, loading)
    for member in member_forces.members_of(loading.section):
        sheet.heading(f"{member.name}の検討")
        check_member(sheet, member, loading, materials, reactions)


def print_materials(sheet: Sheet, loading: Loading) -> Materials:
    wall = loading.wall
    limits = rc_rectangle.concrete_of(
        sheet,
        sheet.read(building_order.F_concrete, wall, "fc"),
        long_term_only=not loading.conditions.seismic,
        top_bars=bool(wall.heel_bars),
        other_bars=bool(wall.stem_bars or wall.toe_bars),
    )
    if not (wall.stem_bars or wall.heel_bars or wall.toe_bars):
        return Materials(limits, steel=None)
    steel = Steel(
        strength=bar_strength(sheet, wall, "bar_grade"),
        modular_ratio=sheet.read(wall_practice.n, wall.rules, "modular_ratio"),
        shear_coefficient=sheet.read(wall_practice.shear_coefficient, wall.rules, "shear_coefficient"),
    )
    return Materials(limits, steel)


def check_member(
    sheet: Sheet, member: Member, loading: Loading, materials: Materials, reactions: Mapping[Case, Reaction]
) -> None:
    if member.bars is None and not loading.wall.is_plain:
        for criterion, label in ((REINFORCEMENT, member.name), (REINFORCEMENT_IN_SHEAR, f"{member.name}のせん断")):
            sheet.flag(criterion.at(member.key), "unchecked", label, "配筋の入力がない。", fill_order.WALLS)
        return

    # Each case is calculated on a sheet of its own, of which only the governing ones are printed.
    trials = {case: sheet.scratch() for case in loading.conditions.cases}
    if member.part == "stem":
        loads = member_forces.stem_loads(sheet, member, loading)
    else:
        loads = {
            case: member_forces.slab_loads(trials[case], member, loading, case, reaction)
            for case, reaction in reactions.items()
        }
    if len(loads) < len(trials):
        reason = "合力が底版の外に出る荷重の組合せがあり、その地盤反力が定まらない。"
        sheet.flag(REACTION.at(member.key), "ng", member.name, reason, fill_order.WALLS)

    sheet.heading("断面", 2)
    rectangle = _rectangle(sheet, member, materials)
    for case, acting in loads.items():
        trial, situation = trials[case], case.situation
        forces = member_forces.tabulate(trial, member, case, acting)
        # The key names the situation alone, since the combination that governs changes with the input.
        subject = Subject(
            label=f"{member.name} {situation.name}", where=(member.key, situation.key), clause=fill_order.WALLS
        )
        findings = rectangle.check(trial, subject, situation.level, forces)
        _publish(sheet, f"{member.key}.{case.key}", forces, findings)
    for situation in dict.fromkeys(case.situation for case in loads):
        _print_governing(sheet, {case: trials[case] for case in loads if case.situation is situation})


def _rectangle(sheet: Sheet, member: Member, materials: Materials) -> PlainRectangle | ReinforcedRectangle:
    thickness = sheet.given(rc_rectangle.THICKNESS, convert(member.thickness, "m", "mm"), "形状から", exact=False)
    if not (member.bars and materials.steel):
        return PlainRectangle(materials.concrete, thickness)
    cover = sheet.read(rc_rectangle.COVER, member.bars, "cover")
    if not member.is_cutoff:
        least = concrete.COVER_AGAINST_SOIL if member.part == "stem" else concrete.COVER_IN_FOUNDATION
        sheet.check(COVER.at(member.key), f"{member.name}のかぶり厚さ", cover >= least, concrete.COVER, rated=False)
    size, pitch = member.bars.layout.size, member.bars.layout.pitch
    bars = Reinforcement(
        name=member.bars.bars, size=size, pitch=pitch, cover=cover, top=member.part == "heel", steel=materials.steel
    )
    return ReinforcedRectangle(sheet, materials.concrete, thickness, bars)


def _publish(sheet: Sheet, prefix: str, forces: Forces, findings: Findings) -> None:
    values = {
        "moment": forces.moment,
        "shear": forces.shear,
        "concrete_stress": findings.concrete_stress,
        "tensile_stress": findings.tensile_stress,
        "steel_stress": findings.bar_stress,
        "shear_stress": findings.shear_stress,
        "Mu": findings.ultimate_moment,
        "Qu": findings.ultimate_shear,
        "bond_stress": findings.bond_stress,
    }
    for key, value in values.items():
        if value:
            sheet.publish(f"{prefix}.{key}", value)


def _print_governing(sheet: Sheet, trials: Mapping[Case, Sheet]) -> None:
    """The case with the greatest 検定比, and any other that fails a check which that one does not."""
    ratios = {case: ratio for case, trial in trials.items() if (ratio := trial.greatest_ratio)}
    governing = max(ratios, key=lambda case: ratios[case].number)
    failed_in: dict[str, Case] = {}
    for case in (governing, *trials):
        for check in trials[case].checks:
            if check.verdict != "ok":
                failed_in.setdefault(check.criterion.key, case)

    sheet.heading(governing.title, 2)
    for case, ratio in ratios.items():
        if case is not governing:
            sheet.text(f"{case.title}の最大の検定比は {ratio.printed()} で、こちらの組合せの方が厳しい。")
    for case in dict.fromkeys((governing, *failed_in.values())):
        if case is not governing:
            sheet.heading(f"{case.title}で満たさない検定", 2)
        for block in trials[case].blocks:
            if not isinstance(block, Check) or failed_in.get(block.criterion.key, governing) is case:
                sheet.add(block)
