"""Which clay the load takes beyond its preconsolidation stress, and whether its consolidation can be calculated."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import count, takewhile
from typing import Literal

from ...calc import Ledger, Sheet, Symbol, Text, Value, Working, decide, rule
from ...calc.ledger import with_shared
from ...ground import ORIGINS, Slice
from ...standards import beneath, practice, settlement
from .. import firmness, soil
from .area import BELOW
from .slices import settling_slices
from .yield_stress import Ground, Strength, YieldStress, carrying_note, least_strength, tested_yield_stress

Method = Literal["mv", "index", "estimate", "overconsolidated", "lacking"]

_LOADED = Symbol("σ′_1", "載荷後の有効応力", "kN/m2", 1)
_CLAY_DATA = ("compression_index", "void_ratio", "preconsolidation", "mv")


@dataclass(frozen=True)
class Sublayer:
    piece: Slice
    method: Method
    qu: Strength | None


def sublayers(sheet: Sheet, ground: Ground, bottom: float, *, realistic: bool) -> list[Sublayer]:
    """All that may be clay. Where the load is small, only what has the data for its consolidation."""
    top = ground.area.depth
    cuts = takewhile(lambda depth: depth < bottom, count(top, settlement.THICKEST_SUBLAYER))
    found = []
    for piece in ground.boring.slices(top, bottom, *_CLAY_DATA, cuts=cuts):
        tested = "mv" in piece.readings or _has_index(piece)
        if piece.stratum.granular or not (tested or piece.top < ground.reach):
            continue
        parts = settling_slices(sheet, ground.boring, piece.top, piece.bottom)
        if not all(firmness.is_sound_rock(sheet, part) for part in parts):
            found.append(_classified(sheet.scratch(), ground, piece, realistic=realistic))
    return found


def _has_index(piece: Slice) -> bool:
    return "compression_index" in piece.readings and "void_ratio" in piece.readings


def _classified(sheet: Sheet, ground: Ground, piece: Slice, *, realistic: bool) -> Sublayer:
    sublayer = Sublayer(piece, "lacking", least_strength(sheet, ground, piece))
    if "mv" in piece.readings:
        return replace(sublayer, method="mv")
    if _has_index(piece) and not realistic:
        return replace(sublayer, method="index")
    if (test := _yield_test(sheet, ground, sublayer)) and decide(test.loaded <= test.limit.value):
        return replace(sublayer, method="overconsolidated")
    if _has_index(piece):
        return replace(sublayer, method="index")
    if sublayer.qu and sublayer.qu.value.number and piece.stratum.soil in ("clay", "rock"):
        soft = sheet.compute(practice.QU_FROM_N, Value(practice.N, sheet.constant(firmness.soft_clay_n(piece)).number))
        if decide(sublayer.qu.value >= soft) and sheet.constant(beneath.STIFFNESS_PER_C).number:
            return replace(sublayer, method="estimate")
    return sublayer


@dataclass(frozen=True)
class _YieldTest:
    piece: Slice
    below: Value
    relative_depth: Value
    before: Value
    added: Value
    loaded: Value
    qu: Strength | None
    limit: YieldStress


def _yield_test(sheet: Sheet, ground: Ground, sublayer: Sublayer) -> _YieldTest | None:
    """None where neither a test nor an estimate gives pc."""
    piece, area = sublayer.piece, ground.area
    before = sheet.tally(settlement.sigma0, soil.effective_overburden(ground.boring, piece.middle, ground.water))
    qu, limit = None, tested_yield_stress(sheet, ground, piece, before)
    if limit is None:
        if sublayer.qu is None:
            return None
        qu = sublayer.qu
        limit = YieldStress(sheet.compute(beneath.PC_FROM_QU, qu.value), ORIGINS["estimated"])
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
            *(
                test.before,
                test.added,
                test.loaded,
                test.qu.value if test.qu else "—",
                test.limit.value,
                test.limit.origin,
            ),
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
    for test in nearest:
        if test.qu and test.qu.why:
            qu = test.qu.value
            note += [f"深度 {test.piece.range} m は{test.qu.why}。", rule(qu), " = ", Working(qu), "。"]
    note.append(carrying_note([test.limit for test in nearest]))
    columns: list[Text] = ["深度 (m)", "土質名", *map(sheet.shown, symbols), "根拠"]
    ledger = Ledger("過圧密の確認", columns, rows, note=tuple(note), clause=beneath.COMPRESSIBLE)
    sheet.add(with_shared(ledger, [ground.area.pressure, ground.area.half_width, ground.area.aspect]))
