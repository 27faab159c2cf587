"""The soil that an improved body passes through: its friction, its liquefaction, and whether cement sets in it."""

import re
from collections.abc import Sequence

from ...calc import Const, Criterion, Ledger, Sheet, Symbol, Text, Value, decide, least, rule, total
from ...components import soil
from ...components.liquefaction import Zone, examine_liquefaction
from ...ground import Slice
from ...ground.soil import texture
from ...standards import improved_ground, practice
from .body import Placed
from .model import ImprovedGround
from .rekeying import add_at

FRICTION_AGAINST_LOG = Criterion("friction_against_log", "input", numeric=False)
LIQUEFIED_COLUMNS = Criterion("liquefied_columns", "liquefaction", numeric=False)
ORGANIC_SOIL = Criterion("organic_soil", "section", numeric=False)

_PRODUCT = Symbol("τh", "極限周面摩擦力度と厚さの積", "kN/m", 1)
_BY_LOG = practice.skin_friction.variant("τ_g", "柱状図による極限周面摩擦力度の平均")
_COUNTED = practice.skin_friction.variant("τ_d", "見込む極限周面摩擦力度")
_ORGANIC = re.compile("有機質|腐[植食]|泥炭|ピート")


def is_organic(piece: Slice) -> bool:
    name = piece.stratum.data.name
    return texture(name).main == "organic" or bool(_ORGANIC.search(name))


def examine_organic_soil(sheet: Sheet, item: ImprovedGround, placed: Placed) -> None:
    if not placed.boring:
        return
    organic = [piece for piece in placed.boring.slices(placed.top.number, placed.bottom.number) if is_organic(piece)]
    if organic and item.mix_tested:
        sheet.choice(item, "mix_tested")
    elif organic:
        reason = (
            f"{organic[0].stratum.label}は有機質で、固化材が固まりにくい。"
            "その土による配合試験で、設計基準強度が得られることの確認が要る。"
        )
        sheet.flag(ORGANIC_SOIL, "unchecked", "有機質土の中の改良体", reason, improved_ground.ORGANIC)


def examine_between_columns(sheet: Sheet, placed: Placed) -> Sequence[Zone]:
    if not placed.site:
        return []
    scratch, water = sheet.scratch(), placed.water.number if placed.water else None
    zones = examine_liquefaction(scratch, placed.site, top=placed.top.number, bottom=placed.bottom.number, water=water)
    sheet.heading("改良柱の間の地盤", 2)
    add_at(sheet, scratch, where="shaft", name="改良柱の間")
    if zones:
        reason = (
            f"改良柱の間の深度 {'、'.join(zone.range for zone in zones)} m は液状化のおそれがある。"
            "側方の支えを失った無筋の改良柱が、折れたり倒れたりしないことの確認が要る。"
        )
        sheet.flag(LIQUEFIED_COLUMNS, "unchecked", "液状化した地盤の中の改良柱", reason, improved_ground.SIDEWAYS)
    return zones


def counted_friction(sheet: Sheet, placed: Placed, given: Value) -> Value:
    """The designer's mean friction, but no more than the log gives."""
    if not (placed.boring and given.number):
        return given
    top, bottom = placed.top.number, placed.bottom.number
    liquefied_to = max((zone.bottom for zone in placed.zones), default=top)
    pieces = placed.boring.slices(top, bottom, *soil.STRENGTH, cuts=[liquefied_to])
    by_log = sheet.derive(
        _BY_LOG, _sum_of_friction(sheet, pieces, liquefied_to) / placed.height, improved_ground.FRICTION
    )
    if decide(given <= by_log):
        return given
    reason = f"入力した {given} が、柱状図から見込める {by_log} を超える。以下は柱状図の値で計算した。"
    sheet.flag(FRICTION_AGAINST_LOG, "unchecked", "周面摩擦と柱状図", reason, improved_ground.FRICTION)
    return sheet.derive(_COUNTED, least(given, by_log), improved_ground.FRICTION)


def _sum_of_friction(sheet: Sheet, pieces: Sequence[Slice], liquefied_to: float) -> Value:
    rows: list[list[Text]] = []
    products = []
    rules: dict[str, Text] = {}
    for piece in pieces:
        thickness = Value(soil.THICKNESS, piece.thickness, exact=True)
        cells: list[Text] = [piece.range, piece.stratum.name, thickness]
        found = None if piece.middle < liquefied_to or is_organic(piece) else _friction_of(sheet, piece)
        if found is None:
            rows.append([*cells, "—", "—", "除外", ""])
            continue
        operand, stress = found
        products.append(sheet.tally(_PRODUCT, stress * thickness))
        strengths: list[Text] = [operand, "—"] if piece.stratum.granular else ["—", operand]
        rows.append([*cells, *strengths, stress, products[-1]])
        kind = "砂質土" if piece.stratum.granular else "粘性土"
        rules[kind] = (f"{kind}は ", rule(stress), "。")
    summed = sheet.tally(_PRODUCT.variant("Στh", f"{_PRODUCT.name}の合計"), total(products) if products else Const(0))
    symbols = (soil.THICKNESS, practice.N, practice.qu, improved_ground.tau, _PRODUCT)
    note = (*rules.values(), "液状化する層とその上の層、有機質土、岩、土質や試験値のない層は除く。")
    columns: list[Text] = ["深度 (m)", "土質名", *map(sheet.shown, symbols)]
    footer: list[Text] = ["合計", "", "", "", "", "", summed]
    sheet.add(Ledger("柱状図による周面摩擦", columns, rows, [footer], note, improved_ground.FRICTION))
    return summed


def _friction_of(sheet: Sheet, piece: Slice) -> tuple[Value, Value] | None:
    """N or qu, and the friction that follows."""
    if piece.stratum.uncounted:
        return None
    if piece.stratum.granular and (reading := piece.readings.get("n")):
        n = Value(practice.N, min(reading.number, practice.N_CAP))
        return n, sheet.compute(improved_ground.FRICTION_IN_SAND, n)
    if piece.stratum.soil == "clay" and (reading := soil.unconfined_strength(sheet, piece)):
        qu = sheet.value(practice.qu, reading.number)
        return qu, sheet.compute(improved_ground.FRICTION_IN_CLAY, qu)
    return None
