"""The design conditions of a footing: its plan, where it lies in the ground, and its own weight."""

from dataclasses import dataclass

from ...calc import GEOMETRY, Sheet, Symbol, Value
from ...components import soil
from ...components.bearing import base
from ...components.bearing.base import OwnWeight, Plan
from ...components.bearing.constants import DEPTH, Setting
from ...components.bearing.model import SelfWeight
from ...ground import Boring
from ...standards import footings, foundations
from . import figures
from .model import SpreadFooting

_INCLINATION = foundations.theta.variant("θ_0", "荷重の傾斜角の指定値")
_LEVER = Symbol("h_H", "水平荷重の作用高さ", "m")


@dataclass(frozen=True)
class Conditions:
    """A method that does not need the plan or the depth may be without them. `inclination` is the formula's."""

    plan: Plan | None
    setting: Setting | None
    inclination: Value | None
    own: OwnWeight | None

    @property
    def water(self) -> Value | None:
        return self.setting.water if self.setting else None


def read_conditions(sheet: Sheet, item: SpreadFooting, boring: Boring | None) -> Conditions:
    sheet.choice(item, "method")
    plan = _plan(sheet, item)
    if boring:
        sheet.choice(item, "boring")
    if item.sounding:
        sheet.fact("SWS試験", "、".join(item.sounding), "入力値")
    setting = _setting(sheet, item, boring)
    inclination = sheet.read(_INCLINATION, item, "inclination") if item.method == "formula" else None
    for name in ("liquefiable", "fill_compacted"):
        if name in item.model_fields_set:
            sheet.choice(item, name)
    own = None
    if plan and setting:
        sheet.add(figures.footing(item.id, plan, setting))
        own = _own_weight(sheet, item.self_weight, plan, setting) if item.self_weight else None
    if setting and setting.embedment.number < setting.depth.number:
        sheet.note("根入れが底面の深さより浅いので、周囲の地盤は近接する最低地盤面の高さで水平に続くものとする。")
    return Conditions(plan, setting, inclination, own)


def _plan(sheet: Sheet, item: SpreadFooting) -> Plan | None:
    if item.width is None:
        return None
    sheet.choice(item, "shape")
    width = sheet.read(base.DIAMETER if item.shape == "circle" else base.WIDTH, item, "width")
    if item.shape == "strip":
        return Plan(item.shape, width, sheet.given(base.LENGTH.variant(name="計算に用いる長さ"), 1, "単位長さ"))
    return Plan(item.shape, width, sheet.read(base.LENGTH, item, "length") if item.length else width)


def _setting(sheet: Sheet, item: SpreadFooting, boring: Boring | None) -> Setting | None:
    if item.depth is None:
        return None
    depth = sheet.read(DEPTH, item, "depth")
    if item.embedment is None:
        embedment = sheet.given(foundations.Df, item.depth, "既定値（底面の深さと同じ）")
    else:
        embedment = sheet.read(foundations.Df, item, "embedment")
    water = soil.water_level(sheet, item.water_depth, boring)
    return Setting(given=item, boring=boring, depth=depth, embedment=embedment, water=water)


def _own_weight(sheet: Sheet, given: SelfWeight, plan: Plan, setting: Setting) -> OwnWeight:
    sheet.heading("基礎の自重")
    unit_weight = sheet.read(footings.unit_weight, given, "unit_weight")
    metres = given.height or setting.depth.number
    height = sheet.given(footings.height, metres, "入力値" if given.height else "既定値（底面の深さと同じ）")
    if given.lever is None:
        lever = sheet.given(_LEVER, metres, "既定値（基礎と埋戻し土の高さと同じ）")
    else:
        lever = sheet.read(_LEVER, given, "lever")
    area = sheet.derive(base.AREA, base.area_of(plan), GEOMETRY)
    return OwnWeight(sheet.apply(footings.WEIGHT, unit_weight, area, height), lever)
