"""The stem, the heel and the toe: their forces in every case, and the check of the governing one at each level."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from ...calc import Sheet, Symbol, Table, Text, Value, fixed, trimmed
from ...mechanics.contact import Pressure
from ...standards import concrete, fill_order
from ...standards import wall_practice as w
from . import weights
from .forces import HORIZONTAL, VERTICAL, Case, Force, Level, cell
from .loading import Loading
from .model import Bars
from .strength import COVER, Effects, Materials, Plain, Reinforced

# What bears each case's wall: the ground, or piles. A case is missing if nothing can balance it.
Reactions = Mapping[Case, Pressure | Sequence[Force]]

ARM_X = Symbol("l_x", "鉛直力の腕の長さ", "m", 3)
ARM_Y = Symbol("l_y", "水平力の腕の長さ", "m", 3)


@dataclass(frozen=True)
class Member:
    """A cut at (x, y). `sense` is 1 for the heel, -1 for the toe, and 0 for the stem."""

    key: str
    name: str
    x: float
    y: float
    thickness: float
    sense: int
    bars: Bars | None


def members_of(loading: Loading) -> list[Member]:
    section, wall = loading.section, loading.section.wall

    def stem(key: str, name: str, level: float, bars: Bars | None) -> Member:
        front, back = section.front(level), section.back(level)
        return Member(key, name, (front + back) / 2, level, round(back - front, 9), 0, bars)

    body = "竪壁" if section.cantilever else "躯体"
    members = [stem("stem", body, section.base, wall.stem_bars)]
    for number, cut in enumerate(wall.cutoffs if wall.stem_bars else (), 1):
        bars = wall.stem_bars and wall.stem_bars.model_copy(update={"bars": cut.bars})
        members.append(stem(f"cutoff{number}", f"{body}（高さ {trimmed(cut.height, 2)} m）", cut.height, bars))
    if wall.stem_bars is None and wall.is_plain:
        members.append(stem("stem_middle", f"{body}（中央の高さ）", (section.base + wall.height) / 2, None))
    if wall.heel:
        members.append(Member("heel", "かかと版", section.root, 0, section.base, 1, wall.heel_bars))
    if wall.toe:
        members.append(Member("toe", "つま先版", wall.toe, 0, section.base, -1, wall.toe_bars))
    return members


def check_member(
    sheet: Sheet, member: Member, loading: Loading, materials: Materials, cases: Sequence[Case], reactions: Reactions
) -> None:
    section = loading.section
    if member.bars is None and not section.wall.is_plain:
        sheet.flag("unchecked", member.name, "配筋の入力がない。", fill_order.WALLS)
        return
    if member.sense:
        loads = {case: _on_slab(sheet, member, loading, case, reactions[case]) for case in cases if case in reactions}
        if len(loads) < len(cases):
            sheet.flag(
                "ng",
                member.name,
                "合力が底版の外に出る荷重の組合せがあり、その地盤反力が定まらない。",
                fill_order.WALLS,
            )
    else:
        if section.face(member.y) == section.plane:
            sheet.text("土圧は、作用面が同じなので「荷重」の節の値による。")
        water = weights.water_on(sheet, section, section.face(member.y), front=False)
        loads = {case: loading.on_stem(sheet, case, member.y, water) for case in cases}
        if section.cantilever:  # the stem's weight and the thrust's friction relieve it, and are left out
            loads = {
                case: [Force(f.label, f.x, f.y, 0, f.forward) for f in fs if f.forward] for case, fs in loads.items()
            }

    sheet.heading("断面", 2)
    thickness = sheet.given(w.t, 1000 * member.thickness, "形状から", exact=False)
    cut: Plain | Reinforced = Plain(materials, thickness)
    if member.bars:
        cover = sheet.read(COVER, member.bars, "cover")
        if not member.key.startswith("cutoff"):
            least = concrete.COVER_IN_FOUNDATION if member.sense else concrete.COVER_AGAINST_SOIL
            sheet.check(f"{member.name}のかぶり厚さ", cover >= least, concrete.COVER, rated=False)
        cut = Reinforced(sheet, materials, thickness, member.bars.bars, cover, member.sense > 0)

    def checked(on: Sheet, case: Case) -> Sheet:
        effects = _effects(on, member, case, loads[case])
        stresses = cut.check(on, f"{member.name} {case.situation}", case.level, effects)
        for key, value in {"moment": effects.moment, "shear": effects.shear, **stresses}.items():
            sheet.publish(f"{member.key}.{case.key}.{key}", value)
        return on

    levels: dict[Level, list[Case]] = {}
    for case in loads:
        levels.setdefault(case.level, []).append(case)
    for alike in levels.values():
        _governing(sheet, alike, checked)


def _governing(sheet: Sheet, cases: Sequence[Case], checked: Callable[[Sheet, Case], Sheet]) -> None:
    trials = {case: checked(sheet.scratch(), case) for case in cases}
    ratios = {case: trial.greatest_ratio or Value(w.k, 0) for case, trial in trials.items()}
    worst = max(cases, key=lambda case: ratios[case].number)
    sheet.heading(worst.title, 2)
    for case in cases:
        if case is not worst:
            sheet.text(f"{case.title}の最大の検定比は {ratios[case].printed()} で、こちらの組合せの方が厳しい。")
    sheet.extend(trials[worst])


def _on_slab(
    sheet: Sheet, member: Member, loading: Loading, case: Case, reaction: Pressure | Sequence[Force]
) -> list[Force]:
    span = (member.x, loading.section.width) if member.sense > 0 else (0.0, member.x)

    def beyond(force: Force) -> bool:
        return (force.x - member.x) * member.sense > 0

    def upward(name: str, pressure: Pressure | None) -> list[Force]:
        if not (part := pressure and pressure.within(*span)):
            return []
        ends = f"({fixed(part.at_start, 1)} + {fixed(part.at_end, 1)})/2 × {fixed(part.end - part.start, 3)}"
        return [Force(f"{name} {ends}", part.centre, 0, -part.force)]

    blocks = [(number, block.force) for number, block in enumerate(loading.blocks, 1)]
    forces = [
        Force(f"自重 {number}（{force.label}）", force.x, 0, force.down) for number, force in blocks if beyond(force)
    ]
    if member.sense > 0:
        forces += loading.surcharges(member.x)
        forces += [Force(f"{f.label}の鉛直成分", f.x, 0, f.down) for f in loading.thrust(sheet, case) if f.down]
    forces += upward("浮力", loading.uplift)
    return forces + (upward("地盤反力", reaction) if isinstance(reaction, Pressure) else list(filter(beyond, reaction)))


def _effects(sheet: Sheet, member: Member, case: Case, forces: Sequence[Force]) -> Effects:
    rows: list[list[Text]] = []
    moment = 0.0
    for force in forces:
        arm_x, arm_y = force.x - member.x if member.sense else member.x - force.x, force.y - member.y
        part = force.down * arm_x + force.forward * arm_y
        moment += part
        arms = Value(ARM_X, arm_x) if force.down else "", Value(ARM_Y, arm_y) if force.forward else ""
        rows.append([force.label, cell(VERTICAL, force.down), cell(HORIZONTAL, force.forward), *arms, Value(w.M, part)])
    down, forward = sum(force.down for force in forces), sum(force.forward for force in forces)
    effects = Effects(
        Value(w.M, moment), Value(w.Q, member.sense * down or forward), Value(w.N, 0 if member.sense else down)
    )
    rows.append(["合計", cell(VERTICAL, down), cell(HORIZONTAL, forward), "", "", effects.moment])
    columns = ("荷重", VERTICAL, HORIZONTAL, ARM_X, ARM_Y, w.M)
    used = [index for index in range(len(columns)) if any(row[index] != "" for row in rows)]
    rows = [[row[index] for index in used] for row in rows]
    axial: Text = ("、", effects.axial) if effects.axial.number else ""
    note = ("これより ", effects.moment, "、", effects.shear, axial, "。")
    sheet.add(Table(f"{member.name}の断面力 {case.title}", [columns[i] for i in used], rows[:-1], rows[-1:], note))
    return effects
