"""The input of a check of settlement."""

from typing import Annotated

from ...calc import Model, Quantity, size


class Settlement(Model):
    limit: Annotated[float, size("許容沈下量", "mm", 1000, "設計者が定める")]
    poisson: Annotated[float, Quantity("ポアソン比", "", 0, 0.5)] = 0.3
    depth: Annotated[float | None, size("計算する深さ", "m", 200, "基礎底面から。省略すると柱状図の下端まで")] = None
    length: Annotated[float | None, size("帯状の基礎の全長", "m", 300)] = None
    liquefaction: Annotated[float | None, Quantity("液状化による沈下量", "mm", 0, 5000, "設計者が別に求めた値")] = None
