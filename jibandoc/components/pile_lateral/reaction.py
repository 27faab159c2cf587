"""The most that each depth of soil can push back on a pile."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...calc import Ledger, Sheet, Symbol, Text, Value, greatest, least, rule, trimmed
from ...ground import Boring, Slice
from ...standards import foundations, lateral_limits, practice
from ...standards.aij_foundations import DEEPEST
from ...standards.lateral_limits import cu, pu, sigma_z
from .. import rock, soil
from ..liquefaction import Site
from .model import Support
from .subgrade import Layer

THICKNESS = lateral_limits.dz
WEIGHT = Symbol("γ′", "有効単位体積重量", "kN/m3", 1)

# The soil yields from the top, so the parts are thinnest there. In diameters, in their own depth, and in m.
_THINNEST_PART, _GROWTH, _THICKEST_PART = 0.25, 0.15, 1.0

_ROCK = (
    f"岩は同じN値（{practice.N_CAP:g} 以下）の粘性土とみなし、"
    "風化岩と軟らかい岩は砂質土とみなした値も超えないものとする。"
    "岩の一軸圧縮強さの試験値は、N値からの推定値を上限とする。"
)


@dataclass(frozen=True)
class ReactionLimits:
    """`layers` are the pile's, cut finer and each with its limit. `basis` says in a sentence how they were found."""

    layers: Sequence[Layer]
    basis: Text
    table: Ledger

    def show_basis(self, sheet: Sheet) -> None:
        """Once in a chapter."""
        if not any(getattr(block, "text", None) == (self.basis,) for block in sheet.blocks):
            sheet.text(self.basis, clause=lateral_limits.REACTION)

    def show_table(self, sheet: Sheet) -> None:
        """Once in a chapter."""
        if not any(block is self.table for block in sheet.blocks):
            sheet.add(self.table)


def reaction_limits(
    sheet: Sheet, support: Support, site: Site | None, layers: Sequence[Layer], width: Value
) -> ReactionLimits | None:
    """None where there is neither a log nor a given limit for every spring. Nothing is printed."""
    parts = [part for layer in _cut_at_soil(layers, site) for part in _graded(layer, layers[0].top, width.to("m"))]
    if site:
        return _from_boring(sheet, support, site, parts, width)
    rows: list[list[Text]] = []
    for part in parts:
        if part.limit is None:
            return None
        rows.append([part.range, sheet.value(pu, part.limit, exact=True)])
    table = Ledger("地盤反力度の上限の入力", ("深度 (m)", sheet.shown(pu)), rows)
    return ReactionLimits(parts, ("地盤反力度の上限 ", pu, " は入力値による。"), table)


def _water(site: Site) -> float | None:
    """None for dry ground."""
    if site.boring.no_water and (site.water is None or site.water >= DEEPEST):
        return None
    return (site.boring.water_depth or 0) if site.water is None else site.water


def _slices(site: Site, top: float, bottom: float) -> list[Slice]:
    cuts = (_water(site) or 0, site.boring.depth)
    return site.boring.slices(top, bottom, "unit_weight", *soil.STRENGTH, cuts=cuts)


def _cut_at_soil(layers: Sequence[Layer], site: Site | None) -> list[Layer]:
    edges = [piece.top for piece in _slices(site, layers[0].top, layers[-1].bottom)] if site else []
    return [part for layer in layers for part in layer.parts(edges)]


def _graded(layer: Layer, head: float, width: float) -> list[Layer]:
    cuts: list[float] = []
    top = layer.top
    while True:
        size = min(max(_THINNEST_PART * width, _GROWTH * (top - head)), _THICKEST_PART)
        left = round(layer.bottom - top, 2)
        if left <= size:
            return layer.parts(cuts)
        top = round(top + min(size, left / 2), 2)
        cuts.append(top)


def _from_boring(sheet: Sheet, support: Support, site: Site, parts: Sequence[Layer], width: Value) -> ReactionLimits:
    head, water = parts[0].top, _water(site)
    surface = support.surface_above(head)
    pieces = _slices(site, surface, parts[-1].bottom)
    cover = [Layer(piece.top, piece.bottom, 0) for piece in _slices(site, surface, head)] if surface < head else []
    layers: list[Layer] = []
    rows: list[list[Text]] = []
    rules: dict[Symbol, Text] = {}
    above: tuple[Value, Value, Value] | None = None
    for part in (*cover, *parts):
        piece = next((piece for piece in pieces if part.middle < piece.bottom), pieces[-1])
        thickness = Value(THICKNESS, part.thickness)
        weight = _effective_weight(sheet, piece, submerged=water is not None and part.middle > water)
        own_half = weight * thickness / 2
        stress = sheet.tally(sigma_z, above[0] + above[1] * above[2] / 2 + own_half if above else own_half)
        above = stress, weight, thickness
        row: list[Text] = [part.range, piece.stratum.name, thickness, weight, stress]
        if part.middle < head:
            rows.append([*row, "—", "—", "—"])
            continue

        depth = Value(lateral_limits.z, part.middle - surface)
        readings = [_strength(sheet, site.boring, each) for each in _readings(sheet, piece)]
        by_limit = sorted(filter(None, readings), key=lambda each: _limit(sheet, each, stress, depth, width).number)
        strength = by_limit[0] if by_limit else None
        if part.limit is not None:
            rows.append([*row, "入力値", "入力値", sheet.value(pu, part.limit, exact=True)])
            layers.append(part)
        elif strength is None:
            rows.append([*row, "—", "—", "見込まない"])
            layers.append(replace(part, limit=0, unknown=True))
        elif strength.symbol is foundations.phi:
            limit = _limit(sheet, strength, stress, depth, width)
            rules[foundations.phi] = ("砂質土で ", rule(limit), "、")
            rows.append([*row, strength, "—", limit])
            layers.append(replace(part, limit=limit.to("kN/m2")))
        else:
            limit = _limit(sheet, strength, stress, depth, width)
            rules[cu] = ("粘性土で ", rule(limit), "、")
            rows.append([*row, "—", strength, limit])
            layers.append(replace(part, limit=limit.to("kN/m2")))

    level = "ないもの" if water is None else f"深度 {trimmed(water, 2)} m "
    basis = (
        "地盤反力度の上限は、",
        *rules.values(),
        f"地表面は深度 {trimmed(surface, 2)} m（{support.origin('ground_level')}）、地下水位は{level}とする。",
        "土質か強さが分からない層の抵抗は見込まない。" if any(layer.unknown for layer in layers) else "",
        _ROCK if any(piece.stratum.soil == "rock" for piece in pieces) else "",
    )
    symbols = (THICKNESS, WEIGHT, sigma_z, foundations.phi, cu, pu)
    note = (
        (*rules.values(), width, "。", lateral_limits.z, " は地表面から層の中央までの深さ。試験値がなければ "),
        (foundations.phi, " = ", practice.PHI_FROM_N.expr, f"（{lateral_limits.STEEPEST_ESTIMATE.text}° 以下）、"),
        (cu, " は N値から推定した一軸圧縮強さの半分とする。"),
    )
    columns: tuple[Text, ...] = ("深度 (m)", "土質名", *map(sheet.shown, symbols))
    return ReactionLimits(
        layers, basis, Ledger("地盤反力度の上限", columns, rows, note=note, clause=lateral_limits.REACTION)
    )


def _effective_weight(sheet: Sheet, piece: Slice, *, submerged: bool) -> Value:
    wet = Value(practice.gamma_t, soil.unit_weight(piece).number, exact=True)
    if not submerged:
        return Value(WEIGHT, wet.number)
    return sheet.tally(WEIGHT, greatest(wet - Value(practice.gamma_w, practice.WATER_UNIT_WEIGHT), 0))


def _readings(sheet: Sheet, piece: Slice) -> list[Slice]:
    """Tested rock as clay, and as sand too where it may have weathered to that. A designer's cohesion stands."""
    if piece.stratum.soil != "rock" or soil.unconfined_strength(sheet, piece) is None:
        return [piece]
    if piece.stratum.data.cohesion is not None and not piece.stratum.data.friction_angle:
        return [piece]
    if rock.is_weathered(piece.stratum) or rock.is_weak(sheet, piece):
        return [rock.as_clay(sheet, piece), rock.as_sand(sheet, piece)]
    return [rock.as_clay(sheet, piece)]


def _limit(sheet: Sheet, strength: Value, stress: Value, depth: Value, width: Value) -> Value:
    if strength.symbol is foundations.phi:
        return sheet.compute(lateral_limits.IN_SAND, strength, stress)
    return sheet.compute(lateral_limits.IN_CLAY, strength, depth, width)


def _strength(sheet: Sheet, boring: Boring, piece: Slice) -> Value | None:
    """φ of sand and gravel, or cu of clay and rock. None where the log does not say."""
    if piece.stratum.soil == "unknown" or piece.middle > boring.depth:
        return None
    if not piece.stratum.granular:
        strength = soil.unconfined_strength(sheet, piece)
        return sheet.compute(practice.COHESION, Value(practice.qu, strength.number), to=cu) if strength else None
    if angle := piece.readings.get("friction_angle"):
        return Value(foundations.phi, angle.number)
    if n := piece.readings.get("n"):
        estimate = sheet.compute(practice.PHI_FROM_N, Value(practice.N, n.number))
        return sheet.tally(foundations.phi, least(estimate, lateral_limits.STEEPEST_ESTIMATE))
    return None
