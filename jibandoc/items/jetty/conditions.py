"""The jetty's 設計条件: allowable stresses, loads and limits."""

from collections.abc import Iterator

from ...calc import Model, Piecewise, Sheet, Symbol, Table, Text, trimmed
from ...calc.expr import join_unit
from ...components.steel_members import UNIT_WEIGHT
from ...standards import temporary_works as guide
from .beams import DECK_WEIGHT
from .model import Jetty

_WEIGHT = Symbol("W", "車両の荷重", "kN", 1)


def allowable_stresses(sheet: Sheet, jetty: Jetty) -> None:
    sheet.choice(jetty, "grade")
    sheet.given(guide.young, guide.YOUNG, "既定値")

    steels = guide.STEELS.values()
    compression = [_branches(steel.compression, guide.slenderness) for steel in steels]
    bending = [
        _branches(steel.bending, guide.flange_slenderness, up_to=guide.MOST_FLANGE_SLENDERNESS) for steel in steels
    ]
    rows: list[list[Text]] = [
        ["軸方向引張、曲げ引張", *(f"{steel.tension:g}" for steel in steels)],
        *_branch_rows("軸方向圧縮", compression),
        *_branch_rows("曲げ圧縮", bending),
        ["せん断", *(f"{steel.shear:g}" for steel in steels)],
        ["支圧", *(f"{steel.bearing:g}" for steel in steels)],
    ]
    note = (
        (guide.slenderness, " は座屈長と断面二次半径の比、"),
        (guide.flange_slenderness, " はフランジの固定点間距離と幅の比。"),
        f"工場溶接は母材と同じ、現場溶接はその {guide.SITE_WELD:.0%} とする。",
    )
    sheet.add(Table("鋼材の許容応力度 (N/mm²)", ("種類", *guide.STEELS), rows, note=note, clause=guide.STRESSES))

    bolts = [(bolt.name, f"{bolt.shear:g}", f"{bolt.bearing:g}") for bolt in guide.BOLTS.values()]
    sheet.add(Table("ボルトの許容応力度 (N/mm²)", ("種類", "せん断", "支圧"), bolts, clause=guide.STRESSES))


def _branch_rows(name: str, columns: list[list[Text]]) -> Iterator[list[Text]]:
    for cells in zip(*columns, strict=True):
        yield [name, *cells]
        name = ""


def _branches(rule: Piecewise, argument: Symbol, *, up_to: float | None = None) -> list[Text]:
    """Each branch of a rule with its range. The last range ends at `up_to`, if anywhere."""
    cells: list[Text] = []
    lower: Text = ""
    for test, formula in rule.branches:
        if test is not None:
            cells.append((lower, argument, " ≦ ", test.right, ": ", formula.expr))
            lower = (test.right, " < ")
        else:
            upper = "" if up_to is None else f" ≦ {up_to:g}"
            cells.append((lower, argument, upper, ": ", formula.expr))
    return cells


def loads(sheet: Sheet, jetty: Jetty) -> None:
    sheet.read(DECK_WEIGHT, jetty.deck, "weight")
    sheet.given(UNIT_WEIGHT, guide.STEEL_WEIGHT, "既定値")
    sheet.fact("衝撃係数", f"覆工板 {guide.DECK_IMPACT:g}、その他 {guide.IMPACT:g}", "規定値", guide.LOADS)
    sheet.choice(jetty, "horizontal_relief")
    limit = f"支間の 1/{guide.SPAN_PER_DEFLECTION} かつ {guide.MOST_DEFLECTION.text} mm（衝撃を除く活荷重）"
    sheet.fact("たわみの許容値", limit, "規定値", guide.DEFLECTION)

    rows: list[list[Text]] = []
    vehicles = {"truck": jetty.truck, "crawler": jetty.crawler, "rough_terrain": jetty.rough_terrain}
    for field, vehicle in vehicles.items():
        if vehicle:
            rows += _vehicle_rows(sheet, jetty.about(field).label, vehicle)
    note = (
        "車両は 1 種類ずつ載せる。T荷重は橋軸方向に 1 組、直角方向に並ぶ限りの組数とする。"
        "車輪とアウトリガーは集中荷重、"
        "クローラは線荷重（前方と斜めの吊りは三角形分布）とし、すべて単純梁として下の部材に伝える。"
    )
    sheet.add(Table("活荷重", ("車両", "項目", "値", "根拠"), rows, note=note, clause=guide.VEHICLES))


def _vehicle_rows(sheet: Sheet, name: str, vehicle: Model) -> Iterator[list[Text]]:
    for field, value in vehicle:
        unit = vehicle.unit(field)
        if isinstance(value, bool):
            shown = vehicle.shown(field)
        elif unit == _WEIGHT.unit:
            shown = sheet.value(_WEIGHT, value).with_unit
        else:
            shown = join_unit(trimmed(value, 2), unit)
        yield [name, vehicle.about(field).label, shown, vehicle.origin(field)]
        name = ""
