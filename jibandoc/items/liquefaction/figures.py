"""FL, the strain and the factor on kh against depth, beside the boring."""

from collections.abc import Mapping, Sequence

from ...calc import trimmed
from ...components.liquefaction import Zone
from ...components.liquefaction.safety import Safety
from ...drawing import BLACK, GREY, LIGHT, WHITE, Axis, Figure
from ...ground import Boring
from ...ground.drawing import draw_ground
from ...standards.aij_foundations import CRITICAL_SAFETY, DEEPEST
from ...standards.liquefied_ground import GREATEST_STRAIN
from .effects import Effect

_MOST_SHOWN = 2.0
# The fill and the radius of the marks of each acceleration.
_MARKS = ((BLACK, 0.7), (WHITE, 0.7), (GREY, 1.0), (WHITE, 1.2))
_RIGHT, _BAR_WIDTH, _BETWEEN = 166, 19, 5  # mm


def depth_plot(
    boring: Boring, profiles: Mapping[float, Sequence[Safety]], zones: Sequence[Zone], effects: Sequence[Effect]
) -> Figure:
    """`profiles` are by acceleration, the weakest first. `zones` and `effects` are under the design one."""
    y = Axis(0, min(DEEPEST, boring.depth), 10, 95)
    shown = "FL と、設計に用いる加速度での γcy、β" if effects else "FL"
    figure = Figure(f"{shown} の深度分布（FL の {_MOST_SHOWN:g} 以上は右端に示す。網掛けは液状化する範囲）", y.end + 8)
    left = draw_ground(figure, boring, y) + 3
    right = _RIGHT - 2 * (_BAR_WIDTH + _BETWEEN) if effects else _RIGHT
    _safety_factors(figure, Axis(0, _MOST_SHOWN, left, right), y, profiles, zones)
    if effects:
        strains = {effect: effect.strain.number for effect in effects}
        start = right + _BETWEEN
        _bars(
            figure, Axis(0, max(GREATEST_STRAIN, *strains.values()), start, start + _BAR_WIDTH), y, "γcy (%)", strains
        )
        factors = {effect: effect.factor.number for effect in effects}
        _bars(figure, Axis(0, 1, _RIGHT - _BAR_WIDTH, _RIGHT), y, "β", factors)
    return figure


def _safety_factors(
    figure: Figure, x: Axis, y: Axis, profiles: Mapping[float, Sequence[Safety]], zones: Sequence[Zone]
) -> None:
    for zone in zones:
        figure.box(x.start, y(zone.top), x(CRITICAL_SAFETY), y(zone.bottom), LIGHT)
    figure.scale_across(x, y.start, y.end, "FL", count=4)
    figure.box(x.start, y.start, x.end, y.end)
    figure.line((x(CRITICAL_SAFETY), y.start), (x(CRITICAL_SAFETY), y.end), width=0.4)
    for index, (acceleration, profile) in reversed(list(enumerate(profiles.items()))):
        fill, radius = _MARKS[index]
        for safety in profile:
            figure.circle((x(min(safety.factor.number, _MOST_SHOWN)), y(safety.resistance.depth.number)), radius, fill)
        figure.circle((x.start + 21 * index + 1, y.end + 4), radius, fill)
        figure.label((x.start + 21 * index + 3, y.end + 4), f"{trimmed(acceleration, 1, 2)} m/s²")


def _bars(figure: Figure, x: Axis, y: Axis, title: str, numbers: Mapping[Effect, float]) -> None:
    figure.scale_across(x, y.start, y.end, title, count=2)
    for effect, number in numbers.items():
        figure.box(x.start, y(effect.top), x(number), y(effect.bottom), LIGHT)
    figure.box(x.start, y.start, x.end, y.end)
