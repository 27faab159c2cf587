"""Drawings of a wall: its section, its weight blocks, the wedge, and the loads with their reaction."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ...calc import fixed, trimmed
from ...drawing import BLACK, GREY, LIGHT, THICK, THIN, WHITE, Axis, Figure, round_up, spread, ticks
from ...mechanics import polygons
from ...mechanics.contact import Pressure
from ...mechanics.polygons import Point
from ...mechanics.wedge import Trial
from .forces import Case, Force
from .section import Plane, Section
from .weights import Block


@dataclass(frozen=True)
class _View:
    """From metres, y upward, to paper."""

    left: float
    bottom: float
    scale: float

    def __call__(self, x: float, y: float) -> Point:
        return self.left + x * self.scale, self.bottom - y * self.scale

    def all(self, points: Sequence[Point]) -> list[Point]:
        return [self(*point) for point in points]


def _fit(section: Section, reach: float, left: float, width: float, top: float, height: float) -> _View:
    tallest = section.ground.level(reach)
    scale = min(width / reach, height / tallest)
    return _View(left, top + tallest * scale, scale)


def _body(figure: Figure, section: Section, view: _View, reach: float) -> None:
    figure.polygon(*view.all(section.outline), fill=LIGHT)
    figure.line(*view.all(section.ground.between(section.crest[1], reach)), width=THICK)


def _metres(length: float) -> str:
    return trimmed(length, 2, 3)


def section(of: Section) -> Figure:
    wall = of.wall
    features = [x for x, _ in of.ground.points] + [x for load in of.ground.loads for x in load[:2] if x < 1e9]
    reach = max(of.width, of.crest[1]) + 0.4 * wall.height
    reach = min(max(reach, max(features) + 0.5), reach + 2 * wall.height)
    view = _fit(of, reach, 42, 105, 15, 62)
    figure = Figure(f"擁壁 {wall.id} の断面（単位 m）", view.bottom + 15)
    _body(figure, of, view, reach)
    (left, bottom), top = view(0, 0), view(0, wall.height)[1]
    figure.dimension((left - 20, top), (left - 20, bottom), _metres(wall.height))
    figure.dimension((left, bottom + 10), (view(of.width, 0)[0], bottom + 10), f"B = {_metres(of.width)}", True)
    edges = sorted({0, wall.toe, of.root, of.width})
    for a, b in pairwise(edges) if len(edges) > 2 else ():
        figure.dimension((view(a, 0)[0], bottom + 3), (view(b, 0)[0], bottom + 3), _metres(b - a), True)
    front, back = (view(x, 0)[0] for x in of.crest)
    figure.dimension((front, top - 2), (back, top - 2), "")
    figure.label((front - 1.5, top - 2), _metres(of.crest[1] - of.crest[0]), "end")
    if of.base:
        x, y = view(of.width, of.heel_top(of.width))
        figure.dimension((x + 3, y), (x + 3, bottom), "")
        figure.label((x + 5, (y + bottom) / 2), _metres(of.heel_top(of.width)))
    if wall.embedment:
        x, y = view(of.front(wall.embedment) if wall.embedment > of.base else 0, wall.embedment)
        figure.ground_line(left - 17, x, y)
        figure.dimension((left - 5, y), (left - 5, bottom), "")
        figure.label((left - 6.5, max((y + bottom) / 2, y + 3.2)), _metres(wall.embedment), "end")
    if wall.water:
        figure.water_mark(view(reach, 0)[0] - 4, view(0, wall.water.behind)[1])
    _surcharges(figure, of, view, reach)
    _bars(figure, of, view)
    return figure


def _surcharges(figure: Figure, of: Section, view: _View, reach: float) -> None:
    for index, (start, end, load) in enumerate(of.ground.loads):
        if (end := min(end, reach)) <= start:
            continue
        count, lift = max(int((end - start) * view.scale / 5), 1), 4 if index == 0 else 9
        feet = [view(x, of.ground.level(x)) for x in (start + (end - start) * i / count for i in range(count + 1))]
        for x, y in feet:
            figure.arrow((x, y - lift), (x, y), THIN, 1.3)
        figure.line(*((x, y - lift) for x, y in feet), width=THIN)
        x, y = feet[-1]
        figure.label((x + 1.5, y - lift), f"{trimmed(load)} kN/m²", size=2.3)


def _bars(figure: Figure, of: Section, view: _View) -> None:
    wall = of.wall
    if given := wall.stem_bars:
        inset = given.cover / 1000
        figure.line(*(view(of.back(y) - inset, y) for y in (inset, wall.height - inset)), width=THICK)
        runs = [(of.base, given.bars), *sorted((cut.height, cut.bars) for cut in wall.cutoffs), (wall.height, "")]
        for (low, bars), (high, _) in pairwise(runs):
            x, y = view(of.back((low + high) / 2) - inset, (low + high) / 2)
            figure.line((x, y), (x + 6, y), width=THIN)
            figure.label((x + 7, y), bars, size=2.3)
            if low > of.base:
                figure.line(view(of.front(low), low), view(of.back(low), low), dashed=True)
    if given := wall.heel_bars:
        inset = given.cover / 1000
        figure.line(
            *(view(x, min(of.heel_top(x), of.base) - inset) for x in (wall.toe + inset, of.root, of.width - inset)),
            width=THICK,
        )
        x, y = view((of.root + wall.haunch + of.width) / 2, of.heel_top((of.root + wall.haunch + of.width) / 2) - inset)
        figure.line((x, y), (x, y - 3.5), width=THIN)
        figure.label((x, y - 5), given.bars, "middle", 2.3)
    if given := wall.toe_bars:
        inset = given.cover / 1000
        figure.line(view(inset, inset), view(of.root - inset, inset), width=THICK)
        x, y = view(wall.toe / 2, inset)
        above = view(0, max(of.base, wall.embedment or 0))[1] - 4
        figure.line((x, y), (x - 2, above + 1), width=THIN)
        figure.label((x - 1, above - 0.5), given.bars, "end", 2.3)


def blocks(of: Section, parts: Sequence[Block]) -> Figure:
    reach = max(of.width, of.crest[1])
    view = _fit(of, reach, 55, 70, 2, 48)
    figure = Figure("自重の区分（番号は表と同じ）", view.bottom + 8)
    for block in parts:
        figure.polygon(*view.all(block.strip.corners), fill=LIGHT if block.concrete else WHITE, width=THIN)
    centres = {number: view(*polygons.centroid(block.strip.corners)) for number, block in enumerate(parts, 1)}
    small = [
        n for n, block in enumerate(parts, 1) if min(block.strip.width, sum(block.strip.heights) / 2) * view.scale < 3.4
    ]
    small.sort(key=lambda number: centres[number][1])
    for number, y in zip(small, spread([centres[n][1] for n in small], 3.2, 2, view.bottom), strict=True):
        side = view.left - 5 if centres[number][0] <= view(of.root, 0)[0] else view(reach, 0)[0] + 5
        figure.line(centres[number], (side, y), width=THIN)
        figure.circle(centres[number], 0.3, BLACK)
        figure.label((side + (2 if side > view.left else -2), y), str(number), "middle")
    for number in centres.keys() - set(small):
        figure.label(centres[number], str(number), "middle")
    figure.label((view.left, view.bottom + 3), "原点", "middle", 2.3)
    return figure


def wedge(of: Section, plane: Plane, curve: Sequence[Trial], peaks: Sequence[Trial], title: str) -> Figure:
    best = peaks[0]
    reach = max(of.width, *(peak.end[0] for peak in peaks[:2])) * 1.08
    view = _fit(of, reach, 4, 88, 4, 42)
    figure = Figure(f"{title}の土くさびと、すべり面の角度による土圧の変化", 58)
    figure.polygon(*view.all([plane.foot, *best.surface, best.end]), fill=GREY, width=THIN)
    _body(figure, of, view, reach)
    for peak in peaks[:2]:
        figure.line(view(*plane.foot), view(*peak.end), dashed=peak is not best)
    x, y = view(*plane.foot)
    figure.label((x, y + 3), f"ω = {fixed(best.angle, 2)}°", "middle")
    shown = [trial for trial in curve if trial.thrust >= 0]
    across, up = (
        Axis(shown[0].angle - 1, shown[-1].angle + 1, 112, 166),
        Axis(0, round_up(1.15 * best.thrust, 5), 48, 6),
    )
    figure.box(across.start, up.end, across.end, up.start)
    figure.scale_down(up, across.start, 5)
    for mark in ticks(across.low, across.high, 7):
        figure.line((across(mark), up.start), (across(mark), up.start + 1), width=THIN)
        figure.label((across(mark), up.start + 3), trimmed(mark), "middle", 2.2)
    figure.label((139, up.start + 7), "ω (°)", "middle")
    figure.label((102, 27), "P (kN/m)", "middle", upright=True)
    figure.line(*((across(trial.angle), up(trial.thrust)) for trial in shown))
    for peak in peaks:
        figure.circle((across(peak.angle), up(peak.thrust)), 0.6, BLACK if peak is best else WHITE)
    figure.label((across(best.angle), up(best.thrust) - 2.5), fixed(best.thrust, 2), "middle", 2.3)
    return figure


def loads(of: Section, cases: Sequence[tuple[Case, Sequence[Force], Pressure | Sequence[Force] | None]]) -> Figure:
    reach, pitch = max(of.width, of.crest[1]), 168 / len(cases)
    peak = max((max(r.at_start, r.at_end) for _, _, r in cases if isinstance(r, Pressure)), default=1)
    bottom = _fit(of, reach, 0, min(pitch - 30, 45), 12, 42).bottom
    on_piles = of.wall.piles is not None
    figure = Figure(f"荷重（kN/m）と{'杭の反力（kN/m）' if on_piles else '地盤反力度（kN/m²）'}", bottom + 22)
    for index, (case, forces, reaction) in enumerate(cases):
        view = _fit(of, reach, index * pitch + pitch / 2 - min(pitch - 30, 45) / 2 - 5, min(pitch - 30, 45), 12, 42)
        figure.label((index * pitch + pitch / 2, 2), case.title, "middle", 2.4)
        _body(figure, of, view, reach)
        down = sum(force.down for force in forces)
        x, y = view(
            sum(force.down * force.x for force in forces) / down if down > 0 else of.width / 2, 0.55 * of.wall.height
        )
        figure.arrow((x, 8), (x, y))
        figure.label((x, 6.2), f"V = {fixed(down, 1)}", "middle", 2.2)
        pushes = sorted((force for force in forces if force.forward > 0), key=lambda force: -force.y)
        edge, levels = view(reach, 0)[0], [max(view(0, force.y)[1], 7) for force in pushes]
        for force, y, place in zip(pushes, levels, spread(levels, 2.8, 6, bottom), strict=True):
            figure.arrow((edge + 6, y), (edge, y), barb=1.6)
            kind = next((word for word in ("慣性", "水圧", "フェンス") if word in force.label), "土圧")
            figure.label((edge + 6.5, place), f"{kind} {fixed(force.forward, 1)}", size=2.2)
        if isinstance(reaction, Pressure):
            ends = [
                (view(x, 0)[0], q) for x, q in ((reaction.start, reaction.at_start), (reaction.end, reaction.at_end))
            ]
            lower = [(x, bottom + 1 + 13 * q / peak) for x, q in ends]
            figure.polygon((ends[0][0], bottom + 1), (ends[1][0], bottom + 1), *reversed(lower), fill=GREY, width=THIN)
            for (x, y), (_, q), anchor in zip(lower, ends, ("end", "start"), strict=True):
                figure.label((x, y + 2), fixed(q, 1), "end" if anchor == "end" else "start", 2.2)
        for number, force in enumerate(() if reaction is None or isinstance(reaction, Pressure) else reaction):
            x = view(force.x, 0)[0]
            figure.arrow((x, bottom + 9), (x, bottom))
            figure.label((x, bottom + 11 + 3 * (number % 2)), fixed(-force.down, 1), "middle", 2.2)
    return figure
