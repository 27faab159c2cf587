"""What differs between authorities. An office keeps these in one file."""

from typing import Annotated, Literal

from pydantic import Field, StrictBool

from ...calc import About, Model, Quantity
from ...standards import wall_practice
from ...standards.wall_guide import SAFETY_NORMAL, SAFETY_QUAKE, WEDGE_HEIGHT_SHARE, SurchargeHeight

_COUNTED = {True: "見込む", False: "見込まない"}


class Shaking(Model):
    medium: Annotated[float, Quantity("中地震時", "", 0, 0.6, positive=True)]
    large: Annotated[float, Quantity("大地震時", "", 0, 0.6, positive=True)]


class Rules(Model):
    name: Annotated[str, About("基準の名称"), Field(max_length=60)] = "標準"
    overturning_normal: Annotated[float, Quantity("転倒の安全率（常時）", "", SAFETY_NORMAL, 5)] = SAFETY_NORMAL
    overturning_quake: Annotated[float, Quantity("転倒の安全率（大地震時）", "", SAFETY_QUAKE, 5)] = SAFETY_QUAKE
    sliding_normal: Annotated[float, Quantity("滑動の安全率（常時）", "", SAFETY_NORMAL, 5)] = SAFETY_NORMAL
    sliding_quake: Annotated[float, Quantity("滑動の安全率（大地震時）", "", SAFETY_QUAKE, 5)] = SAFETY_QUAKE
    bearing_quake: Annotated[float, Quantity("支持力の安全率（大地震時）", "", SAFETY_QUAKE, 3, "常時は 3")] = (
        SAFETY_QUAKE
    )
    eccentricity_normal: Annotated[float, Quantity("偏心距離の上限 B/n の n（常時）", "", 2, 20)] = (
        wall_practice.ECCENTRICITY_N_NORMAL
    )
    eccentricity_quake: Annotated[float, Quantity("偏心距離の上限 B/n の n（大地震時）", "", 2, 20)] = (
        wall_practice.ECCENTRICITY_N_QUAKE
    )
    zone_factor: Annotated[float | None, Quantity("地域係数", "", 0.5, 1.5, "kh がなければ 0.20 と 0.25 に掛ける")] = (
        None
    )
    kh: Annotated[Shaking | None, About("設計水平震度")] = None
    combination: Annotated[
        Literal["worse", "sum"],
        About("地震時の荷重", names={"worse": "地震時土圧と、常時土圧＋慣性力の不利な方", "sum": "地震時土圧＋慣性力"}),
    ] = "worse"
    surcharge_as_weight: Annotated[StrictBool, About("かかと上の積載荷重の重量", names=_COUNTED)] = True
    surcharge_inertia: Annotated[StrictBool, About("かかと上の積載荷重の慣性力", names=_COUNTED)] = False
    thrust_vertical: Annotated[StrictBool, About("土圧の下向きの成分", names=_COUNTED)] = True
    surcharge_height: Annotated[
        SurchargeHeight,
        About("積載荷重による土圧の高さ（公式による場合）", names={"half": "H/2", "third": "H/3"}),
    ] = "half"
    wedge_height: Annotated[float, Quantity("試行くさび法の土圧の高さの H に対する比", "", 0.33, 0.5)] = (
        WEDGE_HEIGHT_SHARE
    )
    modular_ratio: Annotated[float, Quantity("ヤング係数比", "", 5, 20)] = wall_practice.MODULAR_RATIO
    shear_coefficient: Annotated[float, Quantity("終局せん断耐力の係数", "", 0.04, 0.07, "0.068 とする基準もある")] = (
        wall_practice.SHEAR_COEFFICIENT
    )
    embedment_ratio: Annotated[float, Quantity("根入れの地上高さに対する最小の比", "", 0, 0.5)] = (
        wall_practice.EMBEDMENT_RATIO
    )
    least_embedment: Annotated[float, Quantity("根入れの最小値", "m", 0, 2)] = wall_practice.LEAST_EMBEDMENT
