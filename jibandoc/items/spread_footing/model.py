"""The input of a spread footing."""

from typing import Annotated, Literal

from pydantic import StrictBool

from ...calc import About, Problem, Quantity, size
from ...calc.fields import Names
from ...components.bearing.base import CASES, Case, Shape
from ...components.bearing.model import Load, Loads, SelfWeight, Soil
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

_PLACES: dict[Case, str] = {"long": "loads.long", "short": "loads.short", "least": "least_load"}
# The inputs that only some methods use.
_USES: dict[Method, tuple[str, ...]] = {
    "formula": (
        "cohesion",
        "friction_angle",
        "unit_weight_below",
        "inclination",
        "influence_depth",
        "unit_weight_above",
    ),
    "plate_load": ("yield_pressure", "ultimate_pressure", "ground", "unit_weight_above"),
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
    least_load: Annotated[Load | None, About("軸力最小時", "短期のうち、押込みが最小か引抜きになる荷重")] = None
    self_weight: Annotated[
        SelfWeight | None, About("基礎の自重", "与えると荷重を柱脚の値とし、基礎と埋戻し土の重量を加える")
    ] = None
    base_friction: Annotated[float | None, size("底面の摩擦係数", "", 1, "省略すると底面の地盤の定数による")] = None
    fill_compacted: Annotated[
        StrictBool, About("底面の盛土の締固め", names={True: "確かめた", False: "確かめていない"})
    ] = False
    pressure_distribution: Annotated[Literal["linear", "effective"], About("偏心時の接地圧", names=DISTRIBUTIONS)] = (
        "linear"
    )

    foundation_type: Annotated[
        Literal["mat", "strip"] | None, About("基礎の形式", "与えると告示第1347号の区分を判定する", TYPE_NAMES)
    ] = None
    settlement: Annotated[Settlement | None, About("沈下の検討")] = None

    def load(self, case: Case) -> Load | None:
        return self.least_load if case == "least" else self.loads.of(case)

    def faults(self) -> list[Problem]:
        why = f"{METHODS[self.method]}による場合は"
        used = _USES[self.method]
        unused = dict.fromkeys(name for names in _USES.values() for name in names if name not in used)
        problems = self.reject(*unused, why=why) + self._shape_faults() + self._weight_faults()
        if self.method != "table" or self.boring or self.self_weight or self.water_depth is not None:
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

    def _weight_faults(self) -> list[Problem]:
        if self.self_weight is None:
            return []
        remedy = '荷重を "vertical" で与えるか、"self_weight" を削除してください。'
        problems = [
            Problem("接地圧で与えた荷重には、基礎の自重を加えられません。", remedy, _PLACES[case])
            for case in CASES
            if (load := self.load(case)) and load.pressure is not None
        ]
        if self.self_weight.height is None and (self.depth == 0 or self.embedment not in (None, self.depth)):
            cause = "底面の深さが 0 か、根入れ深さと違う場合は、基礎と埋戻し土の高さが必要です。"
            problems.append(Problem(cause, '"height" を追加してください。', "self_weight"))
        return problems

    def _shape_faults(self) -> list[Problem]:
        loads = {_PLACES[case]: load for case in CASES if (load := self.load(case))}
        by_force = any(load.vertical is not None for load in loads.values())
        problems = []
        if self.method == "formula" or self.settlement or self.length or by_force:
            names = ("width", "length") if self.shape == "rectangle" else ("width",)
            problems += self.require(*names, why=f"{SHAPES[self.shape]}の基礎では")
        if self.shape != "rectangle":
            why = f"{SHAPES[self.shape]}の基礎では"
            problems += self.reject("length", why=why)
            problems += [
                Problem(f"{why}、長さ方向のモーメントは使いません。", '"moment" に書いてください。', place)
                for place, load in loads.items()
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
