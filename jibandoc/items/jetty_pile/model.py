"""The input of a jetty's pile."""

from typing import Annotated, Literal

from pydantic import StrictBool

from ...calc import About, size
from ...components.steel_members import TemporaryWorks
from ...components.temporary_pile.model import Pile
from ..base import Item


class JettyPile(Pile, TemporaryWorks, Item):
    type: Annotated[Literal["jetty_pile"], About("種類", "仮桟橋の杭")]
    braced: Annotated[StrictBool, About("綾構", names={True: "あり（杭頭の回転を拘束）", False: "なし"})] = False
    axial: Annotated[float | None, size("軸力", "kN", 1e6)] = None
    force: Annotated[float | None, size("水平力", "kN", 1e5)] = None
