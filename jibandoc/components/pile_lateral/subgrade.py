"""The springs that hold a pile: given, or from a boring."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from ...calc import Ledger, Sheet, Table, Text, Value, refusal, rule, trimmed
from ...calc.rounding import denoised_length
from ...ground import ORIGINS, Slice
from ...standards import lateral, practice
from ..liquefaction import Site
from .model import Support

# Depths are told apart to a micrometre, as in a boring's slices. A thinner layer would only be the noise of floats.
_DEPTH_DECIMALS = 6
_THINNEST = 1e-6


@dataclass(frozen=True)
class Layer:
    """`kh` is in kN/m³ and the `limit` of its reaction in kN/m², before any reduction.

    A layer that liquefies has the `factor` that multiplies both. It is `unknown` where the log gives no limit.
    """

    top: float
    bottom: float
    kh: float
    factor: float | None = None
    limit: float | None = None
    unknown: bool = False

    def reduction(self, shaken: bool) -> float:
        return self.factor if shaken and self.factor is not None else 1

    def greatest_reaction(self, shaken: bool) -> float:
        return math.inf if self.limit is None else self.reduction(shaken) * self.limit

    @property
    def thickness(self) -> float:
        return self.bottom - self.top

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def range(self) -> str:
        return f"{trimmed(self.top, 2, 3)}～{trimmed(self.bottom, 2, 3)}"

    def parts(self, cuts: Sequence[float]) -> list["Layer"]:
        inner = {round(cut, _DEPTH_DECIMALS) for cut in cuts if self.top + _THINNEST < cut < self.bottom - _THINNEST}
        edges = [self.top, *sorted(inner), self.bottom]
        return [replace(self, top=top, bottom=bottom) for top, bottom in pairwise(edges)]

    def in_metres(self) -> list["Layer"]:
        """Equal parts, none thicker than a metre."""
        count = math.ceil(denoised_length(self.thickness))
        return self.parts([self.top + self.thickness * index / count for index in range(1, count)])


def subgrade(
    sheet: Sheet, support: Support, site: Site | None, *, width: Value, head: float, tip: float
) -> list[Layer]:
    """The layers between the depths `head` and `tip`, cut wherever their liquefaction changes."""
    group_factor = sheet.read(lateral.xi, support, "group_factor")
    sheet.fact(support.about("softening").label, "行う" if support.softens else "行わない", support.origin("softening"))
    if support.springs or site is None:
        layers = _given(sheet, support, group_factor, head=head, tip=tip)
    else:
        site.boring.reach(tip, "杭", "tip_depth")
        layers = from_boring(sheet, site.boring.slices(head, tip, "modulus", "n"), width, group_factor)
    return _liquefying(sheet, support, site, layers) if site else layers


def _liquefying(sheet: Sheet, support: Support, site: Site, layers: Sequence[Layer]) -> list[Layer]:
    """The designer's factor wins. Otherwise it is the assessment's, and 0 in a zone that only the designer named."""
    charted = () if support.gives_liquefaction_factor else site.kh_factors
    edges = [edge for span in (*site.zones, *charted) for edge in (span.top, span.bottom)]
    parts: list[Layer] = []
    rows: list[list[Text]] = []
    for part in (part for layer in layers for part in layer.parts(edges)):
        read = [each.factor for each in charted if each.top < part.middle < each.bottom]
        if read or any(zone.top < part.middle < zone.bottom for zone in site.zones):
            factor = min(read, default=support.liquefaction_factor)
            rows.append([part.range, Value(lateral.eta, factor), "液状化の判定" if read else "値がなく、見込まない"])
            parts.append(replace(part, factor=factor))
        else:
            parts.append(part)
    if rows and support.gives_liquefaction_factor:
        sheet.read(lateral.eta, support, "liquefaction_factor")
    elif rows:
        sheet.add(Table("液状化する層の低減係数", ("深度 (m)", lateral.eta, "根拠"), rows))
    return parts


def _given(sheet: Sheet, support: Support, group_factor: Value, *, head: float, tip: float) -> list[Layer]:
    if support.springs[-1].bottom < tip - _THINNEST:
        raise refusal("水平地盤反力係数が杭先端まで与えられていません。", "先端までの層を加えてください。", "springs")
    layers: list[Layer] = []
    rows: list[list[Text]] = []
    top = head
    for spring in support.springs:
        bottom = min(spring.bottom, tip)
        if bottom > top:
            given = sheet.value(lateral.kh_given, spring.kh, exact=True)
            reference = sheet.compute(lateral.REFERENCE_FROM_GIVEN, group_factor, given)
            layers.append(Layer(top, bottom, reference.to("kN/m3"), limit=spring.limit))
            rows.append([layers[-1].range, given, reference])
            top = bottom
    columns = ("深度 (m)", sheet.shown(lateral.kh_given), sheet.shown(lateral.kh0))
    note = (lateral.kh0, " = ", lateral.REFERENCE_FROM_GIVEN.expr, "、", group_factor, "。")
    sheet.add(Ledger("水平地盤反力係数の入力", columns, rows, note=note))
    return layers


def from_boring(sheet: Sheet, slices: Sequence[Slice], width: Value, group_factor: Value) -> list[Layer]:
    """The first slice that holds the pile is worked in full, and all of them in a ledger."""
    layers: list[Layer] = []
    rows: list[list[Text]] = []
    rules: dict[str, Text] = {}
    working = sheet
    any_clay_from_n = False
    for piece in slices:
        tested, n = piece.readings.get("modulus"), piece.readings.get("n")
        logged = Value(lateral.N_logged, n.number) if n else None
        capped = sheet.compute(lateral.CAPPED_N, logged) if logged else None
        introduction = f"深度 {piece.range} m の計算を示し、残りは表にまとめる。"
        if tested:
            working.text(introduction)
            modulus, origin = sheet.value(practice.E0, tested.number), ORIGINS[tested.origin]
        elif capped and piece.stratum.soil != "unknown":
            working.text(introduction)
            modulus, origin = working.apply(practice.E0_FROM_N, capped), ORIGINS["estimated"]
            rules["modulus"] = ("推定値は ", rule(modulus), "、")
        else:
            layers.append(Layer(piece.top, piece.bottom, 0))
            rows.append(
                [piece.range, piece.stratum.name, "—", "—", "—", "見込まない", "—", sheet.value(lateral.kh0, 0)]
            )
            continue
        clay_from_n = piece.stratum.soil == "clay" and not tested
        any_clay_from_n = any_clay_from_n or clay_from_n
        factor = Value(lateral.alpha, lateral.CLAY_FROM_N_FACTOR if clay_from_n else lateral.USUAL_FACTOR)
        reference = working.apply(lateral.REFERENCE, factor, group_factor, modulus, width)
        rules["reference"] = (rule(reference), "、")
        layers.append(Layer(piece.top, piece.bottom, reference.to("kN/m3")))
        rows.append([piece.range, piece.stratum.name, logged or "—", capped or "—", modulus, origin, factor, reference])
        working = sheet.scratch()

    columns = (
        "深度 (m)",
        "土質名",
        lateral.N_logged,
        practice.N,
        sheet.shown(practice.E0),
        "根拠",
        lateral.alpha,
        sheet.shown(lateral.kh0),
    )
    note = (practice.N, " = ", lateral.CAPPED_N.expr, "、", *rules.values(), group_factor, "、", width, "。")
    sheet.add(Ledger("基準水平地盤反力係数", columns, rows, note=note, clause=lateral.SUBGRADE))
    if any_clay_from_n:
        clay_factor = Value(lateral.alpha, lateral.CLAY_FROM_N_FACTOR)
        sheet.note("N値から推定した粘性土は ", clay_factor, " とした。", clause=lateral.CLAY_FACTOR)
    return layers
