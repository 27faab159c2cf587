"""The inputs of a base: its loads, and the ground under it."""

from typing import Annotated

from ...calc import About, Model, Problem, Quantity, size
from ...ground.models import UNIT_WEIGHT_RANGE, WATER_DEPTH
from ...standards.footings import FOOTING_UNIT_WEIGHT
from ...standards.foundations import Term


class Load(Model):
    schema_name = "jibandoc__designs__spread_footing__model__Load"

    vertical: Annotated[
        float | None,
        Quantity(
            "鉛直荷重",
            "kN",
            -1e7,
            1e7,
            "基礎底面での値で、基礎と埋戻し土の重量を含み、浮力は引かない。引抜きは負。帯状は長さ 1 m あたり",
        ),
    ] = None
    horizontal: Annotated[float, Quantity("水平荷重", "kN", -1e7, 1e7)] = 0
    moment: Annotated[float, Quantity("幅方向のモーメント", "kN*m", -1e8, 1e8, "基礎底面の図心まわり")] = 0
    moment_length: Annotated[float, Quantity("長さ方向のモーメント", "kN*m", -1e8, 1e8)] = 0
    pressure: Annotated[float | None, size("接地圧", "kN/m2", 20_000, "鉛直荷重の代わりに直接与える")] = None

    def faults(self) -> list[Problem]:
        if self.pressure is None:
            return self.require("vertical", why="接地圧を直接与えない場合は")
        return self.reject("vertical", "horizontal", "moment", "moment_length", why="接地圧を直接与える場合は")


class SelfWeight(Model):
    """With it, the loads are those of the column, and the footing's own weight is added to them."""

    unit_weight: Annotated[float, Quantity("平均の単位体積重量", "kN/m3", *UNIT_WEIGHT_RANGE)] = FOOTING_UNIT_WEIGHT
    height: Annotated[float | None, size("基礎と埋戻し土の高さ", "m", 60, "省略すると基礎底面の深さ")] = None
    lever: Annotated[
        float | None, Quantity("水平荷重の作用高さ", "m", 0, 60, "底面から。省略すると基礎と埋戻し土の高さ")
    ] = None


class Loads(Model):
    schema_name = "jibandoc__designs__spread_footing__model__Loads"

    long: Annotated[Load | None, About("長期")] = None
    short: Annotated[Load | None, About("短期")] = None

    def of(self, term: Term) -> Load | None:
        return self.long if term == "long" else self.short


class Soil(Model):
    """The ground under a base, for 第2 (1). Retaining walls use it too."""

    boring: Annotated[str | None, About("ボーリング", "与えない定数をここから求める")] = None
    cohesion: Annotated[float | None, Quantity("粘着力", "kN/m2", 0, 50_000, "内部摩擦角と組で与える")] = None
    friction_angle: Annotated[float | None, Quantity("内部摩擦角", "deg", 0, 60)] = None
    unit_weight_below: Annotated[
        float | None,
        Quantity("底面下の単位体積重量", "kN/m3", *UNIT_WEIGHT_RANGE, "湿潤の値。浮力は地下水位から差し引く"),
    ] = None
    unit_weight_above: Annotated[
        float | None,
        Quantity("底面上の単位体積重量", "kN/m3", *UNIT_WEIGHT_RANGE, "湿潤の値。浮力は地下水位から差し引く"),
    ] = None
    water_depth: Annotated[float | None, WATER_DEPTH] = None
    influence_depth: Annotated[
        float | None, size("定数を調べる深さ", "m", 200, "基礎底面からの深さ。省略すると基礎の短辺")
    ] = None

    def soil_faults(self) -> list[Problem]:
        if self.boring is None:
            names = ("cohesion", "friction_angle", "unit_weight_below", "unit_weight_above")
            return self.require(*names, why="ボーリングを指定しない場合は")
        if self.cohesion is not None or self.friction_angle is not None:
            return self.require("cohesion", "friction_angle", why="粘着力と内部摩擦角は組で与えるため")
        return []
