"""The allowable stress by the bearing capacity formula, 第2 (1)."""

from contextlib import suppress
from dataclasses import dataclass

from ...calc import Criterion, Ledger, Sheet, Symbol, Text, Value, decide
from ...calc.ledger import carried, with_shared
from ...ground import Stratum
from ...standards import beneath, foundations, practice
from ...standards.foundations import TERMS, FootingRules, Term
from .. import rock, soil
from ..notice import termed
from .base import Loaded
from .constants import (
    Constants,
    NoConstants,
    Setting,
    constants_of,
    layers_beneath,
    slices_given_constants,
    strength_from_boring,
    weight_above,
)

CONSTANTS_AGAINST_LOG = Criterion("constants_against_log", "input", numeric=False)


@dataclass(frozen=True)
class _Strength:
    """A layer's constants, and Nc, Nγ and Nq at its friction angle."""

    constants: Constants
    factors: list[Value]

    @property
    def values(self) -> list[Value]:
        return [self.constants.cohesion, self.constants.angle, self.constants.weight, *self.factors]


@dataclass(frozen=True)
class _Correction:
    """The factors of shape and inclination for one load on one layer."""

    base: Loaded
    layer: int
    factors: list[Value]


class Bearing:
    """Prints 第2 (1) for each load in turn, without repeating what an earlier load has printed.

    Where the strength comes from a boring, each layer within reach is tried as if the base stood on it,
    and the least result governs. Raises NoConstants, before any load is printed, if a layer has no strength.
    """

    def __init__(self, sheet: Sheet, rules: FootingRules, setting: Setting, short_side: Value) -> None:
        self._sheet, self._rules, self._setting, self._short_side = sheet, rules, setting, short_side
        self._layers = layers_beneath(sheet, setting, short_side)
        self._weight_above = weight_above(sheet, setting)
        self._printed: dict[int, _Strength] = {}
        self._last: _Correction | None = None
        self._candidates: list[_Strength] = []
        if len(self._layers) == 1:
            self._compare_with_log(self._strength(0))
        else:
            self._candidates = [self._candidate(layer) for layer in range(len(self._layers))]

    def allowable(self, term: Term, base: Loaded, to: Symbol | None = None) -> Value:
        """Under the same load as the last call, only the term's own formula is printed."""
        sheet, rules = self._sheet, self._rules
        layer = self._weakest(term, base) if self._candidates else 0
        strength = self._strength(layer)
        if self._last is None or self._last.base is not base or self._last.layer != layer:
            shape = shape_factors(sheet, rules, base)
            inclination = _inclination_factors(sheet, rules, base.inclination, strength.constants.angle)
            self._last = _Correction(base, layer, [*shape, *inclination])
        operands = [*self._last.factors, *strength.values, *self._surroundings(base)]
        return sheet.apply(rules.general[term], *operands, to=to or termed(foundations.qa, term))

    def _compare_with_log(self, given: _Strength) -> None:
        """The designer's constants against the weakest test of the bed that they stand for. Silent if they agree.

        Other beds are left to the check of weak layers.
        """
        sheet, setting, scratch = self._sheet, self._setting, self._sheet.scratch()
        if setting.boring is None or setting.given.cohesion is None:
            return
        if any(check.criterion == CONSTANTS_AGAINST_LOG for check in sheet.checks):
            return
        limit = sheet.constant(beneath.STRONGER_THAN_LOG)
        side = Value(foundations.B, self._short_side.number)
        upright = Loaded(side, None, circular=False, inclination=Value(foundations.theta, 0))
        shared = [
            *shape_factors(scratch, self._rules, upright),
            *_inclination_factors(scratch, self._rules, upright.inclination, given.constants.angle),
            *self._surroundings(upright),
        ]

        def stress(constants: Constants) -> Value:
            factors = [scratch.interpolate(curve, constants.angle) for curve in self._rules.factors]
            strength = _Strength(constants, factors)
            return scratch.compute(self._rules.general["long"], *strength.values, *shared)

        by_log = []
        for piece in slices_given_constants(setting.boring, setting.given, setting.depth.number, self._short_side):
            if rock.is_hard(sheet, piece) and not rock.is_specified(piece.stratum):
                continue
            with suppress(NoConstants):
                # The designer's constants say whether rock is more like sand or clay, so the better reading counts.
                readings = (strength_from_boring(scratch, each) for each in rock.readings_of(sheet, [piece]))
                constants = max(
                    (Constants(*strength, given.constants.weight) for strength in readings),
                    key=lambda each: stress(each).number,
                )
                by_log.append((stress(constants), constants, piece))
        if not by_log:
            return
        weakest, constants, piece = min(by_log, key=lambda each: each[0].number)
        if not decide(stress(given.constants) <= limit * weakest):
            reason = (
                f"入力した定数（{given.constants.cohesion}、{given.constants.angle}）による許容応力度が、"
                f"柱状図の深度 {piece.range} m の{piece.stratum.name}の値（{constants.cohesion}、{constants.angle}）"
                f"による場合の {limit.text} 倍を超える。定数の根拠となる試験値が要る。"
            )
            sheet.flag(CONSTANTS_AGAINST_LOG, "unchecked", "地盤の定数と柱状図", reason, practice.ESTIMATES)

    def _surroundings(self, base: Loaded) -> list[Value]:
        """B, γ2 and Df, which are the same on every layer."""
        return [base.short_side, self._weight_above, self._setting.embedment]

    def _strength(self, layer: int) -> _Strength:
        """Printed the first time that it is asked for."""
        if layer not in self._printed:
            constants = constants_of(self._sheet, self._setting, self._layers[layer], self._short_side)
            self._printed[layer] = self._with_factors(self._sheet, constants)
        return self._printed[layer]

    def _candidate(self, layer: int) -> _Strength:
        """For a row of the comparison of layers, which starts from their constants."""
        scratch = self._sheet.scratch()
        found = constants_of(scratch, self._setting, self._layers[layer], self._short_side)
        constants = Constants(carried(found.cohesion), carried(found.angle), carried(found.weight))
        return self._with_factors(scratch, constants)

    def _with_factors(self, sheet: Sheet, constants: Constants) -> _Strength:
        return _Strength(constants, [sheet.interpolate(curve, constants.angle) for curve in self._rules.factors])

    def _weakest(self, term: Term, base: Loaded) -> int:
        """Print the comparison of the layers, and return the one that governs."""
        sheet, rules, scratch = self._sheet, self._rules, self._sheet.scratch()
        shared = [*shape_factors(scratch, rules, base), *self._surroundings(base)]
        inclined = bool(rules.inclination and base.inclination.number)
        cells: list[list[Value]] = []
        stresses: list[float] = []
        for strength in self._candidates:
            inclination = _inclination_factors(scratch, rules, base.inclination, strength.constants.angle)
            stress = sheet.compute(rules.general[term], *strength.values, *inclination, *shared)
            cells.append([*strength.values, *inclination, stress] if inclined else [*strength.values, stress])
            stresses.append(stress.number)
        weakest = stresses.index(min(stresses))

        symbols = [foundations.C, foundations.phi, foundations.gamma1, *(curve.symbol for curve in rules.factors)]
        if inclined:
            symbols += [foundations.ic, foundations.ig, foundations.iq]
            shared.append(base.inclination)
        rows: list[list[Text]] = [
            [soil.span(layer), _name(layer[0].stratum), *values, "採用" if index == weakest else ""]
            for index, (layer, values) in enumerate(zip(self._layers, cells, strict=True))
        ]
        ledger = Ledger(
            f"底面下の各層の許容応力度（{TERMS[term]}）",
            ["深度 (m)", "土質名", *map(sheet.shown, (*symbols, foundations.qa)), ""],
            rows,
            note="底面下の各層に基礎が直接載るものとして同じ式で計算し、最小の層を採用する。以下に採用した層の計算を示す。",
            clause=practice.WEAKEST_LAYER,
        )
        sheet.add(with_shared(ledger, shared))
        return weakest


def _name(stratum: Stratum) -> str:
    return stratum.name + rock.read_as(stratum)


def shape_factors(sheet: Sheet, rules: FootingRules, base: Loaded) -> list[Value]:
    if base.circular:
        return [sheet.apply(formula, note="円形の値。") for formula in rules.circle]
    if base.long_side:
        return [sheet.apply(formula, base.short_side, base.long_side) for formula in rules.rectangle]
    note = ("帯状の基礎は ", foundations.B / foundations.L, " = 0 とする。")
    return [sheet.apply(formula, note=note) for formula in rules.strip]


def _inclination_factors(sheet: Sheet, rules: FootingRules, theta: Value, phi: Value) -> list[Value]:
    inclination = rules.inclination
    if inclination is None:
        if theta.number:
            sheet.warn(f"この版には荷重の傾斜による補正がなく、傾斜角 {theta.with_unit} は許容応力度に反映されない。")
        return []
    if not (within := decide(theta <= phi)):
        theta = sheet.apply(inclination.cap, theta, phi, when=within)
    if theta.number:
        return [sheet.apply(formula, theta, phi) for formula in inclination.factors]
    # Stated and not calculated, since θ/φ may be 0/0.
    symbols = foundations.ic, " = ", foundations.ig, " = ", foundations.iq
    sheet.text(theta, " なので、傾斜の補正係数は ", *symbols, " = 1 である。", clause=inclination.cap.clause)
    return [sheet.value(formula.symbol, 1, exact=True) for formula in inclination.factors]
