"""The input of a spread footing."""

from typing import Annotated, Literal

from pydantic import StrictBool

from ...calc import About, Problem, Quantity, size
from ...calc.fields import Names
from ...components.bearing.base import Shape
from ...components.bearing.model import Loads, Soil
from ...components.notice import UnderNotice
from ...components.settlement.model import Settlement
from ...standards.building_order import GROUND_NAMES, Ground
from ...standards.foundations import TERMS
from ...standards.notice1347 import TYPE_NAMES
from ..base import Item

Method = Literal["formula", "plate_load", "sws", "table"]

METHODS: dict[Method, str] = {
    "formula": "支持力式",
    "plate_load": "平板載荷試験",
    "sws": "SWS試験",
    "table": "令第93条の表",
}
SHAPES = {"rectangle": "長方形", "circle": "円形", "strip": "帯状"}
DISTRIBUTIONS = {"linear": "直線分布の最大値", "effective": "有効面積での平均値"}
PLATE_GROUNDS = ("dense_sand", "sand", "clay")

_WATER = ("unit_weight_above", "water_depth")
# The inputs that only some methods use.
_USES: dict[Method, tuple[str, ...]] = {
    "formula": ("cohesion", "friction_angle", "unit_weight_below", "inclination", "influence_depth", *_WATER),
    "plate_load": ("yield_pressure", "ultimate_pressure", "ground", *_WATER),
    "sws": ("sounding",),
    "table": ("ground",),
}


class SpreadFooting(Soil, UnderNotice, Item):
    type: Annotated[Literal["spread_footing"], About("種類", "直接基礎")]
    method: Annotated[Method, About("許容応力度の求め方", names=METHODS)] = "formula"
    shape: Annotated[Shape, About("形状", names=SHAPES)] = "rectangle"
    width: Annotated[float | None, Quantity("幅", "m", 0.05, 200, "円形は直径")] = None
    length: Annotated[float | None, Quantity("長さ", "m", 0.05, 300, "長方形だけに与える")] = None
    depth: Annotated[float | None, Quantity("基礎底面の深さ", "m", 0, 60, "ボーリングや試験位置の地表から")] = None
    embedment: Annotated[
        float | None, Quantity("根入れ深さ", "m", 0, 60, "近接する最低地盤面から底面まで。省略すると基礎底面の深さ")
    ] = None
    inclination: Annotated[
        float, Quantity("荷重の傾斜角", "deg", 0, 89, "水平荷重から求まる角の方が大きければそれによる")
    ] = 0
    yield_pressure: Annotated[float | None, size("降伏荷重度", "kN/m2", 100_000, "降伏しなかった試験では省略する")] = (
        None
    )
    ultimate_pressure: Annotated[float | None, size("極限応力度", "kN/m2", 100_000)] = None
    ground: Annotated[Ground | None, About("地盤の種類", names=GROUND_NAMES)] = None
    sounding: Annotated[Names | None, About("SWS試験", "複数なら最小の許容応力度による")] = None
    liquefiable: Annotated[StrictBool, About("液状化のおそれ", names={True: "あり", False: "なし"})] = False
    loads: Annotated[Loads, About("荷重")] = Loads.model_construct()
    pressure_distribution: Annotated[Literal["linear", "effective"], About("偏心時の接地圧", names=DISTRIBUTIONS)] = (
        "linear"
    )

    foundation_type: Annotated[
        Literal["mat", "strip"] | None, About("基礎の形式", "与えると告示第1347号の区分を判定する", TYPE_NAMES)
    ] = None
    settlement: Annotated[Settlement | None, About("沈下の検討")] = None

    def faults(self) -> list[Problem]:
        why = f"{METHODS[self.method]}による場合は"
        used = set(_USES[self.method])
        if self.settlement:
            used.add("water_depth")
        unused = dict.fromkeys(name for names in _USES.values() for name in names if name not in used)
        problems = self.reject(*unused, why=why) + self._shape_faults()
        if self.method != "table" or self.boring:
            problems += self.require("depth", why=why)
        if self.settlement:
            problems += self.require("boring", why="沈下の検討には")
            if self.shape == "strip" and self.settlement.length is None:
                problems.append(
                    Problem("帯状の基礎の沈下には全長が必要です。", '"length" を追加してください。', "settlement")
                )
        if self.method == "formula":
            problems += self.soil_faults()
        elif self.method == "plate_load":
            problems += self.require("ultimate_pressure", "ground", why=why)
            if not self.boring:
                problems += self.require("unit_weight_above", why="ボーリングを指定しない場合は")
            if self.ground and self.ground not in PLATE_GROUNDS:
                remedy = f"{'、'.join(PLATE_GROUNDS)} のいずれかにしてください。"
                problems.append(Problem(f"{why}、この地盤の種類の係数がありません。", remedy, "ground"))
        else:
            problems += self.require(*_USES[self.method], why=why)
        return problems

    def _shape_faults(self) -> list[Problem]:
        loads = {term: load for term in TERMS if (load := self.loads.of(term))}
        by_force = any(load.vertical is not None for load in loads.values())
        problems = []
        if self.method == "formula" or self.settlement or self.length or by_force:
            names = ("width", "length") if self.shape == "rectangle" else ("width",)
            problems += self.require(*names, why=f"{SHAPES[self.shape]}の基礎では")
        if self.shape != "rectangle":
            why = f"{SHAPES[self.shape]}の基礎では"
            problems += self.reject("length", why=why)
            problems += [
                Problem(f"{why}、長さ方向のモーメントは使いません。", '"moment" に書いてください。', f"loads.{term}")
                for term, load in loads.items()
                if load.moment_length
            ]
        return problems


COLUMNS = {
    "基礎幅": "width",
    "直径": "width",
    "深さ": "depth",
    "底面深さ": "depth",
    "工法": "method",
    **{f"{name}モーメント": f"loads.{term}.moment" for term, name in TERMS.items()},
    **{f"{name}軸力": f"loads.{term}.vertical" for term, name in TERMS.items()},
}
