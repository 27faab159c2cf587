"""Lets WeasyPrint paint a page once more, and lists the paints in their order. It needs Pango."""

import contextlib
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from weasyprint.pdf.stream import Stream

from .paints import BLACK, CLEAR, WHITE, Lettering, Paint, Tint
from .regions import Matrix, Point, Rect, Region, around, placed

# The middle of the letters, in em above the baseline, and what is left out at each end of a run.
CORE_BOTTOM, CORE_TOP, _SIDE_BEARING = 0.1, 0.6, 0.1

_CURVE_STEPS = 6
_MOST_TILES = 64
_UNKNOWN: list[Tint] = [(BLACK, 1), (WHITE, 1)]
_SHOWN = re.compile(r"<([0-9a-f]*)>|([^<>]+)")


def _clamped(channels: Sequence[float | None]) -> tuple[float, float, float]:
    red, green, blue = (min(max(channel or 0, 0), 1) for channel in channels)
    return red, green, blue


def _tints(colour: Any) -> Sequence[Tint]:
    if colour.space == "device-cmyk":
        *inks, black = colour.coordinates
        return [(_clamped([(1 - ink) * (1 - black) for ink in inks]), 1)]
    try:
        return [(_clamped(colour.to("srgb").coordinates), 1)]
    except NotImplementedError:
        pass
    with contextlib.suppress(NotImplementedError):
        grey = ((colour.to("lab").coordinates[0] or 0) / 100,) * 3  # lightness is close to the grey of sRGB
        return [(_clamped(grey), 1)]
    return _UNKNOWN


def _stops(shading: Any) -> list[list[float]]:
    """The channels of a gradient at its stops and between them."""
    return [
        [(1 - share) * start + share * end for start, end in zip(piece["C0"], piece["C1"], strict=True)]
        for piece in shading["Function"]["Functions"]
        for share in (0, 0.25, 0.5, 0.75, 1)
    ]


@dataclass(frozen=True)
class _State:
    clips: Sequence[Region] = ()
    fill: Sequence[Tint] = ((BLACK, 1),)
    stroke: Sequence[Tint] = ((BLACK, 1),)
    fill_opacity: float = 1
    stroke_opacity: float = 1
    line_width: float = 1
    pattern: Any = None
    mask: Any = None

    @property
    def masked(self) -> bool:
        return self.mask is not None


class _Recorder(Stream):  # type: ignore[misc]
    """Groups and patterns are recorders too, and their paints join the page's where they are used."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.paints: list[Paint] = []
        self.state, self.saved = _State(), list[_State]()
        self.path: list[list[Point]] = []
        self.box = self.font = None
        self.size = 0.0
        self.text_matrix: Matrix = (1, 0, 0, 1, 0, 0)
        self.advance = 0.0

    def clone(self, resources: Any, extra: Any) -> "_Recorder":
        shared = self._images, None, self._color_profiles, self._output_intent
        group = _Recorder(self._fonts, self.page_rectangle, resources, *shared)
        group.extra = extra
        return group

    def _set(self, **changes: Any) -> None:
        self.state = replace(self.state, **changes)

    def _add(self, region: Region, tints: Sequence[Tint], opacity: float, **more: Any) -> None:
        self.paints.append(Paint(region, self.state.clips, [*tints, *[CLEAR] * self.state.masked], opacity, **more))

    # The graphics state

    def push_state(self) -> None:
        super().push_state()
        self.saved.append(self.state)

    def pop_state(self) -> None:
        super().pop_state()
        self.state = self.saved.pop()

    def set_color(self, color: Any, stroke: bool = False) -> None:
        self.set_alpha(color.alpha, stroke)
        self._set(**{"stroke": _tints(color)} if stroke else {"fill": _tints(color), "pattern": None})

    def set_color_special(self, name: str, stroke: bool = False, *_: float) -> None:
        pattern = self._resources["Pattern"][name]
        self._set(**{"stroke": _UNKNOWN} if stroke else {"pattern": pattern})

    def set_alpha(self, alpha: float, stroke: bool = False, fill: bool | None = None) -> None:
        if stroke:
            self._set(stroke_opacity=alpha)
        if not stroke if fill is None else fill:
            self._set(fill_opacity=alpha)

    def set_state(self, state: Any) -> None:
        if "SMask" in state:
            self._set(mask=state["SMask"]["G"], fill_opacity=state["ca"])

    def set_line_width(self, width: float) -> None:
        self._set(line_width=width)

    # Paths

    def _point(self, x: float, y: float) -> Point:
        return placed(self.ctm.values, (x, y))

    def move_to(self, x: float, y: float) -> None:
        self.path.append([self._point(x, y)])

    def line_to(self, x: float, y: float) -> None:
        if not self.path:
            self.path.append([])
        self.path[-1].append(self._point(x, y))

    def curve_to(self, x1: float, y1: float, x2: float, y2: float, x3: float, y3: float) -> None:
        if not self.path:
            self.move_to(x1, y1)
        controls = self.path[-1][-1], self._point(x1, y1), self._point(x2, y2), self._point(x3, y3)
        for t in (step / _CURVE_STEPS for step in range(1, _CURVE_STEPS + 1)):
            weights = (1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3
            x, y = (sum(w * point[axis] for w, point in zip(weights, controls, strict=True)) for axis in (0, 1))
            self.path[-1].append((x, y))

    def close(self) -> None:
        if self.path:
            self.path[-1].append(self.path[-1][0])

    def rectangle(self, x: float, y: float, width: float, height: float) -> None:
        self.path.append([self._point(*corner) for corner in Rect(x, y, x + width, y + height).corners])
        self.close()

    def clip(self, even_odd: bool = False) -> None:
        self._set(clips=[*self.state.clips, Region(self.path or [[(0, 0)]], even_odd)])

    def end(self) -> None:
        self.path = []

    def fill(self, even_odd: bool = False) -> None:
        if self.path and self.state.pattern:
            self._tile(Region(self.path, even_odd), self.state.pattern)
        elif self.path:
            self._add(Region(self.path, even_odd), self.state.fill, self.state.fill_opacity)
        self.end()

    def stroke(self) -> None:
        if self.path:
            width = self.state.line_width * max(map(abs, self.ctm.values[:4]))
            self._add(Region(self.path, stroke=width), self.state.stroke, self.state.stroke_opacity)
        self.end()

    def fill_and_stroke(self, even_odd: bool = False) -> None:
        path = self.path
        self.fill(even_odd)
        self.path = path
        self.stroke()

    # Pictures, gradients and groups

    def _join(self, group: Any, matrix: Matrix, clips: Sequence[Region]) -> None:
        frame = Region([Rect(*group.extra["BBox"]).corners]).moved(matrix)
        for paint in group.paints:
            moved = paint.moved(matrix, [*clips, frame], self.state.fill_opacity)
            self.paints.append(replace(moved, tints=[*moved.tints, *[CLEAR] * self.state.masked]))

    def _tile(self, region: Region, pattern: Any) -> None:
        a, b, c, d, e, f = pattern.extra["Matrix"]
        steps, area = (a * pattern.extra["XStep"], d * pattern.extra["YStep"]), region.bounds
        if not (b or c) and min(steps) > 0:
            columns = range(math.floor((area.left - e) / steps[0]), math.ceil((area.right - e) / steps[0]))
            rows = range(math.floor((area.top - f) / steps[1]), math.ceil((area.bottom - f) / steps[1]))
            if len(columns) * len(rows) <= _MOST_TILES:
                for x, y in ((e + i * steps[0], f + j * steps[1]) for i in columns for j in rows):
                    self._join(pattern, (a, b, c, d, x, y), [*self.state.clips, region])
                return
        tints = {tint for paint in pattern.paints for tint in paint.tints_in(paint.region.bounds)}
        self._add(region, [*tints, CLEAR], self.state.fill_opacity)

    def draw_x_object(self, reference: str) -> None:
        if reference in self._images:
            square = Region([Rect(0, 0, 1, 1).corners]).moved(self.ctm.values)
            picture = self._images[reference]["image"].image_data.data
            self._add(square, [], self.state.fill_opacity, picture=picture)
        else:
            self._join(self._resources["XObject"][reference], self.ctm.values, self.state.clips)

    def paint_shading(self, name: str) -> None:
        colours = _stops(self._resources["Shading"][name])
        # A gradient's opacities are another gradient, with the same stops, in its mask.
        masks = self.state.mask._resources["Shading"].values() if self.state.masked else ()
        opacities = next((stops for stops in map(_stops, masks) if len(stops) == len(colours)), [[1.0]] * len(colours))
        tints = [(_clamped((colour * 3)[:3]), opacity[0]) for colour, opacity in zip(colours, opacities, strict=True)]
        everywhere = Region([Rect(-1e6, -1e6, 1e6, 1e6).corners])
        self._add(everywhere, tints, self.state.fill_opacity)

    # Text

    @contextlib.contextmanager
    def marked(self, box: Any, tag: str) -> Iterator[None]:
        outer, self.box = self.box, box
        yield
        self.box = outer

    def set_text_matrix(self, a: float, b: float, c: float, d: float, e: float, f: float) -> None:
        self.text_matrix, self.advance = (a, b, c, d, e, f), 0

    def set_font_size(self, font: str, size: float) -> None:
        self.font, self.size = next(each for each in self._fonts.values() if each.hash == font), size

    def show_text(self, text: str) -> None:
        font: Any = self.font
        start, shown = self.advance, ""
        for glyphs, shift in _SHOWN.findall(text):
            codes = [int(glyphs[i : i + 4], 16) for i in range(0, len(glyphs), 4)]
            shown += "".join(font.to_unicode.get(code, "") for code in codes)
            self.advance += (sum(font.widths.get(code, 0) for code in codes) - float(shift or 0)) * self.size / 1000
        if not shown.strip():
            return
        left, right = sorted((start, self.advance))
        bearing = min(_SIDE_BEARING * self.size, (right - left) / 2)
        core = Rect(left + bearing, CORE_BOTTOM * self.size, right - bearing, CORE_TOP * self.size)
        region = Region([core.corners]).moved(self.text_matrix).moved(self.ctm.values)
        layout = getattr(self.box, "pango_layout", None)
        lettering = Lettering(shown, self.box if layout else None, layout.text if layout else shown, font)
        self._add(region, self.state.fill, self.state.fill_opacity, lettering=lettering)


def paints_of(document: Any) -> Iterator[list[Paint]]:
    """Page by page. A form field, which the viewer draws over the page, may have any colour."""
    fonts: dict[Any, Any] = {}
    for page in document.pages:
        resources: Any = {kind: {} for kind in ("ExtGState", "XObject", "Pattern", "Shading", "ColorSpace")}
        recorder = _Recorder(fonts, (0, 0, page.width, page.height), resources, {}, None, {}, None)
        page.paint(recorder)
        fields = [around([corners[:2], corners[2:]]) for form in page.forms.values() for _, corners in form]
        yield recorder.paints + [Paint(Region([field.corners]), [], _UNKNOWN) for field in fields]
