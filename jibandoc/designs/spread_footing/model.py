"""The input of a spread footing."""

from typing import Annotated, Literal

from pydantic import StrictBool

from ...calc import About, Model, Problem, Quantity, size
from ...ground.models import UNIT_WEIGHT_RANGE, WATER_DEPTH
from ...standards.building_order import GROUND_NAMES, Ground
from ...standards.foundations import TERMS, Term
from ...standards.notice1347 import TYPE_NAMES
from ..item import Names
from ..notice import NoticeItem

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


class Load(Model):
    schema_name = "jibandoc__designs__spread_footing__model__Load"

    vertical: Annotated[
        float | None, size("鉛直荷重", "kN", 1e7, "基礎底面での値で、基礎と埋戻し土の重量を含む。帯状は長さ 1 m あたり")
    ] = None
    horizontal: Annotated[float, Quantity("水平荷重", "kN", -1e7, 1e7)] = 0
    moment: Annotated[float, Quantity("幅方向のモーメント", "kN*m", -1e8, 1e8, "基礎底面の図心まわり")] = 0
    moment_length: Annotated[float, Quantity("長さ方向のモーメント", "kN*m", -1e8, 1e8)] = 0
    pressure: Annotated[float | None, size("接地圧", "kN/m2", 20_000, "鉛直荷重の代わりに直接与える")] = None

    def faults(self) -> list[Problem]:
        if self.pressure is None:
            return self.require("vertical", why="接地圧を直接与えない場合は")
        return self.reject("vertical", "horizontal", "moment", "moment_length", why="接地圧を直接与える場合は")


class Loads(Model):
    schema_name = "jibandoc__designs__spread_footing__model__Loads"

    long: Annotated[Load | None, About("長期")] = None
    short: Annotated[Load | None, About("短期")] = None


class Settlement(Model):
    limit: Annotated[float, size("許容沈下量", "mm", 1000, "設計者が定める")]
    poisson: Annotated[float, Quantity("ポアソン比", "", 0, 0.5)] = 0.3
    depth: Annotated[float | None, size("計算する深さ", "m", 200, "基礎底面から。省略すると柱状図の下端まで")] = None
    length: Annotated[float | None, size("帯状の基礎の全長", "m", 300)] = None
    liquefaction: Annotated[float | None, Quantity("液状化による沈下量", "mm", 0, 5000, "設計者が別に求めた値")] = None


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


class SpreadFooting(Soil, NoticeItem):
    type: Annotated[Literal["spread_footing"], About("種類", "直接基礎")]
    method: Annotated[Method, About("許容応力度の求め方", names=METHODS)] = "formula"
    shape: Annotated[Literal["rectangle", "circle", "strip"], About("形状", names=SHAPES)] = "rectangle"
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

    def load(self, term: Term) -> Load | None:
        return self.loads.long if term == "long" else self.loads.short

    def faults(self) -> list[Problem]:
        why = f"{METHODS[self.method]}による場合は"
        used = (*_USES[self.method], *["water_depth"] * bool(self.settlement))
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
            problems += [] if self.boring else self.require("unit_weight_above", why="ボーリングを指定しない場合は")
            if self.ground and self.ground not in PLATE_GROUNDS:
                remedy = f"{'、'.join(PLATE_GROUNDS)} のいずれかにしてください。"
                problems.append(Problem(f"{why}、この地盤の種類の係数がありません。", remedy, "ground"))
        else:
            problems += self.require(*_USES[self.method], why=why)
        return problems

    def _shape_faults(self) -> list[Problem]:
        loads = {term: load for term in TERMS if (load := self.load(term))}
        problems = []
        if self.method == "formula" or self.settlement or self.length or any(load.vertical for load in loads.values()):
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
