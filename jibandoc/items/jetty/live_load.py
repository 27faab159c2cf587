"""The live load on a member: the table of what the search found, and the statics of the place that governs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...calc import STATICS, Expr, Ledger, Sheet, Symbol, Text, Value, fixed, total
from ...mechanics.moving_loads import first_greatest
from ...mechanics.simple_span import Span
from ...standards import temporary_works as guide
from .search import Placed
from .vehicles import LoadCase

FORCE = Symbol("P", "荷重（分布荷重は合力）", "kN")
PLACE = Symbol("a", "左の支点からの距離", "m", 3)
PEAK = Symbol("x", "モーメントが最大となる位置", "m", 3)
FORCE_LEFT = FORCE.variant("P′", "x より左の荷重")
PLACE_LEFT = PLACE.variant("a′", "その位置")
REACTION = Symbol("R_A", "左の支点の反力", "kN")


@dataclass(frozen=True)
class LiveLoad:
    """`found` has the worst place of each posture, by the symbol of the effect. `truck_factor` is that of B活荷重."""

    found: Mapping[Symbol, Sequence[Placed]]
    truck_factor: Value | None = None

    def _factor_of(self, case: LoadCase) -> Value | None:
        return self.truck_factor if case.is_truck else None

    def governing(self, effect: Symbol) -> Placed:
        values = []
        for placed in self.found[effect]:
            factor = self._factor_of(placed.posture.case)
            values.append(factor.number * placed.value if factor else placed.value)
        return self.found[effect][first_greatest(values)]

    def magnified(self, sheet: Sheet, effect: Symbol, value: Value) -> Value:
        """The value of the governing place, with the trucks' factor if it applies."""
        factor = self._factor_of(self.governing(effect).posture.case)
        return sheet.apply(guide.magnified(effect), factor, value) if factor else value

    def tabulate(self, sheet: Sheet, caption: str) -> None:
        greatest: dict[LoadCase, dict[Symbol, float]] = {}
        for effect, places in self.found.items():
            for placed in places:
                of_case = greatest.setdefault(placed.posture.case, {})
                of_case[effect] = max(of_case.get(effect, 0.0), placed.value)

        columns: list[Text] = ["活荷重", *map(sheet.shown, self.found)]
        note = "橋軸方向と直角方向に動かして探した最大値で、衝撃を含まない。"
        no_factor: list[Text] = []
        if self.truck_factor:
            columns.append(guide.truck_factor)
            note += "T荷重の割増し後の行は、その上の行に割増しを掛けた値である。"
            no_factor = ["—"]

        rows: list[list[Text]] = []
        for case, numbers in greatest.items():
            values = {effect: sheet.value(effect, number) for effect, number in numbers.items()}
            rows.append([case.name, *values.values(), *no_factor])
            if factor := self._factor_of(case):
                magnified = [sheet.compute(guide.magnified(effect), factor, value) for effect, value in values.items()]
                rows.append([f"{case.name}（割増し後）", *magnified, factor])
        sheet.add(Ledger(caption, columns, rows, note=note, clause=guide.VEHICLES))


def greatest_moment(sheet: Sheet, span: Span, length: Value) -> Expr:
    """Prints the left reaction, from which the moment follows."""
    reaction = sheet.derive(REACTION, _left_reaction(sheet, span, length), STATICS)
    peak = Value(PEAK, span.peak)
    moments = [
        sheet.value(FORCE_LEFT, load.force) * (peak - Value(PLACE_LEFT, load.centre))
        for load in span.left_of(span.peak)
    ]
    return reaction * peak - total(moments) if moments else reaction * peak


def greatest_shear(sheet: Sheet, span: Span, length: Value) -> Expr:
    if first_greatest([span.left_reaction, span.right_reaction]) == 0:
        return _left_reaction(sheet, span, length)
    return total(sheet.value(FORCE, load.force) * Value(PLACE, load.centre) for load in span.loads) / length


def _left_reaction(sheet: Sheet, span: Span, length: Value) -> Expr:
    moments = (sheet.value(FORCE, load.force) * (length - Value(PLACE, load.centre)) for load in span.loads)
    return total(moments) / length


def listed(sheet: Sheet, span: Span) -> Text:
    """The loads on a span, in words."""
    parts: list[Text] = []
    for load in span.loads:
        parts += [sheet.value(FORCE, load.force), "、", Value(PLACE, load.centre)]
        if load.is_spread:
            parts.append(f"（{fixed(load.start, 2)}～{fixed(load.end, 2)} m に分布）")
        parts.append("。")
    return tuple(parts)
