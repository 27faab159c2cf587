"""Ground data as the user gives it."""

from typing import Annotated, Any

from pydantic import Field, StrictBool

from ..calc import About, Model, Problem, Quantity, size, trimmed
from .soil import SOIL_NAMES, Soil

MOST_RECORDS = 2000
DEEPEST = 2000

UNIT_WEIGHT_RANGE = (5, 35)
WATER_DEPTH = Quantity("地下水位", "m", -100, DEEPEST, "地表からの深さ。地表より上は負")
ELEVATION = Quantity("孔口標高", "m", -1000, 4000)


class Grading(Model):
    fines: Annotated[float | None, Quantity("細粒分含有率", "%", 0, 100)] = None
    clay_content: Annotated[float | None, Quantity("粘土分含有率", "%", 0, 100)] = None
    plasticity_index: Annotated[float | None, Quantity("塑性指数", "", 0, 1000)] = None


class SoilData(Grading):
    unit_weight: Annotated[float | None, Quantity("単位体積重量", "kN/m3", *UNIT_WEIGHT_RANGE, "湿潤単位体積重量")] = (
        None
    )
    qu: Annotated[float | None, Quantity("一軸圧縮強さ", "kN/m2", 0, 500_000)] = None
    cohesion: Annotated[float | None, Quantity("粘着力", "kN/m2", 0, 50_000)] = None
    friction_angle: Annotated[float | None, Quantity("内部摩擦角", "deg", 0, 60)] = None
    modulus: Annotated[float | None, size("変形係数", "kN/m2", 1e8)] = None
    compression_index: Annotated[float | None, size("圧縮指数", "", 30)] = None
    void_ratio: Annotated[float | None, size("間隙比", "", 40)] = None
    preconsolidation: Annotated[float | None, size("圧密降伏応力", "kN/m2", 100_000)] = None
    mv: Annotated[float | None, Quantity("体積圧縮係数", "m2/kN", 0, 0.1)] = None


class DesignData(SoilData):
    soil: Annotated[Soil | None, About("土質区分", "省略すると土質名から判定する", SOIL_NAMES)] = None
    n: Annotated[float | None, Quantity("N値", "", 0, 2000, "層の設計N値。標準貫入試験より優先する")] = None
    liquefiable: Annotated[StrictBool | None, About("液状化", "true は液状化のおそれのある層")] = None
    kh_factor: Annotated[
        float | None, Quantity("液状化時に kh に乗じる係数", "", 0, 1, "β。層の液状化する範囲で、図の読取り値に代える")
    ] = None
    cyclic_strain: Annotated[
        float | None, Quantity("繰返しせん断ひずみ", "%", 0, 50, "γcy。層の液状化する範囲で、図の読取り値に代える")
    ] = None


class Layer(DesignData):
    top: Annotated[float | None, Quantity("上端深度", "m", 0, DEEPEST, "省略できる。上の層の下端と一致すること")] = None
    bottom: Annotated[float, Quantity("下端深度", "m", 0, DEEPEST)]
    name: Annotated[str, About("土質名"), Field(max_length=200)] = ""


class Override(DesignData):
    """The designer's values for the layers with a name, or for the layer at a depth."""

    name: Annotated[str | None, About("土質名", "この名前の層すべてに適用する")] = None
    depth: Annotated[float | None, Quantity("深度", "m", 0, DEEPEST, "この深度を含む層に適用する")] = None

    @property
    def changes(self) -> dict[str, Any]:
        return self.model_dump(exclude={"name", "depth"}, exclude_none=True)

    def faults(self) -> list[Problem]:
        if self.name is None and self.depth is None:
            return [Problem("どの層に適用するかの指定がありません。", '"name" か "depth" を追加してください。')]
        if not self.changes:
            return [Problem("変更する値がありません。", '"soil" や "n" などを追加してください。')]
        return []


class Spt(Grading):
    depth: Annotated[float, Quantity("開始深度", "m", 0, DEEPEST, "本打ちの開始深度")]
    n: Annotated[float | None, Quantity("N値", "", 0, 2000)] = None
    blows: Annotated[float | None, Quantity("打撃回数", "", 0, 2000, "N値の代わりに貫入量と組で書く")] = None
    penetration: Annotated[float | None, Quantity("貫入量", "cm", 0, 1000)] = None
    note: Annotated[str, About("備考", "自沈、貫入不能など"), Field(max_length=200)] = ""


class Sample(SoilData):
    top: Annotated[float, Quantity("上端深度", "m", 0, DEEPEST)]
    bottom: Annotated[float | None, Quantity("下端深度", "m", 0, DEEPEST)] = None
    name: Annotated[str, About("試料番号"), Field(max_length=200)] = ""

    @property
    def middle(self) -> float:
        return self.top if self.bottom is None else (self.top + self.bottom) / 2


class BoringHeader(Model):
    name: Annotated[str | None, Field(max_length=200), About("ボーリング名")] = None
    elevation: Annotated[float | None, ELEVATION] = None
    water_depth: Annotated[float | None, WATER_DEPTH] = None
    no_water: Annotated[
        StrictBool, About("水位なし", "記録がないこととは別", {True: "ないことを確かめた", False: "確かめていない"})
    ] = False


class Log(BoringHeader):
    layers: Annotated[list[Layer], About("地層", "浅い順"), Field(max_length=MOST_RECORDS)]
    spt: Annotated[list[Spt], About("標準貫入試験"), Field(max_length=MOST_RECORDS)] = []
    samples: Annotated[list[Sample], About("土質試験"), Field(max_length=MOST_RECORDS)] = []

    def faults(self) -> list[Problem]:
        problems = []
        if not self.layers:
            problems.append(
                Problem("地層がありません。", "下端深度と土質名を持つ層を 1 つ以上書いてください。", "layers")
            )
        above = 0.0
        for index, layer in enumerate(self.layers):
            if layer.bottom < above or (layer.bottom == 0 and len(self.layers) == 1):
                cause = f"下端深度 {trimmed(layer.bottom)} m が上端（{trimmed(above)} m）より深くありません。"
                remedy = "層を浅い順に並べ、層厚ではなく下端の深度を書いてください。"
                problems.append(Problem(cause, remedy, f"layers[{index}].bottom"))
            elif layer.top is not None and abs(layer.top - above) > 1e-6:
                cause = f"上端深度 {trimmed(layer.top)} m が上の層の下端（{trimmed(above)} m）と一致しません。"
                problems.append(
                    Problem(cause, "地表から、層のすき間や重なりなく書いてください。", f"layers[{index}].top")
                )
            above = layer.bottom
        return problems
