"""A pile's response to a horizontal force: by Chang where that holds, else as a beam on layered springs."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...calc import STATICS, Clause, Formula, Ledger, Sheet, Symbol, Text, Value, decide, total
from ...mechanics.beam_on_springs import Deflection, State
from ...standards import lateral, lateral_limits
from .beam import MM_PER_M, Beam, LoadedLayer

BETA_L = Symbol("βL", "杭の長さの指標")
MOMENT = Symbol("M", "層の下端の曲げモーメント", "kN*m", 1)
SHEAR = Symbol("Q", "層の下端のせん断力", "kN", 1)
REACTION = Symbol("P", "層の地盤反力", "kN", 1)
GROUND_REACTION = REACTION.variant("ΣP", "地盤反力の合計")
TIP_REACTION = Symbol("P_t", "杭先端の反力", "kN", 1)
BALANCE = Symbol("ΣH", "水平力と反力の差（つり合いの確認）", "kN", 1)

_NO_MOMENT = 1e-6  # of the greatest


class SectionForces(NamedTuple):
    """Sizes, in kN·m and kN."""

    moment: float
    shear: float


@dataclass(frozen=True)
class Response:
    """`peak_depth` is that of `ground_moment` below where the ground begins, and `peak_z` its place in `shape`."""

    shape: Deflection
    force: Value
    displacement: Value
    head_moment: Value
    ground_moment: Value
    peak_depth: Value
    peak_z: float

    @property
    def _notable(self) -> list[State]:
        return [*self.shape.states, *self.shape.moment_peaks]

    def greatest(self, top: float, bottom: float) -> SectionForces:
        """Over a range of depth. The moment is never less than one that was printed for that range."""
        states = [self.shape.at(top), self.shape.at(bottom)]
        states += [state for state in (*self._notable, *self.shape.shear_peaks) if top <= state.z <= bottom]
        printed = ((self.shape.states[0].z, self.head_moment), (self.peak_z, self.ground_moment))
        moments = [abs(state.moment) for state in states]
        moments += [moment.to("kN*m") for depth, moment in printed if top <= depth <= bottom]
        shears = [max(abs(state.shear), abs(self.shape.section_shear(state))) for state in states]
        return SectionForces(max(moments), max(shears))

    @property
    def anchorage(self) -> float:
        """From the greatest moment to the nearest place without one, in m."""
        peak = max(self._notable, key=lambda state: abs(state.moment))
        ends = self.shape.states[0], self.shape.states[-1]
        free_ends = [end for end in ends if abs(end.moment) < _NO_MOMENT * abs(peak.moment)]
        return min(abs(state.z - peak.z) for state in [*self.shape.inflections, *free_ends])


def analyse(sheet: Sheet, beam: Beam, force: Value, *, shaken: bool) -> Response:
    shape, layers = beam.deflect(force.to("kN"), shaken)
    support = beam.support
    if beam.axial or beam.yields:
        _show_beta_of_uniform_ground(sheet, beam, shaken=shaken)
    if beam.axial or beam.yields or len({loaded.kh for loaded in layers}) > 1:
        return by_springs(sheet, beam, force, shape, layers, shaken)

    kh = _uniform_kh(sheet, beam, layers[0], shaken=shaken)
    beta = sheet.apply(lateral.CHARACTERISTIC, kh, beam.width, beam.rigidity)
    sheet.publish("beta", beta)
    length = Value(lateral.L, beam.layers[-1].bottom - beam.surface)
    if not decide(sheet.derive(BETA_L, beta * length, lateral.LONG_PILE) >= support.long_pile):
        sheet.text(f"βL が {support.long_pile:g} に満たないため、Chang の式は使えない。", clause=lateral.LONG_PILE)
        return by_springs(sheet, beam, force, shape, layers, shaken)

    sheet.text(f"地盤が一様で βL が {support.long_pile:g} 以上なので、Chang の式による。", clause=lateral.LONG_PILE)
    displacement, head_moment, ground_moment, peak_depth = by_chang(
        sheet,
        force,
        beta,
        beam.rigidity,
        projection=support.projection,
        fixity=support.head_fixity,
        clause=lateral.CHANG,
    )
    return Response(
        shape,
        force,
        displacement=displacement,
        head_moment=head_moment,
        ground_moment=ground_moment,
        peak_depth=peak_depth,
        peak_z=beam.surface + peak_depth.to("m"),
    )


def _show_beta_of_uniform_ground(sheet: Sheet, beam: Beam, *, shaken: bool) -> None:
    """It is a published result, although Chang's formulas know neither compression nor yielding."""
    kh, *others = {layer.reduction(shaken) * layer.kh for layer in beam.layers}
    if not others:
        uniform = sheet.value(lateral.kh, kh)
        sheet.publish("beta", sheet.apply(lateral.CHARACTERISTIC, uniform, beam.width, beam.rigidity, note="参考値。"))


def by_chang(
    sheet: Sheet, force: Value, beta: Value, rigidity: Value, projection: float, fixity: float, clause: Clause
) -> list[Value]:
    """The head's displacement and moment, the greatest moment in the ground, and its depth."""
    operands = [force, beta, rigidity, Value(lateral.h, projection, exact=True), Value(lateral.ar, fixity, exact=True)]
    operands.append(sheet.apply(lateral.SHAPE.citing(clause), *operands))
    formulas = (lateral.HEAD_DISPLACEMENT, lateral.HEAD_MOMENT, lateral.GROUND_MOMENT, lateral.GROUND_MOMENT_DEPTH)
    return [sheet.apply(formula.citing(clause), *operands) for formula in formulas]


def by_springs(
    sheet: Sheet, beam: Beam, force: Value, shape: Deflection, layers: Sequence[LoadedLayer], shaken: bool
) -> Response:
    thrust: tuple[Text, ...] = ()
    if beam.axial:
        sheet.given(lateral_limits.N, beam.axial, "P-Δ 効果を見込む", exact=False)
        thrust = (lateral_limits.N, "·d²y/dz² + ")
    equation = (lateral.EI, "·d⁴y/dz⁴ + ", *thrust, lateral.kh, "·", lateral.B, "·y = 0")
    sheet.text("有限長の弾性支承梁として、層ごとに ", *equation, " の厳密解をつないで解く。", clause=lateral.BEAM)
    reactions = [_spring_ledger(sheet, beam, shape, layers, shaken=shaken)]
    if beam.support.tip == "hinged":
        reactions.append(sheet.value(TIP_REACTION, shape.states[-1].shear))
    sheet.derive(BALANCE, force - total(reactions), STATICS)

    def found(symbol: Symbol, number: float) -> Value:
        return sheet.given(symbol, number, "解析値", exact=False)

    head = shape.states[0]
    peaks = [state for state in shape.moment_peaks if state.z >= beam.surface]
    peak = max(peaks, key=lambda state: abs(state.moment), default=shape.at(beam.surface))
    return Response(
        shape,
        force,
        displacement=found(lateral.y0, MM_PER_M * head.y),
        head_moment=found(lateral.M0, abs(head.moment)),
        ground_moment=found(lateral.Mm, abs(peak.moment)),
        peak_depth=found(lateral.lm, peak.z - beam.surface),
        peak_z=peak.z,
    )


def _kh_formula(beam: Beam) -> Formula:
    return lateral.REDUCED if beam.support.softens else lateral.ELASTIC


def _kh_operands(sheet: Sheet, beam: Beam, loaded: LoadedLayer, *, shaken: bool) -> list[Value]:
    return [
        sheet.value(lateral.kh0, loaded.layer.kh),
        Value(lateral.eta, loaded.layer.reduction(shaken), exact=True),
        sheet.value(lateral.y, loaded.displacement),
    ]


def _uniform_kh(sheet: Sheet, beam: Beam, loaded: LoadedLayer, *, shaken: bool) -> Value:
    if loaded.kh == loaded.layer.kh:
        return sheet.given(lateral.kh, loaded.kh, "全長で一様", exact=False)
    return sheet.apply(_kh_formula(beam), *_kh_operands(sheet, beam, loaded, shaken=shaken), note="全長で一様。")


def _spring_ledger(
    sheet: Sheet, beam: Beam, shape: Deflection, layers: Sequence[LoadedLayer], *, shaken: bool
) -> Value:
    """Returns the sum of the ground's reactions."""
    formula = _kh_formula(beam)
    rows: list[list[Text]] = []
    reactions = []
    for loaded in layers:
        layer = loaded.layer
        operands = _kh_operands(sheet, beam, loaded, shaken=shaken)
        kh = sheet.compute(formula, *operands)
        limits: list[Text] = ["—"] if beam.yields else []
        if beam.yields and MM_PER_M * layer.greatest_reaction(shaken) < kh.to("kN/m3") * loaded.displacement:
            limit = sheet.value(lateral_limits.pu, layer.limit or 0)
            kh, limits = sheet.compute(lateral_limits.YIELDED, *operands, limit), [limit]
        bottom = shape.at(layer.bottom)
        moment, shear = sheet.value(MOMENT, bottom.moment), sheet.value(SHEAR, bottom.shear)
        reactions.append(sheet.value(REACTION, shape.reaction(layer.top, layer.bottom)))
        rows.append([layer.range, *operands, *limits, kh, moment, shear, reactions[-1]])
    ground_reaction = sheet.tally(GROUND_REACTION, total(reactions))
    symbols = [lateral.kh0, lateral.eta, lateral.y, lateral.kh, MOMENT, SHEAR, REACTION]
    note: list[Text] = [lateral.kh, " = ", formula.expr, "。", lateral.y, " は層の中央での大きさ。"]
    if beam.yields:
        symbols.insert(symbols.index(lateral.kh), lateral_limits.pu)
        note += ["反力が上限に達した層は ", lateral_limits.pu, " を記し、", lateral.kh, " = "]
        note += [lateral_limits.YIELDED.expr, "。"]
    sheet.add(
        Ledger(
            "各層のばねと応力",
            ["深度 (m)", *map(sheet.shown, symbols)],
            rows,
            footer=[["合計", *("" for _ in symbols[1:]), ground_reaction]],
            note=tuple(note),
            clause=lateral.BEAM,
        )
    )
    return ground_reaction
