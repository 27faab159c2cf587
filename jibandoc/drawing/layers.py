"""The layers of a drawing, and how each looks on paper."""

from dataclasses import dataclass

from .paper import BLACK, GREY, LIGHT, MEDIUM, THICK, THIN, WHITE


@dataclass(frozen=True)
class Layer:
    """`width` is the pen in mm on paper, and `fill` the lightness of its regions. Styles may share a `name`."""

    name: str
    width: float = MEDIUM
    fill: float | None = None
    dashed: bool = False


CONCRETE = Layer("躯体", fill=LIGHT)
STEEL = Layer("鋼材", fill=GREY)
VOID = Layer("中空部", fill=WHITE)
BARS = Layer("鉄筋", THICK)
BAR_ENDS = Layer("鉄筋", THIN, BLACK)
HOOPS = Layer("鉄筋", THIN)
IMPROVED = Layer("改良体", fill=GREY)
GROUND = Layer("地盤", THICK)
WATER = Layer("水位")
LOADS = Layer("荷重", THICK)
SPREAD_LOADS = Layer("荷重", THIN)
GUIDES = Layer("補助線", THIN, dashed=True)
DIMENSIONS = Layer("寸法", THIN)
NOTES = Layer("文字", THIN)
