"""Loads on a base that contradict each other or its size. Only what is wrong is printed."""

from ...calc import Criterion, Sheet, Symbol, Value, decide
from ...standards import footings, wall_guide
from .base import Plan, area_of
from .contact import PRESSURE
from .model import Load, Loads

SHORT_BELOW_LONG = Criterion("short_below_long", "input", numeric=False)
TOO_LIGHT = Criterion("too_light", "input", numeric=False)

_MEAN = PRESSURE.variant("σ_m", "平均の接地圧")
_SLAB = Value(Symbol("t", "最も薄い底版の厚さ", "m"), footings.THINNEST_SLAB)
_CONCRETE = Value(Symbol("γ_c", "鉄筋コンクリートの単位体積重量", "kN/m3", 0), wall_guide.REINFORCED_UNIT_WEIGHT)


def mean_pressure(sheet: Sheet, load: Load, plan: Plan | None) -> Value:
    """Not printed. A load that is given as a force has a plan."""
    if load.pressure is not None:
        return sheet.value(_MEAN, load.pressure, exact=True)
    assert load.vertical is not None
    assert plan is not None
    return sheet.tally(_MEAN, Value(footings.vertical, load.vertical) / area_of(plan))


def check_loads(sheet: Sheet, loads: Loads, plan: Plan | None, *, include_weight: bool = True) -> None:
    """`include_weight` says whether the loads are meant to hold the footing's own weight."""
    if loads.long is None:
        return
    long = mean_pressure(sheet, loads.long, plan)
    if loads.short and not decide((short := mean_pressure(sheet, loads.short, plan)) >= long):
        reason = (
            f"短期の鉛直荷重（平均 {short.with_unit}）が長期（{long.with_unit}）より小さい。"
            "長期の荷重を含む、押込みが最大となる短期の荷重が要る。"
        )
        sheet.flag(SHORT_BELOW_LONG, "unchecked", "短期と長期の荷重", reason, footings.PLAUSIBLE)
    if include_weight and long.number > 0 and not decide(long >= _CONCRETE * _SLAB):
        reason = (
            f"長期の接地圧（平均 {long.with_unit}）が、厚さ {_SLAB.with_unit} の底版の重量にも満たない。"
            "荷重の単位と、基礎の重量を含むことの確認を要する。"
        )
        sheet.flag(TOO_LIGHT, "unchecked", "荷重と基礎の重量", reason, footings.PLAUSIBLE)
