"""The chapter 地盤条件: each boring and sounding as it was read, and the design constants that follow."""

from collections.abc import Callable, Sequence

from ..calc import Sheet, Symbol, Table, Text, Value, trimmed
from ..calc.expr import join_unit
from ..components import soil
from ..ground import ORIGINS, Boring, Outline, Reading, Slice, Sounding, Stratum
from ..ground.drawing import boring_logs, profile, sounding_log
from ..ground.penetration import CONVERTED_CAP
from ..ground.soil import SOIL_NAMES
from ..items.base import Outcome
from ..standards import aij_foundations, foundations, practice, settlement
from .model import Project

_BOTTOM = Symbol("z", "層の下端深度", "m")
_MOST_OUTLINES = 4
_SIDE_BY_SIDE = 4
_SAMPLE_COLUMNS = {
    "unit_weight": soil.GAMMA,
    "fines": aij_foundations.Fc,
    "clay_content": Symbol("C_cl", "粘土分含有率", "%", 1),
    "plasticity_index": Symbol("I_p", "塑性指数", digits=1),
    "qu": practice.qu,
    "cohesion": Symbol("c", "粘着力", "kN/m2", 1),
    "friction_angle": foundations.phi,
    "modulus": practice.E0,
    "void_ratio": settlement.e0,
    "compression_index": settlement.Cc,
    "preconsolidation": settlement.pc,
    "mv": settlement.mv,
}


def ground_chapter(project: Project, outcomes: Sequence[Outcome]) -> Sheet:
    sheet = Sheet("地盤条件")
    borings = [boring for boring in project.borings.values() if boring]
    for boring in borings:
        _boring(sheet, boring, [o.outlines[boring] for o in outcomes if boring in o.outlines])
    levelled = [boring for boring in borings if boring.elevation is not None]
    if len(levelled) > 1:
        sheet.heading("ボーリングの対比")
        for start in range(0, len(levelled), _SIDE_BY_SIDE):
            sheet.add(profile(levelled[start : start + _SIDE_BY_SIDE]))
        if others := [boring.id for boring in borings if boring.elevation is None]:
            sheet.note(f"{'、'.join(others)} は孔口標高がないため図に含めていない。")
    for sounding in project.soundings.values():
        if sounding:
            _sounding(sheet, sounding, [o.outlines[sounding] for o in outcomes if sounding in o.outlines])
    return sheet


def _boring(sheet: Sheet, boring: Boring, outlines: list[Outline]) -> None:
    sheet.heading(f"ボーリング {boring.id}")

    def origin(name: str) -> str:
        return "設計者の指定" if name in boring.overridden else "柱状図" if boring.source else "入力値"

    if boring.source:
        sheet.fact("ファイル", boring.source, "入力値")
    if boring.name:
        sheet.fact("ボーリング名", boring.name, origin("name"))
    elevation, water = boring.elevation, boring.water_depth
    sheet.fact("孔口標高", "記録なし" if elevation is None else f"{trimmed(elevation, 2)} m", origin("elevation"))
    sheet.fact("地下水位の深さ", "記録なし" if water is None else f"{trimmed(water, 2)} m", origin("water_depth"))
    distinct = list({(o.head, o.base): o for o in reversed(outlines)}.values())[::-1]
    for figure in boring_logs(boring, distinct[:_MOST_OUTLINES]):
        sheet.add(figure)
    legend = ["黒丸は標準貫入試験のN値"] if boring.tests else []
    if any(test.refusal for test in boring.tests):
        legend.append(f"白丸は貫入量が 30 cm に満たない試験の換算N値（{CONVERTED_CAP:g} を上限とする）")
    if any(stratum.data.n is not None for stratum in boring.strata):
        legend.append("太線は層に指定したN値")
    if distinct:
        legend.append("基礎の下の数値は底面または杭先端の深度 (m)")
    if legend:
        sheet.note("、".join(legend) + "。深度は孔口の地表から測る。")
    _constants(sheet, boring)
    _samples(sheet, boring)
    _overrides(sheet, boring)
    _notes(sheet, boring.notes)


def _constants(sheet: Sheet, boring: Boring) -> None:
    def layer_mean(pieces: list[Slice], read: Callable[[Slice], Reading | None]) -> Reading | None:
        readings = [read(piece) for piece in pieces]
        if not readings or readings[0] is None:
            return None
        weighted = sum(r.number * piece.thickness for piece, r in zip(pieces, readings, strict=True) if r)
        return Reading(round(weighted / sum(piece.thickness for piece in pieces), 9), readings[0].origin)

    def row(stratum: Stratum) -> list[Text]:
        pieces = boring.slices(stratum.top, stratum.bottom, *soil.STRENGTH, "unit_weight")
        n = layer_mean(pieces, lambda piece: piece.readings.get("n"))
        qu = (
            layer_mean(pieces, lambda piece: soil.unconfined_strength(sheet, piece)) if stratum.soil == "clay" else None
        )
        angle = layer_mean(pieces, lambda piece: piece.readings.get("friction_angle"))
        if angle is None and n and stratum.granular:
            capped = Value(practice.N, min(n.number, practice.N_CAP))
            angle = Reading(sheet.compute(practice.PHI_FROM_N, capped).number, "estimated")
        readings = (
            (practice.N, n),
            (soil.GAMMA, layer_mean(pieces, soil.unit_weight)),
            (practice.qu, qu),
            (foundations.phi, angle),
        )
        cells = [f"{sheet.value(s, r.number).printed()} {ORIGINS[r.origin]}" if r else "—" for s, r in readings]
        kind = SOIL_NAMES[stratum.soil] + ("（指定）" if stratum.data.soil else "")
        return [str(stratum.number), Value(_BOTTOM, stratum.bottom, True), stratum.name, kind, *cells]

    sheet.add(
        Table(
            f"設計用の地盤定数 {boring.id}（層の平均）",
            ("層", _BOTTOM, "土質名", "区分", practice.N, soil.GAMMA, practice.qu, foundations.phi),
            [row(stratum) for stratum in boring.strata],
            note=(
                "実測は試験値、指定は設計者の入力、既定は盛土規制法施行令 別表第二の準用、推定は ",
                *(practice.qu, " = ", practice.QU_FROM_N.expr, "、", foundations.phi, " = ", practice.PHI_FROM_N.expr),
                "。層の指定値は試験値に優先し、各試験はその層のうち最も近い範囲を代表する。"
                "各章の計算は、層の平均ではなく必要な深さの範囲の値による。",
            ),
            clause=practice.ESTIMATES,
        )
    )


def _samples(sheet: Sheet, boring: Boring) -> None:
    records: list[tuple[str, str, object]] = [(trimmed(s.middle, 2, 3), s.name, s) for s in boring.samples]
    records += [(trimmed(t.middle, 2, 3), "貫入試験", t.record) for t in boring.tests]
    records += [(f"第{s.number}層", "層の指定", s.data) for s in boring.strata]
    shown_above = ("unit_weight", "qu", "friction_angle")

    def number(record: object, name: str, label: str) -> float | None:
        return None if label == "層の指定" and name in shown_above else getattr(record, name, None)

    names = [name for name in _SAMPLE_COLUMNS if any(number(r, name, label) is not None for _, label, r in records)]
    rows: list[list[Text]] = []
    for where, label, record in records:
        numbers = [(_SAMPLE_COLUMNS[name], number(record, name, label)) for name in names]
        if any(n is not None for _, n in numbers):
            rows.append([where, label, *("—" if n is None else Value(symbol, n) for symbol, n in numbers)])
    if rows:
        sheet.add(Table(f"土質試験の値 {boring.id}", ["深度 (m)", "試料", *(_SAMPLE_COLUMNS[n] for n in names)], rows))


def _overrides(sheet: Sheet, boring: Boring) -> None:
    def shown(stratum: Stratum, name: str) -> str:
        value = getattr(stratum.data, name)
        if isinstance(value, bool):
            return "おそれあり" if value else "おそれなし"
        return (
            stratum.data.shown(name) if isinstance(value, str) else join_unit(trimmed(value), stratum.data.unit(name))
        )

    rows = [
        (stratum.label, stratum.data.about(name).label, shown(stratum, name))
        for stratum in boring.strata
        for name in sorted(stratum.overridden | ({"liquefiable"} if stratum.data.liquefiable is not None else set()))
    ]
    if rows:
        sheet.add(Table(f"柱状図に対する設計者の指定 {boring.id}", ("層", "項目", "指定値"), rows))


def _notes(sheet: Sheet, notes: Sequence[str]) -> None:
    if notes:
        sheet.add(Table("読み取りにあたっての仮定", ("番号", "内容"), [(str(i), n) for i, n in enumerate(notes, 1)]))


def _sounding(sheet: Sheet, sounding: Sounding, outlines: list[Outline]) -> None:
    sheet.heading(f"SWS試験 {sounding.id}")
    sheet.fact("最終貫入深さ", f"{trimmed(sounding.depth, 2)} m", sounding.source)
    bases = {outline.base for outline in outlines}
    sheet.add(sounding_log(sounding, bases.pop() if len(bases) == 1 else None))
    _notes(sheet, sounding.notes)
