"""The smallest heel or toe and the widest bar pitch that pass. They are proposed, not adopted."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from ...calc import DESIGNER, InputError, Sheet, Symbol, Value
from ...calc.rounding import denoised_length
from ...components.earth_pressure import OutOfRange
from ...ground import Boring
from ..context import Context
from . import members
from .cases import Case
from .conditions import Conditions
from .loading import Loading
from .member_forces import members_of
from .model import RetainingWall
from .section import Section
from .stability import Reaction, check_stability

STEP = 0.05  # m
PITCHES = range(300, 74, -25)  # mm

LENGTH = Symbol("l", "長さ", "m")
PITCH = Symbol("s", "間隔", "mm")

_NAMES = {"stem": "竪壁", "heel": "かかと版", "toe": "つま先版"}


@dataclass(frozen=True)
class Analysis:
    """A wall's loads, and what bears it in each case."""

    loading: Loading
    reactions: Mapping[Case, Reaction]


def propose(sheet: Sheet, analysis: Analysis, boring: Boring | None, context: Context) -> None:
    """`analysis` is that of the wall as it was given."""
    sheet.heading("寸法の提案")
    wall = analysis.loading.wall
    proposals: list[str] = []
    if wall.sizing == "heel" or wall.sizing == "toe":
        slab = wall.sizing
        if not (found := _shortest_stable(wall, slab, analysis.loading.conditions, boring, context)):
            sheet.warn(f"{_NAMES[slab]}を長くしても、安定の検討を満たさない。形状や基礎を見直すこと。")
            return
        length, analysis = found
        proposals.append(f"{_NAMES[slab]}の長さ {length:g} m")
        sheet.publish(f"sizing.{slab}", Value(LENGTH, length))
    if wall.fc:
        proposals += _propose_bars(sheet, analysis)
    sheet.text(
        f"底版の長さは {STEP:g} m 刻みで転倒、滑動、地盤反力の検討を満たす最小のもの、"
        "鉄筋の間隔は同じ径で部材の検討を満たす最大のものを探した。"
        "本章の判定は入力した寸法による。提案は、下の地盤の検討を経ていない。",
        clause=DESIGNER,
    )
    if proposals:
        sheet.warn(f"提案する寸法と配筋: {'、'.join(proposals)}。")


def _passes(trial: Sheet) -> bool:
    """Cover does not depend on what is being sized."""
    checks = (check for check in trial.checks if check.criterion.name != members.COVER.name)
    return all(check.verdict in ("ok", "unchecked") for check in checks)


def _shortest_stable(
    wall: RetainingWall, slab: Literal["heel", "toe"], conditions: Conditions, boring: Boring | None, context: Context
) -> tuple[float, Analysis] | None:
    too_long = 2 * wall.height + 2  # m: far beyond any slab that is built
    for steps in range(int(too_long / STEP)):
        length = denoised_length(steps * STEP)
        if slab == "heel" and length < wall.haunch:
            continue
        trial = Sheet(constants=wall.constants)
        try:
            loading = Loading(trial, Section(wall.model_copy(update={slab: length})), conditions, illustrated=False)
            reactions = check_stability(trial, loading, boring, context)
        except (OutOfRange, InputError):
            continue
        if _passes(trial):
            return length, Analysis(loading, reactions)
    return None


def _propose_bars(sheet: Sheet, analysis: Analysis) -> list[str]:
    """Each member's bars at their widest pitch."""
    loading = analysis.loading
    materials = members.print_materials(Sheet(), loading)
    proposals = []
    for member in members_of(loading.section):
        if member.bars is None or member.is_cutoff:
            continue
        size = member.bars.layout.size
        for pitch in PITCHES:
            bars = member.bars.model_copy(update={"bars": f"D{size}@{pitch}"})
            trial = Sheet()
            members.check_member(trial, replace(member, bars=bars), loading, materials, analysis.reactions)
            if _passes(trial):
                proposals.append(f"{_NAMES[member.part]}の主筋 {bars.bars}")
                sheet.publish(f"sizing.{member.key}_pitch", Value(PITCH, pitch))
                break
        else:
            name = _NAMES[member.part]
            sheet.warn(f"{name}は、D{size}@{PITCHES[-1]} でも満たさない。鉄筋を太くするか、断面を厚くすること。")
    return proposals
