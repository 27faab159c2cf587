"""Reinforcement as drawings write it: 24-D29 for a number of bars, D13@200 for bars at a pitch."""

import re
from dataclasses import dataclass

from ..calc import About, Model, Sheet, Symbol, Value
from ..calc.fields import invalid, normal, quoted
from ..standards import building_order, steel_grades, ulbon_2004
from ..standards.foundations import Term
from ..standards.steel_grades import BAR_STRENGTHS, BARS
from .notice import termed

BAR_GIRTH = Symbol("φ_1", "鉄筋 1 本の周長", "mm", 0)

_COUNTED = re.compile(r"(\d{1,3})-D(\d\d)")
_PITCHED = re.compile(r"D(\d\d)-?@(\d{2,4})")
_SIZES = "、".join(f"D{size}" for size in BARS)


def spelt(value: object) -> str:
    return normal(value).upper().replace(" ", "") if isinstance(value, str) else ""


@dataclass(frozen=True, eq=False)
class Counted(About):
    """A field such as 24-D29."""

    def parse(self, value: object) -> object:
        match = _COUNTED.fullmatch(spelt(value))
        if value is not None and not (match and int(match[1]) >= 3 and int(match[2]) in BARS):
            remedy = f'"24-D29" のように、3 本以上の本数と呼び名（{_SIZES}）を書いてください。'
            raise invalid(f"{self.label}の{quoted(value)}が読めません。", remedy)
        return match[0] if match else None


def count_and_size(bars: str) -> tuple[int, int]:
    count, _, size = bars.partition("-D")
    return int(count), int(size)


def bar_area(sheet: Sheet, size: int) -> Value:
    value = sheet.value(steel_grades.bar_area, BARS[size][0], exact=True)
    sheet.fact(f"{value.symbol.name}（D{size}）", value, "公称値", steel_grades.BAR_SIZES)
    return value


def bar_strength(sheet: Sheet, model: Model, name: str) -> Value:
    grade = getattr(model, name)
    value = sheet.value(building_order.F_bar, BAR_STRENGTHS[grade], exact=True)
    sheet.fact(f"{value.symbol.name}（{grade}）", value, model.origin(name), steel_grades.STRENGTH)
    return value


def bar_stress(sheet: Sheet, strength: Value, size: int, term: Term) -> Value:
    return sheet.apply(building_order.bar_stress(term, size), strength, to=termed(building_order.f_bar, term))


@dataclass(frozen=True, eq=False)
class Pitched(About):
    """A field such as D13@200."""

    def parse(self, value: object) -> object:
        match = _PITCHED.fullmatch(spelt(value))
        if value is not None and not (match and int(match[1]) in BARS and int(match[1]) < int(match[2]) <= 1000):
            remedy = f'"D13@200" のように、呼び名（{_SIZES}）と mm での間隔を書いてください。'
            raise invalid(f"{self.label}の{quoted(value)}が読めません。", remedy)
        return match[0] if match else None


def size_and_pitch(bars: str) -> tuple[int, float]:
    size, _, pitch = bars[1:].partition("@")
    return int(size.rstrip("-")), float(pitch)


@dataclass(frozen=True, eq=False)
class Hoops(About):
    """A field such as U12.6@100 or D13@150."""

    def parse(self, value: object) -> object:
        name, _, pitch = spelt(value).replace("U9@", "U9.0@").partition("@")
        if value is None or not name.startswith("U"):
            return Pitched(self.label).parse(value)
        if name not in ulbon_2004.BARS or not re.fullmatch(r"[2-9][0-9]|[1-9][0-9]{2}", pitch):
            remedy = f'"U12.6@100" のように、呼び名（{"、".join(ulbon_2004.BARS)}）と mm での間隔を書いてください。'
            raise invalid(f"{self.label}の{quoted(value)}が読めません。", remedy)
        return f"{name}@{pitch}"
