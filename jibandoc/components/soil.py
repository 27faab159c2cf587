"""Design constants of the ground: specified, else measured, else estimated from N. Each says which."""

from collections.abc import Sequence

from ..calc import STATICS, Clause, Expr, Sheet, Symbol, Table, Text, Value, refusal, total
from ..ground import ORIGINS, Boring, Reading, Slice
from ..ground.soil import Soil
from ..standards import practice
from ..standards.fill_order import FILL_TABLE, FILLS, Fill

STRENGTH = ("n", "qu", "cohesion", "friction_angle")

THICKNESS = Symbol("h", "厚さ", "m")
GAMMA = Symbol("γ_t", "湿潤単位体積重量", "kN/m3", 1)
WATER = Symbol("z_w", "地下水位の深さ", "m")

_FILL_LIKE: dict[Soil, Fill] = {"gravel": "gravel", "rock": "gravel", "sand": "sandy"}


def unit_weight(piece: Slice) -> Reading:
    """Without a value of its own, a layer takes that of the like fill in 別表第二."""
    fill = _FILL_LIKE.get(piece.stratum.soil, "clayey")
    return piece.readings.get("unit_weight") or Reading(FILLS[fill][1], "default")


def warn_of_default_weights(sheet: Sheet, pieces: Sequence[Slice]) -> None:
    if numbers := dict.fromkeys(str(p.stratum.number) for p in pieces if unit_weight(p).origin == "default"):
        sheet.warn(
            f"第{'、'.join(numbers)}層の単位体積重量は、試験値も指定もないため、"
            "盛土規制法施行令 別表第二の値を既定値として準用した。",
            clause=FILL_TABLE,
        )


def unconfined_strength(sheet: Sheet, piece: Slice) -> Reading | None:
    """qu in kN/m2 of a slice cut at STRENGTH. A cohesion counts as qu/2 unless a friction angle goes with it."""
    qu, cohesion, angle = (piece.readings.get(name) for name in STRENGTH[1:])
    known = [qu] if qu else []
    if cohesion and not (angle and angle.number):
        known.append(Reading(2 * cohesion.number, cohesion.origin))
    if known:
        return min(known, key=lambda reading: reading.origin != "specified")
    if n := piece.readings.get("n"):
        return Reading(sheet.compute(practice.QU_FROM_N, Value(practice.N, n.number)).to("kN/m2"), "estimated")
    return None


def marked(sheet: Sheet, symbol: Symbol, reading: Reading | None) -> tuple[Text, str]:
    """Two table cells: a value and its origin."""
    if reading is None:
        return "—", ""
    return sheet.value(symbol, reading.number, reading.origin == "specified"), ORIGINS[reading.origin]


def mean(
    sheet: Sheet, symbol: Symbol, rows: Sequence[tuple[Slice, Reading]], clause: Clause, each: Symbol | None = None
) -> Value:
    """Print a mean by thickness, with the table of its terms."""
    each = each or symbol
    if len({reading for _, reading in rows}) == 1:
        piece, reading = rows[0]
        where = f"深度 {Slice(piece.top, rows[-1][0].bottom, piece.stratum, {}).range} m"
        return sheet.given(
            symbol, reading.number, f"{ORIGINS[reading.origin]}（{where}）", reading.origin != "estimated"
        )
    terms = [(sheet.value(each, r.number), sheet.value(THICKNESS, piece.thickness, True)) for piece, r in rows]
    cells = [
        (piece.range, piece.stratum.name, h, number, ORIGINS[reading.origin])
        for (piece, reading), (number, h) in zip(rows, terms, strict=True)
    ]
    sheet.add(Table(f"{symbol.name}の内訳", ("深度 (m)", "土質名", THICKNESS, sheet.shown(each), "根拠"), cells))
    return sheet.derive(symbol, total(number * h for number, h in terms) / total(h for _, h in terms), clause)


def water_level(sheet: Sheet, own: float | None, boring: Boring | None) -> Value | None:
    """Print the groundwater level of an item: its own, else that of its boring."""
    depth = boring.water_depth if own is None and boring else own
    if depth is None:
        sheet.fact("地下水位", "考慮しない", f"ボーリング {boring.id} に記録なし" if boring else "既定値")
        return None
    level = sheet.given(WATER, depth, f"ボーリング {boring.id}" if own is None and boring else "入力値")
    sheet.given(practice.gamma_w, practice.WATER_UNIT_WEIGHT, "既定値")
    return level


def overburden(sheet: Sheet, boring: Boring, depth: float) -> Expr:
    """The total vertical stress at a depth. The last layer is taken to go on below the log."""
    pieces = boring.slices(0, depth, "unit_weight")
    return total(sheet.value(GAMMA, unit_weight(p).number) * Value(THICKNESS, p.thickness, True) for p in pieces)


def effective_stress(sheet: Sheet, symbol: Symbol, whole: Value, depth: Value, water: Value | None) -> Value:
    """Water that stands above the ground adds alike to the total stress and the pore pressure, so it is left out."""
    if water is None or water.number >= depth.number:
        return sheet.derive(symbol, whole, STATICS)
    head = depth - water if water.number >= 0 else depth
    result = sheet.derive(symbol, whole - sheet.value(practice.gamma_w, practice.WATER_UNIT_WEIGHT) * head, STATICS)
    if result.number <= 0:
        raise refusal(
            f"{depth} で有効土被り圧が正になりません。", "水中単位体積重量ではなく、湿潤単位体積重量を与えてください。"
        )
    return result
