"""The chapter 検討の範囲: what each item's verdict covers, and what it does not."""

from collections.abc import Iterator

from ..calc import Sheet, Table, Text
from ..calc.blocks import plain
from ..calc.criteria import TOPICS
from ..calc.scope import STATES, State, hazards_of, state_of, surveys_needed
from .model import Document

TITLE = "検討の範囲"
SURVEYS = "未検討を決めるのに要る調査"

_MEANINGS: dict[State, str] = {
    "calculated": "計算して判定したもの",
    "not_applicable": "この物件のデータで当てはまらないと確かめたもの（根拠は各項目の計算に示す）",
    "unchecked": "おそれがあるか、ないと言えないのに、計算できていないもの",
    "elsewhere": "設計者が本書の外で検討するとしたもの",
    "outside": "その項目が扱わない部材に属するもの",
}

_SETTLED: tuple[State, ...] = ("calculated", "not_applicable")
_OPEN: tuple[State, ...] = ("unchecked", "elsewhere", "outside")

# A state, and its topics with what there is to say about them.
Row = tuple[str, str]


def scope_chapter(document: Document) -> Sheet:
    sheet = Sheet(TITLE)
    sheet.heading("壊れ方ごとの検討の状態")
    alike: dict[tuple[Row, ...], list[str]] = {}
    for id, item in document.items:
        alike.setdefault(tuple(_rows(item)), []).append(id)
    cells: list[list[Text]] = [
        ["" if index else "、".join(ids), *row] for rows, ids in alike.items() for index, row in enumerate(rows)
    ]
    note = "".join(f"{STATES[state]}は、{meaning}。" for state, meaning in _MEANINGS.items())
    sheet.add(Table(TITLE, ("符号", "状態", "区分と内容"), cells, note=note))
    if surveys := surveys_needed(document.items):
        sheet.heading(SURVEYS)
        needed = [(each.boring, each.test, "、".join(each.layers) or "—", each.concerned) for each in surveys]
        note = "柱状図にない値のために未検討となった検討は、これらの調査の値か、それに代わる設計者の指定で決まる。"
        sheet.add(Table(SURVEYS, ("ボーリング", "調査", "層", "決まる検討"), needed, note=note))
    if document.limits:
        sheet.heading("計算方法の前提と限界")
        rows = [(name, "".join(limits)) for name, limits in document.limits.items()]
        sheet.add(Table("計算方法の前提と限界", ("種類", "内容"), rows))
    return sheet


def _rows(item: Sheet) -> Iterator[Row]:
    """What is settled takes a line for all its topics. Whatever is left to someone else has a line of its own."""
    hazards = hazards_of(item)
    for state in _SETTLED:
        if names := [TOPICS[hazard.topic] for hazard in hazards if hazard.state == state]:
            yield STATES[state], "、".join(names)
    for state in _OPEN:
        for hazard in hazards:
            labels: dict[str, list[str]] = {}
            for part in hazard.parts:
                if state_of(part) == state:
                    labels.setdefault(plain(part.reason), []).append(part.label)
            for reason, alike in labels.items():
                yield STATES[state], f"［{TOPICS[hazard.topic]}］{'、'.join(dict.fromkeys(alike))}: {reason}"
