"""The input of a retaining wall. Heights are from the underside of the base; forces are for one metre of wall."""

from itertools import pairwise
from typing import Annotated, Literal

from pydantic import Field, StrictBool, StrictFloat

from ...calc import About, Model, Problem, Quantity, size
from ...components.bars import Pitched, PitchedBars, pitched_bars
from ...components.bearing.model import Soil
from ...components.settlement.model import Settlement
from ...ground.models import UNIT_WEIGHT_RANGE
from ...standards.building_order import GROUND_NAMES, Ground
from ...standards.fill_order import BASE_SOILS, FILLS, Fill
from ...standards.steel_grades import BarGrade
from ..base import Item
from .rules import Rules, Shaking

SHAPES = {"cantilever": "片持ばり式", "gravity": "重力式", "leaning": "もたれ式"}
METHODS = {"trial_wedge": "試行くさび法", "coulomb": "クーロンの土圧公式と物部・岡部式", "table": "別表第二の土圧係数"}

_FILL_NAMES = {key: row.name for key, row in FILLS.items()}
_BASE_SOIL_NAMES = {key: row.name for key, row in BASE_SOILS.items()}

_THINNEST = 0.05  # m: the least that may be left of the stem or the body
_NOISE = 1e-9  # m
_CANTILEVER = ("stem_top", "stem_bottom", "heel", "back_batter", "heel_tip", "haunch", "heel_bars")
_MASSIVE = ("top_width", "base_width", "front_batter")


class Backfill(Model):
    unit_weight: Annotated[float | None, Quantity("背面土の単位体積重量", "kN/m3", 10, UNIT_WEIGHT_RANGE[1])] = None
    friction_angle: Annotated[float | None, Quantity("背面土の内部摩擦角", "deg", 1, 50)] = None
    cohesion: Annotated[float, Quantity("背面土の粘着力", "kN/m2", 0, 200, "試行くさび法だけ")] = 0
    soil: Annotated[Fill | None, About("盛土の土質", "別表第二による場合", _FILL_NAMES)] = None


class Corner(Model):
    x: Annotated[float, size("水平距離", "m", 200, "天端の背面側の端から")]
    y: Annotated[float, Quantity("高さ", "m", 0, 100, "天端から")]


class StripLoad(Model):
    start: Annotated[float, Quantity("始まりの位置", "m", 0, 200, "天端の背面側の端から")]
    width: Annotated[float, size("幅", "m", 200)]
    load: Annotated[float, size("荷重", "kN/m2", 2000)]


class Water(Model):
    behind: Annotated[float, Quantity("背面の水位の高さ", "m", 0, 30)]
    front: Annotated[float, Quantity("前面の水位の高さ", "m", 0, 30)] = 0


class Fence(Model):
    force: Annotated[float, size("フェンスの水平荷重", "kN/m", 100)]
    height: Annotated[float, Quantity("フェンスの荷重の天端からの高さ", "m", 0, 10)]


class Passive(Model):
    depth: Annotated[float, size("受働土圧を見込む高さ", "m", 10, "乱されない範囲。根入れ以下")]
    unit_weight: Annotated[float, Quantity("前面の土の単位体積重量", "kN/m3", *UNIT_WEIGHT_RANGE, "水位以下は水中の値")]
    friction_angle: Annotated[float, Quantity("前面の土の内部摩擦角", "deg", 0, 50, "30 度を上限として使う")]


class Support(Soil):
    """`allowable`, `ground`, or the fields of `Soil` for the bearing formula. A boring goes with any of them."""

    allowable: Annotated[float | None, size("地盤の長期許容応力度", "kN/m2", 10_000)] = None
    ground: Annotated[Ground | None, About("地盤の種類", "令第93条の表による", GROUND_NAMES)] = None
    depth: Annotated[float | None, Quantity("底面の深さ", "m", 0, 60, "ボーリングの地表から。省略すると根入れ")] = None

    def faults(self) -> list[Problem]:
        if self.allowable is None and self.ground is None:
            return self.soil_faults()
        used = ["allowable" if self.allowable else "ground"]
        if self.boring:
            used += ["boring", "depth", "water_depth"]
        others = [name for name in type(self).model_fields if name not in used]
        return self.reject(*others, why="許容応力度を直接与えるか表による場合は")


class Piles(Model):
    item: Annotated[str, About("杭の符号", "同じプロジェクトの pile")]
    rows: Annotated[
        list[Annotated[float, Quantity("杭の位置", "m", 0, 50)]],
        Field(min_length=2, max_length=8),
        About("杭の列の位置", "つま先からの距離 (m)。2 列以上"),
    ]
    spacing: Annotated[float, size("杭の延長方向の間隔", "m", 20)]


class Bars(Model):
    bars: Annotated[str, Pitched("配筋", "引張側の主筋。D16@200 のように書く")]
    cover: Annotated[float, Quantity("かぶり厚さ", "mm", 10, 300, "主筋の表面まで")]

    @property
    def layout(self) -> PitchedBars:
        return pitched_bars(self.bars)


class Cutoff(Model):
    height: Annotated[float, size("段落としの高さ", "m", 30, "定着の長さを除いた、計算上の位置")]
    bars: Annotated[str, Pitched("それより上の配筋")]


class WeepHoles(Model):
    diameter: Annotated[float, Quantity("水抜穴の内径", "mm", 10, 500)]
    area: Annotated[float, size("水抜穴 1 個あたりの壁面の面積", "m2", 100)]


class RetainingWall(Item):
    includes = ("rules",)

    type: Annotated[Literal["retaining_wall"], About("種類", "擁壁")]
    shape: Annotated[Literal["cantilever", "gravity", "leaning"], About("形式", names=SHAPES)]
    height: Annotated[float, Quantity("全高", "m", 0.2, 20, "底面から天端まで")]
    stem_top: Annotated[float | None, Quantity("竪壁の天端の厚さ", "m", 0.05, 5)] = None
    stem_bottom: Annotated[float | None, Quantity("竪壁の付け根の厚さ", "m", 0.05, 5)] = None
    back_batter: Annotated[
        float, Quantity("竪壁の背面の勾配", "", 0, 0.5, "高さ 1 に対する水平。厚さの差の残りは前面が受け持つ")
    ] = 0
    toe: Annotated[float, Quantity("つま先版の長さ", "m", 0, 20)] = 0
    heel: Annotated[float | None, Quantity("かかと版の長さ", "m", 0, 20)] = None
    base_thickness: Annotated[float | None, Quantity("底版の厚さ", "m", 0.05, 5, "付け根での値")] = None
    toe_tip: Annotated[float | None, Quantity("つま先版の先端の厚さ", "m", 0.05, 5, "省略すると付け根と同じ")] = None
    heel_tip: Annotated[float | None, Quantity("かかと版の先端の厚さ", "m", 0.05, 5, "省略すると付け根と同じ")] = None
    haunch: Annotated[float, Quantity("ハンチ", "m", 0, 5, "かかと側。重量にだけ見込む")] = 0
    top_width: Annotated[float | None, Quantity("天端の幅", "m", 0.05, 10)] = None
    base_width: Annotated[float | None, Quantity("底面の幅", "m", 0.1, 20, "つま先版を含む")] = None
    front_batter: Annotated[float, Quantity("前面の勾配", "", 0, 1, "高さ 1 に対する水平")] = 0
    embedment: Annotated[float | None, Quantity("根入れ", "m", 0, 10, "前面の地表から底面まで")] = None
    concrete_unit_weight: Annotated[
        float | None, Quantity("コンクリートの単位体積重量", "kN/m3", 15, 30, "省略すると鉄筋 24、無筋 23")
    ] = None
    backfill: Annotated[Backfill, About("背面土")]
    slope: Annotated[float, Quantity("地表面の勾配", "deg", 0, 60, "限りなく続く一様な斜面")] = 0
    ground_line: Annotated[
        list[Corner], About("地表面の折れ点", "近い順。最後の点の先は水平"), Field(max_length=20)
    ] = []
    surcharge: Annotated[float, Quantity("積載荷重", "kN/m2", 0, 500, "水平投影の面積あたり")] = 10
    surcharge_from: Annotated[float, Quantity("積載荷重の始まり", "m", 0, 200, "天端の背面側の端から")] = 0
    strip_loads: Annotated[list[StripLoad], About("帯状の荷重"), Field(max_length=10)] = []
    earth_pressure: Annotated[Literal["trial_wedge", "coulomb", "table"], About("土圧の求め方", names=METHODS)] = (
        "trial_wedge"
    )
    drainage_mat: Annotated[StrictBool, About("透水マット", names={True: "あり", False: "なし"})] = False
    water: Annotated[Water | None, About("水位")] = None
    fence: Annotated[Fence | None, About("フェンス荷重", "常時に加える")] = None
    passive: Annotated[Passive | None, About("受働土圧", "滑動にだけ見込む")] = None
    kh: Annotated[Shaking | None, About("設計水平震度", "基準の値より優先する")] = None
    base_friction: Annotated[float | None, size("底面の摩擦係数", "", 1, "土の上では 0.6 を上限として使う")] = None
    base_friction_angle: Annotated[float | None, size("基礎地盤の内部摩擦角", "deg", 50, "摩擦係数を tanφ とする")] = (
        None
    )
    base_soil: Annotated[Fill | None, About("基礎地盤の土質", "別表第三による", _BASE_SOIL_NAMES)] = None
    on_rock: Annotated[StrictBool, About("基礎地盤", names={True: "岩", False: "土"})] = False
    adhesion: Annotated[float, Quantity("底面の付着力", "kN/m2", 0, 500)] = 0
    bearing: Annotated[Support | None, About("支持地盤")] = None
    settlement: Annotated[Settlement | None, About("沈下の検討", "支持地盤のボーリングによる")] = None
    piles: Annotated[Piles | None, About("杭基礎")] = None
    fc: Annotated[float | None, Quantity("コンクリートの設計基準強度", "N/mm2", 12, 60)] = None
    plain: Annotated[
        StrictBool | None, About("配筋のない部材", "省略すると片持ばり式以外は無筋", {True: "無筋", False: "未検討"})
    ] = None
    bar_grade: Annotated[BarGrade, About("鉄筋の種類", "SD295、SD345、SD390")] = "SD295"
    stem_bars: Annotated[Bars | None, About("竪壁の鉄筋", "背面側")] = None
    cutoffs: Annotated[list[Cutoff], About("竪壁の段落とし"), Field(max_length=4)] = []
    heel_bars: Annotated[Bars | None, About("かかと版の鉄筋", "上側")] = None
    toe_bars: Annotated[Bars | None, About("つま先版の鉄筋", "下側")] = None
    weep_holes: Annotated[WeepHoles | None, About("水抜穴")] = None
    rules: Annotated[Rules, About("審査の基準", "JSON のファイル名か、その内容")] = Rules.model_construct()
    constants: Annotated[
        dict[str, Annotated[StrictFloat, Field(ge=0, le=1e6)]], About("定数の変更", "定数の名前と、規定値に代える数値")
    ] = {}
    sizing: Annotated[
        Literal["heel", "toe", "bars"] | None,
        About("寸法の提案", names={"heel": "かかと版と配筋", "toe": "つま先版と配筋", "bars": "配筋だけ"}),
    ] = None

    @property
    def is_plain(self) -> bool:
        return not self.is_cantilever if self.plain is None else self.plain

    @property
    def is_cantilever(self) -> bool:
        return self.shape == "cantilever"

    @property
    def width(self) -> float:
        """Of the base."""
        return self.base_width or self.toe + (self.stem_bottom or 0) + (self.heel or 0)

    @property
    def base_depth(self) -> float:
        """Of the underside, below the surface of the boring."""
        if self.bearing and self.bearing.depth is not None:
            return self.bearing.depth
        return self.embedment or 0

    def faults(self) -> list[Problem]:
        shape = self._missing_or_foreign_dimensions() or self._misfits() + self._member_faults()
        return shape + self._ground_faults() + self._support_faults()

    def _missing_or_foreign_dimensions(self) -> list[Problem]:
        why = f"{SHAPES[self.shape]}では"
        if self.is_cantilever:
            missing = self.require("stem_top", "stem_bottom", "heel", "base_thickness", why=why)
            return missing + self.reject(*_MASSIVE, why=why)
        problems = self.require("top_width", "base_width", why=why) + self.reject(*_CANTILEVER, why=why)
        if self.toe:
            problems += self.require("base_thickness", why="つま先版があるので")
        return problems

    def _misfits(self) -> list[Problem]:
        """Dimensions that contradict each other."""
        problems = []

        def misfit(place: str, cause: str) -> None:
            problems.append(Problem(cause, "寸法を確かめてください。", place))

        base = self.base_thickness or 0
        stem_height = self.height - base
        if stem_height < _THINNEST:
            misfit("base_thickness", "底版が全高以上の厚さです。")
        if (self.stem_bottom or 0) < (self.stem_top or 0) + self.back_batter * stem_height - _NOISE:
            misfit("stem_bottom", "竪壁の前面が前に傾きます。")
        if self.haunch > min(self.heel or 0, stem_height):
            misfit("haunch", "ハンチがかかと版か竪壁より大きくなります。")
        if (self.toe_tip or 0) > base:
            misfit("toe_tip", "先端が付け根より厚くなっています。")
        if (self.heel_tip or 0) > base:
            misfit("heel_tip", "先端が付け根より厚くなっています。")
        if not self.is_cantilever:
            if self.width < self.toe + _THINNEST:
                misfit("base_width", "底面がつま先版より狭くなっています。")
            overhang = self.toe + self.front_batter * stem_height + (self.top_width or 0) - self.width
            if (overhang > _NOISE) != (self.shape == "leaning"):
                misfit("shape", "背面の傾きが形式と合いません。背面が土の側へ傾くのがもたれ式です。")
        if (self.embedment or 0) >= self.height:
            misfit("embedment", "根入れが全高以上です。")
        if any(not base < cutoff.height < self.height - _THINNEST for cutoff in self.cutoffs):
            misfit("cutoffs", "段落としが竪壁の範囲にありません。")
        if self.water and not self.water.front <= self.water.behind <= self.height:
            misfit("water", "水位は 前面 ≦ 背面 ≦ 全高 に限ります。")
        return problems

    def _member_faults(self) -> list[Problem]:
        problems = []
        if self.cutoffs:
            problems += self.require("stem_bars", why="段落としがあるので")
        if not self.toe:
            problems += self.reject("toe_bars", "toe_tip", why="つま先版がないので")
        if not self.heel:
            problems += self.reject("heel_bars", "heel_tip", why="かかと版がないので")
        if self.sizing in ("heel", "toe") and not self.is_cantilever:
            problems.append(
                Problem("底版の寸法の提案は片持ばり式だけです。", '"sizing" を削除してください。', "sizing")
            )
        return problems

    def _ground_faults(self) -> list[Problem]:
        why, soil = f"{METHODS[self.earth_pressure]}による場合は", self.backfill
        if self.earth_pressure == "table":
            found = soil.require("soil", why=why) + soil.reject("unit_weight", "friction_angle", "cohesion", why=why)
        else:
            found = soil.require("unit_weight", "friction_angle", why=why) + soil.reject("soil", why=why)
        problems = [Problem(fault.cause, fault.remedy, f"backfill.{fault.place}") for fault in found]
        if self.ground_line:
            problems += self.reject("slope", why="折れ点を与える場合は")
        if any(far.x <= near.x or far.y < near.y for near, far in pairwise(self.ground_line)):
            problems.append(
                Problem(
                    "地表面が近い順でないか、下がっています。",
                    "下がらない地表面を近い順に書いてください。",
                    "ground_line",
                )
            )
        if self.passive and self.passive.depth > (self.embedment or 0):
            problems.append(
                Problem(
                    "受働土圧を見込む高さが根入れを超えます。", '"embedment" とこの高さを確かめてください。', "passive"
                )
            )
        return problems

    def _support_faults(self) -> list[Problem]:
        frictions = ("base_friction", "base_friction_angle", "base_soil")
        if self.piles:
            problems = self.reject(*frictions, "adhesion", "bearing", "settlement", "passive", why="杭基礎では")
            if len(set(self.piles.rows)) < len(self.piles.rows) or max(self.piles.rows) > self.width:
                problems.append(
                    Problem(
                        "杭の列が重なるか、底版の外にあります。", "つま先からの距離を確かめてください。", "piles.rows"
                    )
                )
            if self.sizing != "bars":
                problems += self.reject("sizing", why="杭基礎では")
            return problems
        problems = []
        given = [way for way in (self.base_friction, self.base_friction_angle, self.base_soil) if way is not None]
        if len(given) != 1:
            remedy = f"{'、'.join(frictions)} のどれか 1 つを与えてください。"
            problems.append(Problem("底面の摩擦係数が 1 つに定まりません。", remedy, "base_friction"))
        if self.bearing and self.bearing.allowable is None and self.bearing.ground is None:
            problems += self.require("embedment", why="支持力式による場合は")
        return problems
