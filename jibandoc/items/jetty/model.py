"""The input of a temporary jetty. x runs along it and y across, both from the first girder on the first row."""

from itertools import accumulate
from typing import Annotated, Literal

from pydantic import Field, StrictBool

from ...calc import About, Model, Problem, Quantity, size
from ...calc.fields import Count
from ...calc.rounding import denoised_length
from ...components.steel_members import TemporaryWorks
from ...components.temporary_pile.model import Pile
from ...standards.temporary_piles import PULL_SAFETY
from ...standards.temporary_works import BOLTS
from ..base import Item

_BOLT_NAMES = {kind: bolt.name for kind, bolt in BOLTS.items()}


class Deck(Model):
    weight: Annotated[float, size("覆工板の重量", "kN/m2", 20)] = 2.0
    panel_width: Annotated[float, Quantity("覆工板 1 枚の幅", "m", 0.2, 3, "橋軸方向")] = 1.0
    modulus: Annotated[float | None, size("1 枚の断面係数", "cm3", 1e5, "省略すると覆工板は未検討")] = None
    shear_area: Annotated[float | None, size("1 枚のせん断に有効な断面積", "cm2", 2000)] = None
    inertia: Annotated[float | None, size("1 枚の断面二次モーメント", "cm4", 1e7)] = None

    def faults(self) -> list[Problem]:
        given = self.modulus or self.shear_area or self.inertia
        return self.require("modulus", "shear_area", "inertia", why="覆工板の検討には") if given else []


class Girders(Model):
    section: Annotated[str, About("覆工受桁の断面")]
    count: Annotated[int, Count("覆工受桁の本数", 2, 15)]
    spacing: Annotated[float, Quantity("覆工受桁の間隔", "m", 0.5, 4)]
    unbraced_length: Annotated[float | None, size("フランジの固定点間距離", "m", 30, "省略すると支間")] = None


class Bolts(Model):
    kind: Annotated[Literal["ordinary", "F10T"], About("ボルトの種類", names=_BOLT_NAMES)] = "ordinary"
    diameter: Annotated[float, Quantity("ボルトの径", "mm", 10, 48)]
    count: Annotated[int, Count("ボルトの本数", 1, 200, "桁受は杭 1 本あたりの合計、継材と綾構は 1 本の片端")]


class Weld(Model):
    size: Annotated[float, Quantity("すみ肉溶接のサイズ", "mm", 3, 30)]
    length: Annotated[float, Quantity("溶接の有効長の合計", "mm", 40, 10_000, "1 本の片端")]


class Cap(Model):
    section: Annotated[str, About("桁受の断面")]
    count: Annotated[int, Count("桁受の本数", 1, 2, "杭を両側から挟むなら 2")] = 1
    bolts: Annotated[Bolts | None, About("桁受のボルト")] = None
    on_piles: Annotated[StrictBool, About("桁受の支持", names={True: "杭頭に載せる", False: "ボルトで取り付ける"})] = (
        False
    )

    def faults(self) -> list[Problem]:
        return self.reject("bolts", why="杭頭に載せる場合は") if self.on_piles else []


class Strut(Model):
    section: Annotated[str, About("断面")]
    bolts: Annotated[Bolts | None, About("ボルト")] = None
    weld: Annotated[Weld | None, About("現場溶接")] = None

    def faults(self) -> list[Problem]:
        return self.reject("weld", why="ボルトで接合する場合は") if self.bolts else []


class Bracing(Model):
    height: Annotated[float, Quantity("綾構 1 段の高さ", "m", 0.3, 20)]
    faces: Annotated[int, Count("取り付ける面の数", 1, 2, "杭列の両側なら 2")] = 1
    tie: Annotated[Strut, About("水平継材")]
    brace: Annotated[Strut, About("綾構")]


class Row(Pile):
    count: Annotated[int, Count("1 列の杭の本数", 2, 15, "両端の覆工受桁の間に等間隔")]
    pull_safety_factor: Annotated[
        float, Quantity("引抜きの安全率", "", 1, 10, "既定値は告示第1113号の長期の 4/15 にならう")
    ] = PULL_SAFETY

    def faults(self) -> list[Problem]:
        return super().faults() + self.require("section", why="仮桟橋では")


class Truck(Model):
    wheel: Annotated[float, size("後輪の荷重", "kN", 500)] = 100
    tread: Annotated[float, size("車輪の間隔", "m", 4)] = 1.75
    lane: Annotated[float, Quantity("占有幅", "m", 1, 6)] = 2.75
    magnified: Annotated[StrictBool, About("B活荷重の割増し", names={True: "行う", False: "行わない"})] = True

    def faults(self) -> list[Problem]:
        if self.tread > self.lane:
            return [Problem("車輪の間隔が占有幅を超えます。", "寸法を確かめてください。", "tread")]
        return []


class Crawler(Model):
    weight: Annotated[float, size("クローラクレーンの重量", "kN", 10_000)]
    lifted: Annotated[float, Quantity("吊荷重", "kN", 0, 5000)] = 100
    track_length: Annotated[float, Quantity("クローラの接地長", "m", 1, 15)]
    gauge: Annotated[float, Quantity("クローラの中心間隔", "m", 1, 12)]
    side_share: Annotated[float, Quantity("側方吊りで片側が受ける割合", "", 0.5, 1)] = 0.8
    diagonal_share: Annotated[float, Quantity("斜め吊りで片側が受ける割合", "", 0.5, 1)] = 0.7
    front_contact: Annotated[float, Quantity("前方吊りの接地長の割合", "", 0.1, 1)] = 0.6
    diagonal_contact: Annotated[float, Quantity("斜め吊りの接地長の割合", "", 0.1, 1)] = 0.9
    crosswise: Annotated[
        StrictBool, About("橋軸に直角の向き", names={True: "幅に収まれば考える", False: "考えない"})
    ] = True


class RoughTerrain(Model):
    weight: Annotated[float, size("ラフタークレーンの重量", "kN", 5000)]
    lifted: Annotated[float, Quantity("吊荷重", "kN", 0, 2000)] = 50
    wheelbase: Annotated[float, Quantity("軸距", "m", 1, 12)]
    tread: Annotated[float, Quantity("輪距", "m", 1, 5)]
    axle_share: Annotated[float, Quantity("走行時に重い方の軸が受ける割合", "", 0.5, 1)] = 0.5
    outrigger_length: Annotated[float, Quantity("アウトリガーの前後の間隔", "m", 1, 15)]
    outrigger_width: Annotated[float, Quantity("アウトリガーの左右の間隔", "m", 1, 15)]
    diagonal_share: Annotated[float, Quantity("斜め吊りで 1 脚が受ける割合", "", 0.25, 1, "残りは両隣が等分する")] = 0.7
    pair_share: Annotated[
        float, Quantity("前方と側方の吊りで 2 脚が受ける割合", "", 0.5, 1, "1 は転倒しない範囲の上限")
    ] = 1.0


class Jetty(TemporaryWorks, Item):
    type: Annotated[Literal["jetty"], About("種類", "仮桟橋")]
    spans: Annotated[
        list[Annotated[float, Quantity("支間", "m", 1, 25)]],
        Field(min_length=1, max_length=100),
        About("支間", "m。端から順に"),
    ]
    deck: Annotated[Deck, About("覆工板")] = Deck.model_construct()
    girders: Annotated[Girders, About("覆工受桁")]
    cap: Annotated[Cap, About("桁受")]
    piles: Annotated[Row, About("杭")]
    bracing: Annotated[Bracing | None, About("水平継材と綾構", "省略すると杭頭は自由")] = None
    truck: Annotated[Truck | None, About("T荷重", "null で載せない")] = Truck.model_construct()
    crawler: Annotated[Crawler | None, About("クローラクレーン")] = None
    rough_terrain: Annotated[RoughTerrain | None, About("ラフタークレーン")] = None
    horizontal_relief: Annotated[
        StrictBool, About("重機の水平荷重", names={True: "杭列の反力の 0.15 倍", False: "重機の荷重の 0.15 倍"})
    ] = False

    @property
    def width(self) -> float:
        return (self.girders.count - 1) * self.girders.spacing

    @property
    def girder_lines(self) -> list[float]:
        return [i * self.girders.spacing for i in range(self.girders.count)]

    @property
    def pile_spacing(self) -> float:
        return self.width / (self.piles.count - 1)

    @property
    def pile_lines(self) -> list[float]:
        return [i * self.pile_spacing for i in range(self.piles.count)]

    @property
    def rows(self) -> list[float]:
        return [0.0, *accumulate(self.spans)]

    def faults(self) -> list[Problem]:
        widths = {}
        if self.truck:
            widths["truck"] = self.truck.tread
        if self.crawler:
            widths["crawler"] = self.crawler.gauge
        if self.rough_terrain:
            widths["rough_terrain"] = max(self.rough_terrain.outrigger_width, self.rough_terrain.tread)
        remedy = "覆工受桁の本数と間隔、車両の寸法を確かめてください。"
        problems = [
            Problem("車両が両端の覆工受桁の間に収まりません。", remedy, vehicle)
            for vehicle, width in widths.items()
            if denoised_length(width - self.width) > 0
        ]
        if not widths:
            problems.append(Problem("活荷重がありません。", "T荷重かクレーンを 1 つ以上与えてください。", "truck"))
        if self.bracing and self.bracing.height > self.piles.projection:
            problems.append(Problem("綾構の高さが突出長を超えます。", "寸法を確かめてください。", "bracing.height"))
        return problems
