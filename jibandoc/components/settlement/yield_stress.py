"""The preconsolidation stress of clay, and the strength from which it is estimated, at a depth."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ...calc import Clause, Sheet, Text, Value
from ...ground import ORIGINS, Boring, Slice
from ...ground.models import Sample
from ...standards import beneath, practice, settlement
from .. import firmness, soil
from ..proven import Proven
from .area import LoadedArea
from .slices import settling_slices


@dataclass(frozen=True)
class Ground:
    """The ground under an area. Below `reach`, a depth in the boring, the load is small against the overburden."""

    boring: Boring
    water: Value | None
    area: LoadedArea
    reach: float
    proven: Proven | None = None


@dataclass(frozen=True)
class YieldStress:
    """`sample` holds the pc and the effective overburden of the sample from which it was carried, if it was."""

    value: Value
    origin: str
    sample: tuple[Value, Value] | None = None


def tested_yield_stress(sheet: Sheet, ground: Ground, piece: Slice, before: Value) -> YieldStress | None:
    """A layer's own pc stays as given. A sample's belongs to its depth, and is carried to that of `before`.

    Of an overconsolidated sample, the ratio is the safer above it and the difference below.
    """
    reading = piece.readings.get("preconsolidation")
    if reading is None:
        return None
    if reading.origin == "specified":
        return YieldStress(sheet.given(settlement.pc, reading.number, ORIGINS["specified"]), ORIGINS["specified"])
    depth = _sample_depth(ground.boring, piece, lambda sample: sample.preconsolidation == reading.number)
    overburden = soil.effective_overburden(ground.boring, depth, ground.water)
    if sheet.tally(beneath.sample_stress, overburden).number <= 0:
        return None
    measured = sheet.given(beneath.sample_pc, reading.number, f"{ORIGINS['measured']}（深度 {depth:.2f} m）")
    at_sample = sheet.derive(beneath.sample_stress, overburden, beneath.YIELD_STRESS)
    operands = {beneath.sample_pc: measured, beneath.sample_stress: at_sample, settlement.sigma0: before}
    if at_sample.number < min(measured.number, before.number):
        note = "試料の圧密降伏応力と有効土被り圧の差を保つ。比を保つより小さい。"
        return YieldStress(sheet.apply(beneath.PC_BY_DIFFERENCE, operands, note=note), "差", (measured, at_sample))
    note = "試料の圧密降伏応力と有効土被り圧の比を保つ。"
    return YieldStress(sheet.apply(beneath.PC_BY_RATIO, operands, note=note), "比", (measured, at_sample))


def carrying_note(limits: Sequence[YieldStress]) -> Text:
    """For a ledger of these yield stresses: how those that come from samples follow."""
    samples = {(limit.sample[0].number, limit.sample[1].number): limit.sample for limit in limits if limit.sample}
    if not samples:
        return ""
    return (
        *("根拠が比の行は ", settlement.pc, " = ", beneath.PC_BY_RATIO.expr),
        *("、差の行は ", settlement.pc, " = ", beneath.PC_BY_DIFFERENCE.expr, " で、最も近い試料の値"),
        *(("（", measured, "、", stress, "）") for measured, stress in samples.values()),
        "をその深さに移した。",
    )


def _sample_depth(boring: Boring, piece: Slice, is_source: Callable[[Sample], bool]) -> float:
    """Of the sample from which a slice has a measured value."""
    top, bottom = boring.bed(piece.stratum)
    depths = [sample.middle for sample in boring.samples if is_source(sample)]
    return min(depths, key=lambda depth: (not top <= depth <= bottom, abs(depth - piece.middle)))


@dataclass(frozen=True)
class Strength:
    """A qu. One that is calculated says `why`, and under which `clause`."""

    value: Value
    origin: str
    why: str = ""
    clause: Clause = beneath.YIELD_STRESS


def least_strength(sheet: Sheet, ground: Ground, piece: Slice) -> Strength | None:
    """The least qu within a sublayer. None where no estimate of its compression may rest on that."""
    if firmness.is_organic_or_fill(piece):
        return None
    parts = settling_slices(sheet, ground.boring, piece.top, piece.bottom)
    strengths = [found for part in parts if (found := _strength(sheet, ground, part, piece.middle))]
    return min(strengths, key=lambda each: each.value.number) if len(strengths) == len(parts) else None


def _strength(sheet: Sheet, ground: Ground, part: Slice, depth: float) -> Strength | None:
    reading = soil.unconfined_strength(sheet, part)
    if reading is None:
        return None
    whole = Strength(sheet.value(practice.qu, reading.number), ORIGINS[reading.origin])
    if reading.origin == "estimated":
        return _by_plate(sheet, ground, part, whole)
    if reading.origin != "measured":
        return whole

    def is_source(sample: Sample) -> bool:
        return sample.qu == reading.number or sample.cohesion == reading.number / 2

    boring, water = ground.boring, ground.water
    here = sheet.tally(settlement.sigma0, soil.effective_overburden(boring, depth, water))
    sampled = soil.effective_overburden(boring, _sample_depth(boring, part, is_source), water)
    at_sample = sheet.tally(beneath.sample_stress, sampled)
    if at_sample.number <= max(here.number, 0):
        return whole
    n = part.readings.get("n")
    by_n = sheet.compute(practice.QU_FROM_N, Value(practice.N, n.number if n else 0), to=beneath.qu_by_n)
    operands = (sheet.value(beneath.sample_qu, reading.number), here, at_sample, by_n)
    return Strength(sheet.compute(beneath.QU_ABOVE_SAMPLE, *operands), "低減", "試料より浅いので低減する")


def _by_plate(sheet: Sheet, ground: Ground, part: Slice, estimate: Strength) -> Strength:
    """The estimate from N, unless a plate test on the same bed shows more."""
    proven = ground.proven
    if not (proven and proven.by_plate and (operands := proven.operands(sheet, "long", part))):
        return estimate
    qu = sheet.compute(beneath.QU_BY_PLATE, operands, Value(beneath.qu_by_n, estimate.value.to("kN/m2")))
    if qu.number <= estimate.value.number:
        return estimate
    return Strength(qu, ORIGINS["converted"], "平板載荷試験の値から換算する", beneath.PROVEN)
