"""The input of a check of settlement."""

from typing import Annotated

from pydantic import StrictBool

from ...calc import About, Model, Quantity, size


class Settlement(Model):
    limit: Annotated[float | None, size("許容沈下量", "mm", 1000, "設計者が定める。省略すると目安で判定する")] = None
    poisson: Annotated[float, Quantity("ポアソン比", "", 0, 0.5)] = 0.3
    depth: Annotated[
        float | None,
        size(
            "計算する深さ", "m", 200, "基礎底面から。省略すると柱状図の下端まで、許容沈下量もなければ荷重の及ぶ深さまで"
        ),
    ] = None
    length: Annotated[float | None, size("帯状の基礎の全長", "m", 300)] = None
    liquefaction: Annotated[float | None, Quantity("液状化による沈下量", "mm", 0, 5000, "設計者が別に求めた値")] = None
    realistic: Annotated[
        StrictBool | None,
        About(
            "排土重量と地盤の締まり",
            "省略すると、許容沈下量があれば見込まず、なければ見込む",
            {True: "見込む", False: "見込まない"},
        ),
    ] = None

    @property
    def is_realistic(self) -> bool:
        """Whether the soil dug out is deducted, and firm ground gets its greater modulus and its estimated pc."""
        return self.limit is None if self.realistic is None else self.realistic
