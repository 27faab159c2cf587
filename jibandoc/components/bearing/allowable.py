"""The allowable stress by the bearing capacity formula, 第2 (1)."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import Sheet, Symbol, Table, Text, Value, decide, greatest, least, refusal, trimmed
from ...ground import Boring, Reading, Slice
from ...ground.soil import texture
from ...standards import foundations as f
from ...standards import practice
from .. import soil
from ..notice import termed
from .base import Loaded
from .model import Soil

DEPTH = Symbol("z", "基礎底面の深さ", "m")
WET_ABOVE = soil.GAMMA.variant("γ_t2", "底面より上の湿潤単位体積重量")
WET_BELOW = soil.GAMMA.variant("γ_t1", "底面下の湿潤単位体積重量")
SUBMERGED_ABOVE = Symbol("h_2", "根入れのうち地下水位以下の厚さ", "m")
SUBMERGED_BELOW = Symbol("h_1", "底面下の短辺と同じ深さのうち地下水位以下の厚さ", "m")
MEAN_N = practice.N.variant("~N", "底面下の平均N値")
MEAN_QU = practice.qu.variant("~q_u", "底面下の平均一軸圧縮強さ")


@dataclass(frozen=True)
class Setting:
    """Where a base lies in the ground."""

    given: Soil
    boring: Boring | None
    depth: Value
    embedment: Value
    water: Value | None


@dataclass(frozen=True)
class _Strength:
    cohesion: Value
    angle: Value
    weight: Value
    factors: tuple[Value, ...]


class NoConstants(Exception):
    """A layer under the base has nothing from which its strength follows."""


def _submerged(sheet: Sheet, symbol: Symbol, wet: Value, thickness: Value, whole: Value) -> Value:
    water = sheet.value(practice.gamma_w, practice.WATER_UNIT_WEIGHT)
    if wet.number <= water.number:
        raise refusal(
            f"{wet.symbol.name} {wet.with_unit} が水より軽く、水中の重量が正になりません。",
            "水中単位体積重量ではなく、湿潤単位体積重量を与えてください。",
        )
    return sheet.derive(symbol, wet - water * (thickness / whole), practice.GROUNDWATER)


def weight_above(sheet: Sheet, setting: Setting) -> Value:
    """γ2, over the embedment just above the base."""
    depth, embedment, water = setting.depth, setting.embedment, setting.water
    wet = bool(water and embedment.number and water.number < depth.number)
    symbol = WET_ABOVE if wet else f.gamma2
    if setting.given.unit_weight_above is not None or setting.boring is None:
        weight = sheet.read(symbol, setting.given, "unit_weight_above")
    else:
        top = max(depth.number - embedment.number, 0)
        setting.boring.reach(depth.number, "基礎底面", "depth")
        pieces = setting.boring.slices(top, max(depth.number, top + 0.01), "unit_weight")
        weight = soil.mean(sheet, symbol, [(p, soil.unit_weight(p)) for p in pieces], practice.AVERAGING, soil.GAMMA)
        soil.warn_of_default_weights(sheet, pieces)
    if not (wet and water):
        return weight
    thickness = sheet.derive(SUBMERGED_ABOVE, least(depth - water, embedment), practice.GROUNDWATER)
    return _submerged(sheet, f.gamma2, weight, thickness, embedment)


class Bearing:
    """Prints 第2 (1) for each load in turn, without repeating what an earlier load has printed.

    Where the strength comes from a boring, each layer within reach is tried as if the base stood on it,
    and the least result governs.
    """

    def __init__(self, sheet: Sheet, rules: f.FootingRules, setting: Setting, short_side: Value) -> None:
        self.sheet, self.rules, self.setting, self.short_side = sheet, rules, setting, short_side
        self.layers = self._layers()
        self.above = weight_above(sheet, setting)
        self.printed: dict[int, _Strength] = {}
        self.last: tuple[Loaded, int, list[Value]] | None = None
        if len(self.layers) == 1:
            self.printed[0] = self._strength(sheet, self.layers[0])
        else:
            for pieces in self.layers:
                self._strength(sheet.scratch(), pieces)  # raises NoConstants before any load is printed

    def _layers(self) -> list[list[Slice]]:
        given, boring, depth = self.setting.given, self.setting.boring, self.setting.depth.number
        if boring is None or (given.cohesion is not None and given.unit_weight_below is not None):
            return [[]]
        reach = given.influence_depth or self.short_side.number
        origin = given.origin("influence_depth")
        self.sheet.given(Symbol("z_i", "定数を調べる底面下の深さ", "m"), reach, origin)
        boring.reach(depth + reach, "基礎底面下の定数を調べる範囲", "depth")
        pieces = boring.slices(depth, depth + reach, *soil.STRENGTH, "unit_weight")
        if given.cohesion is not None:
            return [pieces]
        if texture(pieces[0].stratum.data.name).made_ground:
            self.sheet.warn(f"基礎底面が盛土や表土の層（{pieces[0].stratum.name}）にある。締固めの状態を確かめること。")
        for piece in pieces:
            untested = not piece.readings.keys() & set(soil.STRENGTH)
            if untested and (n := boring.borrowed_n(piece.stratum)) is not None:
                piece.readings["n"] = Reading(n, "estimated")
                self.sheet.warn(
                    f"{piece.stratum.label}には層の境界をまたぐ試験しかないため、"
                    f"上下の試験のうち小さい方の N値 {trimmed(n, 0, 1)} を用いた。"
                )
        layers: list[list[Slice]] = []
        for piece in pieces:
            same = layers and boring.bed(layers[-1][0].stratum) == boring.bed(piece.stratum)
            if same and _own_values(layers[-1][0]) == _own_values(piece):
                layers[-1].append(piece)
            else:
                layers.append([piece])
        return layers

    def allowable(self, term: f.Term, base: Loaded, to: Symbol | None = None) -> Value:
        """Under the same load as the last call, only the term's own formula is printed."""
        sheet, index = self.sheet, 0
        if len(self.layers) > 1:
            index = self._weakest(term, base)
            if index not in self.printed:
                self.printed[index] = self._strength(sheet, self.layers[index])
        if self.last is None or self.last[0] is not base or self.last[1] != index:
            self.last = base, index, self._operands(sheet, self.printed[index], base)
        return sheet.apply(self.rules.general[term], *self.last[2], to=to or termed(f.qa, term))

    def _weakest(self, term: f.Term, base: Loaded) -> int:
        scratch, results = self.sheet.scratch(), []
        rows: list[list[Text]] = []
        for pieces in self.layers:
            strength = self._strength(scratch, pieces)
            operands = self._operands(scratch, strength, base)
            results.append(scratch.apply(self.rules.general[term], *operands))
            span = Slice(pieces[0].top, pieces[-1].bottom, pieces[0].stratum, {})
            rows.append(
                [span.range, span.stratum.name, strength.cohesion, strength.angle, strength.weight, results[-1]]
            )
        index = min(range(len(results)), key=lambda i: results[i].number)
        cells: list[list[Text]] = [[*row, "採用" if i == index else ""] for i, row in enumerate(rows)]
        symbols = [self.sheet.shown(symbol) for symbol in (f.C, f.phi, f.gamma1, f.qa)]
        note = (
            "底面下の各層に基礎が直接載るものとして同じ式で計算し、最小の層を採用する。以下に採用した層の計算を示す。"
        )
        caption = f"底面下の各層の許容応力度（{f.TERMS[term]}）"
        self.sheet.add(
            Table(caption, ["深度 (m)", "土質名", *symbols, ""], cells, note=note, clause=practice.WEAKEST_LAYER)
        )
        return index

    def _strength(self, sheet: Sheet, pieces: Sequence[Slice]) -> _Strength:
        given = self.setting.given
        if given.cohesion is not None:
            cohesion, angle = sheet.read(f.C, given, "cohesion"), sheet.read(f.phi, given, "friction_angle")
        else:
            cohesion, angle = _from_boring(sheet, pieces)
        weight = self._weight_below(sheet, pieces)
        return _Strength(cohesion, angle, weight, tuple(sheet.interpolate(c, angle) for c in self.rules.factors))

    def _weight_below(self, sheet: Sheet, pieces: Sequence[Slice]) -> Value:
        given, depth, water, side = self.setting.given, self.setting.depth, self.setting.water, self.short_side
        wet = bool(water and water.number < depth.number + side.number)
        symbol = WET_BELOW if wet else f.gamma1
        if given.unit_weight_below is not None:
            weight = sheet.read(symbol, given, "unit_weight_below")
        else:
            weight = soil.mean(
                sheet, symbol, [(p, soil.unit_weight(p)) for p in pieces], practice.AVERAGING, soil.GAMMA
            )
            soil.warn_of_default_weights(sheet, pieces)
        if not (wet and water):
            return weight
        thickness = sheet.derive(SUBMERGED_BELOW, side - greatest(water - depth, 0), practice.GROUNDWATER)
        return _submerged(sheet, f.gamma1, weight, thickness, side)

    def _operands(self, sheet: Sheet, strength: _Strength, base: Loaded) -> list[Value]:
        rules, clause = self.rules, self.rules.general["long"].clause
        if base.circular:
            shape = [sheet.apply(formula, note="円形の値。") for formula in rules.circle]
        elif base.long_side:
            shape = [sheet.apply(formula, base.short_side, base.long_side) for formula in rules.rectangle]
        else:
            ends = Value(f.B, 0), Value(f.L, 1)
            note = ("帯状の基礎は ", f.B / f.L, " = 0 とする。")
            shape = [sheet.look_up(r.symbol, sheet.compute(r, *ends).number, clause, note) for r in rules.rectangle]
        slant = _inclination_factors(sheet, rules, base.inclination, strength.angle)
        constants = strength.cohesion, strength.weight, self.above, self.setting.embedment
        return [*shape, *slant, *strength.factors, *constants, base.short_side]


def _own_values(piece: Slice) -> dict[str, float]:
    return {name: r.number for name, r in piece.readings.items() if r.origin == "specified" and name != "unit_weight"}


def _inclination_factors(sheet: Sheet, rules: f.FootingRules, theta: Value, angle: Value) -> list[Value]:
    if rules.inclination is None:
        if theta.number:
            sheet.warn(f"この版には荷重の傾斜による補正がなく、傾斜角 {theta.with_unit} は許容応力度に反映されない。")
        return []
    for_cohesion, for_weight, for_embedment = rules.inclination
    clause = for_cohesion.clause
    if not (within := decide(theta <= angle)):
        theta = sheet.derive(f.theta.variant("θ′", "補正に用いる傾斜角"), angle, clause, within)
    if theta.number == 0:
        ones = [sheet.value(formula.symbol, 1, exact=True) for formula in rules.inclination]
        sheet.text(theta, " なので、傾斜の補正係数は ", f.ic, " = ", f.ig, " = ", f.iq, " = 1 である。", clause=clause)
        return ones
    return [sheet.apply(formula, theta, angle) for formula in (for_cohesion, for_weight, for_embedment)]


def _from_boring(sheet: Sheet, pieces: Sequence[Slice]) -> tuple[Value, Value]:
    """C and φ of one layer: sand has no cohesion and clay no friction, unless the designer says so."""
    stratum = pieces[0].stratum
    sheet.fact("定数を求める層", stratum.label, "ボーリング")

    def along(name: str) -> list[tuple[Slice, Reading]]:
        return [(piece, piece.readings[name]) for piece in pieces if name in piece.readings]

    def average(symbol: Symbol, rows: list[tuple[Slice, Reading]], each: Symbol | None = None) -> Value:
        return soil.mean(sheet, symbol, rows, practice.AVERAGING, each)

    own_cohesion, own_angle = stratum.data.cohesion, stratum.data.friction_angle
    if own_angle or (own_cohesion is not None and stratum.soil != "clay"):
        return (
            sheet.given(f.C, own_cohesion or 0, "指定がないため 0" if own_cohesion is None else "指定"),
            sheet.given(f.phi, own_angle or 0, "指定がないため 0" if own_angle is None else "指定"),
        )
    if stratum.granular and (along("friction_angle") or along("n")):
        cohesion = sheet.given(f.C, 0, "砂質地盤のため見込まない")
        if along("friction_angle"):
            return cohesion, average(f.phi, along("friction_angle"))
        capped = [(piece, Reading(min(r.number, practice.N_CAP), r.origin)) for piece, r in along("n")]
        return cohesion, sheet.apply(practice.PHI_FROM_N, average(MEAN_N, capped, practice.N), note="N値からの推定。")
    strengths = [(piece, known) for piece in pieces if (known := soil.unconfined_strength(sheet, piece))]
    if stratum.soil == "clay" and strengths:
        angle = sheet.given(f.phi, 0, "粘土質地盤のため見込まない")
        if strengths[0][1].origin == "estimated":
            qu = sheet.apply(practice.QU_FROM_N, average(MEAN_N, along("n"), practice.N), note="N値からの推定。")
        else:
            qu = average(MEAN_QU, strengths, practice.qu)
        return sheet.apply(practice.COHESION, qu), angle
    if stratum.soil == "unknown":
        lack, line = "は土質を判定できず", stratum.override_line("soil", "sand")
    elif stratum.soil == "rock":
        lack, line = "は岩でN値からの推定式がなく", stratum.override_line("cohesion", "100 kN/m2")
    else:
        lack, line = "には試験値がなく", stratum.override_line("n", 10)
    raise NoConstants(
        f"{stratum.label}{lack}、粘着力と内部摩擦角を定められない。"
        f"基礎に定数を与えるか、ボーリングの指定に {line} のように加える。"
    )
