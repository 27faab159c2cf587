"""The input of a pile's body."""

from itertools import chain
from typing import Annotated, Literal, NamedTuple

from pydantic import Field, StrictBool

from ...calc import About, Model, Problem, Quantity, size
from ...calc.fields import Count
from ...standards.pile_materials import PHC
from ...standards.steel_grades import THICKEST, BarGrade, SteelGrade
from ..bars import Counted, CountedBars, Hoops, counted_bars
from ..notice import Forces

Kind = Literal["cast_in_place", "rc", "sc", "pc", "phc", "steel", "other", "given"]

KINDS: dict[Kind, str] = {
    "cast_in_place": "場所打ちコンクリート",
    "rc": "RC杭",
    "sc": "SC杭",
    "pc": "PC杭",
    "phc": "PHC杭",
    "steel": "鋼管杭",
    "other": "その他のコンクリート",
    "given": "許容耐力を直接与える",
}
PLACINGS = {"slurry": "水や泥水を使う", "dry": "水や泥水を使わないか、試験で確かめる"}

_PIPE = ("grade", "corrosion", "protected")
_BARS = ("bars", "bar_grade", "bar_depth", "modular_ratio")
_NEEDS: dict[Kind, tuple[str, ...]] = {
    "cast_in_place": ("fc",),
    "rc": ("fc", "thickness"),
    "sc": ("fc", "thickness", "pipe_thickness"),
    "pc": ("fc", "thickness", "prestress"),
    "phc": ("fc", "thickness", "prestress"),
    "steel": ("thickness",),
    "other": ("fc",),
    "given": ("capacity",),
}
_MAY_HAVE: dict[Kind, tuple[str, ...]] = {
    "cast_in_place": ("placing", "hoops", "changes", *_BARS),
    "rc": _BARS,
    "sc": _PIPE,
    "pc": ("tendon",),
    "phc": (),
    "steel": _PIPE,
    "other": ("thickness", *_BARS),
    "given": ("tension_capacity",),
}
_DEPENDING_ON_KIND = tuple(dict.fromkeys(chain(*_NEEDS.values(), *_MAY_HAVE.values())))


class Tendon(Model):
    tensile_strength: Annotated[float, size("引張強さ", "N/mm2", 3000)]
    yield_strength: Annotated[float, size("降伏点応力度", "N/mm2", 3000)]
    initial_stress: Annotated[float, size("初期緊張時の応力度", "N/mm2", 3000)]


class Material(Model):
    """What a cross-section is made of."""

    kind: Annotated[Kind, About("杭体の種類", names=KINDS)] = "cast_in_place"
    fc: Annotated[float | None, Quantity("コンクリートの設計基準強度", "N/mm2", 10, 200)] = None
    placing: Annotated[Literal["slurry", "dry"], About("打設の方法", names=PLACINGS)] = "slurry"
    bars: Annotated[str | None, Counted("主筋", "24-D29 のように書く")] = None
    bar_grade: Annotated[BarGrade, About("主筋の種類", "SD295、SD345、SD390")] = "SD295"
    bar_depth: Annotated[float | None, Quantity("主筋の位置", "mm", 10, 1000, "表面から主筋の中心まで")] = None
    modular_ratio: Annotated[float, Quantity("ヤング係数比", "", 4, 20)] = 15
    thickness: Annotated[
        float | None, Quantity("厚さ", "mm", 2, 1000, "鋼管の板厚か、既製杭の壁厚（SC杭は鋼管を含む）")
    ] = None
    prestress: Annotated[float | None, size("有効プレストレス量", "N/mm2", 20, "PHC杭は 4、8、10")] = None
    pipe_thickness: Annotated[float | None, Quantity("SC杭の鋼管の板厚", "mm", 2, THICKEST)] = None
    grade: Annotated[SteelGrade, About("鋼材の種類", "SS400、STK400、SKK400、SM490、STK490、SKK490")] = "SKK400"
    corrosion: Annotated[float, Quantity("腐食しろ", "mm", 0, 20, "外面から差し引く")] = 1
    protected: Annotated[StrictBool, About("有効な防食措置", names={True: "あり", False: "なし"})] = False

    def faults(self) -> list[Problem]:
        why = f"{KINDS[self.kind]}では"
        own = (*_NEEDS[self.kind], *_MAY_HAVE[self.kind])
        problems = self.reject(*(name for name in _DEPENDING_ON_KIND if name not in own), why=why)
        problems += self.require(*(name for name in _NEEDS[self.kind] if name in type(self).model_fields), why=why)
        if self.kind == "phc" and self.prestress not in (None, *PHC):
            problems.append(
                Problem("PHC杭の有効プレストレス量が表にありません。", "4、8、10 N/mm² のいずれかです。", "prestress")
            )
        pipe = self.thickness if self.kind == "steel" else self.pipe_thickness
        if pipe and not self.corrosion < pipe <= THICKEST:
            remedy = f"板厚は腐食しろより厚く、{THICKEST} mm 以下にしてください。"
            problems.append(Problem("鋼管の板厚が扱える範囲にありません。", remedy, "thickness"))
        if self.pipe_thickness and self.thickness and self.pipe_thickness >= self.thickness:
            problems.append(
                Problem("鋼管の板厚が壁厚以上です。", "壁厚は鋼管を含む全厚を書いてください。", "thickness")
            )
        return problems

    def size_faults(self, diameter: float, place: str = "") -> list[Problem]:
        if self.thickness and 2 * self.thickness > diameter:
            return [Problem("厚さが杭の半径を超えます。", "厚さと杭径を確かめてください。", f"{place}thickness")]
        if self.bar_depth and self.bar_depth >= (self.thickness or diameter / 3):
            cause = "主筋の位置が断面の内側に寄りすぎています。"
            return [Problem(cause, "表面からの距離を書いてください。", f"{place}bar_depth")]
        return []


class Change(Model):
    depth: Annotated[float, size("配筋が変わる深さ", "m", 200, "地表から。定着の長さを除いた計算上の位置")]
    bars: Annotated[str | None, Counted("それより下の主筋", "省略すると上と同じ")] = None
    hoops: Annotated[str | None, Hoops("それより下のせん断補強筋", "省略すると上と同じ")] = None


class Stretch(NamedTuple):
    """A length of a pile, between two depths, with its own reinforcement."""

    top: float
    bottom: float
    body: "Body"


class Body(Material):
    hoops: Annotated[str | None, Hoops("せん断補強筋", "ウルボンは U12.6@100、普通鉄筋は D13@150 のように書く")] = None
    changes: Annotated[list[Change], About("配筋の切替え", "浅い順"), Field(max_length=5)] = []
    joints: Annotated[int, Count("継手の数", 0, 20)] = 0
    joint_reduction: Annotated[
        float | None, Quantity("継手 1 か所の低減率", "%", 0, 50, "溶接継手かそれと同等なら 0。継手があれば必須")
    ] = None
    tendon: Annotated[Tendon | None, About("緊張材", "改正案の版だけで判定する")] = None
    capacity: Annotated[Forces | None, About("杭体の許容耐力")] = None
    tension_capacity: Annotated[Forces | None, About("杭体の許容引張耐力")] = None

    @property
    def cages(self) -> list[CountedBars]:
        """Each different set of main bars, from the head down."""
        spellings = [self.bars, *(change.bars for change in self.changes)]
        return list(dict.fromkeys(counted_bars(spelling) for spelling in spellings if spelling))

    def stretches(self, head: float, tip: float) -> list[Stretch]:
        stretches = []
        top, body = head, self
        for change in self.changes:
            stretches.append(Stretch(top, change.depth, body))
            top = change.depth
            body = body.model_copy(update=change.model_dump(exclude={"depth"}, exclude_none=True))
        return [*stretches, Stretch(top, tip, body)]

    def faults(self) -> list[Problem]:
        problems = super().faults()
        if self.joints:
            problems += self.require("joint_reduction", why="継手があるので")
        if self.changes:
            problems += self.require("bars", why="配筋の切替えがあるので")
        if self.capacity:
            missing = self.capacity.require("long", "short", why="許容耐力を直接与える場合は")
            problems += [Problem(each.cause, each.remedy, f"capacity.{each.place}") for each in missing]
        if self.kind == "given":
            problems += self.reject("joints", why="許容耐力を直接与える場合は")
        if self.joints * (self.joint_reduction or 0) >= 100:
            problems.append(
                Problem("継手の低減率の合計が 100 % 以上です。", "数と低減率を確かめてください。", "joints")
            )
        return problems
