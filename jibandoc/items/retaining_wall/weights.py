"""The weights that a wall carries, as numbered blocks; and the water and the fence."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import STATICS, Sheet, Symbol, Table, Text, Value, ratio
from ...mechanics import polygons
from ...mechanics.contact import Pressure
from ...standards import practice
from ...standards import wall_guide as g
from .forces import Force, X, Y
from .section import Plane, Section

LEFT = Symbol("h_1", "前側の高さ", "m", 3)
RIGHT = Symbol("h_2", "後側の高さ", "m", 3)
WIDTH = Symbol("b", "幅", "m", 3)
UNIT = Symbol("γ_b", "単位体積重量", "kN/m3", 1)
WEIGHT = Symbol("W_b", "重量", "kN/m")
WATER = Symbol("h_w", "水位の高さ", "m", 3)


@dataclass(frozen=True)
class Block:
    name: str
    strip: polygons.Strip
    unit_weight: float
    concrete: bool

    @property
    def force(self) -> Force:
        corners = self.strip.corners
        return Force(self.name, *polygons.centroid(corners), self.unit_weight * polygons.area(corners))


def blocks(section: Section, concrete: float, soil: float) -> list[Block]:
    """Cut so that each block lies wholly over the toe, the stem or the heel."""
    cuts = section.wall.toe, section.root
    parts = (
        ("竪壁" if section.cantilever else "躯体", section.stem, ()),
        ("底版", section.slab, cuts),
        ("ハンチ", section.haunch, cuts),
    )
    found = [Block(name, strip, concrete, True) for name, shape, at in parts for strip in polygons.strips(shape, at)]
    return found + [Block("背面土", strip, soil, False) for strip in polygons.strips(section.carried_soil, cuts)]


def resultant(label: str, forces: Sequence[Force]) -> Force:
    weight = sum(force.down for force in forces)
    return Force(label, sum(f.down * f.x for f in forces) / weight, sum(f.down * f.y for f in forces) / weight, weight)


def tabulate(sheet: Sheet, parts: Sequence[Block]) -> Force:
    rows: list[list[Text]] = []
    for number, block in enumerate(parts, 1):
        force, (left, right) = block.force, block.strip.heights
        sizes = Value(LEFT, left), Value(RIGHT, right), Value(WIDTH, block.strip.width), Value(UNIT, block.unit_weight)
        rows.append([str(number), block.name, *sizes, Value(WEIGHT, force.down), Value(X, force.x), Value(Y, force.y)])
    whole = resultant("自重", [block.force for block in parts])
    footer = [("合計", "", "", "", "", "", Value(WEIGHT, whole.down), Value(X, whole.x), Value(Y, whole.y))]
    note = (
        WEIGHT,
        " = ",
        (LEFT + RIGHT) / 2 * WIDTH * UNIT,
        "。",
        X,
        "、",
        Y,
        " は重心の位置。つま先版の上の土は見込まない。",
    )
    sheet.add(Table("自重", ("番号", "部分", LEFT, RIGHT, WIDTH, UNIT, WEIGHT, X, Y), rows, footer, note, g.CONSTANTS))
    return whole


def surcharges(section: Section, left: float) -> list[Force]:
    """The loads on the ground between `left` and the virtual back."""
    forces = []
    for start, end, load in section.ground.loads if section.carried_soil else ():
        start, end = max(start, left), min(end, section.width)
        if end > start:
            x = (start + end) / 2
            forces.append(
                Force(f"積載荷重 {load:g} × {end - start:.3f}", x, section.ground.level(x), load * (end - start))
            )
    return forces


def water_on(sheet: Sheet, section: Section, plane: Plane, front: bool) -> list[Force]:
    """Hydrostatic pressure, square to the plane, and if asked, that of the water in front."""
    water = section.wall.water
    (x, level), forces = plane.foot, []
    unit = sheet.value(practice.gamma_w, practice.WATER_UNIT_WEIGHT)
    lean = (x - plane.top) / (section.ground.level(plane.top) - level)
    for name, height, sign in (("背面", water.behind, 1), ("前面", water.front * front, -1)) if water else ():
        if height > level:
            depth = Value(WATER.variant(name=f"{name}の水深"), round(height - level, 9), True)
            push = sheet.derive(Symbol("P_w", f"{name}の水圧", "kN/m"), ratio(1, 2) * unit * depth**2, STATICS).number
            rise = depth.number / 3
            forces.append(Force(f"{name}の水圧", x - lean * rise, level + rise, push * lean * (sign > 0), sign * push))
    return forces


def uplift(sheet: Sheet, section: Section) -> Pressure | None:
    """Linear under the base, from the level in front to that behind."""
    water = section.wall.water
    if not (water and water.behind):
        return None
    unit = sheet.value(practice.gamma_w, practice.WATER_UNIT_WEIGHT)
    front, behind = (
        Value(WATER.variant("h_w1", "前面の水位"), water.front, True),
        Value(WATER.variant("h_w2", "背面の水位"), water.behind, True),
    )
    sheet.derive(Symbol("U", "浮力", "kN/m"), unit * (front + behind) / 2 * Value(g.B, section.width), STATICS)
    return Pressure(0, section.width, unit.number * water.front, unit.number * water.behind)


def fence(section: Section) -> list[Force]:
    given = section.wall.fence
    return (
        [Force("フェンス荷重", section.crest[0], section.wall.height + given.height, 0, given.force)] if given else []
    )
