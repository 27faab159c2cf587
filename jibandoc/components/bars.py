"""Reinforcement as drawings write it: 24-D29 for a number of bars, D13@200 or U12.6@100 for bars at a pitch.

An input model keeps the spelling, which is what users write and documents print. Calculations take the typed values.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass

from ..calc import About, Model, Sheet, Symbol, Value
from ..calc.fields import invalid, normal, quoted
from ..standards import building_order, steel_grades, ulbon_2004
from ..standards.foundations import Term
from ..standards.steel_grades import BAR_STRENGTHS, BARS
from .notice import termed

BAR_GIRTH = Symbol("φ_1", "鉄筋 1 本の周長", "mm", 0)

_COUNTED = re.compile(r"(?P<count>\d{1,3})-D(?P<size>\d\d)")
_PITCHED = re.compile(r"D(?P<size>\d\d)-?@(?P<pitch>\d{2,4})")
_ULBON = re.compile(r"(?P<name>U[0-9.]+)@(?P<pitch>[2-9][0-9]|[1-9][0-9]{2})")
_FEWEST_IN_A_RING = 3
_WIDEST_PITCH = 1000  # mm
_SIZES = "、".join(f"D{size}" for size in BARS)


@dataclass(frozen=True)
class CountedBars:
    """24-D29. `size` is the number in the bar's name."""

    count: int
    size: int

    @property
    def area(self) -> float:
        """Of all the bars, in mm2."""
        return self.count * BARS[self.size].area

    def __str__(self) -> str:
        return f"{self.count}-D{self.size}"


@dataclass(frozen=True)
class PitchedBars:
    """D13@200. `size` is the number in the bar's name, and `pitch` is in mm."""

    size: int
    pitch: float


@dataclass(frozen=True)
class UlbonHoops:
    """U12.6@100. `name` is the guideline's, such as U12.6, and `pitch` is in mm."""

    name: str
    pitch: float


def counted_bars(spelling: str) -> CountedBars:
    """Raises ValueError unless a `Counted` field accepts the spelling."""
    if match := _COUNTED.fullmatch(spelling):
        bars = CountedBars(int(match["count"]), int(match["size"]))
        if bars.count >= _FEWEST_IN_A_RING and bars.size in BARS:
            return bars
    raise ValueError(f"not a number of bars: {spelling!r}")


def pitched_bars(spelling: str) -> PitchedBars:
    """Raises ValueError unless a `Pitched` field accepts the spelling."""
    if match := _PITCHED.fullmatch(spelling):
        bars = PitchedBars(int(match["size"]), float(match["pitch"]))
        if bars.size in BARS and bars.size < bars.pitch <= _WIDEST_PITCH:
            return bars
    raise ValueError(f"not bars at a pitch: {spelling!r}")


def hoop_bars(spelling: str) -> PitchedBars | UlbonHoops:
    """Raises ValueError unless a `Hoops` field accepts the spelling."""
    match = _ULBON.fullmatch(spelling)
    if match and match["name"] in ulbon_2004.BARS:
        return UlbonHoops(match["name"], float(match["pitch"]))
    return pitched_bars(spelling)


def _spelt(value: object) -> str:
    return normal(value).upper().replace(" ", "") if isinstance(value, str) else ""


def _readable(label: str, value: object, spelling: str, read: Callable[[str], object], remedy: str) -> str | None:
    """`spelling`, if `read` accepts it. A refusal quotes `value` as it was written."""
    if value is None:
        return None
    try:
        read(spelling)
    except ValueError:
        raise invalid(f"{label}の{quoted(value)}が読めません。", remedy) from None
    return spelling


@dataclass(frozen=True, eq=False)
class Counted(About):
    """A field such as 24-D29."""

    def parse(self, value: object) -> str | None:
        remedy = f'"24-D29" のように、{_FEWEST_IN_A_RING} 本以上の本数と呼び名（{_SIZES}）を書いてください。'
        return _readable(self.label, value, _spelt(value), counted_bars, remedy)


@dataclass(frozen=True, eq=False)
class Pitched(About):
    """A field such as D13@200."""

    def parse(self, value: object) -> str | None:
        remedy = f'"D13@200" のように、呼び名（{_SIZES}）と mm での間隔を書いてください。'
        return _readable(self.label, value, _spelt(value), pitched_bars, remedy)


@dataclass(frozen=True, eq=False)
class Hoops(About):
    """A field such as U12.6@100 or D13@150."""

    def parse(self, value: object) -> str | None:
        spelling = _spelt(value).replace("U9@", "U9.0@")
        if not spelling.startswith("U"):
            return Pitched(self.label).parse(value)
        remedy = f'"U12.6@100" のように、呼び名（{"、".join(ulbon_2004.BARS)}）と mm での間隔を書いてください。'
        return _readable(self.label, value, spelling, hoop_bars, remedy)


def bar_area(sheet: Sheet, size: int) -> Value:
    value = sheet.value(steel_grades.bar_area, BARS[size].area, exact=True)
    sheet.fact(f"{value.symbol.name}（D{size}）", value, "公称値", steel_grades.BAR_SIZES)
    return value


def bar_strength(sheet: Sheet, model: Model, name: str) -> Value:
    """Print the strength of the grade that a model's field names."""
    grade = getattr(model, name)
    value = sheet.value(building_order.F_bar, BAR_STRENGTHS[grade], exact=True)
    sheet.fact(f"{value.symbol.name}（{grade}）", value, model.origin(name), steel_grades.STRENGTH)
    return value


def bar_stress(sheet: Sheet, strength: Value, size: int, term: Term) -> Value:
    """Of a deformed bar, in tension or compression. `size` is the number in its name."""
    operands = strength, Value(building_order.bar_size, size)
    return sheet.apply(building_order.BAR_STRESS[term], *operands, to=termed(building_order.f_bar, term))
