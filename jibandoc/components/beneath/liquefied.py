"""The bearing of a base in or over soil that has liquefied."""

from contextlib import suppress

from ...calc import STATICS, Criterion, Ledger, Sheet, Text, Value, Working, decide, greatest, rule, total, trimmed
from ...calc.ledger import carried
from ...standards import beneath, foundations, settlement
from .. import firmness, rock, soil
from ..bearing.constants import NoConstants, strength_from_boring
from ..liquefaction import Zone
from .spread import Column, Level, Spread

LIQUEFIED_BEARING = Criterion("liquefied_bearing", "liquefaction")
LABEL = "液状化時の支持力"


def check_liquefied_bearing(sheet: Sheet, column: Column, spread: Spread, zone: Zone) -> None:
    """`zone` is the uppermost below the base: what holds there holds for all below it."""
    top = max(zone.top, spread.depth)
    if reason := column.floats(top):
        sheet.flag(LIQUEFIED_BEARING, "unchecked", LABEL, reason, beneath.OVER_LIQUEFIED)
        return
    sheet.text(
        f"深度 {trimmed(top, 2, 2)} m から下に液状化する層がある（{zone.source}）。この層は強さを失うものとする。"
        "その上端に届く荷重が無視できるほど小さいか、その上の層が基礎の外周のせん断抵抗で荷重を支えることを確かめる。",
        clause=beneath.OVER_LIQUEFIED,
    )
    level = spread.at(sheet, top)
    added = sheet.derive(settlement.dsigma, Working(level.added).line.expr, beneath.REACH)
    overburden = soil.effective_overburden(column.boring, top, column.water, column.surface)
    negligible = sheet.apply(beneath.NEGLIGIBLE, sheet.derive(settlement.sigma0, overburden, STATICS))
    allowed = negligible
    if not decide(added <= negligible) and (punching := _punching(sheet, column, spread, level)):
        allowed = sheet.derive(beneath.allowed, greatest(negligible, punching), beneath.OVER_LIQUEFIED)
    sheet.check(LIQUEFIED_BEARING, LABEL, added <= allowed, beneath.OVER_LIQUEFIED)


def _punching(sheet: Sheet, column: Column, spread: Spread, level: Level) -> Value | None:
    """What the crust can hold, as a stress on the spread area. Soil without constants holds nothing."""
    rows: list[list[Text]] = []
    shears = []
    for piece in firmness.tested_slices(column.boring, spread.depth, level.depth):
        with suppress(NoConstants):
            readings = [strength_from_boring(sheet.scratch(), each) for each in rock.readings_of(sheet, [piece])]
            thickness = Value(settlement.h, piece.thickness, exact=True)
            overburden = column.effective(sheet, piece.middle)
            by_reading = [sheet.compute(beneath.SHEAR, *each, overburden, thickness).number for each in readings]
            cohesion, angle = map(carried, readings[by_reading.index(min(by_reading))])
            shears.append(sheet.compute(beneath.SHEAR, cohesion, angle, overburden, thickness))
            rows.append([piece.range, piece.stratum.name, thickness, cohesion, angle, overburden, shears[-1]])
    if not shears:
        return None
    whole = sheet.tally(beneath.shear_sum, total(shears))
    symbols = (settlement.h, foundations.C, foundations.phi, settlement.sigma0, beneath.shear)
    sheet.add(
        Ledger(
            "液状化する層の上のせん断抵抗",
            ["深度 (m)", "土質名", *map(sheet.shown, symbols)],
            rows,
            footer=[["合計", "", "", "", "", "", whole]],
            note=(rule(shears[0]), "。水平応力は静止土圧とし、", settlement.sigma0, " は層の中央の値である。"),
            clause=beneath.OVER_LIQUEFIED,
        )
    )
    area = level.area
    if spread.length is None or area.long_side is None:
        return sheet.apply(beneath.PUNCHING_STRIP, whole, area.short_side)
    return sheet.apply(beneath.PUNCHING, spread.width, spread.length, whole, area.short_side, area.long_side)
