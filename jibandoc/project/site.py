"""The chapter 地盤条件: each boring and sounding as it was read, and the design constants that follow."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from ..calc import Model, Sheet, Symbol, Table, Text, Value, trimmed
from ..calc.blocks import Paragraph
from ..calc.expr import join_unit
from ..components import layer_means, soil
from ..ground import Boring, Outline, Sounding, Stratum
from ..ground.drawing import boring_logs, profile
from ..ground.notes import Caution
from ..ground.penetration import CONVERTED_CAP
from ..ground.sounding_drawing import sounding_log
from ..items.base import Outcome
from ..standards import aij_foundations, foundations, practice, settlement
from .model import Project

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
# A layer's own values of these are in the table of its constants.
_AMONG_CONSTANTS = {"unit_weight", "qu", "friction_angle"}


@dataclass(frozen=True)
class _Record:
    """A row of the table of soil tests. `numbers` are by the names of their fields."""

    where: str
    source: str
    numbers: Mapping[str, float]


def ground_chapter(project: Project, outcomes: Sequence[Outcome]) -> Sheet:
    sheet = Sheet("地盤条件")
    borings = [boring for boring in project.borings.values() if boring]
    for boring in borings:
        _boring(sheet, boring, _outlines_on(boring, outcomes))
    levelled = [boring for boring in borings if boring.elevation is not None]
    if len(levelled) > 1:
        sheet.heading("ボーリングの対比")
        for start in range(0, len(levelled), _SIDE_BY_SIDE):
            sheet.add(profile(levelled[start : start + _SIDE_BY_SIDE]))
        if others := [boring.id for boring in borings if boring.elevation is None]:
            sheet.note(f"{'、'.join(others)} は孔口標高がないため図に含めていない。")
    for sounding in project.soundings.values():
        if sounding:
            _sounding(sheet, sounding, _outlines_on(sounding, outcomes))
    return sheet


def _outlines_on(survey: Boring | Sounding, outcomes: Sequence[Outcome]) -> list[Outline]:
    return [outcome.outlines[survey] for outcome in outcomes if survey in outcome.outlines]


def _distinct(outlines: Sequence[Outline]) -> list[Outline]:
    """One foundation for each pair of levels: the first that has them."""
    by_levels: dict[tuple[float | None, float], Outline] = {}
    for outline in outlines:
        by_levels.setdefault((outline.head, outline.base), outline)
    return list(by_levels.values())


def _boring(sheet: Sheet, boring: Boring, outlines: list[Outline]) -> None:
    sheet.heading(f"ボーリング {boring.id}")

    def origin(name: str) -> str:
        if name in boring.overridden:
            return "設計者の指定"
        return "柱状図" if boring.source else "入力値"

    if boring.source:
        sheet.fact("ファイル", boring.source, "入力値")
    if boring.name:
        sheet.fact("ボーリング名", boring.name, origin("name"))
    elevation, water = boring.elevation, boring.water_depth
    sheet.fact("孔口標高", "記録なし" if elevation is None else f"{trimmed(elevation, 2)} m", origin("elevation"))
    absent = "水位なし" if boring.no_water else "記録なし"
    decided_by = "no_water" if water is None and "no_water" in boring.overridden else "water_depth"
    sheet.fact("地下水位の深さ", absent if water is None else f"{trimmed(water, 2)} m", origin(decided_by))
    _cautions(sheet, boring.notes)
    for figure in boring_logs(boring, _distinct(outlines)[:_MOST_OUTLINES]):
        sheet.add(figure)
    legend = ["黒丸は標準貫入試験のN値"] if boring.tests else []
    if any(test.refusal for test in boring.tests):
        legend.append(f"白丸は貫入量が 30 cm に満たない試験の換算N値（{CONVERTED_CAP:g} を上限とする）")
    if any(stratum.data.n is not None for stratum in boring.strata):
        legend.append("太線は層に指定したN値")
    if outlines:
        legend.append("基礎の下の数値は底面または杭先端の深度 (m)")
    if legend:
        sheet.note("、".join(legend) + "。深度は孔口の地表から測る。")
    layer_means.add_tables(sheet, boring)
    _samples(sheet, boring)
    _overrides(sheet, boring)
    _notes(sheet, boring.notes)


def _samples(sheet: Sheet, boring: Boring) -> None:
    def numbers(data: Model, names: Iterable[str] = _SAMPLE_COLUMNS) -> dict[str, float]:
        return data.model_dump(include=set(names), exclude_none=True)

    records = [_Record(trimmed(sample.middle, 2, 3), sample.name, numbers(sample)) for sample in boring.samples]
    records += [_Record(trimmed(test.middle, 2, 3), "貫入試験", numbers(test.record)) for test in boring.tests]
    records += [
        _Record(f"第{stratum.number}層", "層の指定", numbers(stratum.data, _SAMPLE_COLUMNS.keys() - _AMONG_CONSTANTS))
        for stratum in boring.strata
    ]
    records = [record for record in records if record.numbers]
    if not records:
        return
    columns = {
        name: symbol for name, symbol in _SAMPLE_COLUMNS.items() if any(name in record.numbers for record in records)
    }

    def cell(record: _Record, name: str) -> Text:
        return Value(columns[name], record.numbers[name]) if name in record.numbers else "—"

    rows = [[record.where, record.source, *(cell(record, name) for name in columns)] for record in records]
    sheet.add(Table(f"土質試験の値 {boring.id}", ["深度 (m)", "試料", *columns.values()], rows))


def _overrides(sheet: Sheet, boring: Boring) -> None:
    rows = []
    for stratum in boring.strata:
        names = set(stratum.overridden)
        if stratum.data.liquefiable is not None:
            names.add("liquefiable")
        rows += [(stratum.label, stratum.data.about(name).label, _override(stratum, name)) for name in sorted(names)]
    if rows:
        sheet.add(Table(f"柱状図に対する設計者の指定 {boring.id}", ("層", "項目", "指定値"), rows))


def _override(stratum: Stratum, name: str) -> str:
    value = stratum.data.model_dump()[name]
    if isinstance(value, bool):
        return "おそれあり" if value else "おそれなし"
    if isinstance(value, str):
        return stratum.data.shown(name)
    return join_unit(trimmed(value), stratum.data.unit(name))


def _cautions(sheet: Sheet, notes: Sequence[str]) -> None:
    for note in notes:
        if isinstance(note, Caution):
            sheet.add(Paragraph((note,), "warning"))


def _notes(sheet: Sheet, notes: Sequence[str]) -> None:
    if routine := [note for note in notes if not isinstance(note, Caution)]:
        rows = [(str(number), note) for number, note in enumerate(routine, 1)]
        sheet.add(Table("読み取りにあたっての仮定", ("番号", "内容"), rows))


def _sounding(sheet: Sheet, sounding: Sounding, outlines: list[Outline]) -> None:
    sheet.heading(f"SWS試験 {sounding.id}")
    sheet.fact("最終貫入深さ", f"{trimmed(sounding.depth, 2)} m", sounding.source)
    if sounding.elevation is not None:
        sign = "+" if sounding.datum and sounding.elevation >= 0 else ""
        sheet.fact("地盤高", f"{sounding.datum}{sign}{trimmed(sounding.elevation, 2)} m", sounding.source)
    if sounding.water_depth is not None:
        sheet.fact("地下水位の深さ", f"{trimmed(sounding.water_depth, 2)} m", sounding.source)
    elif sounding.no_water:
        sheet.fact("地下水位の深さ", "水位なし", sounding.source)
    _cautions(sheet, sounding.notes)
    bases = {outline.base for outline in outlines}
    sheet.add(sounding_log(sounding, bases.pop() if len(bases) == 1 else None))
    if sounding.soils:
        sheet.note("推定土質は試験の記録によるもので、計算には用いていない。")
    _notes(sheet, sounding.notes)
