"""The input of improved ground."""

import math
from typing import Annotated, Literal

from pydantic import StrictBool

from ...calc import About, Model, Problem, Quantity, size
from ...calc.fields import Count
from ...calc.units import convert
from ...components.bearing.model import Loads, Soil
from ...components.notice import UnderNotice
from ...components.settlement.model import Settlement
from ...ground.models import UNIT_WEIGHT_RANGE
from ...standards.foundations import Term
from ..base import Item

FORMS = {"columns": "柱状改良", "layer": "表層改良", "load_test": "載荷試験による"}

_OF_A_BODY = ("strength", "bottom_depth", "allowable_shear", "mix_tested", *Soil.model_fields)
_USES = {
    "columns": (*_OF_A_BODY, "column_diameter", "column_count", "skin_friction", "allowable_tension"),
    "layer": (*_OF_A_BODY, "unit_weight", "spread"),
    "load_test": ("ultimate_pressure", "bottom_depth", "boring", "water_depth", "mix_tested"),
}
_NEEDS = {
    "columns": ("strength", "bottom_depth", "column_diameter", "column_count"),
    "layer": ("strength", "bottom_depth", "unit_weight"),
    "load_test": ("ultimate_pressure",),
}


class AllowableStresses(Model):
    long: Annotated[float | None, Quantity("長期", "kN/m2", 0, 20_000)] = None
    short: Annotated[float | None, Quantity("短期", "kN/m2", 0, 20_000)] = None

    def of(self, term: Term) -> float | None:
        return self.long if term == "long" else self.short


class ImprovedGround(Soil, UnderNotice, Item):
    """The fields of `Soil` describe the ground under the improved body."""

    type: Annotated[Literal["improved_ground"], About("種類", "改良地盤")]
    form: Annotated[Literal["columns", "layer", "load_test"], About("形式", names=FORMS)]
    width: Annotated[float, Quantity("基礎の幅", "m", 0.05, 200)]
    length: Annotated[float, Quantity("基礎の長さ", "m", 0.05, 300)]
    depth: Annotated[float, Quantity("基礎底面の深さ", "m", 0, 60)]
    bottom_depth: Annotated[float | None, size("改良体の下端の深さ", "m", 60)] = None
    strength: Annotated[float | None, Quantity("改良体の設計基準強度", "kN/m2", 20, 20_000)] = None
    column_diameter: Annotated[float | None, Quantity("改良柱の径", "mm", 100, 5000)] = None
    column_count: Annotated[int | None, Count("改良柱の本数", 1, 10_000, "基礎の下にある本数")] = None
    skin_friction: Annotated[
        float, Quantity("極限周面摩擦力度", "kN/m2", 0, 500, "改良柱の全長の平均。設計者が定める")
    ] = 0
    unit_weight: Annotated[float | None, Quantity("改良層の単位体積重量", "kN/m3", *UNIT_WEIGHT_RANGE)] = None
    spread: Annotated[
        float, Quantity("荷重の広がり", "", 0, 1, "深さ 1 に対する片側の広がり。その範囲まで改良すること")
    ] = 0
    ultimate_pressure: Annotated[float | None, size("極限応力度", "kN/m2", 100_000, "改良後の載荷試験による")] = None
    allowable_shear: Annotated[
        AllowableStresses, About("改良体の許容せん断応力度", "設計者が定める。省略すると摩擦だけで受ける")
    ] = AllowableStresses.model_construct()
    allowable_tension: Annotated[
        AllowableStresses, About("改良体の許容引張応力度", "設計者が定める。省略すると引張を見込まない")
    ] = AllowableStresses.model_construct()
    mix_tested: Annotated[
        StrictBool, About("有機質土の配合試験", names={True: "設計基準強度を確かめた", False: "なし"})
    ] = False
    fill_compacted: Annotated[
        StrictBool, About("下端の盛土の締固め", names={True: "確かめた", False: "確かめていない"})
    ] = False
    base_friction: Annotated[float | None, size("基礎と改良体の摩擦係数", "", 0.6, "設計者が定める")] = None
    settlement: Annotated[Settlement | None, About("沈下の検討", "深さは改良体の下端から")] = None
    loads: Annotated[Loads, About("荷重")] = Loads.model_construct()

    def faults(self) -> list[Problem]:
        why = f"{FORMS[self.form]}場合は" if self.form == "load_test" else f"{FORMS[self.form]}では"
        unused = dict.fromkeys(name for names in _USES.values() for name in names if name not in _USES[self.form])
        problems = self.require(*_NEEDS[self.form], why=why) + self.reject(*unused, why=why)
        if self.form != "load_test":
            problems += self.soil_faults()
        if self.bottom_depth is not None and self.bottom_depth <= self.depth:
            remedy = "厚さではなく、地表からの深さを書いてください。"
            problems.append(Problem("改良体の下端が基礎底面より深くありません。", remedy, "bottom_depth"))
        if self.column_diameter and self.column_count:
            area = self.column_count * math.pi * convert(self.column_diameter, "mm", "m") ** 2 / 4
            if area > self.width * self.length:
                remedy = "基礎の下にある本数と径を確かめてください。全面の改良は表層改良として計算します。"
                problems.append(Problem("改良柱の断面積の合計が基礎の底面積を超えます。", remedy, "column_count"))
        return problems
