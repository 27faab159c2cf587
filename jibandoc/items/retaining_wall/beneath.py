"""What lies below a wall's base, and the water that a log shows around it."""

from collections.abc import Mapping

from ...calc import STATICS, Criterion, Sheet, Symbol, Value, decide, trimmed
from ...components import soil
from ...components.bearing.base import LENGTH, Plan
from ...components.bearing.constants import DEPTH
from ...components.beneath import BaseLoad, LoadedBase, examine_beneath
from ...components.beneath.against_n import compare_with_n
from ...components.liquefaction import Site
from ...components.notice import termed
from ...ground import Boring
from ...standards import notice1113_2001, practice, wall_guide
from ...standards.foundations import Term
from .cases import MEDIUM_QUAKE, NORMAL, Case, Situation
from .ground_support import FLOTATION, friction_of, groundwater
from .model import RetainingWall
from .pressure import Pressure
from .stability import Reaction

WATER_IN_LOG = Criterion("water_in_log", "uplift", numeric=False)
FRICTION_AGAINST_LOG = Criterion("friction_against_log", "input", numeric=False)

MEAN_PRESSURE = Symbol("q_m", "平均の地盤反力度", "kN/m2", 1)
EFFECTIVE_WIDTH = Symbol("B_e", "合力を中心とする幅", "m", 3)

_TERMS: dict[Term, Situation] = {"long": NORMAL, "short": MEDIUM_QUAKE}
_ONE_METRE = Value(LENGTH, 1, exact=True)


def examine_flotation(sheet: Sheet, wall: RetainingWall, boring: Boring | None) -> None:
    """A wall that floats has its NG already."""
    if any(check.criterion.name == FLOTATION.name for check in sheet.checks):
        return
    level = groundwater(wall, boring)
    if wall.water and wall.water.behind:
        reason = "浮力を差し引いても、鉛直荷重はどの組合せでも下向きである。"
        sheet.rule_out("uplift", "擁壁の浮上り", reason, wall_guide.BEARING)
    elif level is not None and level < wall.base_depth:
        reason = (
            f"地下水位（深さ {trimmed(level, 2)} m）が底面（深さ {trimmed(wall.base_depth, 2)} m）より高いのに、"
            "水圧と浮力を見込んでいない。背面と前面の水位が要る。"
        )
        sheet.flag(WATER_IN_LOG, "unchecked", "水圧と浮力", reason, wall_guide.BEARING)
    else:
        sheet.rule_out("uplift", "擁壁の浮上り", "底面より高い水位がない。", wall_guide.BEARING)


def examine_ground(
    sheet: Sheet, wall: RetainingWall, site: Site | None, width: Value, reactions: Mapping[Case, Reaction]
) -> None:
    loads: dict[Term, BaseLoad] = {}
    water = None
    if site:
        sheet.heading("底面の下の地盤に加わる荷重")
        sheet.fact("ボーリング", site.boring.id, "入力値")
        sheet.given(DEPTH, wall.base_depth, "入力による")
        water = soil.water_level(sheet, groundwater(wall, site.boring), site.boring)
        for term, situation in _TERMS.items():
            pressures = {
                case: reaction
                for case, reaction in reactions.items()
                if case.situation is situation and isinstance(reaction, Pressure)
            }
            if pressures:
                case = max(pressures, key=lambda case: _ends(pressures[case])[1].number)
                loads[term] = _load(sheet, term, case, pressures[case], width)
        if "long" in loads:
            _flag_friction_beyond_clay(sheet, wall, site.boring, loads["long"].pressure)
    base = LoadedBase(
        plan=Plan("strip", width, _ONE_METRE),
        depth=wall.base_depth,
        embedment=wall.embedment or 0,
        water=water,
        loads=loads,
        soil=wall.bearing,
    )

    def examined(onto: Sheet, ground: Site | None) -> Sheet:
        examine_beneath(onto, notice1113_2001.FOOTING, ground, base, wall.settlement)
        return onto

    examined(sheet, site)
    compare_with_n(sheet, site, lambda other: examined(sheet.scratch(), other))


def _flag_friction_beyond_clay(sheet: Sheet, wall: RetainingWall, boring: Boring, pressure: Value) -> None:
    """Clay under the base shears at its cohesion, whatever the coefficient of friction above it."""
    if wall.base_depth >= boring.depth:
        return
    piece = boring.slices(wall.base_depth, boring.depth, *soil.STRENGTH)[0]
    if piece.stratum.soil != "clay" or not (strength := soil.unconfined_strength(sheet, piece)):
        return
    cohesion = sheet.compute(practice.COHESION, Value(practice.qu, strength.number))
    friction = friction_of(sheet.scratch(), wall)
    if not decide(cohesion >= friction * pressure):
        reason = (
            f"底面の摩擦（{friction}、{pressure}）が、直下の{piece.stratum.name}の粘着力（{cohesion}）を超える。"
            "粘性土の中のすべりに対する確認が要る。"
        )
        sheet.flag(FRICTION_AGAINST_LOG, "unchecked", "底面の摩擦係数と柱状図", reason, wall_guide.SLIDING)


def _ends(pressure: Pressure) -> list[Value]:
    """The lesser, then the greater."""
    return sorted((pressure.at_start, pressure.at_end), key=lambda end: end.number)


def _load(sheet: Sheet, term: Term, case: Case, pressure: Pressure, width: Value) -> BaseLoad:
    mean = sheet.derive(termed(MEAN_PRESSURE, term), pressure.resultant / width, STATICS, note=f"{case.title}。")
    low, high = _ends(pressure)
    centred = 2 * pressure.length * (high + 2 * low) / (3 * (high + low))
    effective = sheet.derive(termed(EFFECTIVE_WIDTH, term), centred, STATICS)
    return BaseLoad(mean, Plan("strip", effective, _ONE_METRE))
