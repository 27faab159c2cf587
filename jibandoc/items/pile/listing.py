"""The 杭リスト: every pile whose body is given, with its section and its governing 検定比."""

from ...calc import VERDICTS, Sheet, Table, Text, trimmed
from ...components.pile_body.model import KINDS, Body, Stretch
from ..base import Outcome
from .figures import Section, section_figures
from .model import Pile

_COLUMNS = ("符号", "径 (mm)", "杭体", "深度 (m)", "配筋", "最大検定比", "決まる検討", "判定")


def pile_list(piles: list[tuple[Pile, Outcome]]) -> Sheet | None:
    rows: list[list[Text]] = []
    sections: list[Section] = []
    for pile, outcome in piles:
        if pile.body is None or pile.body.kind == "given":
            continue
        stretches = pile.body.stretches(pile.head_depth, pile.tip_depth)
        first, *lower = stretches
        rows.append([pile.id, trimmed(pile.diameter), _make(pile.body), *_cells(first), *_result(outcome.sheet)])
        rows += [["", "", "", *_cells(stretch), "", "", ""] for stretch in lower]
        for number, stretch in enumerate(stretches, 1):
            name = f"{pile.id} 区間{number}" if lower else pile.id
            sections.append(Section(name, _reinforcement(stretch.body), pile.diameter, stretch.body))
    if not rows:
        return None
    sheet = Sheet("杭リスト")
    sheet.add(Table("杭リスト", _COLUMNS, rows))
    for figure in section_figures(sections):
        sheet.add(figure)
    return sheet


def _make(body: Body) -> str:
    parts = [KINDS[body.kind]]
    if body.fc:
        parts.append(f"Fc {trimmed(body.fc)}")
    if body.kind == "steel":
        parts.append(body.grade)
    if body.thickness:
        parts.append(f"t = {trimmed(body.thickness)}")
    return " ".join(parts)


def _reinforcement(body: Body) -> str:
    return " ".join(spelling for spelling in (body.bars, body.hoops) if spelling)


def _cells(stretch: Stretch) -> list[Text]:
    return [f"{trimmed(stretch.top, 2)}～{trimmed(stretch.bottom, 2)}", _reinforcement(stretch.body) or "—"]


def _result(sheet: Sheet) -> list[Text]:
    governing = sheet.governing
    return [sheet.greatest_ratio or "—", governing.label if governing else "—", VERDICTS[sheet.verdict]]
