"""A pile's response to a horizontal force: by Chang where that holds, else as a beam on layered springs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ...calc import STATICS, Clause, Sheet, Symbol, Table, Text, Value, decide, refusal, total
from ...mechanics import beam_on_springs
from ...mechanics.beam_on_springs import Deflection, State
from ...standards import lateral as s
from .model import Support
from .subgrade import Layer

BETA_L = Symbol("βL", "杭の長さの指標")
MOMENT = Symbol("M", "層の下端の曲げモーメント", "kN*m", 1)
SHEAR = Symbol("Q", "層の下端のせん断力", "kN", 1)
REACTION = Symbol("P", "層の地盤反力", "kN", 1)
TIP_REACTION = Symbol("P_t", "杭先端の反力", "kN", 1)
BALANCE = Symbol("ΣH", "水平力と反力の差（つり合いの確認）", "kN", 1)

_ITERATIONS = 200


@dataclass(frozen=True)
class Beam:
    """A pile and its ground. `layers` run from where the ground begins to hold it down to its tip."""

    support: Support
    width: Value
    rigidity: Value
    layers: Sequence[Layer]

    def deflect(self, force: float, shaken: bool) -> tuple[Deflection, list[tuple[Layer, float, float]]]:
        """Also each layer with the displacement at its middle, in mm, and the kh that was used."""
        support, limit = self.support, s.ELASTIC_LIMIT.number

        def solved(layers: Sequence[Layer], moduli: list[float]) -> tuple[Deflection, list[float]]:
            if not any(moduli):
                raise refusal(
                    "水平地盤反力係数がすべて 0 で、杭を支えられません。",
                    "地盤の N値と液状化の低減率を確かめてください。",
                )
            pieces = [(support.projection, 0.0)] * bool(support.projection)
            pieces += [
                (layer.bottom - layer.top, kh * self.width.number) for layer, kh in zip(layers, moduli, strict=True)
            ]
            head, hinged = layers[0].top - support.projection, support.tip == "hinged"
            shape = beam_on_springs.solve(pieces, self.rigidity.to("kN*m2"), force, support.head_fixity, hinged, head)
            return shape, [1000 * abs(shape.at((layer.top + layer.bottom) / 2).y) for layer in layers]

        def elastic(layers: Sequence[Layer]) -> list[float]:
            return [layer.kh * (support.liquefaction_factor if shaken and layer.liquefies else 1) for layer in layers]

        layers = list(self.layers)
        moduli = elastic(layers)
        shape, moves = solved(layers, moduli)
        if support.softens and any(1000 * abs(st.y) > limit for st in shape.states if st.z >= layers[0].top):
            layers = [part for layer in layers for part in layer.in_metres()]
            moduli = initial = elastic(layers)
            for _ in range(_ITERATIONS):
                shape, moves = solved(layers, moduli)
                softened = [kh / math.sqrt(max(y / limit, 1)) for kh, y in zip(initial, moves, strict=True)]
                if all(math.isclose(a, b, rel_tol=1e-7) for a, b in zip(softened, moduli, strict=True)):
                    break
                moduli = softened
            else:
                raise ArithmeticError("変位による水平地盤反力係数の低減が収束しない")
        return shape, list(zip(layers, moves, moduli, strict=True))


@dataclass(frozen=True)
class Response:
    """`depth` is that of the greatest moment in the ground."""

    shape: Deflection
    force: Value
    displacement: Value
    head_moment: Value
    ground_moment: Value
    depth: float

    @cached_property
    def _notable(self) -> list[State]:
        return [*self.shape.states, *self.shape.zeros("shear")]

    def greatest(self, top: float, bottom: float) -> tuple[float, float]:
        """The greatest moment and shear over a range of depth, in kN and m."""
        states = [self.shape.at(top), self.shape.at(bottom), *(st for st in self._notable if top <= st.z <= bottom)]
        printed = ((self.shape.states[0].z, self.head_moment), (self.depth, self.ground_moment))
        moments = [abs(st.moment) for st in states] + [m.to("kN*m") for z, m in printed if top <= z <= bottom]
        return max(moments), max(abs(state.shear) for state in states)

    @property
    def anchorage(self) -> float:
        """From the greatest moment to the nearest place without one."""
        ends = self.shape.states[0], self.shape.states[-1]
        peak = max(self._notable, key=lambda state: abs(state.moment))
        free = [*self.shape.zeros("moment"), *(end for end in ends if abs(end.moment) < 1e-6 * abs(peak.moment))]
        return min(abs(state.z - peak.z) for state in free)


def analyse(sheet: Sheet, beam: Beam, force: Value, shaken: bool) -> Response:
    shape, rows = beam.deflect(force.to("kN"), shaken)
    top, length = beam.layers[0].top, beam.layers[-1].bottom - beam.layers[0].top
    if len({kh for _, _, kh in rows}) == 1:
        reaction = sheet.given(s.kh, rows[0][2], "全長で一様", exact=False)
        beta = sheet.apply(s.CHARACTERISTIC, reaction, beam.width, beam.rigidity)
        sheet.publish("beta", beta)
        long = decide(sheet.derive(BETA_L, beta * Value(s.L, length), s.LONG_PILE) >= beam.support.long_pile)
        if long:
            sheet.text(
                f"地盤が一様で βL が {beam.support.long_pile:g} 以上なので、Chang の式による。", clause=s.LONG_PILE
            )
            *results, depth = by_chang(
                sheet, force, beta, beam.rigidity, beam.support.projection, beam.support.head_fixity, s.CHANG
            )
            return Response(shape, force, results[0], results[1], results[2], top + depth.number)
        sheet.text(f"βL が {beam.support.long_pile:g} に満たないため、Chang の式は使えない。", clause=s.LONG_PILE)
    return by_springs(sheet, beam, force, shape, rows, shaken)


def by_chang(
    sheet: Sheet, force: Value, beta: Value, rigidity: Value, projection: float, fixity: float, clause: Clause
) -> list[Value]:
    """The head's displacement and moment, the greatest moment in the ground, and its depth."""
    operands = [force, beta, rigidity, Value(s.h, projection, True), Value(s.ar, fixity, True)]
    operands.append(sheet.apply(replace(s.SHAPE, clause=clause), *operands))
    formulas = (s.HEAD_DISPLACEMENT, s.HEAD_MOMENT, s.GROUND_MOMENT, s.GROUND_MOMENT_DEPTH)
    return [sheet.apply(replace(formula, clause=clause), *operands) for formula in formulas]


def by_springs(
    sheet: Sheet, beam: Beam, force: Value, shape: Deflection, rows: list[tuple[Layer, float, float]], shaken: bool
) -> Response:
    sheet.text(
        "有限長の弾性支承梁として、層ごとに ",
        s.EI,
        "·d⁴y/dz⁴ + ",
        s.kh,
        "·",
        s.B,
        "·y = 0 の厳密解をつないで解く。",
        clause=s.BEAM,
    )
    cells: list[list[Text]] = []
    reactions = []
    for layer, move, kh in rows:
        end = shape.at(layer.bottom)
        reactions.append(sheet.value(REACTION, shape.reaction(layer.top, layer.bottom)))
        factor = beam.support.liquefaction_factor if shaken and layer.liquefies else 1
        numbers = (s.kh0, layer.kh), (s.eta, factor), (s.y, move), (s.kh, kh), (MOMENT, end.moment), (SHEAR, end.shear)
        cells.append([layer.range, *(sheet.value(*pair) for pair in numbers), reactions[-1]])
    ground = sheet.value(REACTION.variant("ΣP", "地盤反力の合計"), sum(reaction.to("kN") for reaction in reactions))
    columns: list[Text] = ["深度 (m)", *map(sheet.shown, (s.kh0, s.eta, s.y, s.kh, MOMENT, SHEAR, REACTION))]
    rule: Text = (
        s.kh,
        " = ",
        s.REDUCED.expr if beam.support.softens else s.eta * s.kh0,
        "。",
        s.y,
        " は層の中央での大きさ。",
    )
    sheet.add(Table("各層のばねと応力", columns, cells, [["合計", *[""] * 6, ground]], rule, s.BEAM))
    tip = [sheet.value(TIP_REACTION, shape.states[-1].shear)] * (beam.support.tip == "hinged")
    sheet.derive(BALANCE, force - total([ground, *tip]), STATICS)
    head, surface = shape.states[0], rows[0][0].top
    peaks = [state for state in shape.zeros("shear") if state.z >= surface]
    peak = max(peaks, key=lambda state: abs(state.moment), default=shape.at(surface))
    results = (s.y0, 1000 * head.y), (s.M0, abs(head.moment)), (s.Mm, abs(peak.moment)), (s.lm, peak.z - surface)
    displacement, head_moment, ground_moment, _ = (
        sheet.given(symbol, number, "解析値", False) for symbol, number in results
    )
    return Response(shape, force, displacement, head_moment, ground_moment, peak.z)
