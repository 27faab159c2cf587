"""What differs between authorities. An office keeps these in one file."""

from typing import Annotated, Literal

from pydantic import Field, StrictBool

from ...calc import About, Model, Quantity

_COUNTED = {True: "見込む", False: "見込まない"}


class Shaking(Model):
    medium: Annotated[float, Quantity("中地震時", "", 0, 0.6, positive=True)]
    large: Annotated[float, Quantity("大地震時", "", 0, 0.6, positive=True)]


class Rules(Model):
    name: Annotated[str, About("基準の名称"), Field(max_length=60)] = "標準"
    overturning_normal: Annotated[float, Quantity("転倒の安全率（常時）", "", 1.5, 5)] = 1.5
    overturning_quake: Annotated[float, Quantity("転倒の安全率（大地震時）", "", 1, 5)] = 1.0
    sliding_normal: Annotated[float, Quantity("滑動の安全率（常時）", "", 1.5, 5)] = 1.5
    sliding_quake: Annotated[float, Quantity("滑動の安全率（大地震時）", "", 1, 5)] = 1.0
    bearing_quake: Annotated[float, Quantity("支持力の安全率（大地震時）", "", 1, 3, "常時は 3")] = 1.0
    eccentricity_normal: Annotated[float, Quantity("偏心距離の上限 B/n の n（常時）", "", 2, 20)] = 6
    eccentricity_quake: Annotated[float, Quantity("偏心距離の上限 B/n の n（大地震時）", "", 2, 20)] = 2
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
        Literal["half", "third"],
        About("積載荷重による土圧の高さ（公式による場合）", names={"half": "H/2", "third": "H/3"}),
    ] = "half"
    wedge_height: Annotated[float, Quantity("試行くさび法の土圧の高さの H に対する比", "", 0.33, 0.5)] = 1 / 3
    modular_ratio: Annotated[float, Quantity("ヤング係数比", "", 5, 20)] = 15
    shear_coefficient: Annotated[float, Quantity("終局せん断耐力の係数", "", 0.04, 0.07, "0.068 とする基準もある")] = (
        0.053
    )
    embedment_ratio: Annotated[float, Quantity("根入れの地上高さに対する最小の比", "", 0, 0.5)] = 0.2
    least_embedment: Annotated[float, Quantity("根入れの最小値", "m", 0, 2)] = 0.45
