"""The dimensioned section and plan of a footing. In the section, y = 0 is the top of the boring."""

from ...calc import Value, trimmed
from ...components.bearing.base import Plan
from ...components.bearing.constants import Setting
from ...drawing import Arrow, Dimension, Disc, Drawing, Figure, GroundLevel, Note, Region, View, WaterLevel, rectangle
from ...drawing.layers import CONCRETE
from ...ground.drawing import draw_strata

# On paper, in mm.
_TOP = 12.0
_SECTION_CENTRE, _SECTION_SIZE, _GROUND_EACH_SIDE = 86.0, 44.0, 36.0
_PLAN_CENTRE, _PLAN_WIDTH, _PLAN_LENGTH = 147.0, 30.0, 26.0
_LOG_LEFT, _LOG_RIGHT, _NAMES_RIGHT = 9.0, 18.0, 48.0
_LARGEST_SCALE = 30.0  # mm to the metre


def _stated(name: str, length: Value) -> str:
    return f"{name} = {trimmed(length.number, 2, 3)}"


def footing(name: str, plan: Plan, setting: Setting) -> Figure:
    width, length = plan.width.number, plan.length.number
    depth, boring = setting.depth.number, setting.boring
    highest = min(depth - setting.embedment.number, 0)
    deepest = depth + (plan.short_side.number if boring else width / 4)
    scale = min(_SECTION_SIZE / (deepest - highest), _SECTION_SIZE / width, _LARGEST_SCALE)
    view = View((_SECTION_CENTRE, _TOP - highest * scale), scale)
    down = view.depths(deepest)

    height = max(down.end, down(depth) + 9, _SECTION_SIZE) + 3
    figure = Figure(f"基礎 {name} の断面と平面（単位 m。基礎の厚さと柱は模式）", height)
    if boring:
        log = view.depths(min(deepest, boring.depth))
        figure.scale_down(log, _LOG_LEFT, count=5)
        figure.label((1, log.start - 4), "深度 (m)", size=2.3)
        draw_strata(figure, boring, log, _LOG_LEFT, _LOG_RIGHT, _NAMES_RIGHT)
        figure.line((_LOG_LEFT, down(depth)), (_LOG_RIGHT, down(depth)), width=0.5)
    figure.show(_section(plan, setting, deepest=deepest, millimetre=1 / scale), view)
    figure.show(_plan(plan), View((_PLAN_CENTRE, _TOP), min(_PLAN_WIDTH / width, _PLAN_LENGTH / length)))
    return figure


def _section(plan: Plan, setting: Setting, *, deepest: float, millimetre: float) -> Drawing:
    """The slab and the column are schematic, so they are sized by a `millimetre` of paper, in metres."""
    half, embedment = plan.width.number / 2, setting.embedment.number
    base = -setting.depth.number
    ground = base + embedment
    slab = base + min(max(0.35 * embedment, 2.5 * millimetre), 7 * millimetre)
    column = min(half / 2, 3 * millimetre)
    top = max(ground, slab) + 2 * millimetre
    right_half = [(column, top), (column, slab), (half, slab), (half, base)]
    left_half = [(-x, y) for x, y in reversed(right_half)]

    drawing = Drawing()
    drawing.add(
        GroundLevel(-_GROUND_EACH_SIDE * millimetre, _GROUND_EACH_SIDE * millimetre, ground),
        Region([*left_half, *right_half], CONCRETE),
        Arrow((0, top), tail=(0, 7)),
        Note((0, top), "V", shift=(1.5, 4.5)),
        Dimension(
            (-half, base), (half, base), _stated(plan.width.symbol.plain, plan.width), shift=(0, -3), beyond=True
        ),
    )
    if embedment:
        level = min((ground + base) / 2, ground - 3.5 * millimetre)
        drawing.add(
            Dimension((half, ground), (half, base), "", shift=(4, 0)),
            Note((half, level), _stated("Df", setting.embedment), shift=(5.5, 0)),
        )
    if setting.water and setting.water.number <= deepest:
        drawing.add(WaterLevel(((5 - _GROUND_EACH_SIDE) * millimetre, -max(setting.water.number, 0))))
    return drawing


def _plan(plan: Plan) -> Drawing:
    """The origin is the middle of the upper edge."""
    half, length = plan.width.number / 2, plan.length.number
    drawing = Drawing()
    if plan.shape == "circle":
        drawing.add(Disc((0, -half), half, CONCRETE))
    else:
        drawing.add(
            rectangle(-half, -length, half, 0, CONCRETE),
            Dimension((half, 0), (half, -length), _stated("l", plan.length), shift=(3, 0), beyond=True),
        )
    drawing.add(Dimension((-half, 0), (half, 0), _stated(plan.width.symbol.plain, plan.width), shift=(0, 3)))
    return drawing
