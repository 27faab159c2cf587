"""Displacement, moment and shear along a pile, beside the boring."""

from ...calc import fixed
from ...drawing import LIGHT, THIN, Axis, Figure
from ...ground import Boring
from ...ground.drawing import draw_strata, draw_water
from ...mechanics.beam_on_springs import Deflection


def response(shape: Deflection, boring: Boring | None, caption: str) -> Figure:
    states = sorted([*shape.states, *shape.zeros("shear")])
    y = Axis(min(states[0].z, 0), states[-1].z, 12, 80)
    figure = Figure(caption, y.end + 2)
    figure.scale_down(y, 9, 8)
    figure.label((1, 3), "深度 (m)", size=2.3)
    figure.line((9, y.start), (9, y.end))
    left = 14.0
    if boring:
        column = Axis(0, min(y.high, boring.depth), y(0), y(min(y.high, boring.depth)))
        draw_strata(figure, boring, column, 9, 17, 44)
        draw_water(figure, boring.water_depth, column, 46)
        left = 50
    pitch = (169 - left) / 3
    plots = (("変位 (mm)", "y", 1000, 2), ("曲げモーメント (kN·m)", "moment", 1, 1), ("せん断力 (kN)", "shear", 1, 1))
    for index, (title, name, scale, digits) in enumerate(plots):
        points = [(scale * getattr(state, name), state.z) for state in states]
        low, high = min(*points, (0, 0)), max(*points, (0, 0))
        x = Axis(low[0], high[0], left + index * pitch + 10, left + (index + 1) * pitch - 10)
        figure.label(((x.start + x.end) / 2, 3), title, "middle", 2.4)
        figure.polygon((x(0), y(states[0].z)), *((x(v), y(z)) for v, z in points), (x(0), y.end), fill=LIGHT)
        figure.line((x.start - 9, y(0)), (x.end + 9, y(0)), width=THIN, dashed=True)
        for (value, depth), side in ((low, -1), (high, 1)):
            if abs(value) > 0.02 * (high[0] - low[0]):
                text = fixed(value, digits).replace("-", "−")
                level = y(0) - 1.8 if abs(y(depth) - y(0)) < 2 else y(depth)  # clear of the ground line
                figure.label((x(value) + 0.8 * side, level), text, "end" if side < 0 else "start", 2.2)
    return figure
