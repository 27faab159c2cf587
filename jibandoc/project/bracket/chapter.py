"""The chapter of the worst reading, with the merged verdicts in its place and both ends after it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from ...calc import VERDICTS, Check, Criterion, Sheet, Table, Text, Value, worst
from ...calc.blocks import Block, Bracket, CheckEnds, Heading, Need, Paragraph
from ...calc.expr import join_unit
from ...calc.scope import NOT_REACHED
from ...items.base import Outcome
from ...standards.practice import MISSING_DATA
from .gaps import Gap
from .merging import FAILING, Ends, ends_of, failures, worst_first
from .readings import described
from .runs import Run, Runs
from .values import ranges, worst_values

EVERY_READING = Criterion("every_reading", "input", numeric=False)
READING_REFUSED = Criterion("reading_not_calculated", "input", numeric=False)

TITLE = "柱状図にない値による幅"
_RELATIONS = {"<=": "≦", "<": "<", ">=": "≧", ">": ">"}


def merged(runs: Runs) -> Outcome:
    """At least one of the runs has an outcome."""
    if runs.refused or any(ends.split for ends in ends_of(list(runs.done.values()))):
        runs.try_each_gap()
    return _Chapter(runs).outcome()


class _Chapter:
    def __init__(self, runs: Runs) -> None:
        self._runs = runs
        self._ordered = worst_first(runs.done.values())
        self._printed = self._ordered[0]
        self._ends = {ends.key: ends for ends in ends_of(self._ordered)}
        self._cited = [self._printed]
        self._varies = bool(runs.refused) or any(run.findings != self._printed.findings for run in self._ordered)

    def outcome(self) -> Outcome:
        own = self._printed.outcome.sheet
        sheet = replace(own, blocks=[], values=dict(own.values), labels=dict(own.labels))
        for block in own.blocks:
            sheet.blocks += self._in_place_of(block) if isinstance(block, Check) else [block]
        sheet.blocks.insert(bool(own.blocks and isinstance(own.blocks[0], Heading)), self._opening())
        if self._varies:
            self._close(sheet)
            self._publish(sheet)
        return replace(self._printed.outcome, sheet=sheet)

    def _assumed(self, run: Run) -> str:
        return described(run.reading, self._runs.gaps)

    def _name(self, run: Run) -> str:
        """Readings are numbered as they are cited, and the one that is printed is the first."""
        if run not in self._cited:
            self._cited.append(run)
        return f"仮定{self._cited.index(run) + 1}"

    def _opening(self) -> Paragraph:
        assumed = self._assumed(self._printed)
        if not self._varies:
            text = f"柱状図にない値は次のように仮定した。逆の側に仮定しても、結果は変わらない。{assumed}"
            return Paragraph(text, "note", MISSING_DATA)
        text = "柱状図にない値は、不利な側と有利な側の両方で計算した。計算は、最も不利な次の仮定によるものを示す。"
        matters = ranges(self._ordered) or any(ends.split for ends in self._ends.values())
        return Paragraph(text + assumed, "warning" if matters else "note", MISSING_DATA)

    def _in_place_of(self, own: Check) -> list[Block]:
        ends = self._ends[own.criterion.key]
        if ends.worst is self._printed:
            return [self._verdict(ends)]
        note = (
            f"{own.label}は、以上の計算では {_summary(own)} だが、"
            f"{self._name(ends.worst)}（「{TITLE}」の節）の方が厳しいので、その値で判定する。"
        )
        return [Paragraph(note, "note", MISSING_DATA), self._verdict(ends)]

    def _verdict(self, ends: Ends) -> Check:
        check = ends.check
        if not ends.split:
            return check
        gaps = self._runs.deciding(partial(_standing, ends.key))
        at_worst = f"不利な側では {_summary(check)}" if check.sides else f"不利な側では、{check.reason.rstrip('。')}"
        reason = f"{at_worst}。有利な側では {_summary(ends.at_best)}。{_to_settle(gaps)}"
        return replace(check, verdict="unchecked", reason=reason, needs=_needs(gaps))

    def _close(self, sheet: Sheet) -> None:
        sheet.heading(TITLE)
        printed = {check.criterion.key for check in self._printed.outcome.sheet.checks}
        others = [
            ends
            for ends in self._ends.values()
            if ends.key not in printed and (ends.varies or ends.check.criterion.name != NOT_REACHED.name)
        ]
        if others:
            sheet.text("次の検討は、ほかの仮定でだけ要る。その仮定のうち最も厳しい値で判定する。")
        for ends in others:
            sheet.add(self._verdict(ends))
        self._fail_in_every_reading(sheet)
        self._flag_refusals(sheet)
        rows = [self._row(ends) for ends in self._ends.values() if ends.varies]
        if rows:
            columns = ("検討項目", "不利な側", "仮定", "有利な側", "仮定", "判定")
            note = "どの仮定でも満たせば OK、どの仮定でも満たさなければ NG、分かれれば未検討とする。"
            sheet.add(Table("不利な側と有利な側の結果", columns, rows, note=note, clause=MISSING_DATA))
        if spans := self._spans():
            sheet.add(Table("主な値の幅", ("値", "最小", "最大"), spans))
        legend = [(self._name(run), self._assumed(run)) for run in self._cited] if rows else []
        if legend:
            note = f"計算した {len(self._ordered)} 通りのうち、上の表に現れるもの。この章の計算は仮定1による。"
            sheet.add(Table("柱状図にない値の仮定", ("仮定", "内容"), legend, note=note))

    def _fail_in_every_reading(self, sheet: Sheet) -> None:
        """The structure fails however the log is read, although no one check does."""
        if self._runs.refused or sheet.verdict in FAILING or not all(map(failures, self._ordered)):
            return
        labels = dict.fromkeys(failures(run)[0].label for run in self._ordered)
        reason = f"どの仮定でも、{'、'.join(labels)}のいずれかを満たさない。"
        verdicts = {worst(check.verdict for check in failures(run)) for run in self._ordered}
        criterion = replace(EVERY_READING, topic=failures(self._printed)[0].criterion.topic)
        sheet.flag(criterion, "ng" if verdicts == {"ng"} else "out_of_scope", "すべての仮定", reason, MISSING_DATA)

    def _flag_refusals(self, sheet: Sheet) -> None:
        if not self._runs.refused:
            return
        gaps = self._runs.deciding(lambda run: run is None)
        reading = next(iter(self._runs.refused))
        reason = f"次の仮定では、この入力の計算が成り立たない。{described(reading, gaps)}{_to_settle(gaps)}"
        label = "計算できない仮定"
        sheet.add(Check(READING_REFUSED, label, "unchecked", MISSING_DATA, reason=reason, needs=_needs(gaps)))

    def _row(self, ends: Ends) -> list[Text]:
        return [
            ends.check.label,
            *(_summary(ends.check), self._name(ends.worst)),
            *(_summary(ends.at_best), self._name(ends.best)),
            VERDICTS[ends.verdict],
        ]

    def _spans(self) -> list[list[Text]]:
        """The least and the greatest of each value in the item's row of a design table."""
        found: dict[str, list[Value]] = {}
        for run in self._ordered:
            for value in run.outcome.row:
                found.setdefault(value.symbol.name, []).append(value)
        rows: list[list[Text]] = []
        for name, values in found.items():
            least, greatest = (pick(values, key=lambda value: value.number).with_unit for pick in (min, max))
            if least != greatest:
                rows.append([name, least, greatest])
        return rows

    def _publish(self, sheet: Sheet) -> None:
        # What a method could not give in the worst reading is not to be had from a better one.
        stopped = any(check.verdict == "out_of_scope" for check in self._printed.checks.values())
        for key, run in worst_values(self._ordered).items():
            if stopped and key not in sheet.values:
                continue
            sheet.values[key], sheet.labels[key] = run.outcome.sheet.values[key], run.outcome.sheet.labels[key]
        checks = [
            CheckEnds(ends.check, ends.at_best, self._assumed(ends.worst), self._assumed(ends.best))
            for ends in self._ends.values()
            if ends.varies
        ]
        sheet.bracket = Bracket(self._assumed(self._printed), checks, ranges(self._ordered))


def _standing(key: str, run: Run | None) -> object:
    return run and run.standing(key)


def _summary(check: Check | None) -> str:
    if check is None:
        return "該当なし"
    if (condition := check.condition) is None:
        return VERDICTS[check.verdict]
    left, right = (join_unit(number, condition.left.symbol.unit) for number in condition.printed)
    return f"{left} {_RELATIONS[condition.relation]} {right}（{VERDICTS[check.verdict]}）"


def _needs(gaps: Sequence[Gap]) -> tuple[Need, ...]:
    return tuple(need for gap in gaps for need in gap.needs)


def _to_settle(gaps: Sequence[Gap]) -> str:
    lacking = dict.fromkeys(gap.name for gap in gaps)
    return f"どちらであるかは、{'、'.join(lacking)}の調査で決まる。"
