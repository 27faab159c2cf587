"""The 杭リスト: every pile whose body is given, with its section and its governing 検定比."""

from ...calc import VERDICTS, Sheet, Table, Text, trimmed
from ...components.pile_body.model import KINDS, Body
from ...components.pile_section.figures import draw_section
from ...drawing import WIDTH, Figure, fitted
from ..base import Outcome
from .model import Pile

_ABREAST = 5


def _make(body: Body) -> str:
    parts = [f"Fc {trimmed(body.fc)}"] if body.fc else [body.grade] * (body.kind == "steel")
    parts += [f"t = {trimmed(body.thickness)}"] if body.thickness else []
    return " ".join([KINDS[body.kind], *parts])


def pile_list(piles: list[tuple[Pile, Outcome]]) -> Sheet | None:
    rows: list[list[Text]] = []
    sections: list[tuple[str, float, Body]] = []
    for pile, outcome in piles:
        if pile.body is None or pile.body.kind == "given":
            continue
        rated = [(check.ratio.result, check.label) for check in outcome.sheet.checks if check.ratio]
        ratio, label = max(rated, key=lambda pair: pair[0].number) if rated else ("—", "—")
        stretches = pile.body.stretches(pile.head_depth, pile.tip_depth)
        for number, (top, bottom, body) in enumerate(stretches, 1):
            span, steel = (
                f"{trimmed(top, 2)}～{trimmed(bottom, 2)}",
                " ".join(filter(None, (body.bars, body.hoops))) or "—",
            )
            first: list[Text] = [
                pile.id,
                trimmed(pile.diameter),
                _make(body),
                span,
                steel,
                ratio,
                label,
                VERDICTS[outcome.sheet.verdict],
            ]
            rows.append(first if number == 1 else ["", "", "", span, steel, "", "", ""])
            sections.append((pile.id + f" 区間{number}" * (len(stretches) > 1), pile.diameter, body))
    if not rows:
        return None
    sheet = Sheet("杭リスト")
    sheet.add(
        Table("杭リスト", ("符号", "径 (mm)", "杭体", "深度 (m)", "配筋", "最大検定比", "決まる検討", "判定"), rows)
    )
    pitch, largest = WIDTH / _ABREAST, max(diameter for _, diameter, _ in sections)
    for start in range(0, len(sections), _ABREAST):
        figure = Figure("杭の断面（単位 mm）", 46)
        for index, (name, diameter, body) in enumerate(sections[start : start + _ABREAST]):
            x = pitch * (index + 0.5)
            figure.label((x, 2), fitted(name, pitch - 2), "middle")
            figure.label((x, 6), " ".join(filter(None, (body.bars, body.hoops))), "middle", 2.3)
            draw_section(figure, (x, 23), max(14 * diameter / largest, 5), body, diameter)
        sheet.add(figure)
    return sheet
