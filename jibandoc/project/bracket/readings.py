"""A reading takes each gap one way. Which readings there are, and what each assumes."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

from ...calc import Sheet, trimmed
from ...components import rock, soil
from ...components.pile_axial.strata import qu_per_n
from ...ground import Boring, Stratum
from ...ground.completed import Assumed, Assumptions, Extension
from ...ground.soil import SOIL_NAMES, Soil
from ...standards import liquefied_ground, practice
from .gaps import DRY, Gap, has_strength

_CLASSES: tuple[Soil, ...] = ("sand", "clay")
_UNCLASSED, _UNTESTED = "土質不明", "試験値なし"
_MOST_LAYERS_NAMED = 12


class Choice(NamedTuple):
    """`side` picks a water level, or sand or clay. `strong` is the favourable end of a strength or a fines content."""

    side: int = 0
    strong: bool = False


@dataclass(frozen=True)
class Reading:
    choices: tuple[tuple[Gap, Choice], ...]

    @classmethod
    def low(cls, gaps: Iterable[Gap]) -> "Reading":
        """Water at the surface, sand, and every strength at its least."""
        return cls(tuple((gap, Choice()) for gap in gaps))

    def flipped(self, *gaps: Gap) -> "Reading":
        """With these gaps taken the opposite way."""
        return Reading(tuple((gap, _opposite(gap, c) if gap in gaps else c) for gap, c in self.choices))

    def on(self, boring: Boring) -> "Reading":
        """What sets it apart from the low reading in one boring."""
        own = ((gap, choice) for gap, choice in self.choices if gap.boring is boring)
        return Reading(tuple((gap, choice) for gap, choice in own if choice != Choice() or gap.kind == "end"))


def _opposite(gap: Gap, choice: Choice) -> Choice:
    last = gap.sides - 1
    return Choice(0 if choice.side == last else last, gap.kind != "water" and not choice.strong)


def corners(gaps: Sequence[Gap], varied: Sequence[Gap], most: int) -> Iterator[Reading]:
    """Every combination of the sides of `varied`, once with all strengths weak and once with all strong.

    Beyond `most` of them, the last ones take the same side together.
    """
    groups = [[gap] for gap in varied[: most - 1]] + ([list(varied[most - 1 :])] if varied[most - 1 :] else [])
    for sides in product(*(range(max(gap.sides for gap in group)) for group in groups)):
        taken = {gap: min(side, gap.sides - 1) for group, side in zip(groups, sides, strict=True) for gap in group}
        for strong in (False, True):
            yield Reading(tuple((gap, Choice(taken.get(gap, 0), strong and gap.kind != "water")) for gap in gaps))


def assumptions_of(choices: Iterable[tuple[Gap, Choice]]) -> Assumptions:
    """Of the gaps of one boring."""
    assumptions = Assumptions()
    strata: dict[int, Assumed] = {}
    for gap, choice in sorted(choices, key=lambda pair: pair[0].kind == "end"):
        if gap.kind == "water":
            assumptions.water = gap.depths[choice.side]
        elif gap.kind == "fines":
            assumptions.fines = _fines(choice)
        elif gap.kind == "end":
            assumptions.extension = _extension(gap, choice, strata.get(gap.boring.strata[-1].number, Assumed()))
        else:
            for stratum in gap.strata:
                strata[stratum.number] = _of_stratum(gap, stratum, choice, strata.get(stratum.number, Assumed()))
    assumptions.strata = strata
    return assumptions


def _fines(choice: Choice) -> float:
    """A sand has less than half of fines. Even so much exempts none: only a test of plasticity can."""
    return liquefied_ground.SILT_FINES if choice.strong else 0


def _of_stratum(gap: Gap, stratum: Stratum, choice: Choice, so_far: Assumed) -> Assumed:
    if gap.kind == "soil":
        return replace(so_far, soil=_CLASSES[choice.side], uncounted="" if choice.strong else _UNCLASSED)
    n = _n(gap.boring, stratum, choice)
    uncounted = _UNTESTED if n is not None and not choice.strong else ""
    return replace(so_far, n=n, uncounted=so_far.uncounted or uncounted)


def _n(boring: Boring, stratum: Stratum, choice: Choice) -> float | None:
    """For a layer without an N. One that has another strength is at worst what it is without an N."""
    if has_strength(boring, stratum):
        return _greatest_n(boring, stratum) if choice.strong else None
    borrowed = boring.borrowed_n(stratum)
    if borrowed is None:
        return practice.N_CAP if choice.strong else 0
    if not choice.strong:
        return borrowed
    below = bisect_left(boring.tests, stratum.top, key=lambda test: test.middle)
    return max(borrowed, *(test.n for test in boring.tests[max(below - 1, 0) : below + 1]))


def _greatest_n(boring: Boring, stratum: Stratum) -> float:
    """No more than the strength of a clay bears out."""
    pieces = boring.slices(stratum.top, stratum.bottom, *soil.STRENGTH) if stratum.soil == "clay" else []
    known = [qu.number for piece in pieces if (qu := soil.unconfined_strength(Sheet(), piece))]
    return min(max(known) / qu_per_n(), practice.N_CAP) if known else practice.N_CAP


def _extension(gap: Gap, choice: Choice, of_last: Assumed) -> Extension:
    """At best the last layer goes on. At worst clay of no strength follows it, or, below hard rock, more that a pile
    does not count.
    """
    boring, (bottom,) = gap.boring, gap.depths
    lowest = boring.slices(boring.strata[-1].top, boring.depth, *soil.STRENGTH)[-1]
    if not choice.strong and not rock.is_hard(Sheet(), lowest):
        return Extension(bottom, Assumed("clay", 0, _UNTESTED), continues=False)
    last = boring.reading("n", boring.depth)
    uncounted = of_last.uncounted if choice.strong else _UNTESTED
    return Extension(bottom, Assumed(None, last.number if last else of_last.n, uncounted), continues=True)


def described(reading: Reading, gaps: Sequence[Gap]) -> str:
    """What a reading assumes of some of its gaps, in the document's words."""
    borings: dict[str, dict[tuple[str, str], list[int]]] = {}
    for gap, choice in reading.choices:
        if gap in gaps:
            phrases = borings.setdefault(gap.boring.id, {})
            for stratum, phrase in _phrases(gap, choice):
                phrases.setdefault(phrase, []).extend([stratum.number] if stratum else [])
    sentences = []
    for id, phrases in borings.items():
        parts = [f"{before}{_numbered(numbers)}{after}" for (before, after), numbers in phrases.items()]
        sentences.append((f"{id} の" if len(borings) > 1 else "") + "。".join(parts) + "。")
    return "".join(sentences)


def _numbered(numbers: Sequence[int]) -> str:
    more = "など" if len(numbers) > _MOST_LAYERS_NAMED else ""
    return f"第{'、'.join(map(str, numbers[:_MOST_LAYERS_NAMED]))}層{more}" if numbers else ""


def _phrases(gap: Gap, choice: Choice) -> Iterator[tuple[Stratum | None, tuple[str, str]]]:
    """The words before and after the numbers of the strata."""
    if gap.kind == "water":
        yield None, (_water_phrase(gap.depths[choice.side]), "")
    elif gap.kind == "end":
        yield None, (_end_phrase(gap, choice), "")
    uncounted = "" if choice.strong else "（杭の支持力には見込まない）"
    for stratum in gap.strata:
        if gap.kind == "fines":
            yield stratum, ("粒度試験のない", f"の細粒分含有率は {_fines(choice):g} %")
        elif gap.kind == "soil":
            yield stratum, ("土質の分からない", f"は{SOIL_NAMES[_CLASSES[choice.side]]}{uncounted}")
        elif (n := _n(gap.boring, stratum, choice)) is None:
            yield stratum, ("標準貫入試験のない", "のN値は見込まない")
        elif has_strength(gap.boring, stratum) or gap.boring.borrowed_n(stratum) is None:
            yield stratum, ("標準貫入試験のない", f"のN値は {trimmed(n, 0, 1)}")
        else:
            which = "大きい" if choice.strong else "小さい"
            yield stratum, ("境界をまたぐ試験しかない", f"のN値は、上下の試験の{which}方{uncounted}")


def _water_phrase(depth: float) -> str:
    if depth == DRY:
        return "地下水はない"
    return f"地下水位は深度 {trimmed(depth, 2)} m（液状化に最も不利な水位）" if depth else "地下水位は地表"


def _end_phrase(gap: Gap, choice: Choice) -> str:
    extension = _extension(gap, choice, Assumed())
    ground = "最下層の続き" if extension.continues else "N値 0 の粘性土"
    if extension.continues and not choice.strong:
        ground += "（杭の支持力には見込まない）"
    return (
        f"柱状図の下端 {trimmed(gap.boring.depth, 2)} m から {trimmed(extension.bottom, 2)} m までは{ground}"
        "とし、そこを柱状図の下端として扱う"
    )
