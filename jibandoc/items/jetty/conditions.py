"""The jetty's 設計条件: allowable stresses, loads and limits."""

from ...calc import Model, Sheet, Table, Text, trimmed
from ...calc.expr import join_unit
from ...components import steel_members as steel
from ...standards import temporary_works as t
from .beams import DECK, STEEL
from .model import Jetty


def allowable_stresses(sheet: Sheet, jetty: Jetty) -> None:
    def column(grade: t.Steel) -> list[Text]:
        (stocky, slender), (_, middling, euler) = grade.compression_breaks, grade.compression
        return [
            f"{grade.tension:g}",
            (t.slenderness, f" ≦ {stocky:g}: {grade.tension:g}"),
            (f"～{slender:g}: ", middling.expr),
            (f"{slender:g} 超: ", euler.expr),
            (t.flange_slenderness, f" ≦ {grade.bending_break:g}: {grade.tension:g}"),
            (f"～{t.MOST_FLANGE_SLENDERNESS}: ", grade.bending[1].expr),
            f"{grade.shear:g}",
            f"{grade.bearing:g}",
        ]

    names = ("軸方向引張、曲げ引張", "軸方向圧縮", "", "", "曲げ圧縮", "", "せん断", "支圧")
    rows = list(zip(names, *map(column, t.STEELS.values()), strict=True))
    note = (
        *(t.slenderness, " は座屈長と断面二次半径の比、", t.flange_slenderness, " はフランジの固定点間距離と幅の比。"),
        f"工場溶接は母材と同じ、現場溶接はその {t.SITE_WELD:.0%} とする。",
    )
    sheet.choice(jetty, "grade")
    sheet.given(steel.YOUNG, t.YOUNG, "既定値")
    sheet.add(Table("鋼材の許容応力度 (N/mm²)", ("種類", *t.STEELS), rows, note=note, clause=t.STRESSES))
    bolts = [(name, str(shear), str(bearing)) for name, shear, bearing in t.BOLTS.values()]
    sheet.add(Table("ボルトの許容応力度 (N/mm²)", ("種類", "せん断", "支圧"), bolts, clause=t.STRESSES))


def loads(sheet: Sheet, jetty: Jetty) -> None:
    sheet.read(DECK, jetty.deck, "weight")
    sheet.given(STEEL, t.STEEL_WEIGHT, "既定値")
    sheet.fact("衝撃係数", f"覆工板 {t.DECK_IMPACT:g}、その他 {t.IMPACT:g}", "規定値", t.LOADS)
    sheet.choice(jetty, "horizontal_relief")
    limit = f"支間の 1/{t.SPAN_PER_DEFLECTION} かつ {t.MOST_DEFLECTION.text} mm（衝撃を除く活荷重）"
    sheet.fact("たわみの許容値", limit, "規定値", t.DEFLECTION)

    def shown(vehicle: Model, name: str) -> str:
        value = getattr(vehicle, name)
        if isinstance(value, bool):
            return vehicle.shown(name)
        unit = vehicle.unit(name)
        return sheet.value(t.Ru, value).with_unit if unit == "kN" else join_unit(trimmed(value, 2), unit)

    rows = [
        ("" if index else jetty.about(key).label, vehicle.about(name).label, shown(vehicle, name), vehicle.origin(name))
        for key in ("truck", "crawler", "rough_terrain")
        if (vehicle := getattr(jetty, key))
        for index, name in enumerate(type(vehicle).model_fields)
    ]
    note = (
        "車両は 1 種類ずつ載せる。T荷重は橋軸方向に 1 組、直角方向に並ぶ限りの組数とする。"
        "車輪とアウトリガーは集中荷重、"
        "クローラは線荷重（前方と斜めの吊りは三角形分布）とし、すべて単純梁として下の部材に伝える。"
    )
    sheet.add(Table("活荷重", ("車両", "項目", "値", "根拠"), rows, note=note, clause=t.VEHICLES))
