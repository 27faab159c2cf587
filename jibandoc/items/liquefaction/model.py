"""The input of a liquefaction assessment."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, StrictBool

from ...calc import About, Problem, Quantity
from ...calc.fields import as_list
from ...ground.models import WATER_DEPTH
from ...standards.aij_foundations import USUAL_MAGNITUDE
from ..base import Item
from ..links import Assesses, Role

ACCELERATION = Quantity("地表面の水平加速度", "m/s2", 0.1, 20)


class Liquefaction(Item):
    type: Annotated[Literal["liquefaction"], About("種類", "液状化の判定")]
    boring: Annotated[str, About("ボーリング")]
    edition: Annotated[Literal["2019", "2001"], About("指針の版", names={"2019": "2019年版", "2001": "2001年版"})] = (
        "2019"
    )
    acceleration: Annotated[
        list[Annotated[float, ACCELERATION]],
        Field(min_length=1, max_length=4),
        BeforeValidator(as_list, json_schema_input_type=float | str | list[float | str]),
        About("地表面の水平加速度", "1 つか、4 つまでの配列。数値だけなら m/s²"),
    ]
    design_acceleration: Annotated[
        float | None, Quantity("設計に用いる加速度", "m/s2", 0.1, 20, "判定と他の項目に使う 1 つ。省略すると最大のもの")
    ] = None
    magnitude: Annotated[float, Quantity("マグニチュード", "", 5, 9.5)] = USUAL_MAGNITUDE
    water_depth: Annotated[float | None, WATER_DEPTH] = None
    assumed_fines: Annotated[
        float | None,
        Quantity("仮定する細粒分含有率", "%", 0, 35, "試験値のない層に使う。省略すると、0 と 50 % の両方で計算する"),
    ] = None
    untested_clay: Annotated[
        Literal["exclude", "assess"],
        About("粒度や塑性の試験がない粘性土", names={"exclude": "対象外とする", "assess": "判定する"}),
    ] = "exclude"
    accept: Annotated[
        StrictBool,
        About(
            "液状化の扱い", "true は液状化を見込んで基礎を設計する", {True: "基礎の設計に見込む", False: "許容しない"}
        ),
    ] = False
    pl_limit: Annotated[float | None, Quantity("液状化指数の上限", "", 0, 100, "与えると PL も判定する")] = None
    dcy_limit: Annotated[float | None, Quantity("地表変位の上限", "cm", 0, 200, "与えると Dcy をこれで判定する")] = None
    level_ground: Annotated[
        StrictBool,
        About(
            "敷地の地形",
            "true は、地表も液状化する層も平らで、護岸や斜面から離れていることを設計者が確かめた敷地",
            {True: "平らで水際や斜面から離れている", False: "確かめていない"},
        ),
    ] = False

    @property
    def design_level(self) -> float:
        """The acceleration on which the verdict and other items rest."""
        return self.design_acceleration or max(self.acceleration)

    def roles(self) -> list[Role]:
        return [Assesses(self.boring)]

    def faults(self) -> list[Problem]:
        if self.design_acceleration not in (None, *self.acceleration):
            return [Problem("acceleration にない加速度です。", "その中の 1 つにしてください。", "design_acceleration")]
        return []
