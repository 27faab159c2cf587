"""Design constants of the ground: specified, else measured, else estimated from N. Each says which."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ..calc import STATICS, Clause, Const, Expr, Ledger, Sheet, Symbol, Table, Text, Value, least, refusal, rule, total
from ..calc.ledger import carried
from ..calc.rounding import denoised_length
from ..ground import ORIGINS, Boring, Reading, Slice
from ..ground.soil import Soil
from ..standards import foundations, practice
from ..standards.fill_order import FILL_TABLE, FILLS, Fill

STRENGTH = ("n", "qu", "cohesion", "friction_angle")

THICKNESS = Symbol("h", "厚さ", "m")
_HEAD = Symbol("h_w", "地下水位からの深さ", "m")
GAMMA = practice.gamma_t
WATER = practice.water_depth

_FILL_LIKE: dict[Soil, Fill] = {"gravel": "gravel", "rock": "gravel", "sand": "sandy"}
_TIMES_METRE = {"": "m", "deg": "°*m", "kN/m2": "kN/m", "kN/m3": "kN/m2"}

_RUNNING_STRESS = Symbol("σ_b", "上の層の下端までの全土被り圧", "kN/m2", 1)
# Under more layers than this, an overburden is written as the total so far and the last layer.
_MOST_TERMS = 16


def unit_weight(piece: Slice) -> Reading:
    """Without a value of its own, a layer takes that of the like fill in 別表第二."""
    fill = _FILL_LIKE.get(piece.stratum.soil, "clayey")
    return piece.readings.get("unit_weight") or Reading(FILLS[fill].unit_weight, "default")


def warn_of_default_weights(sheet: Sheet, pieces: Sequence[Slice]) -> None:
    numbers = dict.fromkeys(str(piece.stratum.number) for piece in pieces if unit_weight(piece).origin == "default")
    if numbers:
        sheet.warn(
            f"第{'、'.join(numbers)}層の単位体積重量は、試験値も指定もないため、"
            "盛土規制法施行令 別表第二の値を既定値として準用した。",
            clause=FILL_TABLE,
        )


def unconfined_strength(sheet: Sheet, piece: Slice) -> Reading | None:
    """qu in kN/m2 of a slice cut at STRENGTH: the designer's, else the lesser of those measured, else from N.

    A cohesion counts as qu/2.
    """
    qu, cohesion, angle = (piece.readings.get(name) for name in ("qu", "cohesion", "friction_angle"))
    known = [qu] if qu else []
    if cohesion and not (angle and angle.number and _gives_way(cohesion, angle, qu)):
        doubled = Sheet().compute(practice.QU_FROM_COHESION, Value(foundations.C, cohesion.number))
        known.append(Reading(doubled.number, cohesion.origin))
    if specified := [reading for reading in known if reading.origin == "specified"]:
        return specified[0]
    if known:
        return min(known, key=lambda reading: reading.number)
    if n := piece.readings.get("n"):
        return Reading(sheet.compute(practice.QU_FROM_N, Value(practice.N, n.number)).to("kN/m2"), "estimated")
    return None


def _gives_way(cohesion: Reading, angle: Reading, qu: Reading | None) -> bool:
    """Whether a cohesion beside a friction angle is passed over.

    The designer's pair is not an undrained strength. A measured cohesion is at least a lower bound of one, and the
    angle may be another sample's, so it yields only to a qu, or where it is 0.
    """
    if cohesion.origin == "specified":
        return angle.origin == "specified"
    return not cohesion.number or qu is not None


def unused_tests(sheet: Sheet, pieces: Sequence[Slice]) -> list[str]:
    """A sentence for each layer whose strength is estimated from N, although a strength was measured in it."""
    sentences = []
    for piece in pieces:
        if piece.stratum.soil == "clay":
            qu = unconfined_strength(sheet, piece)
            estimated = qu is not None and qu.origin == "estimated"
            reason = "粘性土は非排水の強さで計算するため、内部摩擦角の試験値は用いず"
        else:
            estimated = piece.stratum.granular and "n" in piece.readings and "friction_angle" not in piece.readings
            reason = "砂質地盤には粘着力を見込まないため、粘着力や一軸圧縮強さの試験値は用いず"
        tests = (reading for name, reading in piece.readings.items() if name in STRENGTH and name != "n")
        if estimated and any(reading.origin == "measured" for reading in tests):
            sentences.append(f"{piece.stratum.label}の強さは、{reason}、N値から推定した。")
    return list(dict.fromkeys(sentences))


def marked(sheet: Sheet, symbol: Symbol, reading: Reading | None) -> tuple[Text, str]:
    """Two table cells: a value and its origin."""
    if reading is None:
        return "—", ""
    return sheet.value(symbol, reading.number, exact=reading.origin == "specified"), ORIGINS[reading.origin]


def span(pieces: Sequence[Slice]) -> str:
    """The range of depth of consecutive slices, as it is printed."""
    return replace(pieces[0], bottom=pieces[-1].bottom).range


def mean(
    sheet: Sheet,
    symbol: Symbol,
    rows: Sequence[tuple[Slice, Reading]],
    clause: Clause,
    each: Symbol | None = None,
    *,
    cap: float | None = None,
) -> Value:
    """Print a mean by thickness, with the ledger of its terms. `each` labels a term, and none counts above `cap`."""
    each = each or symbol
    readings = [reading for _, reading in rows]
    if cap is not None and all(reading.number <= cap for reading in readings):
        cap = None
    if len(set(readings)) == 1 and cap is None:
        only = readings[0]
        origin = f"{ORIGINS[only.origin]}（深度 {span([piece for piece, _ in rows])} m）"
        return sheet.given(symbol, only.number, origin, exact=only.origin != "estimated")

    counted = each if cap is None else each.variant(f"{each.notation}′", f"上限を適用した{each.name}")
    weighted = _times_thickness(counted)
    cells: list[list[Text]] = []
    thicknesses, products = [], []
    note: Text = ""
    for piece, reading in rows:
        thickness, term = sheet.value(THICKNESS, piece.thickness, exact=True), sheet.value(each, reading.number)
        row: list[Text] = [piece.range, piece.stratum.name, ORIGINS[reading.origin], thickness, term]
        if cap is not None:
            term = sheet.tally(counted, least(term, Const(cap, each.unit)))
            row.append(term)
            note = (rule(term), "。")
        thicknesses.append(thickness)
        products.append(sheet.tally(weighted, thickness * term))
        cells.append([*row, products[-1]])
    whole = sheet.tally(THICKNESS.variant("Σh", "厚さの合計"), total(thicknesses))
    summed = sheet.tally(weighted.variant(f"Σ{weighted.notation}", f"{weighted.name}の合計"), total(products))
    terms = [sheet.shown(each)] if cap is None else [sheet.shown(each), sheet.shown(counted)]
    sheet.add(
        Ledger(
            f"{symbol.name}の内訳",
            ["深度 (m)", "土質名", "根拠", THICKNESS, *terms, sheet.shown(weighted)],
            cells,
            footer=[["合計", "", "", whole, *("" for _ in terms), summed]],
            note=note,
        )
    )
    return sheet.derive(symbol, summed / whole, clause)


def _times_thickness(symbol: Symbol) -> Symbol:
    _, _, letter, subscript = symbol.parts
    notation = f"h{letter}_{subscript}" if subscript else f"h{letter}"
    return Symbol(notation, f"厚さと{symbol.name}の積", _TIMES_METRE[symbol.unit], symbol.digits + 1)


def water_level(sheet: Sheet, own: float | None, boring: Boring | None) -> Value | None:
    """Print the groundwater level of an item: its own, else that of its boring."""
    if own is not None:
        level = sheet.given(WATER, own, "入力値")
    elif boring and boring.water_depth is not None:
        level = sheet.given(WATER, boring.water_depth, _origin_of_water(boring))
    elif boring and boring.no_water:
        sheet.fact("地下水位", "水位なし", _origin_of_water(boring))
        return None
    else:
        sheet.fact("地下水位", "考慮しない", f"ボーリング {boring.id} に記録なし" if boring else "既定値")
        return None
    sheet.given(practice.gamma_w, practice.WATER_UNIT_WEIGHT, "既定値")
    return level


def _origin_of_water(boring: Boring) -> str:
    if boring.water_assumed:
        return f"{ORIGINS['assumed']}（ボーリング {boring.id} に記録なし）"
    return f"ボーリング {boring.id}"


def _weight_of(piece: Slice) -> Value:
    """In kN/m3 under any edition, so that it is printed as it was given."""
    return Value(GAMMA, unit_weight(piece).number, exact=True)


def _weighed(piece: Slice) -> Expr:
    return _weight_of(piece) * Value(THICKNESS, piece.thickness, exact=True)


class _Level(NamedTuple):
    """A slice, and the total vertical stress at its bottom."""

    piece: Slice
    stress: Value


@lru_cache(256)
def _column_of(boring: Boring, surface: float) -> list[_Level]:
    """The running total of a log's weight. Summing from the surface for every depth would cost its layers squared."""
    column: list[_Level] = []
    for piece in boring.slices(surface, boring.depth, "unit_weight"):
        stress = column[-1].stress + _weighed(piece) if column else _weighed(piece)
        column.append(_Level(piece, Sheet().tally(_RUNNING_STRESS, stress)))
    return column


def overburden(boring: Boring, depth: float, surface: float = 0) -> Expr:
    """The total vertical stress at a depth, from `surface` down. The last layer is taken to go on below the log."""
    column = _column_of(boring, surface)
    above = bisect_left(column, depth, key=lambda level: level.piece.bottom)
    terms: list[Expr] = []
    if above > _MOST_TERMS:
        terms.append(carried(column[above - 1].stress))
        surface = column[above - 1].piece.bottom
    terms += map(_weighed, boring.slices(surface, depth, "unit_weight"))
    return total(terms) if terms else Const(0, "kN/m2")


def effective_overburden(boring: Boring, depth: float, water: Value | None, surface: float = 0) -> Expr:
    """As one expression, for a cell of a ledger. Soil that is lighter than water can make it negative."""
    whole = overburden(boring, depth, surface)
    head = 0 if water is None else denoised_length(depth - max(water.number, surface))
    if head <= 0:
        return whole
    return whole - Value(practice.gamma_w, practice.WATER_UNIT_WEIGHT) * Value(_HEAD, head, exact=True)


def overburden_weights(boring: Boring, depth: float) -> Table:
    """The operands of every `overburden` down to a depth."""
    rows = [
        (piece.range, piece.stratum.name, _weight_of(piece), ORIGINS[unit_weight(piece).origin])
        for piece in boring.slices(0, depth, "unit_weight")
    ]
    note = ("全土被り圧は、地表からその深さまでの ", GAMMA, " と厚さの積の合計である。")
    return Table("土被り圧に用いる単位体積重量", ("深度 (m)", "土質名", GAMMA, "根拠"), rows, note=note)


def effective_stress(sheet: Sheet, symbol: Symbol, whole: Value, depth: Value, water: Value | None) -> Value:
    """Water that stands above the ground adds alike to the total stress and the pore pressure, so it is left out."""
    if water is None or water.number >= depth.number:
        return sheet.derive(symbol, whole, STATICS)
    head = depth - water if water.number >= 0 else depth
    result = sheet.derive(symbol, whole - Value(practice.gamma_w, practice.WATER_UNIT_WEIGHT) * head, STATICS)
    if result.number <= 0:
        raise refusal(
            f"{depth} で有効土被り圧が正になりません。", "水中単位体積重量ではなく、湿潤単位体積重量を与えてください。"
        )
    return result
