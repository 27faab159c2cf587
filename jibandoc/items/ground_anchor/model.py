"""The input of a ground anchor."""

from typing import Annotated, Literal

from ...calc import About, size
from ...components.notice import Forces, UnderNotice
from ..base import Item


class GroundAnchor(UnderNotice, Item):
    type: Annotated[Literal["ground_anchor"], About("種類", "地盤アンカー")]
    ultimate_uplift: Annotated[float, size("極限引抜き抵抗力", "kN", 1e6, "引抜き試験による")]
    body_capacity: Annotated[Forces, About("アンカー体の許容耐力")] = Forces.model_construct()
    block_resistance: Annotated[
        Forces, About("土塊の許容抵抗力", "周囲の土ごと抜けることに対する 1 本あたりの値。隣のアンカーとの重なりを除く")
    ] = Forces.model_construct()
    loads: Annotated[Forces, About("引抜き力")] = Forces.model_construct()
