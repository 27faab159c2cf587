"""A pile beside its boring."""

from ...calc import trimmed
from ...drawing import LIGHT, THIN, Axis, Figure
from ...ground import Boring
from ...ground.drawing import draw_ground
from .model import AxialPile


def elevation(name: str, pile: AxialPile, boring: Boring, window: tuple[float, float] | None) -> Figure:
    diameter, head, tip = pile.diameter, pile.head_depth, pile.tip_depth
    deepest = min(boring.depth, max(tip, window[1] if window else 0) * 1.08 + 1)
    layers = sum(stratum.top < deepest for stratum in boring.strata)
    y = Axis(0, deepest, 10, 10 + min(max(3.2 * layers, 3 * deepest, 60), 125))
    figure = Figure(f"杭 {name} とボーリング {boring.id}（深さの単位 m。杭径は誇張）", y.end + 6)
    edge = draw_ground(figure, boring, y)
    x, half = edge + 30, 3.0
    figure.ground_line(edge + 4, edge + 60, y(0))
    figure.box(x - half, y(head), x + half, y(tip), LIGHT)
    if pile.wing_diameter:
        figure.line((x - 1.6 * half, y(tip) - 0.8), (x + 1.6 * half, y(tip)), width=0.6)
        figure.label((x - half, y(tip) + 3), f"Dw = {trimmed(pile.wing_diameter)} mm", "middle", 2.3)
    figure.dimension((x - half - 8, y(head)), (x - half - 8, y(tip)), f"杭長 {trimmed(tip - head, 2, 3)}")
    figure.label((x, y(0) - 3), f"D = {trimmed(diameter)} mm", "middle")
    for label, depth, drop in (("杭頭", head, 2.0), ("杭先端", tip, 0.0)):
        figure.line((x - half - 9, y(depth)), (x + half + 14, y(depth)), width=THIN)
        figure.label((x + half + 15, y(depth) + drop + (head == depth == 0)), f"{label} {trimmed(depth, 2, 3)}")
    figure.line((48, y(tip)), (x - half, y(tip)), dashed=True, width=THIN)
    if window:
        top, bottom = max(window[0], 0), window[1]
        figure.dimension((x + half + 5, y(top)), (x + half + 5, y(bottom)), "")
        figure.label(
            (x + half + 7, max(y(bottom), y(tip) + 4)),
            f"N値の平均範囲 {trimmed(top, 2, 3)}～{trimmed(bottom, 2, 3)}",
            size=2.3,
        )
    return figure
