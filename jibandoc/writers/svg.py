"""Figures as inline SVG."""

from html import escape

from markupsafe import Markup

from ..drawing import Circle, Figure, Label, Path
from .fonts import LATIN, MINCHO


def _n(number: float) -> str:
    return f"{number:.2f}".rstrip("0").rstrip(".")


def _grey(lightness: float) -> str:
    return "#" + f"{round(lightness * 255):02x}" * 3


def _shape(shape: Path | Circle | Label) -> str:
    if isinstance(shape, Label):
        x, y = shape.at
        turn = f' transform="rotate(-90 {_n(x)} {_n(y)})"' if shape.upright else ""
        anchor = f' text-anchor="{shape.anchor}"' if shape.anchor != "start" else ""
        place = f'x="{_n(x)}" y="{_n(y + 0.35 * shape.size)}" font-size="{_n(shape.size)}"'
        return f"<text {place}{anchor}{turn}>{escape(shape.text)}</text>" if shape.text else ""
    paint = f'fill="{"none" if shape.fill is None else _grey(shape.fill)}" stroke="#000" stroke-width="{shape.width}"'
    if isinstance(shape, Circle):
        return f'<circle cx="{_n(shape.centre[0])}" cy="{_n(shape.centre[1])}" r="{_n(shape.radius)}" {paint}/>'
    close = "" if shape.fill is None else "Z"
    path = "".join("M" + "L".join(f"{_n(x)} {_n(y)}" for x, y in stroke) + close for stroke in shape.strokes)
    dash = ' stroke-dasharray="0.7 0.8"' if shape.dashed else ""
    return f'<path d="{path}" {paint}{dash}/>'


def svg(figure: Figure) -> Markup:
    width, height = _n(figure.width), _n(figure.height)
    return Markup(
        f'<svg width="{width}mm" height="{height}mm" viewBox="0 0 {width} {height}" role="img" '
        f'font-family="{LATIN.family},{MINCHO.family}" stroke-linecap="round" stroke-linejoin="round">'
        f"{''.join(map(_shape, figure.shapes))}</svg>"
    )
