"""Certified pile methods, as data: their model, their scope and their table of tip capacities."""

from functools import cache
from pathlib import Path
from typing import Annotated

from pydantic import Field

from ...calc import About, Model, Problem, Quantity, Sheet, Value, size, trimmed
from ...standards import certified as c
from ...standards import foundations as f
from ...standards.notice1113_2001 import CERTIFIED
from .model import TipWindow

TABLE_N = (5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 52, 54, 56, 58, 60)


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
        problems = [] if self.sand or self.clay else self.require("sand", why="先端の地盤の定めがないので")
        for index, entry in enumerate(self.sizes):
            if any(wing < entry.diameter for wing in entry.wings):
                problems.append(
                    Problem("翼の径が杭径より小さい寸法があります。", "mm で書いてください。", f"sizes[{index}]")
                )
        return problems

    @property
    def pairs(self) -> list[tuple[float, float]]:
        return [(entry.diameter, wing) for entry in self.sizes for wing in entry.wings or [entry.diameter]]

    def size_fault(self, diameter: float, wing: float) -> str:
        if any(abs(d - diameter) < 0.05 and abs(w - wing) < 0.05 for d, w in self.pairs):
            return ""
        wings = [trimmed(w) for d, w in self.pairs if abs(d - diameter) < 0.05]
        known = (
            f"この杭径の翼は {'、'.join(wings)}"
            if wings
            else f"杭径は {'、'.join(trimmed(s.diameter) for s in self.sizes)}"
        )
        return f"杭径 {trimmed(diameter)} mm、翼の径 {trimmed(wing)} mm は工法の寸法の表にない（{known} mm）。"


@cache
def shipped_methods() -> dict[str, Method]:
    paths = sorted(Path(__file__).with_name("methods").glob("*.json"))
    return {path.stem: Method.model_validate_json(path.read_bytes()) for path in paths}


def capacity_table(method: Method) -> list[dict[str, object]]:
    """The long-term capacity from the tip alone, in kN, for each size and mean N. None is out of scope."""
    sheet, area_formula, formula = Sheet(), c.area(CERTIFIED), c.bearing(CERTIFIED)["long"]
    no_friction = [Value(symbol, 0) for symbol in (c.beta, c.gamma, f.Ns, f.Ls, f.qu_mean, f.Lc, f.psi)]
    rows: list[dict[str, object]] = []
    for diameter, wing in method.pairs:
        sizes = Value(c.D, diameter / 1000), Value(c.Dw, wing / 1000), Value(c.eta, method.wing_efficiency)
        area = sheet.compute(area_formula, *sizes)
        for name, soil in (("sand", method.sand), ("clay", method.clay)):
            if soil:
                operands = Value(c.alpha, soil.alpha), area, *no_friction
                capacities = {
                    str(n): sheet.compute(formula, Value(f.N_tip, n), *operands).number
                    if soil.n_min <= n <= soil.n_max
                    else None
                    for n in TABLE_N
                }
                rows.append(
                    {
                        "soil": name,
                        "diameter": diameter,
                        "wing_diameter": wing,
                        "Ap": area.number,
                        "Ra_long": capacities,
                    }
                )
    return rows
