"""All the loads of a wall, case by case."""

from dataclasses import dataclass, field

from ...calc import Sheet, trimmed
from ...mechanics import polygons
from ...mechanics.contact import Pressure
from . import weights
from .forces import Case, Force
from .section import Plane, Section
from .thrust import Soil, thrust


@dataclass
class Loading:
    """Each thrust is printed once, on the sheet of the first case that needs it."""

    section: Section
    soil: Soil
    concrete: float
    blocks: list[weights.Block] = field(init=False)
    water: list[Force] = field(default_factory=list)
    uplift: Pressure | None = None
    _thrusts: dict[tuple[Plane, float], list[Force]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.blocks = weights.blocks(self.section, self.concrete, self.soil.weight.number)

    def print_water(self, sheet: Sheet) -> None:
        self.water = weights.water_on(sheet, self.section, self.section.plane, front=True)
        self.uplift = weights.uplift(sheet, self.section)

    def thrust(self, sheet: Sheet, case: Case, level: float | None = None, drawn: bool = False) -> list[Force]:
        """On the plane for stability or, with a `level`, on the stem above it."""
        plane = self.section.plane if level is None else self.section.face(level)
        if (plane, case.shaking) not in self._thrusts:
            sheet.heading(f"{case.situation}の土圧", 2)
            self._thrusts[plane, case.shaking] = thrust(
                sheet, self.section, self.soil, plane, case.shaking, case.situation * drawn
            )
        return self._thrusts[plane, case.shaking]

    def surcharges(self, left: float) -> list[Force]:
        return weights.surcharges(self.section, left)

    def on_wall(self, sheet: Sheet, case: Case) -> list[Force]:
        rules = self.section.wall.rules
        own = weights.resultant("自重", [block.force for block in self.blocks])
        on_top = self.surcharges(0)
        forces = [own, *(on_top if rules.surcharge_as_weight else ()), *self.thrust(sheet, case), *self.water]
        if self.uplift:
            forces.append(Force("浮力", self.uplift.centre, 0, -self.uplift.force))
        return forces + self._horizontal(case, [own, *(on_top if rules.surcharge_inertia else ())])

    def on_stem(self, sheet: Sheet, case: Case, level: float, water: list[Force]) -> list[Force]:
        shape = polygons.above(self.section.stem, level)
        area = polygons.area(shape)
        own = Force(f"自重 {area:.3f} × {trimmed(self.concrete)}", *polygons.centroid(shape), self.concrete * area)
        return [own, *self.thrust(sheet, case, level), *water, *self._horizontal(case, [own])]

    def _horizontal(self, case: Case, masses: list[Force]) -> list[Force]:
        if case.level == "long":
            return weights.fence(self.section)
        k = case.inertia
        return [Force(f"慣性力 {trimmed(k, 2)} × {m.down:.2f}", m.x, m.y, 0, k * m.down) for m in masses if k]
