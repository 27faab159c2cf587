"""The constants of the ground at a base: its layers, and their cohesion, friction angle and unit weights."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import Formula, Sheet, Symbol, Value, least, refusal, trimmed
from ...ground import ORIGINS, Boring, Reading, Slice, Stratum
from ...ground.soil import texture
from ...standards import foundations, practice
from .. import rock, soil
from .model import Soil

DEPTH = practice.base_depth
_REACH = Symbol("z_i", "定数を調べる底面下の深さ", "m")
_WET_ABOVE = soil.GAMMA.variant("γ_t2", "底面より上の湿潤単位体積重量")
_WET_BELOW = soil.GAMMA.variant("γ_t1", "底面下の湿潤単位体積重量")
_MEAN_N = practice.N.variant("~N", "底面下の平均N値")
_MEAN_QU = practice.qu.variant("~q_u", "底面下の平均一軸圧縮強さ")

_THINNEST = 0.01  # m: what is read of the log for a base without embedment

# Consecutive slices of one bed. Without any, the designer has given every constant.
Layer = Sequence[Slice]


@dataclass(frozen=True)
class Setting:
    """Where a base lies in the ground."""

    given: Soil
    boring: Boring | None
    depth: Value
    embedment: Value
    water: Value | None


@dataclass(frozen=True)
class Constants:
    """C, φ and γ1."""

    cohesion: Value
    angle: Value
    weight: Value


class NoConstants(Exception):
    """A layer under the base has nothing from which its strength follows."""


def layers_beneath(sheet: Sheet, setting: Setting, short_side: Value) -> Sequence[Layer]:
    """The layers within reach of the base that each have constants of their own."""
    given, boring, depth = setting.given, setting.boring, setting.depth.number
    if boring is None or (given.cohesion is not None and given.unit_weight_below is not None):
        return [[]]
    reach = given.influence_depth or short_side.number
    sheet.given(_REACH, reach, given.origin("influence_depth"))
    boring.reach(depth + reach, "基礎底面下の定数を調べる範囲", "depth", depth)
    pieces = boring.slices(depth, depth + reach, *soil.STRENGTH, "unit_weight")
    if given.cohesion is not None:
        return [pieces]
    uppermost = pieces[0].stratum
    if texture(uppermost.data.name).made_ground:
        sheet.warn(f"基礎底面が盛土や表土の層（{uppermost.name}）にある。締固めの状態を確かめること。")
    layers: list[list[Slice]] = []
    for piece in pieces:
        borrow_n(sheet, boring, piece)
        if layers and _alike(boring, layers[-1][0], piece):
            layers[-1].append(piece)
        else:
            layers.append([piece])
    for sentence in soil.unused_tests(sheet, pieces):
        sheet.warn(sentence)
    rock.state_basis(sheet, pieces)
    return [reading for layer in _without_unproven_rock(sheet, layers) for reading in rock.readings_of(sheet, layer)]


def _without_unproven_rock(sheet: Sheet, layers: Sequence[Layer]) -> list[Layer]:
    """It does not stop the ground above it from being calculated. The check of weak layers leaves it open."""
    kept = [layers[0]]
    for layer in layers[1:]:
        if rock.is_unproven(layer[0]):
            sheet.note(f"{layer[0].stratum.label}は試験値のない風化岩で、下の弱い層の検討で扱う。")
        else:
            kept.append(layer)
    return kept


def slices_given_constants(boring: Boring, given: Soil, depth: float, short_side: Value) -> list[Slice]:
    """The ground that a designer's constants stand for: the bed at the base, as deep as constants are sought."""
    if given.cohesion is None:
        return []
    _, end_of_bed = boring.bed(boring.stratum_at(depth))
    return boring.slices(depth, min(depth + (given.influence_depth or short_side.number), end_of_bed), *soil.STRENGTH)


def borrow_n(sheet: Sheet, boring: Boring, piece: Slice) -> None:
    """Give an untested slice the N of the drives that reached into its layer."""
    tested = any(name in piece.readings for name in soil.STRENGTH)
    if not tested and (n := boring.borrowed_n(piece.stratum)) is not None:
        piece.readings["n"] = Reading(n, "estimated")
        sheet.warn(
            f"{piece.stratum.label}には層の境界をまたぐ試験しかないため、"
            f"上下の試験のうち小さい方の N値 {trimmed(n, 0, 1)} を用いた。"
        )


def _alike(boring: Boring, upper: Slice, lower: Slice) -> bool:
    """Whether two slices are of one bed, and the designer has given them the same strength."""

    def specified(piece: Slice) -> dict[str, Reading]:
        return {
            name: reading
            for name, reading in piece.readings.items()
            if name in soil.STRENGTH and reading.origin == "specified"
        }

    return boring.bed(upper.stratum) == boring.bed(lower.stratum) and specified(upper) == specified(lower)


def constants_of(sheet: Sheet, setting: Setting, layer: Layer, short_side: Value) -> Constants:
    if setting.given.cohesion is None:
        cohesion, angle = strength_from_boring(sheet, layer)
    else:
        cohesion = sheet.read(foundations.C, setting.given, "cohesion")
        angle = sheet.read(foundations.phi, setting.given, "friction_angle")
    return Constants(cohesion, angle, _weight_below(sheet, setting, layer, short_side))


def weight_above(sheet: Sheet, setting: Setting) -> Value:
    """γ2, over the embedment just above the base."""
    depth, embedment, water = setting.depth, setting.embedment, setting.water
    if water and (water.number >= depth.number or not embedment.number):
        water = None
    symbol = _WET_ABOVE if water else foundations.gamma2
    if setting.given.unit_weight_above is not None or setting.boring is None:
        weight = sheet.read(symbol, setting.given, "unit_weight_above")
    else:
        top = max(depth.number - embedment.number, 0)
        setting.boring.reach(depth.number, "基礎底面", "depth")
        pieces = setting.boring.slices(top, max(depth.number, top + _THINNEST), "unit_weight")
        weight = _mean_weight(sheet, symbol, pieces)
    if water is None:
        return weight
    levels = {DEPTH: depth, soil.WATER: water, foundations.Df: embedment}
    thickness = sheet.apply(practice.SUBMERGED_ABOVE, levels)
    return _submerged(sheet, practice.WEIGHT_ABOVE, weight, thickness, {foundations.Df: embedment})


def _weight_below(sheet: Sheet, setting: Setting, layer: Layer, short_side: Value) -> Value:
    """γ1, down to the short side below the base."""
    depth, water = setting.depth, setting.water
    if water and water.number >= depth.number + short_side.number:
        water = None
    symbol = _WET_BELOW if water else foundations.gamma1
    if setting.given.unit_weight_below is not None:
        weight = sheet.read(symbol, setting.given, "unit_weight_below")
    else:
        weight = _mean_weight(sheet, symbol, layer)
    if water is None:
        return weight
    levels = {DEPTH: depth, soil.WATER: water, foundations.B: short_side}
    thickness = sheet.apply(practice.SUBMERGED_BELOW, levels)
    return _submerged(sheet, practice.WEIGHT_BELOW, weight, thickness, {foundations.B: short_side})


def _mean_weight(sheet: Sheet, symbol: Symbol, pieces: Sequence[Slice]) -> Value:
    rows = [(piece, soil.unit_weight(piece)) for piece in pieces]
    weight = soil.mean(sheet, symbol, rows, practice.AVERAGING, soil.GAMMA)
    soil.warn_of_default_weights(sheet, pieces)
    return weight


def _submerged(sheet: Sheet, formula: Formula, wet: Value, thickness: Value, whole: dict[Symbol, Value]) -> Value:
    water = sheet.value(practice.gamma_w, practice.WATER_UNIT_WEIGHT)
    if wet.number <= water.number:
        raise refusal(
            f"{wet.symbol.name} {wet.with_unit} が水より軽く、水中の重量が正になりません。",
            "水中単位体積重量ではなく、湿潤単位体積重量を与えてください。",
        )
    return sheet.apply(formula, wet, water, thickness, whole)


def strength_from_boring(sheet: Sheet, layer: Layer) -> tuple[Value, Value]:
    """C and φ of one layer: sand has no cohesion and clay no friction, unless the designer says so.

    Rock has none but the designer's until `rock.readings_of` has read it as soil.
    """
    stratum = layer[0].stratum
    sheet.fact("定数を求める層", stratum.label + rock.read_as(stratum), "ボーリング")
    own_cohesion, own_angle = stratum.data.cohesion, stratum.data.friction_angle
    if own_angle or (own_cohesion is not None and stratum.soil != "clay"):
        return _specified(sheet, foundations.C, own_cohesion), _specified(sheet, foundations.phi, own_angle)
    if stratum.granular and (_readings(layer, "friction_angle") or _readings(layer, "n")):
        return sheet.given(foundations.C, 0, "砂質地盤のため見込まない"), _angle_of_sand(sheet, layer)
    strengths = [(piece, known) for piece in layer if (known := soil.unconfined_strength(sheet, piece))]
    if stratum.soil == "clay" and strengths:
        angle = sheet.given(foundations.phi, 0, "粘土質地盤のため見込まない")
        return _cohesion_of_clay(sheet, layer, strengths), angle
    raise _no_constants(stratum)


def _readings(layer: Layer, name: str) -> list[tuple[Slice, Reading]]:
    return [(piece, piece.readings[name]) for piece in layer if name in piece.readings]


def _specified(sheet: Sheet, symbol: Symbol, number: float | None) -> Value:
    return sheet.given(symbol, 0, "指定がないため 0") if number is None else sheet.given(symbol, number, "指定")


def _angle_of_sand(sheet: Sheet, layer: Layer) -> Value:
    if angles := _readings(layer, "friction_angle"):
        return soil.mean(sheet, foundations.phi, angles, practice.AVERAGING)
    counts = _readings(layer, "n")
    lowest = min((reading for _, reading in counts), key=lambda reading: reading.number)
    if lowest.number >= practice.N_CAP:
        origin = f"{ORIGINS[lowest.origin]}（深度 {soil.span(layer)} m の最小値）"
        n = sheet.given(practice.N, lowest.number, origin, exact=False)
        mean = sheet.derive(_MEAN_N, least(n, practice.N_CAP), practice.ESTIMATES)
    else:
        mean = soil.mean(sheet, _MEAN_N, counts, practice.AVERAGING, practice.N, cap=practice.N_CAP)
    return sheet.apply(practice.PHI_FROM_N, mean, note="N値からの推定。")


def _cohesion_of_clay(sheet: Sheet, layer: Layer, strengths: Sequence[tuple[Slice, Reading]]) -> Value:
    if all(reading.origin == "estimated" for _, reading in strengths):
        mean = soil.mean(sheet, _MEAN_N, _readings(layer, "n"), practice.AVERAGING, practice.N)
        return sheet.apply(practice.COHESION, sheet.apply(practice.QU_FROM_N, mean, note="N値からの推定。"))
    if _readings(layer, "cohesion"):
        sheet.note("粘着力の値によるときは ", practice.qu, " = ", practice.QU_FROM_COHESION.expr, " に換算する。")
    return sheet.apply(practice.COHESION, soil.mean(sheet, _MEAN_QU, strengths, practice.AVERAGING, practice.qu))


def _no_constants(stratum: Stratum) -> NoConstants:
    if stratum.soil == "unknown":
        lack, need = "は土質を判定できず", "土質の区分"
    elif stratum.soil == "rock":
        lack, need = "は試験値のない風化岩で", "N値か岩の強さの試験値"
    else:
        lack, need = "には試験値がなく", "この層のN値か土質試験の値"
    return NoConstants(f"{stratum.label}{lack}、粘着力と内部摩擦角を定められない。{need}が要る。")
