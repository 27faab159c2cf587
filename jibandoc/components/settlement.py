"""The settlement of a footing's centre under the long-term load: immediate, and by consolidation."""

import math
from dataclasses import dataclass
from typing import Annotated

from ..calc import (
    GEOMETRY,
    PI,
    STATICS,
    Clause,
    Model,
    Quantity,
    Sheet,
    Symbol,
    Table,
    Text,
    Value,
    refusal,
    size,
    sqrt,
    total,
)
from ..ground import ORIGINS, Boring, Slice
from ..standards import practice
from ..standards import settlement as s
from . import soil
from .bearing.base import LENGTH, Plan

IMMEDIATE = Symbol("S_e", "即時沈下量", "mm", 1)
CONSOLIDATION = Symbol("S_c", "圧密沈下量", "mm", 1)
LIQUEFACTION = Symbol("S_l", "液状化による沈下量", "mm", 1)
SETTLEMENT = Symbol("S", "沈下量", "mm", 1)
LIMIT = Symbol("S_a", "許容沈下量", "mm", 1)
BELOW = Symbol("z′", "底面からの深さ", "m")


class Settlement(Model):
    limit: Annotated[float, size("許容沈下量", "mm", 1000, "設計者が定める")]
    poisson: Annotated[float, Quantity("ポアソン比", "", 0, 0.5)] = 0.3
    depth: Annotated[float | None, size("計算する深さ", "m", 200, "基礎底面から。省略すると柱状図の下端まで")] = None
    length: Annotated[float | None, size("帯状の基礎の全長", "m", 300)] = None
    liquefaction: Annotated[float | None, Quantity("液状化による沈下量", "mm", 0, 5000, "設計者が別に求めた値")] = None


_SUBLAYER = 1.0  # m
_CLAY_DATA = ("compression_index", "void_ratio", "preconsolidation", "mv")


@dataclass(frozen=True)
class _Load:
    pressure: Value
    half_width: Value
    aspect: Value
    depth: float


def check_settlement(
    sheet: Sheet,
    given: Settlement,
    boring: Boring,
    plan: Plan,
    depth: float,
    water: Value | None,
    pressure: Value,
    clause: Clause,
) -> None:
    limit = sheet.read(LIMIT, given, "limit")
    poisson = sheet.read(s.nu, given, "poisson")
    reach = given.depth or boring.depth - depth
    sheet.given(
        BELOW.variant(name="沈下を計算する底面下の深さ"),
        round(reach, 9),
        "入力値" if given.depth else "既定値（柱状図の下端）",
    )
    boring.reach(depth + max(reach, 0.01), "沈下を計算する範囲", "settlement.depth")
    load = _load(sheet, given, plan, depth, pressure)

    sheet.heading("即時沈下", 2)
    parts = [_immediate(sheet, boring, load, poisson, reach)]
    sheet.publish("settlement_immediate", parts[0])
    grid = (depth + _SUBLAYER * i for i in range(1, math.ceil(reach / _SUBLAYER)))
    if clays := [p for p in boring.slices(depth, depth + reach, *_CLAY_DATA, cuts=grid) if p.stratum.soil == "clay"]:
        sheet.heading("圧密沈下", 2)
        known = [p for p in clays if "mv" in p.readings or {"compression_index", "void_ratio"} <= p.readings.keys()]
        if known:
            parts.append(_consolidation(sheet, boring, load, known, water))
            sheet.publish("settlement_consolidation", parts[-1])
        if lacking := dict.fromkeys(p.stratum.label for p in clays if p not in known):
            reason = f"{'、'.join(lacking)}に、圧縮指数と間隙比の組も体積圧縮係数もない。"
            sheet.flag("unchecked", "圧密沈下", reason, clause)
    sheet.heading("沈下量", 2)
    if given.liquefaction is not None:
        parts.append(sheet.given(LIQUEFACTION, given.liquefaction, "設計者が別に求めた値"))
    whole = sheet.derive(SETTLEMENT, total(parts), clause)
    sheet.publish("settlement", whole)
    sheet.check("沈下量", whole <= limit, clause)


def _load(sheet: Sheet, given: Settlement, plan: Plan, depth: float, pressure: Value) -> _Load:
    load = sheet.derive(s.q, pressure, STATICS, note="長期の接地圧とし、掘削した土の重量は差し引かない。")
    if plan.shape == "circle":
        half = sheet.derive(s.b, sqrt(PI) * plan.width / 4, GEOMETRY, note="面積の等しい正方形に置き換える。")
        return _Load(load, half, sheet.given(s.m, 1, "正方形"), depth)
    length = sheet.read(LENGTH.variant(name="基礎の全長"), given, "length") if plan.shape == "strip" else plan.length
    short, long = sorted((plan.width, length), key=lambda side: side.number)
    return _Load(load, sheet.derive(s.b, short / 2, GEOMETRY), sheet.derive(s.m, long / short, GEOMETRY), depth)


def _relative_depth(sheet: Sheet, load: _Load, depth: float) -> Value:
    return sheet.derive(s.d, Value(BELOW, round(depth - load.depth, 9), True) / load.half_width, GEOMETRY)


def _immediate(sheet: Sheet, boring: Boring, load: _Load, poisson: Value, reach: float) -> Value:
    rows: list[list[Text]] = []
    parts: list[Value] = []
    above = Value(s.I_top, 0)
    for piece in boring.slices(load.depth, load.depth + reach, "modulus", "n"):
        on = sheet.scratch() if parts else sheet
        on.text(
            f"基礎の中央の沈下を層ごとに求めて足す。最初の層（深度 {piece.range} m）の計算を示し、残りは表にまとめる。"
        )
        modulus = _modulus(on, piece)
        depth = _relative_depth(on, load, piece.bottom)
        factors = [on.apply(formula, load.aspect, depth) for formula in (s.STEINBRENNER_1, s.STEINBRENNER_2)]
        influence = on.apply(s.INFLUENCE, poisson, *factors)
        parts.append(on.apply(s.IMMEDIATE, load.pressure, load.half_width, influence, above, modulus))
        above = Value(s.I_top, influence.number)
        origin = ORIGINS[piece.readings["modulus"].origin if "modulus" in piece.readings else "estimated"]
        rows.append([piece.range, piece.stratum.name, modulus, origin, depth, *factors, influence, parts[-1]])
    columns = ("深度 (m)", "土質名", sheet.shown(practice.E0), "根拠", s.d, s.F1, s.F2, s.I_bottom, s.dSe)
    note = ("推定は ", practice.E0, " = ", practice.E0_FROM_N.expr, " (kN/m²) による。")
    sheet.add(Table("各層の即時沈下量", columns, rows, note=note))
    return sheet.derive(IMMEDIATE, total(parts), s.ELASTICITY)


def _modulus(sheet: Sheet, piece: Slice) -> Value:
    if own := piece.readings.get("modulus"):
        return sheet.given(practice.E0, own.number, ORIGINS[own.origin])
    if (n := piece.readings.get("n")) and n.number > 0:
        return sheet.apply(practice.E0_FROM_N, Value(practice.N, n.number))
    raise refusal(
        f"{piece.stratum.label}は、N値が 0 か記録がなく、変形係数を定められません。",
        f"ボーリングの指定に {piece.stratum.override_line('modulus', '2000 kN/m2')} のように加えてください。",
        "settlement",
    )


def _consolidation(sheet: Sheet, boring: Boring, load: _Load, pieces: list[Slice], water: Value | None) -> Value:
    def settle(on: Sheet, piece: Slice) -> list[Value | str]:
        def read(symbol: Symbol, name: str) -> Value:
            return on.given(symbol, piece.readings[name].number, ORIGINS[piece.readings[name].origin])

        thickness = on.given(s.h, piece.thickness, f"深度 {piece.range} m")
        added = on.apply(s.STRESS, load.pressure, load.aspect, _relative_depth(on, load, piece.middle))
        if "mv" in piece.readings:
            compressibility = read(s.mv, "mv")
            part = on.apply(s.BY_COMPRESSIBILITY, compressibility, added, thickness)
            return [thickness, added, "—", "—", "—", "—", compressibility, part]
        whole = on.derive(Symbol("σ_0", "全土被り圧", "kN/m2", 1), soil.overburden(on, boring, piece.middle), STATICS)
        before = soil.effective_stress(
            on, s.sigma0, whole, Value(Symbol("z", "層の中央の深さ", "m"), piece.middle, True), water
        )
        if "preconsolidation" in piece.readings:
            yielding = read(s.pc, "preconsolidation")
        else:
            yielding = on.derive(s.pc, before, s.CONSOLIDATION, note="試験値がないため正規圧密とする。")
        data = read(s.Cc, "compression_index"), read(s.e0, "void_ratio")
        return [
            thickness,
            added,
            before,
            yielding,
            *data,
            "—",
            on.apply(s.BY_INDEX, *data, thickness, before, added, yielding),
        ]

    rows = [settle(sheet.scratch(), piece) for piece in pieces]
    parts = [row[-1] for row in rows if isinstance(row[-1], Value)]
    sheet.text(
        "粘性土を厚さ 1 m 以下に分け、基礎の中央の下の増加応力による。沈下が最大の層の計算を示し、残りは表にまとめる。"
    )
    shown: set[bool] = set()  # one layer for each of the two formulas
    for piece, part in sorted(zip(pieces, parts, strict=True), key=lambda pair: -pair[1].number):
        if ("mv" in piece.readings) not in shown and (part.number or not shown):
            shown.add("mv" in piece.readings)
            settle(sheet, piece)
    symbols = [sheet.shown(symbol) for symbol in (s.h, s.dsigma, s.sigma0, s.pc, s.Cc, s.e0, s.mv, s.dSc)]
    used = [index for index in range(len(symbols)) if any(row[index] != "—" for row in rows)]
    cells: list[list[Text]] = [[piece.range, *(row[i] for i in used)] for piece, row in zip(pieces, rows, strict=True)]
    sheet.add(Table("各層の圧密沈下量", ["深度 (m)", *(symbols[i] for i in used)], cells))
    return sheet.derive(CONSOLIDATION, total(parts), s.CONSOLIDATION)
