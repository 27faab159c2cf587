"""What a designer says of the ground under a base, against the log and usual values. Only what is wrong is printed."""

import re
from collections.abc import Mapping

from ...calc import Criterion, Sheet, Verdict, trimmed
from ...ground import Boring, Stratum
from ...ground.soil import texture
from ...standards import beneath, footings, improved_ground, wall_guide
from .model import Soil

WATER_LEVEL = Criterion("water_level", "input", numeric=False)
MADE_GROUND = Criterion("made_ground", "input", numeric=False)
UNIT_WEIGHT = Criterion("unit_weight", "input", numeric=False)
SAFETY = Criterion("safety_factors", "input", numeric=False)
CONSTANTS = Criterion("constants", "input", numeric=False)

_TOPSOIL = re.compile("表土|耕作?土|客土")
_UNSAFE_IF_GREATER = (
    *("Nc", "Ngamma", "Nq", "plate_factor", "nsw_cap", "qu_per_n"),
    *(each.key for each in (footings.MOST_FRICTION, *beneath.UNSAFE_IF_GREATER, *improved_ground.UNSAFE_IF_GREATER)),
)
_UNSAFE_IF_LESS = tuple(each.key for each in (*beneath.UNSAFE_IF_LESS, *footings.UNSAFE_IF_LESS))


def _flag(sheet: Sheet, criterion: Criterion, label: str, reason: str, verdict: Verdict = "unchecked") -> None:
    sheet.flag(criterion, verdict, label, reason, footings.PLAUSIBLE)


def check_weights(sheet: Sheet, given: Soil, others: Mapping[str, float | None]) -> None:
    """`others` are the item's further unit weights, by their labels."""
    heaviest = wall_guide.REINFORCED_UNIT_WEIGHT
    weights = {given.about(name).label: getattr(given, name) for name in ("unit_weight_below", "unit_weight_above")}
    weights |= others
    if heavy := [f"{label} {trimmed(weight)}" for label, weight in weights.items() if weight and weight > heaviest]:
        reason = f"{'、'.join(heavy)} kN/m³ は、鉄筋コンクリート（{heaviest} kN/m³）より重い。試験値が要る。"
        _flag(sheet, UNIT_WEIGHT, "単位体積重量", reason)


def check_constants(sheet: Sheet, constants: Mapping[str, float]) -> None:
    """Call it once the calculation has used its constants."""
    used = sheet.constants_used
    given = {key: number for key, number in constants.items() if key in used}
    safeties = (*footings.SLIDING_SAFETY.values(), *footings.UPLIFT_SAFETY.values())
    floors = {constant.key: footings.LEAST_SAFETY for constant in safeties}
    floors |= {constant.key: footings.LEAST_DIVISOR for constant in footings.ECCENTRICITY_DIVISOR.values()}

    def listed(keys: list[str]) -> str:
        return "、".join(f"{used[key].name} {trimmed(given[key])}" for key in keys)

    def is_generous(key: str) -> bool:
        if key in _UNSAFE_IF_LESS:
            return given[key] < used[key].number
        return key in _UNSAFE_IF_GREATER and given[key] > used[key].number

    if low := [key for key, number in given.items() if number < floors.get(key, 0)]:
        _flag(sheet, SAFETY, "安全率", f"{listed(low)} では、つり合わない基礎も判定を満たす。", "ng")
    if generous := list(filter(is_generous, given)):
        reason = f"{listed(generous)} は、規定や慣用の値より危険側である。試験などによる根拠が要る。"
        _flag(sheet, CONSTANTS, "変更した定数", reason)


def check_water(sheet: Sheet, given: Soil, boring: Boring) -> None:
    if given.water_depth is not None and boring.water_depth is not None and given.water_depth > boring.water_depth:
        reason = (
            f"入力した地下水位（深さ {trimmed(given.water_depth, 2)} m）が、柱状図の"
            f"地下水位（深さ {trimmed(boring.water_depth, 2)} m）より深い。水位が上がらない根拠が要る。"
        )
        _flag(sheet, WATER_LEVEL, "地下水位", reason)


def check_made_ground(sheet: Sheet, stratum: Stratum, what: str, *, compacted: bool) -> None:
    """`what` names the face that stands on the stratum."""
    label, where = f"{what}の地層", f"{what}が{stratum.label}にある。"
    if _TOPSOIL.search(stratum.data.name):
        _flag(sheet, MADE_GROUND, label, f"{where}表土を除いた地盤に載せる必要がある。")
    elif texture(stratum.data.name).made_ground and not compacted:
        _flag(sheet, MADE_GROUND, label, f"{where}盛土は場所によるばらつきが大きく、締固めの確認が要る。")
