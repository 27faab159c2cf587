"""The situations that a wall is designed for, and the combinations of loads in each."""

from dataclasses import dataclass

from ...calc import Value
from ...components.rc_rectangle import Level
from .model import RetainingWall


@dataclass(frozen=True)
class Situation:
    """`level` is that to which the members are held."""

    key: str
    name: str
    level: Level
    stability_checked: bool


NORMAL = Situation("normal", "常時", "long", stability_checked=True)
MEDIUM_QUAKE = Situation("medium_quake", "中地震時", "short", stability_checked=False)
LARGE_QUAKE = Situation("large_quake", "大地震時", "ultimate", stability_checked=True)

_COMBINATIONS = {"pressure": "地震時土圧", "inertia": "常時土圧＋慣性力", "sum": "地震時土圧＋慣性力"}


@dataclass(frozen=True)
class Case:
    """`thrust_kh` is the seismic coefficient of the earth pressure, and `inertia_kh` that of the weights."""

    situation: Situation
    combination: str | None = None
    thrust_kh: Value | None = None
    inertia_kh: Value | None = None

    @property
    def key(self) -> str:
        return f"{self.situation.key}.{self.combination}" if self.combination else self.situation.key

    @property
    def title(self) -> str:
        name = self.situation.name
        return f"{name}（{_COMBINATIONS[self.combination]}）" if self.combination else name


def cases_of(wall: RetainingWall, quakes: dict[Situation, Value]) -> list[Case]:
    """`quakes` has the seismic coefficient of each."""
    cases = [Case(NORMAL)]
    for quake, kh in quakes.items():
        inertia = Case(quake, "inertia", inertia_kh=kh)
        if wall.earth_pressure == "table":  # 別表第二 has no seismic thrust
            cases.append(inertia)
        elif wall.rules.combination == "sum":
            cases.append(Case(quake, "sum", thrust_kh=kh, inertia_kh=kh))
        else:
            cases += [Case(quake, "pressure", thrust_kh=kh), inertia]
    return cases
