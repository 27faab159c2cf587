"""The input of a pile selection."""

from typing import Annotated, Literal

from pydantic import Field

from ...calc import About, Model, Problem, Quantity, size
from ...calc.fields import Names
from ...components.pile_axial.model import (
    DEEPEST_TIP,
    DIAMETER,
    METHODS,
    SHORTEST_PILE,
    WING_DIAMETER,
    AxialPile,
    PileDesign,
)
from ...components.pile_body.model import Body
from ..base import Item


class Size(Model):
    schema_name = "jibandoc__designs__pile_selection__model__Size"

    diameter: Annotated[float, DIAMETER]
    wing_diameter: Annotated[float | None, WING_DIAMETER] = None
    body: Annotated[Body | None, About("杭体", "pile の body と同じ")] = None

    def faults(self) -> list[Problem]:
        return self.body.size_faults(self.diameter, "body.") if self.body else []


class PileSelection(PileDesign, Item):
    type: Annotated[Literal["pile_selection"], About("種類", "杭の選定")]
    borings: Annotated[Names, Field(max_length=20), About("ボーリング", "1 つか配列。すべてで足りる深さを探す")]
    sizes: Annotated[list[Size], About("候補の寸法"), Field(min_length=1, max_length=6)]
    shallowest: Annotated[float | None, size("探す最も浅い先端", "m", DEEPEST_TIP, "省略すると杭頭の 1 刻み下")] = None
    deepest: Annotated[float | None, size("探す最も深い先端", "m", DEEPEST_TIP, "省略すると柱状図で計算できる限り")] = (
        None
    )
    step: Annotated[float, Quantity("深さの刻み", "m", 0.1, 5)] = 0.5

    @property
    def is_loaded(self) -> bool:
        return any(load.axial is not None or load.uplift is not None for load in (self.loads.long, self.loads.short))

    def pile(self, candidate: Size, boring: str, tip: float) -> AxialPile:
        """Only the fields that the user wrote are passed on, so that the others are still printed as defaults."""
        written = {name: value for name, value in self if name in self.model_fields_set}
        shared = {name: value for name, value in written.items() if name in PileDesign.model_fields}
        own = {name: value for name, value in candidate if name in candidate.model_fields_set}
        return AxialPile.model_construct(boring=boring, tip_depth=tip, **own, **shared)

    def faults(self) -> list[Problem]:
        problems = super().faults()
        if self.method in METHODS and any(candidate.wing_diameter for candidate in self.sizes):
            cause = "告示の工法では、翼の径は使いません。"
            problems.append(Problem(cause, '"wing_diameter" を削除してください。', "sizes"))
        pushed_sideways = self.loads.long.horizontal or self.loads.short.horizontal
        if pushed_sideways or any(candidate.body and candidate.body.changes for candidate in self.sizes):
            cause = "選定では、水平力と配筋の切替えは扱いません。"
            problems.append(Problem(cause, "選んだ杭を pile として検討してください。", "loads"))
        if self.shallowest and self.shallowest < self.head_depth + SHORTEST_PILE:
            cause = "探す範囲が杭頭より深くありません。"
            problems.append(Problem(cause, "地表からの深さを書いてください。", "shallowest"))
        return problems
