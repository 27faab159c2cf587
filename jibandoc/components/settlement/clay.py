"""Which clay the load takes beyond its preconsolidation stress, and whether its consolidation can be calculated."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import count, takewhile
from typing import Literal

from ...calc import Ledger, Sheet, Symbol, Text, Value, decide, rule
from ...calc.ledger import with_shared
from ...ground import ORIGINS, Boring, Reading, Slice
from ...standards import beneath, practice, settlement
from .. import firmness, soil
from .area import BELOW, LoadedArea

Method = Literal["mv", "index", "estimate", "overconsolidated", "lacking"]

_LOADED = Symbol("σ′_1", "載荷後の有効応力", "kN/m2", 1)
_CLAY_DATA = ("compression_index", "void_ratio", "preconsolidation", "mv")


@dataclass(frozen=True)
class Ground:
    """The ground under an area. Below `reach`, a depth in the boring, the load is small against the overburden."""

    boring: Boring
    water: Value | None
    area: LoadedArea
    reach: float


@dataclass(frozen=True)
class YieldStress:
    """`sample` holds the pc and the effective overburden of the sample from which it was carried, if it was."""

    value: Value
    origin: str
    sample: tuple[Value, Value] | None = None


@dataclass(frozen=True)
class Sublayer:
    """`qu` is the least within it, and is None where no estimate may rest on it."""

    piece: Slice
    method: Method
    qu: Reading | None


def sublayers(sheet: Sheet, ground: Ground, bottom: float, *, realistic: bool) -> list[Sublayer]:
    """All that may be clay. Where the load is small, only what has the data for its consolidation."""
    top = ground.area.depth
    cuts = takewhile(lambda depth: depth < bottom, count(top, settlement.THICKEST_SUBLAYER))
    found = []
    for piece in ground.boring.slices(top, bottom, *_CLAY_DATA, cuts=cuts):
        tested = "mv" in piece.readings or _has_index(piece)
        if piece.stratum.granular or not (tested or piece.top < ground.reach):
            continue
        parts = firmness.tested_slices(ground.boring, piece.top, piece.bottom)
        if not all(firmness.is_sound_rock(sheet, part) for part in parts):
            found.append(_classified(sheet.scratch(), ground, piece, parts, realistic=realistic))
    return found


def _has_index(piece: Slice) -> bool:
    return "compression_index" in piece.readings and "void_ratio" in piece.readings


def _classified(sheet: Sheet, ground: Ground, piece: Slice, parts: Sequence[Slice], *, realistic: bool) -> Sublayer:
    strengths = [qu for part in parts if (qu := soil.unconfined_strength(sheet, part))]
    reliable = len(strengths) == len(parts) and not firmness.is_organic_or_fill(piece)
    sublayer = Sublayer(piece, "lacking", min(strengths, key=lambda qu: qu.number) if reliable else None)
    if "mv" in piece.readings:
        return replace(sublayer, method="mv")
    if _has_index(piece) and not realistic:
        return replace(sublayer, method="index")
    if (test := _yield_test(sheet, ground, sublayer)) and decide(test.loaded <= test.limit.value):
        return replace(sublayer, method="overconsolidated")
    if _has_index(piece):
        return replace(sublayer, method="index")
    if sublayer.qu and piece.stratum.soil == "clay" and not any(firmness.is_soft(sheet, part) for part in parts):
        estimable = sublayer.qu.number and sheet.constant(beneath.STIFFNESS_PER_C).number
        return replace(sublayer, method="estimate") if estimable else sublayer
    return sublayer


def tested_yield_stress(sheet: Sheet, ground: Ground, piece: Slice, before: Value) -> YieldStress | None:
    """A layer's own pc stays as given. A sample's belongs to its depth, and is carried to that of `before`.

    Of an overconsolidated sample, the ratio is the safer above it and the difference below.
    """
    reading = piece.readings.get("preconsolidation")
    if reading is None:
        return None
    if reading.origin == "specified":
        return YieldStress(sheet.given(settlement.pc, reading.number, ORIGINS["specified"]), ORIGINS["specified"])
    top, bottom = ground.boring.bed(piece.stratum)
    depths = [sample.middle for sample in ground.boring.samples if sample.preconsolidation == reading.number]
    depth = min(depths, key=lambda depth: (not top <= depth <= bottom, abs(depth - piece.middle)))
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


@dataclass(frozen=True)
class _YieldTest:
    piece: Slice
    below: Value
    relative_depth: Value
    before: Value
    added: Value
    loaded: Value
    qu: Value | None
    limit: YieldStress


def _yield_test(sheet: Sheet, ground: Ground, sublayer: Sublayer) -> _YieldTest | None:
    """None where neither a test nor an estimate gives pc."""
    piece, area = sublayer.piece, ground.area
    before = sheet.tally(settlement.sigma0, soil.effective_overburden(ground.boring, piece.middle, ground.water))
    qu, limit = None, tested_yield_stress(sheet, ground, piece, before)
    if limit is None:
        if sublayer.qu is None:
            return None
        qu = sheet.value(practice.qu, sublayer.qu.number)
        limit = YieldStress(sheet.compute(beneath.PC_FROM_QU, qu), ORIGINS["estimated"])
    below = area.below(piece.middle)
    relative_depth = area.relative(sheet, below)
    added = sheet.compute(settlement.STRESS, area.pressure, area.aspect, relative_depth)
    return _YieldTest(piece, below, relative_depth, before, added, sheet.tally(_LOADED, before + added), qu, limit)


def add_overconsolidated(sheet: Sheet, ground: Ground, clays: Sequence[Sublayer]) -> None:
    """Print the test that rules out consolidation, for the sublayer of each layer that comes nearest to failing it."""
    tests = [_yield_test(sheet.scratch(), ground, each) for each in clays if each.method == "overconsolidated"]
    by_margin = sorted(filter(None, tests), key=lambda test: test.limit.value.number - test.loaded.number, reverse=True)
    nearest = sorted({test.piece.stratum: test for test in by_margin}.values(), key=lambda test: test.piece.top)
    if not nearest:
        return
    rows: list[list[Text]] = [
        [
            *(test.piece.range, test.piece.stratum.name, test.below, test.relative_depth),
            *(test.before, test.added, test.loaded, test.qu or "—", test.limit.value, test.limit.origin),
        ]
        for test in nearest
    ]
    symbols = (BELOW, settlement.d, settlement.sigma0, settlement.dsigma, _LOADED, practice.qu, settlement.pc)
    note: list[Text] = [
        *(_LOADED, " = ", settlement.sigma0, " + ", settlement.dsigma, " が ", settlement.pc),
        " 以下の範囲は圧密沈下を見込まない。各層で余裕が最小の深さを示す。",
        *(settlement.dsigma, " は基礎の中央の下の弾性解、", settlement.sigma0, " は地盤条件の単位体積重量による。"),
    ]
    if estimate := next((test for test in nearest if test.qu), None):
        note += ["推定は ", rule(estimate.limit.value), " による。"]
    note.append(carrying_note([test.limit for test in nearest]))
    columns: list[Text] = ["深度 (m)", "土質名", *map(sheet.shown, symbols), "根拠"]
    ledger = Ledger("過圧密の確認", columns, rows, note=tuple(note), clause=beneath.COMPRESSIBLE)
    sheet.add(with_shared(ledger, [ground.area.pressure, ground.area.half_width, ground.area.aspect]))
