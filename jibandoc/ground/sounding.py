"""A screw weight sounding (SWS) as depth intervals."""

from dataclasses import dataclass, field, replace
from itertools import groupby

from ..calc import trimmed
from .sounding_models import SoundingLog

READING_INTERVAL = 0.25  # m


@dataclass(frozen=True)
class Interval:
    top: float
    bottom: float
    load: float
    nsw: float
    half_turns: float | None
    soil: str = ""  # as the operator judged it

    @property
    def thickness(self) -> float:
        return round(self.bottom - self.top, 9)

    @property
    def sinks(self) -> bool:
        return self.nsw == 0

    @property
    def range(self) -> str:
        return f"{trimmed(self.top, 2, 3)}～{trimmed(self.bottom, 2, 3)}"


@dataclass(eq=False)
class Sounding:
    """`name` is the point's name in its file. `datum` is what `elevation` is measured from, or empty for the sea."""

    id: str
    intervals: list[Interval]
    source: str = ""
    notes: list[str] = field(default_factory=list)
    name: str | None = None
    elevation: float | None = None
    datum: str = ""
    water_depth: float | None = None
    no_water: bool = False

    @property
    def depth(self) -> float:
        return self.intervals[-1].bottom

    @property
    def soils(self) -> list[tuple[float, float, str]]:
        """The top, the bottom and the name of each run of one estimated soil."""
        runs = [(soil, list(run)) for soil, run in groupby(self.intervals, lambda interval: interval.soil)]
        return [(run[0].top, run[-1].bottom, soil) for soil, run in runs if soil]

    def between(self, top: float, bottom: float) -> list[Interval]:
        clipped = (replace(i, top=max(i.top, top), bottom=min(i.bottom, bottom)) for i in self.intervals)
        return [interval for interval in clipped if interval.thickness > 0]


def sounding(id: str, log: SoundingLog, source: str = "", notes: list[str] | None = None) -> Sounding:
    result = Sounding(id, [], source, list(notes or ()))
    top = 0.0
    for reading in log.readings:
        turns = reading.half_turns
        nsw = (reading.nsw or 0.0) if turns is None else round(turns / (reading.depth - top), 9)
        interval = Interval(top, reading.depth, reading.load, nsw, turns, reading.soil)
        if interval.thickness > READING_INTERVAL and not interval.sinks:
            result.notes.append(f"深さ {interval.range} m は 25 cm より長い区間ですが、1 つの測定値として読みました。")
        result.intervals.append(interval)
        top = reading.depth
    return result
