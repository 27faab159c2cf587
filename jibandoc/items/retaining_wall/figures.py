"""Drawings of a wall: its section, its weight blocks, and the loads with their reaction.

They are in metres. `scale` is in millimetres on paper to the metre, for what keeps its size on paper.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from ...calc import fixed, trimmed
from ...calc.units import convert
from ...drawing import (
    BLACK,
    GREY,
    THIN,
    WHITE,
    Arrow,
    Dimension,
    Disc,
    Drawing,
    Figure,
    GroundLevel,
    Note,
    Polyline,
    Region,
    View,
    WaterLevel,
    layers,
    spread,
)
from ...drawing.layers import Layer
from .cases import Case
from .forces import Cause, Force
from .model import Bars
from .pressure import Pressure
from .section import Section
from .weights import Block

CONCRETE_BLOCKS = replace(layers.CONCRETE, width=THIN)
SOIL_BLOCKS = Layer("背面土", THIN, WHITE)
CUTOFFS = Layer("段落とし", dashed=True)
LEADER_ENDS = replace(layers.NOTES, fill=BLACK)
REACTIONS = Layer("反力", THIN, GREY)

_SMALL, _SMALLER = 2.3, 2.2  # text sizes
_CAUSES: dict[Cause, str] = {"earth": "土圧", "water": "水圧", "inertia": "慣性", "fence": "フェンス"}


def _fitted(section: Section, reach: float, *, left: float, top: float, width: float, height: float) -> View:
    """The view in which all up to x = `reach` fills a box on paper."""
    tallest = section.ground.level(reach)
    scale = min(width / reach, height / tallest)
    return View((left, top + tallest * scale), scale)


def _bottom(view: View) -> float:
    _, y = view.origin
    return y


def _wall_and_ground(section: Section, reach: float) -> Drawing:
    surface = section.ground.between(section.crest_back.x, reach)
    return Drawing([Region(section.outline, layers.CONCRETE), Polyline(surface, layers.GROUND)])


def _extent(section: Section) -> float:
    return max(section.width, section.crest_back.x)


def _metres(length: float) -> str:
    return trimmed(length, 2, 3)


def cross_section(section: Section) -> Figure:
    wall = section.wall
    least_reach = _extent(section) + 0.4 * wall.height
    reach = min(max(least_reach, max(section.ground.breaks) + 0.5), least_reach + 2 * wall.height)
    view = _fitted(section, reach, left=42, top=15, width=105, height=62)

    drawing = _wall_and_ground(section, reach)
    _dimensions(drawing, section)
    if wall.embedment:
        _ground_in_front(drawing, section, wall.embedment, view.scale)
    if wall.water:
        drawing.add(WaterLevel((reach - 4 / view.scale, wall.water.behind)))
    _surcharges(drawing, section, reach, view.scale)
    if wall.stem_bars:
        _stem_bars(drawing, section, wall.stem_bars)
    if wall.heel_bars:
        _heel_bars(drawing, section, wall.heel_bars, view.scale)
    if wall.toe_bars:
        _toe_bars(drawing, section, wall.toe_bars, view.scale)

    figure = Figure(f"擁壁 {wall.id} の断面（単位 m）", _bottom(view) + 15)
    figure.show(drawing, view)
    return figure


def _dimensions(drawing: Drawing, section: Section) -> None:
    wall, width = section.wall, section.width
    drawing.add(
        Dimension((0, wall.height), (0, 0), _metres(wall.height), shift=(-20, 0)),
        Dimension((0, 0), (width, 0), f"B = {_metres(width)}", shift=(0, -10), beyond=True),
    )
    edges = sorted({0, wall.toe, section.heel_root, width})
    if len(edges) > 2:
        for left, right in pairwise(edges):
            drawing.add(Dimension((left, 0), (right, 0), _metres(right - left), shift=(0, -3), beyond=True))
    # These two are too short to hold their text.
    front, back = section.crest_front, section.crest_back
    drawing.add(
        Dimension(front, back, "", shift=(0, 2)),
        Note(front, _metres(back.x - front.x), shift=(-1.5, 2), anchor="end", layer=layers.DIMENSIONS),
    )
    if section.base_top:
        tip = section.heel_top(width)
        drawing.add(
            Dimension(tip, (width, 0), "", shift=(3, 0)),
            Note((width, tip.y / 2), _metres(tip.y), shift=(5, 0), layer=layers.DIMENSIONS),
        )


def _ground_in_front(drawing: Drawing, section: Section, embedment: float, scale: float) -> None:
    face = section.front(embedment).x if embedment > section.base_top else 0
    clear_of_hatching = min(embedment / 2, embedment - 3.2 / scale)
    drawing.add(
        GroundLevel(-17 / scale, face, embedment),
        Dimension((0, embedment), (0, 0), "", shift=(-5, 0)),
        Note((0, clear_of_hatching), _metres(embedment), shift=(-6.5, 0), anchor="end", layer=layers.DIMENSIONS),
    )


def _surcharges(drawing: Drawing, section: Section, reach: float, scale: float) -> None:
    for index, load in enumerate(section.ground.loads):
        start, end = load.start, min(load.end, reach)
        if end <= start:
            continue
        gaps = max(int((end - start) * scale / 5), 1)
        lift = 4 if index == 0 else 9  # mm
        heads = [(x, section.ground.level(x)) for x in (start + (end - start) * i / gaps for i in range(gaps + 1))]
        drawing.add(
            *(Arrow(head, (0, lift), barb=1.3, layer=layers.SPREAD_LOADS) for head in heads),
            Polyline([(x, y + lift / scale) for x, y in heads], layers.SPREAD_LOADS),
            Note(heads[-1], f"{trimmed(load.pressure)} kN/m²", shift=(1.5, lift), size=_SMALL),
        )


def _stem_bars(drawing: Drawing, section: Section, bars: Bars) -> None:
    wall, cover = section.wall, convert(bars.cover, "mm", "m")

    def on_bars(y: float) -> tuple[float, float]:
        return section.back(y).x - cover, y

    drawing.add(Polyline([on_bars(cover), on_bars(wall.height - cover)], layers.BARS))
    cutoffs = sorted(wall.cutoffs, key=lambda cutoff: cutoff.height)
    levels = [section.base_top, *(cutoff.height for cutoff in cutoffs), wall.height]
    names = [bars.bars, *(cutoff.bars for cutoff in cutoffs)]
    for (low, high), name in zip(pairwise(levels), names, strict=True):
        drawing.add(Note(on_bars((low + high) / 2), name, shift=(7, 0), size=_SMALL, leader=True))
    for cutoff in cutoffs:
        drawing.add(Polyline([section.front(cutoff.height), section.back(cutoff.height)], CUTOFFS))


def _heel_bars(drawing: Drawing, section: Section, bars: Bars, scale: float) -> None:
    cover = convert(bars.cover, "mm", "m")

    def on_bars(x: float) -> tuple[float, float]:
        return x, min(section.heel_top(x).y, section.base_top) - cover

    x, y = on_bars((section.heel_root + section.wall.haunch + section.width) / 2)
    drawing.add(
        Polyline([*map(on_bars, (section.wall.toe + cover, section.heel_root, section.width - cover))], layers.BARS),
        Polyline([(x, y), (x, y + 3.5 / scale)], layers.NOTES),
        Note((x, y), bars.bars, shift=(0, 5), anchor="middle", size=_SMALL),
    )


def _toe_bars(drawing: Drawing, section: Section, bars: Bars, scale: float) -> None:
    cover = convert(bars.cover, "mm", "m")
    x, clear = section.wall.toe / 2, max(section.base_top, section.wall.embedment or 0)
    drawing.add(
        Polyline([(cover, cover), (section.heel_root - cover, cover)], layers.BARS),
        Polyline([(x, cover), (x - 2 / scale, clear + 3 / scale)], layers.NOTES),
        Note((x, clear), bars.bars, shift=(-1, 4.5), anchor="end", size=_SMALL),
    )


def weight_blocks(section: Section, blocks: Sequence[Block]) -> Figure:
    reach = _extent(section)
    view = _fitted(section, reach, left=55, top=2, width=70, height=48)
    scale = view.scale
    drawing = Drawing()
    for block in blocks:
        drawing.add(Region(block.strip.corners, CONCRETE_BLOCKS if block.is_concrete else SOIL_BLOCKS))

    small = []
    for block in blocks:
        strip = block.strip
        if min(strip.width, (strip.left_height + strip.right_height) / 2) * scale < 3.4:
            small.append(block)
        else:
            drawing.add(Note(block.centre, str(block.number), anchor="middle"))
    # A block that cannot hold its number has it beside the wall.
    small.sort(key=lambda block: block.centre.y)
    levels = spread([block.centre.y for block in small], 3.2 / scale, 0, section.ground.level(reach))
    for block, y in zip(small, levels, strict=True):
        in_front = block.centre.x <= section.heel_root
        end = (-5 / scale if in_front else reach + 5 / scale), y
        drawing.add(
            Polyline([block.centre, end], layers.NOTES),
            Disc(block.centre, 0, LEADER_ENDS, least_radius=0.35),
            Note(end, str(block.number), shift=(-2 if in_front else 2, 0), anchor="middle"),
        )
    drawing.add(Note((0, 0), "原点", shift=(0, -3), anchor="middle", size=_SMALL))

    figure = Figure("自重の区分（番号は表と同じ）", _bottom(view) + 8)
    figure.show(drawing, view)
    return figure


def loads_and_reactions(
    section: Section, loads: Mapping[Case, Sequence[Force]], reactions: Mapping[Case, Pressure | Sequence[Force]]
) -> Figure:
    """The cases of `loads` side by side, their pressures to one scale."""
    reach, pitch = _extent(section), 168 / len(loads)
    width = min(pitch - 30, 45)
    views = [
        _fitted(section, reach, left=(index + 0.5) * pitch - width / 2 - 5, top=12, width=width, height=42)
        for index in range(len(loads))
    ]
    pressures = [reaction for case in loads if isinstance(reaction := reactions.get(case), Pressure)]
    peak = max((end.number for pressure in pressures for end in (pressure.at_start, pressure.at_end)), default=1)

    borne_by = "杭の反力（kN/m）" if section.wall.piles else "地盤反力度（kN/m²）"
    figure = Figure(f"荷重（kN/m）と{borne_by}", _bottom(views[0]) + 22)
    for index, (case, view) in enumerate(zip(loads, views, strict=True)):
        figure.label(((index + 0.5) * pitch, 2), case.title, "middle", 2.4)
        drawing = _wall_and_ground(section, reach)
        _vertical_load(drawing, section, loads[case], view.scale)
        _horizontal_loads(drawing, section, loads[case], view.scale)
        reaction = reactions.get(case, [])
        if isinstance(reaction, Pressure):
            _ground_pressure(drawing, reaction, peak, view.scale)
        else:
            _pile_reactions(drawing, reaction)
        figure.show(drawing, view)
    return figure


def _vertical_load(drawing: Drawing, section: Section, forces: Sequence[Force], scale: float) -> None:
    down = sum(force.down.number for force in forces if force.down)
    moment = sum(force.down.number * force.at.x for force in forces if force.down)
    x, y = moment / down if down > 0 else section.width / 2, 0.55 * section.wall.height
    length = (section.ground.level(_extent(section)) - y) * scale + 4
    drawing.add(
        Arrow((x, y), (0, length)),
        Note((x, y), f"V = {fixed(down, 1)}", shift=(0, length + 1.8), anchor="middle", size=_SMALLER),
    )


def _horizontal_loads(drawing: Drawing, section: Section, forces: Sequence[Force], scale: float) -> None:
    edge = _extent(section)
    ceiling = section.ground.level(edge) + 5 / scale
    pushes = sorted(
        (min(force.at.y, ceiling), f"{_CAUSES[force.cause]} {fixed(force.forward.number, 1)}")
        for force in forces
        if force.forward and force.forward.number > 0
    )
    text_levels = spread([y for y, _ in pushes], 2.8 / scale, 0, ceiling + 1 / scale)
    for (y, text), text_level in zip(pushes, text_levels, strict=True):
        drawing.add(Arrow((edge, y), (6, 0), barb=1.6), Note((edge, text_level), text, shift=(6.5, 0), size=_SMALLER))


def _ground_pressure(drawing: Drawing, pressure: Pressure, peak: float, scale: float) -> None:
    def corner(x: float, ordinate: float) -> tuple[float, float]:
        return x, -(1 + 13 * ordinate / peak) / scale

    start, end = corner(pressure.start, pressure.at_start.number), corner(pressure.end, pressure.at_end.number)
    drawing.add(
        Region([corner(pressure.start, 0), corner(pressure.end, 0), end, start], REACTIONS),
        Note(start, pressure.at_start.printed(), shift=(0, -2), anchor="end", size=_SMALLER),
        Note(end, pressure.at_end.printed(), shift=(0, -2), size=_SMALLER),
    )


def _pile_reactions(drawing: Drawing, rows: Sequence[Force]) -> None:
    for index, row in enumerate(rows):
        upward = -row.down.number if row.down else 0
        drop = 14 if index % 2 else 11  # mm: staggered, so that close rows stay legible
        drawing.add(
            Arrow(row.at, (0, -9)), Note(row.at, fixed(upward, 1), shift=(0, -drop), anchor="middle", size=_SMALLER)
        )
