"""The springs that hold a pile: given, or from a boring."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from ...calc import Sheet, Table, Text, Value, refusal, trimmed
from ...ground import ORIGINS, Boring
from ...standards import lateral as s
from ...standards import practice
from ..liquefaction import Zone
from .model import Support


@dataclass(frozen=True)
class Layer:
    """`kh` is before any reduction for liquefaction or displacement."""

    top: float
    bottom: float
    kh: float
    liquefies: bool = False

    @property
    def range(self) -> str:
        return f"{trimmed(self.top, 2, 3)}～{trimmed(self.bottom, 2, 3)}"

    def parts(self, cuts: Sequence[float]) -> list["Layer"]:
        edges = sorted(
            {self.top, self.bottom, *(round(z, 6) for z in cuts if self.top + 1e-6 < z < self.bottom - 1e-6)}
        )
        return [replace(self, top=top, bottom=bottom) for top, bottom in pairwise(edges)]

    def in_metres(self) -> list["Layer"]:
        count = math.ceil(self.bottom - self.top - 1e-9)
        return self.parts([self.top + (self.bottom - self.top) * i / count for i in range(1, count)])


def subgrade(
    sheet: Sheet, support: Support, boring: Boring | None, zones: Sequence[Zone], width: Value, head: float, tip: float
) -> list[Layer]:
    group = sheet.read(s.xi, support, "group_factor")
    if zones:
        sheet.read(s.eta, support, "liquefaction_factor")
    sheet.fact(support.about("softening").label, "行う" if support.softens else "行わない", support.origin("softening"))
    if support.springs or boring is None:
        layers = _given(sheet, support, group, head, tip)
    else:
        layers = _from_boring(sheet, boring, width, group, head, tip)
    edges = [edge for zone in zones for edge in (zone.top, zone.bottom)]
    return [
        replace(part, liquefies=any(zone.top < (part.top + part.bottom) / 2 < zone.bottom for zone in zones))
        for layer in layers
        for part in layer.parts(edges)
    ]


def _given(sheet: Sheet, support: Support, group: Value, head: float, tip: float) -> list[Layer]:
    if support.springs[-1].bottom < tip - 1e-6:
        raise refusal("水平地盤反力係数が杭先端まで与えられていません。", "先端までの層を加えてください。", "springs")
    layers, top = [], head
    rows: list[list[Text]] = []
    for spring in support.springs:
        if (bottom := min(spring.bottom, tip)) > top:
            layers.append(Layer(top, bottom, spring.kh * group.number))
            rows.append([layers[-1].range, Value(s.kh0, spring.kh, True), Value(s.kh0, layers[-1].kh)])
            top = bottom
    sheet.add(
        Table(
            "水平地盤反力係数の入力",
            ("深度 (m)", "入力値 (kN/m³)", s.kh0),
            rows,
            note=(s.kh0, " は入力値に ", s.xi, " を掛けた値。"),
        )
    )
    return layers


def _from_boring(sheet: Sheet, boring: Boring, width: Value, group: Value, head: float, tip: float) -> list[Layer]:
    boring.reach(tip, "杭", "tip_depth")
    layers: list[Layer] = []
    rows: list[list[Text]] = []
    shown = from_clay_n = False
    for piece in boring.slices(head, tip, "modulus", "n"):
        own, n = piece.readings.get("modulus"), piece.readings.get("n")
        if not own and (piece.stratum.soil == "unknown" or not n):
            layers.append(Layer(piece.top, piece.bottom, 0))
            rows.append([piece.range, piece.stratum.name, "—", "—", "見込まない", "—", Value(s.kh0, 0)])
            continue
        on = sheet.scratch() if shown else sheet
        on.text(f"深度 {piece.range} m の計算を示し、残りは表にまとめる。")
        count = Value(practice.N, min(n.number, practice.N_CAP)) if n else None
        modulus = Value(practice.E0, own.number) if own else on.apply(practice.E0_FROM_N, *filter(None, [count]))
        soft = piece.stratum.soil == "clay" and not own
        factor = Value(s.alpha, s.CLAY_FROM_N_FACTOR if soft else s.USUAL_FACTOR)
        reaction = on.apply(s.REFERENCE, factor, group, modulus, width)
        shown, from_clay_n = True, from_clay_n or soft
        layers.append(Layer(piece.top, piece.bottom, reaction.to("kN/m3")))
        rows.append(
            [
                piece.range,
                piece.stratum.name,
                count or "—",
                modulus,
                ORIGINS[own.origin if own else "estimated"],
                factor,
                reaction,
            ]
        )
    columns = ("深度 (m)", "土質名", practice.N, practice.E0, "根拠", s.alpha, s.kh0)
    sheet.add(
        Table("基準水平地盤反力係数", columns, rows, note=f"N値は {practice.N_CAP:g} を上限とする。", clause=s.SUBGRADE)
    )
    if from_clay_n:
        sheet.note("N値から推定した粘性土は ", s.alpha, f" = {s.CLAY_FROM_N_FACTOR} とした。", clause=s.CLAY_FACTOR)
    return layers
