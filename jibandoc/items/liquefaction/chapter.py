"""The chapter of a liquefaction assessment."""

from dataclasses import dataclass

from ...calc import STATICS, Sheet, Table, Text, Value, refusal, total, trimmed
from ...components import soil
from ...components.liquefaction import Zone
from ...ground import ORIGINS, Boring
from ...standards import aij_foundations as aij
from ...standards import practice
from ..base import Outcome
from ..context import Context
from ..links import Assessment
from . import figures
from .model import Liquefaction
from .points import Point, points_of


@dataclass(frozen=True)
class _Assessed:
    point: Point
    resistance: list[Value]  # z, N, Fc, σz, σ′z, ΔNf, Na, R
    shaking: list[tuple[Value, Value, Value]]  # L, FL and ΔPL for each acceleration


def calculate(item: Liquefaction, context: Context) -> Outcome:
    boring, rules = context.boring(item.boring), aij.LIQUEFACTION[item.edition]
    sheet = Sheet()
    sheet.heading("設計条件")
    sheet.choice(item, "edition")
    sheet.choice(item, "boring")
    water = soil.water_level(sheet, item.water_depth, boring)
    if water is None:
        raise refusal(
            f"ボーリング {boring.id} に地下水位がありません。", '"water_depth" を与えてください。', "water_depth"
        )
    magnitude = sheet.read(aij.magnitude, item, "magnitude")
    levels = sorted(set(item.acceleration))
    design = levels.index(item.design_acceleration or levels[-1])
    shaking = [
        sheet.given(aij.acceleration, a, "入力値" + "（設計に用いる）" * (a == levels[design] and len(levels) > 1))
        for a in levels
    ]
    sheet.choice(item, "untested_clay")
    sheet.choice(item, "accept")
    sheet.text(
        f"深さ {aij.DEEPEST:g} m までの飽和土のうち、細粒分含有率 {aij.MOST_FINES:g} % 以下、粘土分含有率 "
        f"{aij.MOST_CLAY:g} % 以下、塑性指数 {aij.MOST_PLASTICITY:g} 以下のいずれかに当たるものを、"
        "本打ちの中央の深さで判定する。",
        clause=rules.clause,
    )
    points, untested = points_of(item, boring, max(water.number, 0))

    def assess(on: Sheet, point: Point, accelerations: list[Value]) -> _Assessed:
        return _assess(on, rules, boring, point, water, magnitude, accelerations)

    assessed = [assess(sheet.scratch(), point, shaking) for point in points if not point.excluded]
    zones = _zones(assessed, design, f"液状化の判定 {item.id}")
    row = []
    if assessed:
        worst = min(assessed, key=lambda each: each.shaking[design][1].number)
        soil.warn_of_default_weights(
            sheet, boring.slices(0, min(assessed[-1].point.depth, boring.depth), "unit_weight")
        )
        if any(boring.reading("fines", min(a.point.depth, a.point.stratum.bottom - 1e-6)) is None for a in assessed):
            sheet.warn(
                f"試験値のない層の細粒分含有率は、設計者の仮定により {trimmed(item.assumed_fines or 0)} % とした。"
            )
        sheet.heading("安全率が最小の深さの計算")
        safety = assess(sheet, worst.point, [shaking[design]]).shaking[0][1]
        sheet.heading("各深さの判定")
        indices = _tables(sheet, rules, points, assessed, shaking)
        series = {a: [(each.point.depth, each.shaking[i][1].number) for each in assessed] for i, a in enumerate(levels)}
        sheet.add(figures.depth_plot(boring, aij.DEEPEST, series, zones))
        for index, level in enumerate(levels):
            sheet.publish(
                f"{trimmed(level)}.FL_min", min((a.shaking[index][1] for a in assessed), key=lambda v: v.number)
            )
            sheet.publish(f"{trimmed(level)}.PL", indices[index])
        sheet.publish("FL_min", safety)
        row = [safety, indices[design]]

    sheet.heading("判定")
    index_value = row[1] if row else Value(aij.PL, 0)
    sheet.publish("PL", index_value)
    if not assessed:
        if not untested:
            sheet.flag("ok", "液状化", "判定の対象となる飽和土がない。", rules.clause)
    elif zones and item.accept:
        ranges = "、".join(f"{trimmed(zone.top, 2, 2)}～{trimmed(zone.bottom, 2, 2)}" for zone in zones)
        sheet.flag(
            "ok", "液状化の考慮", f"深度 {ranges} m は液状化する（{row[0]}）。これを基礎の設計に見込む。", rules.clause
        )
    else:
        sheet.check("液状化の安全率", row[0] > 1, rules.clause)
    if item.pl_limit is not None:
        limit = sheet.read(aij.PL.variant("P_La", "液状化指数の上限"), item, "pl_limit")
        sheet.check("液状化指数", index_value <= limit, rules.clause)
    if untested:
        reason = f"{'、'.join(stratum.label for stratum in untested)}には、地下水位以下の標準貫入試験がない。"
        sheet.flag("unchecked", "試験のない層", reason, rules.clause)
    if boring.depth < aij.DEEPEST:
        sheet.note(f"ボーリングの下端（{trimmed(boring.depth, 2)} m）より深い地盤は判定していない。")
    return Outcome(sheet, row=row, results=(Assessment(zones),))


def _assess(
    sheet: Sheet,
    rules: aij.Liquefaction,
    boring: Boring,
    point: Point,
    water: Value,
    magnitude: Value,
    accelerations: list[Value],
) -> _Assessed:
    assert point.fines is not None
    depth = sheet.given(aij.z, point.depth, point.stratum.name)
    n = sheet.given(practice.N, point.n, "ボーリング", exact=False)
    fines = sheet.given(aij.Fc, point.fines.number, ORIGINS[point.fines.origin])
    thickness = sheet.given(
        aij.dz, round(point.bottom - point.top, 9), f"深度 {trimmed(point.top, 2, 3)}～{trimmed(point.bottom, 2, 3)} m"
    )
    whole = sheet.derive(aij.total_stress, soil.overburden(sheet, boring, point.depth), STATICS)
    effective = soil.effective_stress(sheet, aij.effective_stress, whole, depth, water)
    increment = sheet.interpolate(rules.fines_increment, fines)
    corrected = sheet.apply(rules.corrected_n, n, effective, increment)
    resistance = sheet.apply(rules.resistance, corrected)
    shaking = []
    for acceleration in accelerations:
        stress = sheet.apply(rules.stress_ratio, magnitude, acceleration, whole, effective, depth)
        safety = sheet.apply(rules.safety, resistance, stress)
        shaking.append((stress, safety, sheet.apply(rules.index_part, safety, depth, thickness)))
    return _Assessed(point, [depth, n, fines, whole, effective, increment, corrected, resistance], shaking)


def _zones(assessed: list[_Assessed], level: int, source: str) -> list[Zone]:
    zones: list[Zone] = []
    for each in assessed:
        if each.shaking[level][1].number <= 1:
            joined = zones and abs(zones[-1].bottom - each.point.top) < 1e-9
            zones.append(Zone(zones.pop().top if joined else each.point.top, each.point.bottom, source))
    return zones


def _tables(
    sheet: Sheet, rules: aij.Liquefaction, points: list[Point], assessed: list[_Assessed], shaking: list[Value]
) -> list[Value]:
    """Returns PL for each acceleration."""
    symbols = [value.symbol for value in assessed[0].resistance]
    rows: list[list[Text]] = [[each.point.stratum.name, *each.resistance] for each in assessed]
    excluded = dict.fromkeys(f"{point.stratum.label}は{point.excluded}" for point in points if point.excluded)
    note = f"対象外とした理由: {'、'.join(excluded)}。" if excluded else ""
    sheet.add(Table("液状化抵抗比", ["土質名", *symbols], rows, note=note, clause=rules.clause))
    indices = []
    for level, acceleration in enumerate(shaking):
        parts = [each.shaking[level][2] for each in assessed]
        rows = [
            [
                each.resistance[0],
                Value(aij.dz, each.point.bottom - each.point.top, True),
                each.resistance[-1],
                *each.shaking[level],
                "液状化する" * (each.shaking[level][1].number <= 1),
            ]
            for each in assessed
        ]
        columns = (aij.z, aij.dz, aij.R, aij.L, aij.FL, aij.dPL, "判定")
        sheet.add(Table(f"安全率（加速度 {acceleration.with_unit}）", columns, rows, clause=rules.clause))
        contributing = [part for part in parts if part.number] or parts[:1]
        risk = next(name for most, name in aij.PL_CLASSES if sum(part.number for part in parts) <= most)
        note = f"加速度 {acceleration.with_unit}。液状化の危険度は{risk}。"
        indices.append(sheet.derive(aij.PL, total(contributing), rules.clause, note=note))
    return indices
