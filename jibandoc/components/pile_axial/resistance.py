"""What the ground gives a pile: the mean N at its tip, and the soil along its shaft."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import Clause, Sheet, Symbol, Table, Text, Value, refusal, trimmed
from ...ground import ORIGINS, Boring, Reading, Slice
from ...ground.soil import SOIL_NAMES
from ...standards import foundations as f
from ...standards import practice
from .. import soil
from ..liquefaction import Zone

CAPPED_N = Symbol("N′", "上限を適用したN値", digits=1)
CAPPED_QU = Symbol("q′", "上限を適用した一軸圧縮強さ", "kN/m2", 1)
N_PRODUCT = Symbol("N′h", "N値と厚さの積", "m")
QU_PRODUCT = Symbol("q′h", "一軸圧縮強さと厚さの積", "kN/m", 1)
N_SUM = Symbol("ΣN′h", "N値と厚さの積の合計", "m")
QU_SUM = Symbol("Σq′h", "一軸圧縮強さと厚さの積の合計", "kN/m", 1)
WINDOW = Symbol("Σh", "平均をとる範囲の厚さ", "m")


@dataclass(frozen=True)
class ShaftRules:
    """Caps on each value (qu in kN/m2), and which soil gives no friction."""

    sand_cap: float
    clay_cap: float
    soft_n: float
    above_soft_clay: bool
    clause: Clause


@dataclass(frozen=True)
class Shaft:
    """`unreliable` says that soft or liquefiable soil lies along it, so a load test overstates it."""

    sand_n: Value
    sand_length: Value
    clay_qu: Value
    clay_length: Value
    unreliable: bool

    @property
    def operands(self) -> tuple[Value, ...]:
        return self.sand_n, self.sand_length, self.clay_qu, self.clay_length


def _liquefies(piece: Slice, zones: Sequence[Zone]) -> bool:
    return any(zone.top < piece.middle < zone.bottom for zone in zones)


def _edges(zones: Sequence[Zone]) -> list[float]:
    return [edge for zone in zones for edge in (zone.top, zone.bottom)]


def tip_n(
    sheet: Sheet, boring: Boring, window: tuple[float, float], cap: float, zones: Sequence[Zone], clause: Clause
) -> Value:
    """Cap each N in the window, then average by thickness. Unknown, untested or liquefiable soil counts as 0."""
    boring.reach(window[1], "先端N値を平均する範囲", "tip_depth")
    pieces = boring.slices(max(window[0], 0), window[1], "n", cuts=_edges(zones))
    if not any(piece.readings for piece in pieces):
        stratum = boring.stratum_at(pieces[-1].middle)
        raise refusal(
            f"ボーリング {boring.id} の杭先端付近、{stratum.label}に N値がありません。",
            f"標準貫入試験を加えるか、ボーリングの指定に {stratum.override_line('n', 30)} のように加えてください。",
            "tip_depth",
        )
    rows: list[list[Text]] = []
    products = 0.0
    ignored: dict[str, None] = {}
    for piece in pieces:
        reading = piece.readings.get("n")
        why = _without_resistance(piece, reading, zones)
        capped = min(reading.number, cap) if reading and not why else 0.0
        products += capped * piece.thickness
        if why:
            ignored[f"{piece.stratum.label}は{why}"] = None
        thickness = Value(soil.THICKNESS, piece.thickness, True)
        n, origin = soil.marked(sheet, practice.N, reading)
        product = Value(N_PRODUCT, capped * piece.thickness)
        rows.append([piece.range, piece.stratum.name, thickness, n, why or origin, Value(CAPPED_N, capped), product])
    whole, weighted = Value(WINDOW, round(sum(p.thickness for p in pieces), 9), True), Value(N_SUM, products)
    sheet.add(
        Table(
            "杭先端付近のN値",
            ("深度 (m)", "土質名", soil.THICKNESS, practice.N, "根拠", CAPPED_N, N_PRODUCT),
            rows,
            [("合計", "", whole, "", "", "", weighted)],
            f"個々のN値が {cap:g} を超えるときは {cap:g} とし、厚さで重みを付けて平均する。",
            practice.AVERAGING,
        )
    )
    if ignored:
        sheet.warn(f"杭先端付近の{'、'.join(ignored)}のため、N値を 0 として平均した。")
    return sheet.derive(f.N_tip, weighted / whole, clause)


def _without_resistance(piece: Slice, reading: Reading | None, zones: Sequence[Zone]) -> str:
    if piece.stratum.soil == "unknown":
        return "土質不明"
    if _liquefies(piece, zones):
        return "液状化"
    return "" if reading else "試験値なし"


def shaft(sheet: Sheet, boring: Boring, span: tuple[float, float], rules: ShaftRules, zones: Sequence[Zone]) -> Shaft:
    """Print the soil along a shaft layer by layer."""
    boring.reach(span[1], "杭", "tip_depth")
    pieces = boring.slices(*span, *soil.STRENGTH, cuts=_edges(zones))
    strengths = [
        soil.unconfined_strength(sheet, p) if p.stratum.soil == "clay" else p.readings.get("n") for p in pieces
    ]
    soft = [p for p, qu in zip(pieces, strengths, strict=True) if _is_soft(sheet, p, qu, rules.soft_n)]
    rows: list[list[Text]] = []
    lengths, sums = {"sand": 0.0, "clay": 0.0}, {"sand": 0.0, "clay": 0.0}
    for piece, strength in zip(pieces, strengths, strict=True):
        why = _without_resistance(piece, strength, zones)
        if piece.stratum.soil == "rock":
            why = "岩"
        elif piece in soft:
            why = why or "軟弱"
        elif piece.stratum.granular and soft and piece.top < soft[-1].top and not rules.above_soft_clay:
            why = why or "軟弱層の上"
        n = piece.readings.get("n")
        row: list[Text] = [piece.range, piece.stratum.name, SOIL_NAMES[piece.stratum.soil]]
        row += [Value(soil.THICKNESS, piece.thickness, True), soil.marked(sheet, practice.N, n)[0]]
        if why or strength is None:
            rows.append([*row, "", "", "", "", f"除外（{why}）"])
            continue
        kind = "sand" if piece.stratum.granular else "clay"
        capped = min(strength.number, rules.sand_cap if kind == "sand" else rules.clay_cap)
        lengths[kind] += piece.thickness
        sums[kind] += capped * piece.thickness
        origin = ORIGINS[strength.origin] + ("・上限" if capped < strength.number else "")
        if kind == "sand":
            row += [Value(CAPPED_N, capped), Value(N_PRODUCT, capped * piece.thickness), "", ""]
        else:
            row += ["", "", sheet.value(CAPPED_QU, capped), sheet.value(QU_PRODUCT, capped * piece.thickness)]
        rows.append([*row, origin])
    n_sum, qu_sum = Value(N_SUM, sums["sand"]), sheet.value(QU_SUM, sums["clay"])
    columns = (soil.THICKNESS, practice.N, CAPPED_N, N_PRODUCT, sheet.shown(CAPPED_QU), sheet.shown(QU_PRODUCT))
    clay_cap = sheet.value(practice.qu, rules.clay_cap).with_unit
    note: list[Text] = [f"個々の値の上限は、N値 {trimmed(rules.sand_cap)}、一軸圧縮強さ {clay_cap}。"]
    if any(strength and strength.origin == "estimated" for strength in strengths):
        coefficient = sheet.compute(practice.QU_FROM_N, Value(practice.N, 1)).to("kN/m2")
        note += ["推定は ", practice.qu, f" = {trimmed(coefficient)}", practice.N, " (kN/m²) による。"]
    footer = [("合計", "", "", "", "", "", n_sum, "", qu_sum, "")]
    sheet.add(
        Table(
            "杭周面の地盤",
            ("深度 (m)", "土質名", "区分", *columns, "根拠"),
            rows,
            footer,
            tuple(note),
            practice.AVERAGING,
        )
    )
    if soft:
        sheet.note(
            f"N値 {trimmed(rules.soft_n)} 以下の粘性土を軟弱とみなした。負の摩擦力は本項の検討に含まない。",
            clause=practice.SOFT_CLAY,
        )
    ls, ns = _mean(sheet, f.Ls, lengths["sand"], f.Ns, n_sum, rules.clause)
    lc, qu = _mean(sheet, f.Lc, lengths["clay"], f.qu_mean, qu_sum, rules.clause)
    return Shaft(ns, ls, qu, lc, bool(soft) or any(_liquefies(piece, zones) for piece in pieces))


def _is_soft(sheet: Sheet, piece: Slice, qu: Reading | None, soft_n: float) -> bool:
    """Clay without an N is soft if its strength is no more than that estimated for the limit."""
    if piece.stratum.soil != "clay":
        return False
    if n := piece.readings.get("n"):
        return n.number <= soft_n
    return qu is not None and qu.number <= sheet.compute(practice.QU_FROM_N, Value(practice.N, soft_n)).to("kN/m2")


def _mean(
    sheet: Sheet, of: Symbol, length: float, symbol: Symbol, weighted: Value, clause: Clause
) -> tuple[Value, Value]:
    total = sheet.given(of, round(length, 9), "表の厚さの合計（除外した層を除く）")
    if length == 0:
        return total, sheet.given(symbol, 0, "該当する層がない")
    return total, sheet.derive(symbol, weighted / total, clause)
