"""荷重: all that acts on a wall, and which of it acts in each case."""

from collections.abc import Sequence

from ...calc import Sheet, Symbol, Value, cos, sin
from ...components import earth_pressure
from ...components.earth_pressure import Backfill, Illustration, Plane, TabulatedSoil, Thrust
from ...mechanics import polygons
from ...mechanics.polygons import Point
from ...standards import wall_guide
from . import figures, water, weights
from .cases import NORMAL, Case
from .conditions import Conditions
from .forces import HORIZONTAL, VERTICAL, Force, unless_zero
from .pressure import Pressure
from .section import Section

LOADED_WIDTH = Symbol("b_q", "積載荷重の幅", "m", 3)
STEM_AREA = Symbol("A_s", "断面より上の断面積", "m2", 3)


class Loading:
    """Making one prints the loads on the whole wall, with their figures if `illustrated`. Raises OutOfRange."""

    def __init__(self, sheet: Sheet, section: Section, conditions: Conditions, *, illustrated: bool) -> None:
        self.section, self.wall, self.conditions = section, section.wall, conditions
        self.width = Value(wall_guide.B, section.width)
        self._thrusts: dict[tuple[Plane, float], list[Force]] = {}

        sheet.heading("荷重")
        sheet.heading("自重", 2)
        blocks = weights.blocks_of(section)
        if illustrated:
            sheet.add(figures.weight_blocks(section, blocks))
        self.weights = weights.tabulate(
            sheet, blocks, concrete=conditions.concrete_unit_weight, soil=conditions.soil.unit_weight
        )

        for case in conditions.cases:
            self.thrusts(sheet, case, section.plane, illustrated=illustrated and case.situation.stability_checked)

        self.water: list[Force] = []
        self.water_under_base: Pressure | None = None
        if given := self.wall.water:
            sheet.heading("水圧と浮力", 2)
            self.water = water.behind(sheet, section, section.plane) + water.in_front(sheet, given)
            if given.behind:
                self.water_under_base = water.under_base(sheet, given, self.width)
                self.water.append(water.uplift(sheet, self.water_under_base))

    def on_wall(self, sheet: Sheet, case: Case) -> list[Force]:
        rules = self.wall.rules
        surcharges = self.surcharges(sheet, beyond=0)
        forces, masses = [self.weights.whole], [self.weights.whole]
        if rules.surcharge_as_weight:
            forces += surcharges
        if rules.surcharge_inertia:
            masses += surcharges
        thrusts = self.thrusts(sheet, case, self.section.plane)
        return [*forces, *thrusts, *self.water, *self._fence_or_inertia(sheet, case, masses)]

    def on_stem(self, sheet: Sheet, level: float) -> dict[Case, list[Force]]:
        """On the part above a level. Prints the water and the earth pressure on it."""
        section, plane = self.section, self.section.stem_plane(level)
        if plane == section.plane:
            sheet.text("土圧は、作用面が同じなので「荷重」の節の値による。")
        water_behind = water.behind(sheet, section, plane)
        part = polygons.above(section.stem, level)
        weight = sheet.tally(VERTICAL, Value(STEM_AREA, polygons.area(part)) * self.conditions.concrete_unit_weight)
        own = Force("自重", "weight", polygons.centroid(part), weight)
        return {
            case: [own, *self.thrusts(sheet, case, plane), *water_behind, *self._fence_or_inertia(sheet, case, [own])]
            for case in self.conditions.cases
        }

    def surcharges(self, sheet: Sheet, *, beyond: float) -> list[Force]:
        """The loads on the ground between an x and the virtual back."""
        if not self.section.plane.virtual:
            return []
        ground, forces = self.section.ground, []
        for load in ground.loads:
            start, end = max(load.start, beyond), min(load.end, self.section.width)
            if end > start:
                middle = (start + end) / 2
                weight = Value(wall_guide.q, load.pressure, exact=True) * Value(LOADED_WIDTH, end - start)
                at = Point(middle, ground.level(middle))
                forces.append(Force("積載荷重", "weight", at, sheet.tally(VERTICAL, weight)))
        return forces

    def thrusts(self, sheet: Sheet, case: Case, plane: Plane, *, illustrated: bool = False) -> list[Force]:
        """Each earth pressure is printed once, on the sheet of the first case that needs it."""
        key = plane, case.thrust_kh.number if case.thrust_kh else 0
        if key not in self._thrusts:
            sheet.heading(f"{case.situation.name}の土圧", 2)
            illustration = Illustration(case.situation.name, self.section.outline) if illustrated else None
            thrusts = self._earth_pressure(sheet, plane, case.thrust_kh, illustration)
            self._thrusts[key] = [self._resolved(sheet, thrust) for thrust in thrusts]
        return self._thrusts[key]

    def _earth_pressure(
        self, sheet: Sheet, plane: Plane, kh: Value | None, illustration: Illustration | None
    ) -> list[Thrust]:
        wall, rules, soil = self.wall, self.wall.rules, self.conditions.soil
        backfill = Backfill(
            ground=self.section.ground,
            surcharge=self.conditions.surcharge,
            evenly_loaded=not (wall.strip_loads or wall.surcharge_from),
            water_level=wall.water.behind if wall.water else 0,
        )
        if isinstance(soil, TabulatedSoil):
            return earth_pressure.by_table(sheet, soil, backfill, plane, surcharge_height=rules.surcharge_height)
        if wall.earth_pressure == "coulomb":
            return earth_pressure.by_coulomb(
                sheet, soil, backfill, plane, kh=kh, surcharge_height=rules.surcharge_height
            )
        return earth_pressure.by_trial_wedge(
            sheet, soil, backfill, plane, kh=kh, height_share=rules.wedge_height, illustration=illustration
        )

    def _resolved(self, sheet: Sheet, thrust: Thrust) -> Force:
        """Rules may leave out the part that holds the wall down, but never one that lifts it."""
        inclination = thrust.inclination
        if not inclination or not inclination.number:
            return Force(thrust.name, "earth", thrust.at, forward=unless_zero(Value(HORIZONTAL, thrust.force.number)))
        down = None
        if self.wall.rules.thrust_vertical or inclination.number < 0:
            down = sheet.tally(VERTICAL, thrust.force * sin(inclination))
        return Force(thrust.name, "earth", thrust.at, down, sheet.tally(HORIZONTAL, thrust.force * cos(inclination)))

    def _fence_or_inertia(self, sheet: Sheet, case: Case, masses: Sequence[Force]) -> list[Force]:
        if case.situation is NORMAL and (fence := self.wall.fence):
            crest = self.section.crest_front
            at = Point(crest.x, crest.y + fence.height)
            return [Force("フェンス荷重", "fence", at, forward=Value(HORIZONTAL, fence.force, exact=True))]
        if not (kh := case.inertia_kh):
            return []
        return [
            Force("慣性力", "inertia", mass.at, forward=sheet.tally(HORIZONTAL, kh * (mass.down.source or mass.down)))
            for mass in masses
            if mass.down
        ]
