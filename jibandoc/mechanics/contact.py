"""Pressure that varies linearly under a rigid base."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Pressure:
    start: float
    end: float
    at_start: float
    at_end: float

    def at(self, x: float) -> float:
        return self.at_start + (self.at_end - self.at_start) * (x - self.start) / (self.end - self.start)

    def within(self, left: float, right: float) -> "Pressure | None":
        left, right = max(left, self.start), min(right, self.end)
        if right - left < 1e-9 or self.at(left) + self.at(right) <= 0:
            return None
        return Pressure(left, right, self.at(left), self.at(right))

    @property
    def force(self) -> float:
        return (self.at_start + self.at_end) * (self.end - self.start) / 2

    @property
    def centre(self) -> float:
        return self.start + (self.end - self.start) * (self.at_start + 2 * self.at_end) / (
            3 * (self.at_start + self.at_end)
        )


def reaction(force: float, position: float, width: float) -> Pressure:
    """Of ground that takes no tension, for a force within the base."""
    if position < width / 3:
        return Pressure(0, 3 * position, 2 * force / (3 * position), 0)
    if position > 2 * width / 3:
        reach = 3 * (width - position)
        return Pressure(width - reach, width, 0, 2 * force / reach)
    tilt = 6 * (width / 2 - position) / width
    return Pressure(0, width, force / width * (1 + tilt), force / width * (1 - tilt))
