"""Shapes in model units on named layers, and views of them on paper."""

from . import layers
from .axes import Axis, round_up, tick_label, tick_step, ticks
from .figure import Figure
from .lettering import fitted, spread, text_width
from .model import Arrow, Dimension, Disc, Drawing, GroundLevel, Note, Polyline, Region, WaterLevel, rectangle
from .paper import BLACK, GREY, LIGHT, MEDIUM, TEXT_SIZE, THICK, THIN, WHITE, WIDTH, Anchor, Circle, Label, Path, Point
from .view import View

__all__ = [
    "BLACK",
    "GREY",
    "LIGHT",
    "MEDIUM",
    "TEXT_SIZE",
    "THICK",
    "THIN",
    "WHITE",
    "WIDTH",
    "Anchor",
    "Arrow",
    "Axis",
    "Circle",
    "Dimension",
    "Disc",
    "Drawing",
    "Figure",
    "GroundLevel",
    "Label",
    "Note",
    "Path",
    "Point",
    "Polyline",
    "Region",
    "View",
    "WaterLevel",
    "fitted",
    "layers",
    "rectangle",
    "round_up",
    "spread",
    "text_width",
    "tick_label",
    "tick_step",
    "ticks",
]
