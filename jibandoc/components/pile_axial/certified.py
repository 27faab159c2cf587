"""Certified pile methods, as data: their model, their scope and their table of tip capacities."""

from functools import cache
from pathlib import Path
from typing import Annotated, NamedTuple

from pydantic import Field

from ...calc import About, Model, Problem, Quantity, Sheet, Value, size, trimmed
from ...calc.units import convert
from ...ground import Stratum
from ...standards import certified, foundations
from ...standards.notice1113_2001 import CERTIFIED
from .model import TipWindow

TABLE_N = (5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 52, 54, 56, 58, 60)
_SAME_SIZE = 0.05  # mm: catalogues give sizes to a tenth
_OF_FRICTION = (
    certified.beta,
    certified.gamma,
    foundations.Ns,
    foundations.Ls,
    foundations.qu_mean,
    foundations.Lc,
    foundations.psi,
)


class TipSoil(Model):
    alpha: Annotated[float, size("先端支持力係数 α", "kN/m2", 2000)]
    kappa: Annotated[float | None, Quantity("引抜きの先端支持力係数 κ", "kN/m2", 0, 2000)] = None
    n_min: Annotated[float, Quantity("先端の平均N値の下限", "", 0, 200, "下回ると適用範囲外")]
    n_max: Annotated[float, size("先端のN値の上限", "", 200, "個々の値に適用する")]


class Bounds(Model):
    min: Annotated[float, Quantity("平均値の下限", "", 0, 10_000, "下回ると摩擦を見込まない")]
    max: Annotated[float, size("個々の値の上限", "", 10_000)]


class Size(Model):
    schema_name = "jibandoc__designs__pile__certified__Size"

    diameter: Annotated[float, Quantity("杭径", "mm", 40, 6000)]
    wings: Annotated[
        list[Annotated[float, Quantity("翼の径", "mm", 40, 8000)]], About("翼の径", "mm。翼がなければ省略する")
    ] = []


class Shape(NamedTuple):
    """One size of a method, in mm. A pile without a wing has its own diameter for one."""

    diameter: float
    wing: float


class Method(Model):
    name: Annotated[str, About("工法の名称"), Field(min_length=1, max_length=60)]
    certificate: Annotated[str, About("認定番号"), Field(max_length=60)] = ""
    sand: Annotated[TipSoil | None, About("先端が砂質地盤", "礫質土を含む。省略すると適用範囲外")] = None
    clay: Annotated[TipSoil | None, About("先端が粘土質地盤")] = None
    beta: Annotated[float, Quantity("砂質地盤の周面摩擦力係数 β", "kN/m2", 0, 50)]
    gamma: Annotated[float, Quantity("粘土質地盤の周面摩擦力係数 γ", "", 0, 2)]
    lambda_: Annotated[float | None, Quantity("引抜きの係数 λ", "kN/m2", 0, 50), Field(alias="lambda")] = None
    mu: Annotated[float | None, Quantity("引抜きの係数 μ", "", 0, 2)] = None
    sand_n: Annotated[Bounds, About("周面の砂質地盤のN値")]
    clay_qu: Annotated[Bounds, About("周面の粘土質地盤の一軸圧縮強さ", "kN/m²")]
    wing_efficiency: Annotated[float, Quantity("翼の面積の有効率", "", 0, 1, "軸部より外の面積に掛ける")]
    tip_window: Annotated[TipWindow, About("先端N値の平均範囲", "翼の径（なければ杭径）の倍数")]
    uplift_window: Annotated[TipWindow | None, About("引抜きの先端N値の平均範囲", "省略すると押込みと同じ")] = None
    frictionless_tip: Annotated[float, Quantity("摩擦を見込まない先端の区間", "", 0, 10, "翼の径の倍数")]
    max_depth: Annotated[float | None, size("最大施工深さ", "m", 200)] = None
    sizes: Annotated[list[Size], About("寸法の表"), Field(min_length=1, max_length=200)]

    def faults(self) -> list[Problem]:
        problems = []
        if self.clay is None:
            problems += self.require("sand", why="先端の地盤の定めがないので")
        for index, entry in enumerate(self.sizes):
            if any(wing < entry.diameter for wing in entry.wings):
                problems.append(
                    Problem("翼の径が杭径より小さい寸法があります。", "mm で書いてください。", f"sizes[{index}]")
                )
        return problems

    @property
    def shapes(self) -> list[Shape]:
        return [Shape(entry.diameter, wing) for entry in self.sizes for wing in entry.wings or [entry.diameter]]

    def tip_soil(self, stratum: Stratum) -> TipSoil | None:
        """None where the method may not end in such a stratum."""
        if stratum.granular:
            return self.sand
        return self.clay if stratum.soil == "clay" else None

    def size_fault(self, diameter: float, wing: float) -> str:
        """Empty if the method has this size."""
        wings = [shape.wing for shape in self.shapes if abs(shape.diameter - diameter) < _SAME_SIZE]
        if any(abs(listed - wing) < _SAME_SIZE for listed in wings):
            return ""
        if wings:
            known = f"この杭径の翼は {'、'.join(map(trimmed, wings))}"
        else:
            known = f"杭径は {'、'.join(trimmed(entry.diameter) for entry in self.sizes)}"
        return f"杭径 {trimmed(diameter)} mm、翼の径 {trimmed(wing)} mm は工法の寸法の表にない（{known} mm）。"


@cache
def shipped_methods() -> dict[str, Method]:
    paths = sorted(Path(__file__).with_name("methods").glob("*.json"))
    return {path.stem: Method.model_validate_json(path.read_bytes()) for path in paths}


def capacity_table(method: Method) -> list[dict[str, object]]:
    """The long-term capacity from the tip alone, in kN, for each size and mean N. None is out of scope."""
    rows: list[dict[str, object]] = []
    for shape in method.shapes:
        area = Sheet().compute(
            certified.formulas(CERTIFIED).area,
            Value(certified.D, convert(shape.diameter, "mm", "m")),
            Value(certified.Dw, convert(shape.wing, "mm", "m")),
            Value(certified.eta, method.wing_efficiency),
        )
        for name, soil in (("sand", method.sand), ("clay", method.clay)):
            if soil:
                rows.append(
                    {
                        "soil": name,
                        "diameter": shape.diameter,
                        "wing_diameter": shape.wing,
                        "Ap": area.number,
                        "Ra_long": {str(n): _tip_capacity(soil, area, n) for n in TABLE_N},
                    }
                )
    return rows


def _tip_capacity(soil: TipSoil, area: Value, n: float) -> float | None:
    if not soil.n_min <= n <= soil.n_max:
        return None
    at_tip = Value(certified.alpha, soil.alpha), Value(foundations.N_tip, n), area
    no_friction = [Value(symbol, 0) for symbol in _OF_FRICTION]
    return Sheet().compute(certified.formulas(CERTIFIED).bearing["long"], *at_tip, *no_friction).number
