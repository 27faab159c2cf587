"""A sample, or a layer's own value, that stands for depths where N is far lower: the verdicts without it."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from ...calc import Check, Criterion, Sheet, Table, Topic, trimmed
from ...calc.criteria import TOPICS
from ...ground.screening import Doubt, doubts_of, screened
from ...standards import beneath
from ..liquefaction import Site

AGAINST_N = Criterion("against_n", "bearing", numeric=False)

_OF_STRENGTH: tuple[Topic, ...] = ("bearing", "weak_layer", "settlement", "liquefaction", "sliding", "lateral")


def compare_with_n(
    sheet: Sheet, site: Site | None, calculate: Callable[[Site], Sheet], topics: Sequence[Topic] = _OF_STRENGTH
) -> None:
    """Flag each topic that passes only by such values. `calculate` repeats the chapter on other ground."""
    share = sheet.constant(beneath.FAR_LOWER_N)
    if site is None or not (doubts := doubts_of(site.boring, share.number)):
        return
    failed = {check.criterion.topic for check in sheet.checks if check.verdict != "ok"}
    turned: dict[Topic, Check] = {}
    for check in calculate(replace(site, boring=screened(site.boring, doubts))).checks:
        topic = check.criterion.topic
        if check.verdict != "ok" and topic in topics and topic not in failed:
            turned.setdefault(topic, check)
    if not turned:
        return
    sheet.heading("定数とN値の照合")
    sheet.add(_table(doubts, share.text))
    for topic, check in turned.items():
        outcome = f"満たさない{_sides(check)}" if check.verdict == "ng" else "確かめられない"
        reason = (
            f"N値の低い範囲（深度 {_ranges(doubts)} m）の定数をそのN値から推定すると、{check.label}を{outcome}。"
            "その範囲の土質試験の値が要る。"
        )
        criterion = replace(AGAINST_N, topic=topic).at(topic)
        sheet.flag(criterion, "unchecked", f"{TOPICS[topic]}（N値の低い範囲）", reason, beneath.AGAINST_N)


def _table(doubts: Sequence[Doubt], share: str) -> Table:
    rows = [
        (doubt.piece.range, doubt.piece.stratum.name, trimmed(doubt.n, 0, 1), trimmed(doubt.reference, 0, 1))
        for doubt in doubts
    ]
    note = (
        "定数に対応するN値は、試料の深さの値、層に指定したN値、または定数を指定した層の平均である。"
        f"試験のN値がその {share} 倍に満たない範囲は、その定数を用いずに同じ計算をした。"
    )
    columns = ("深度 (m)", "土質名", "試験のN値", "定数に対応するN値")
    return Table("定数がN値に裏付けられない範囲", columns, rows, note=note, clause=beneath.AGAINST_N)


def _ranges(doubts: Sequence[Doubt]) -> str:
    joined = [doubts[0].piece]
    for doubt in doubts[1:]:
        if doubt.piece.top == joined[-1].bottom:
            joined[-1] = replace(joined[-1], bottom=doubt.piece.bottom)
        else:
            joined.append(doubt.piece)
    return "、".join(piece.range for piece in joined)


def _sides(check: Check) -> str:
    condition = check.condition
    return f"（{condition.left}、限度 {condition.right.result.with_unit}）" if condition is not None else ""
