"""What the check of weak layers prints."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import inf

from ...calc import Ledger, Sheet, Text, Value, Working, rule, trimmed
from ...ground import ORIGINS, Boring, Slice
from ...ground.soil import SOIL_NAMES, texture
from ...standards import beneath, foundations, practice, settlement
from ...standards.foundations import TERMS, FootingRules, Term
from ...standards.rock import HARD_N
from .. import soil
from ..bearing.constants import Constants
from ..notice import termed
from .spread import Level, Reach, Spread

_WORTH_A_ROW = 0.5  # of its allowable stress, for a layer that does not govern


@dataclass(frozen=True)
class Trial:
    """One slice under one load. `factors` are Nc, Nγ and Nq, and `shape` α and β.

    `proven` is what a plate test or the table allows, where that takes the place of `allowed`.
    """

    piece: Slice
    level: Level
    constants: Constants
    overburden: Value
    factors: list[Value]
    shape: list[Value]
    allowed: Value
    proven: Value | None = None

    @property
    def limit(self) -> Value:
        return self.proven or self.allowed

    @property
    def ratio(self) -> float:
        return self.level.added.number / self.limit.number if self.limit.number > 0 else inf


def worth_showing(boring: Boring, trials: Sequence[Trial]) -> list[Trial]:
    """The slice that governs, and the worst of each other bed that comes near."""
    by_ratio = sorted(trials, key=lambda trial: (trial.ratio, -trial.piece.top))
    worst_of_beds = {boring.bed(trial.piece.stratum): trial for trial in by_ratio}.values()
    shown = [trial for trial in worst_of_beds if trial is by_ratio[-1] or trial.ratio > _WORTH_A_ROW]
    return sorted(shown, key=lambda trial: trial.piece.top)


def reach_ledger(sheet: Sheet, spreads: Mapping[Term, Spread], reaches: Mapping[Term, Reach]) -> Ledger:
    rows: list[list[Text]] = []
    for term, spread in spreads.items():
        reach = reaches[term]
        load: list[Text] = [Working(spread.pressure), spread.pressure, spread.width, spread.length or "—"]
        rows.append([TERMS[term], *load, reach.level.below, reach.level.added, reach.overburden, reach.negligible])
    symbols = (
        *(beneath.net_pressure, beneath.loaded_width, beneath.loaded_length, beneath.below),
        *(settlement.dsigma, settlement.sigma0, beneath.negligible),
    )
    example = next(iter(reaches.values()))
    note = (
        *(beneath.net_pressure, " は、有効な荷重面の平均接地圧から、底面の深さにあった土の重量を除いた値である。"),
        *(rule(example.level.added), " が ", rule(example.negligible), " 以下になる深さまで調べる。"),
        *(settlement.sigma0, " は、地盤条件の単位体積重量と地下水位による。"),
    )
    columns: list[Text] = ["荷重", "新たに加わる荷重度の計算", *map(sheet.shown, symbols)]
    return Ledger("荷重の及ぶ深さ", columns, rows, note=note, clause=beneath.REACH)


def _basis(sheet: Sheet, piece: Slice) -> str:
    """Where the strength of a slice comes from."""
    if piece.stratum.data.friction_angle or piece.stratum.data.cohesion is not None:
        return ORIGINS["specified"]
    test = piece.readings.get("friction_angle") if piece.stratum.granular else soil.unconfined_strength(sheet, piece)
    if test and test.origin != "estimated":
        return ORIGINS[test.origin]
    return f"N値 {trimmed(piece.readings['n'].number, 0, 1)} から推定"


def add_ledgers(sheet: Sheet, rules: FootingRules, shown: Mapping[Term, Sequence[Trial]]) -> None:
    trials = [(term, trial) for term, found in shown.items() for trial in found]
    grounds = sorted({trial.piece.top: trial for _, trial in trials}.values(), key=lambda trial: trial.piece.top)
    ground_rows: list[list[Text]] = [
        [
            *(trimmed(trial.piece.top, 2, 4), _name(trial.piece), _basis(sheet, trial.piece)),
            *(trial.constants.cohesion, trial.constants.angle, *trial.factors, trial.overburden),
        ]
        for trial in grounds
    ]
    symbols = (foundations.C, foundations.phi, *(curve.symbol for curve in rules.factors), settlement.sigma0)
    note = "試験値が変わる深さごとに調べ、最も厳しい深さと、許容値の半分を超える層を示す。"
    note += f"N値 {HARD_N:g} 以上の岩と、試験値のない未風化の岩は調べない。"
    columns: list[Text] = ["上端の深度 (m)", "土質名", "根拠", *map(sheet.shown, symbols)]
    sheet.add(Ledger("下の層の定数", columns, ground_rows, note=note, clause=practice.ESTIMATES))

    rows: list[list[Text]] = [
        [
            *(TERMS[term], trimmed(trial.piece.top, 2, 4), trial.level.below),
            *(trial.level.area.short_side, trial.level.area.long_side or "—", *trial.shape, trial.constants.weight),
            *(trial.level.added, trial.allowed),
        ]
        for term, trial in trials
    ]
    sizes = (beneath.below, beneath.spread_width, beneath.spread_length, foundations.alpha, foundations.beta)
    columns = [
        "荷重",
        "上端の深度 (m)",
        *map(sheet.shown, (*sizes, foundations.gamma1, settlement.dsigma, beneath.allowed)),
    ]
    notes: list[Text] = [
        *("辺を ", beneath.below, " だけ広げた荷重面が各層の上端に載るものとし、係数は支持力式のものによる。"),
        *(beneath.Nq0, " は ", foundations.phi, " = 0 での ", foundations.Nq, " である。"),
    ]
    for term, found in shown.items():
        worst = max(found, key=lambda trial: trial.ratio)
        notes += [f"{TERMS[term]}は ", rule(worst.allowed), " = ", Working(worst.allowed), "。"]
    sheet.add(Ledger("下の層の増加応力と許容値", columns, rows, note=tuple(notes), clause=beneath.WEAK_LAYER))
    _add_proven(sheet, trials)


def _add_proven(sheet: Sheet, trials: Sequence[tuple[Term, Trial]]) -> None:
    proven = [(term, trial.piece, trial.proven) for term, trial in trials if trial.proven]
    if not proven:
        return
    sheet.text(
        "底面の層は、N値からの推定に代えて、平板載荷試験または令第93条の表による許容応力度 ",
        *(beneath.proven_stress, " から、底面の深さにあった土の重量 ", beneath.removed, " を除いた値と比べる。"),
        *(beneath.proven_n, " は、試験では底面の直下のN値、表ではその地盤のN値の目安である。"),
        clause=beneath.PROVEN,
    )
    for term, piece, allowed in proven:
        note = f"深度 {piece.range} m。"
        sheet.derive(termed(allowed.symbol, term), Working(allowed).line.expr, beneath.PROVEN, note=note)


def _name(piece: Slice) -> str:
    stratum = piece.stratum
    read_as_other = stratum.soil != (stratum.data.soil or texture(stratum.data.name).soil)
    return f"{stratum.name}（{SOIL_NAMES[stratum.soil]}とみなす）" if read_as_other else stratum.name
