"""Where the members are cut, what loads the part beyond each cut, and the forces in it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from ...calc import Expr, Ledger, Sheet, Symbol, Text, Value, trimmed
from ...calc.rounding import denoised_length
from ...components.rc_rectangle import Forces
from ...mechanics.polygons import Point
from ...standards.wall_practice import M, N, Q
from .cases import Case
from .forces import HORIZONTAL, VERTICAL, Force, distinct_rules, sum_of
from .loading import Loading
from .model import Bars
from .pressure import Pressure
from .section import Section
from .stability import Reaction

ARM_X = Symbol("l_x", "鉛直力の腕の長さ", "m", 3)
ARM_Y = Symbol("l_y", "水平力の腕の長さ", "m", 3)


@dataclass(frozen=True, kw_only=True)
class Member:
    """A cut through the wall, with moments taken about `centre`. A cutoff has the cover of the stem below it."""

    key: str
    name: str
    part: Literal["stem", "heel", "toe"]
    centre: Point
    thickness: float
    bars: Bars | None
    is_cutoff: bool = False

    def arm(self, force: Force) -> float:
        """Of its vertical part; positive where a downward force stretches the face that has the bars."""
        behind = force.at.x - self.centre.x
        return -behind if self.part == "stem" else behind


def members_of(section: Section) -> list[Member]:
    wall, name, base_top = section.wall, section.stem_name, section.base_top

    def through_stem(key: str, name: str, level: float, bars: Bars | None) -> Member:
        front, back = section.front(level).x, section.back(level).x
        centre, thickness = Point((front + back) / 2, level), denoised_length(back - front)
        return Member(key=key, name=name, part="stem", centre=centre, thickness=thickness, bars=bars)

    def through_slab(part: Literal["heel", "toe"], name: str, x: float, bars: Bars | None) -> Member:
        return Member(key=part, name=name, part=part, centre=Point(x, 0), thickness=base_top, bars=bars)

    members = [through_stem("stem", name, base_top, wall.stem_bars)]
    if wall.stem_bars:
        for number, cutoff in enumerate(wall.cutoffs, 1):
            bars = wall.stem_bars.model_copy(update={"bars": cutoff.bars})
            cut = through_stem(f"cutoff{number}", f"{name}（高さ {trimmed(cutoff.height, 2)} m）", cutoff.height, bars)
            members.append(replace(cut, is_cutoff=True))
    elif wall.is_plain:
        members.append(through_stem("stem_middle", f"{name}（中央の高さ）", (base_top + wall.height) / 2, None))
    if wall.heel:
        members.append(through_slab("heel", "かかと版", section.heel_root, wall.heel_bars))
    if wall.toe:
        members.append(through_slab("toe", "つま先版", wall.toe, wall.toe_bars))
    return members


def stem_loads(sheet: Sheet, member: Member, loading: Loading) -> dict[Case, list[Force]]:
    """A cantilever's own weight and the thrust's friction relieve it, and are left out."""
    loads = loading.on_stem(sheet, member.centre.y)
    if not loading.wall.is_cantilever:
        return loads
    return {case: [replace(force, down=None) for force in forces if force.forward] for case, forces in loads.items()}


def slab_loads(sheet: Sheet, member: Member, loading: Loading, case: Case, reaction: Reaction) -> list[Force]:
    """Prints the pressures under the cut."""
    cut = member.centre.x
    left, right = (cut, loading.section.width) if member.part == "heel" else (0.0, cut)

    def is_beyond_cut(force: Force) -> bool:
        return force.at.x > cut if member.part == "heel" else force.at.x < cut

    def upward(name: str, pressure: Pressure) -> list[Force]:
        part = pressure.part(sheet, left, right)
        return [Force(name, "reaction", part.centre, sheet.tally(VERTICAL, -part.resultant))] if part else []

    forces = [block for block in loading.weights.of_blocks if is_beyond_cut(block)]
    if member.part == "heel":
        forces += loading.surcharges(sheet, beyond=cut)
        thrusts = loading.thrusts(sheet, case, loading.section.plane)
        forces += [replace(thrust, name=f"{thrust.name}の鉛直成分", forward=None) for thrust in thrusts if thrust.down]
    if loading.water_under_base:
        forces += upward("浮力", loading.water_under_base)
    if isinstance(reaction, Pressure):
        return forces + upward("地盤反力", reaction)
    return forces + [pile_row for pile_row in reaction if is_beyond_cut(pile_row)]


def tabulate(sheet: Sheet, member: Member, case: Case, loads: Sequence[Force]) -> Forces:
    rows: list[dict[Symbol, Value | None]] = []
    for force in loads:
        arm_x = arm_y = None
        moments: list[Expr] = []
        if force.down:
            arm_x = Value(ARM_X, member.arm(force))
            moments.append(force.down * arm_x)
        if force.forward:
            arm_y = Value(ARM_Y, force.at.y - member.centre.y)
            moments.append(force.forward * arm_y)
        moment = sum_of(sheet, M, moments)
        rows.append({VERTICAL: force.down, HORIZONTAL: force.forward, ARM_X: arm_x, ARM_Y: arm_y, M: moment})
    totals = {symbol: sum_of(sheet, symbol, (row[symbol] for row in rows)) for symbol in (VERTICAL, HORIZONTAL, M)}
    down, forward, turning = (total.number if total else 0 for total in totals.values())

    forces = Forces(
        moment=Value(M, turning),
        shear=Value(Q, {"stem": forward, "heel": down, "toe": -down}[member.part]),
        axial=Value(N, down if member.part == "stem" else 0),
    )
    found: Text = forces.moment, "、", forces.shear
    if forces.axial.number:
        found = found, "、", forces.axial
    columns = [symbol for symbol in (VERTICAL, HORIZONTAL, ARM_X, ARM_Y, M) if any(row[symbol] for row in rows)]
    sheet.add(
        Ledger(
            f"{member.name}の断面力 {case.title}",
            columns=["荷重", *columns],
            rows=[
                [force.label, *(row[symbol] or "" for symbol in columns)]
                for force, row in zip(loads, rows, strict=True)
            ],
            footer=[["合計", *(totals.get(symbol) or "" for symbol in columns)]],
            note=(distinct_rules(row[M] for row in rows), "。これより ", found, "。"),
        )
    )
    return forces
