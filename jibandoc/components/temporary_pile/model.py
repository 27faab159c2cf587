"""The input of a jetty's pile."""

from typing import Annotated, Literal

from pydantic import StrictBool

from ...calc import About, Model, Problem, Quantity, size
from ...standards.temporary_piles import SPREAD
from ...standards.temporary_works import DRIVINGS, MORTAR_FILLED, Driving

_DRIVING_NAMES = {key: method.name for key, method in DRIVINGS.items()} | {"prebore_mortar": MORTAR_FILLED}


class Pile(Model):
    boring: Annotated[str, About("ボーリング")]
    driving: Annotated[Driving, About("施工方法", names=_DRIVING_NAMES)]
    section: Annotated[str | None, About("杭の断面", "H-350x350 など。水平力は強軸で受ける")] = None
    tip_depth: Annotated[float, Quantity("根入れ長", "m", 0.3, 100)]
    projection: Annotated[float, Quantity("突出長", "m", 0, 50)]
    tip_area: Annotated[float | None, size("先端面積", "m2", 10, "省略すると断面を囲む長方形")] = None
    perimeter: Annotated[float | None, size("周長", "m", 20, "省略すると断面を囲む長方形")] = None
    width: Annotated[float | None, Quantity("杭の幅", "m", 0.05, 5, "省略するとフランジ幅")] = None
    flexural_rigidity: Annotated[float | None, Quantity("曲げ剛性", "kN*m2", 10, 1e9, "省略すると断面から")] = None
    safety_factor: Annotated[float, Quantity("支持力の安全率", "", 1, 10)] = 2
    spread: Annotated[float, Quantity("先端の下の荷重の広がり", "", 0, 0.5, "tanθ。下の弱い層の検討に使う")] = SPREAD
    qd_ratio: Annotated[
        float | None, size("qd/N", "kN/m2", 100, "モルタル充填で先端が砂質土のとき、指針の図から読む")
    ] = None
    modulus_test: Annotated[
        Literal["borehole", "laboratory"],
        About("層の変形係数の試験", names={"borehole": "孔内で測定", "laboratory": "一軸または三軸圧縮試験"}),
    ] = "borehole"
    seismic: Annotated[StrictBool, About("地盤反力係数の状態", names={True: "地震時", False: "常時"})] = False
    buckling_length: Annotated[
        float | None, size("座屈長", "m", 100, "省略すると h + 1/β、綾構がなければその 2 倍")
    ] = None
    displacement_limit: Annotated[float | None, size("杭頭の変位の上限", "mm", 2000, "綾構がなければ必要")] = None

    def faults(self) -> list[Problem]:
        problems = [] if self.driving == "prebore_mortar" else self.reject("qd_ratio", why="モルタル充填でなければ")
        if not self.section:
            problems += self.require(
                "tip_area", "perimeter", "width", "flexural_rigidity", why="杭の断面を指定しない場合は"
            )
        return problems
