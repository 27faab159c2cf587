"""The input of a pile's shear check."""

from typing import Annotated, Literal

from pydantic import Field

from ...calc import About, Model, Quantity, size
from ...standards import ulbon_2004

FORMULAS = {"arakawa": "修正荒川式", "plastic": "塑性理論"}


class Revision(Model):
    name: Annotated[str, About("評定の番号", "手元の評定の版"), Field(max_length=40)] = ulbon_2004.REVISION
    allowable_stress: Annotated[float, Quantity("ウルボンの短期許容応力度", "N/mm2", 295, 800)] = (
        ulbon_2004.ALLOWABLE_STRESS
    )
    section: Annotated[
        Literal["rectangle", "square"],
        About("等価断面", names={"rectangle": "せいの等しい長方形", "square": "面積の等しい正方形"}),
    ] = "rectangle"
    greatest_ratio: Annotated[float, Quantity("短期に見込むせん断補強筋比の上限", "%", 0.1, 1.2)] = (
        ulbon_2004.GREATEST_RATIO
    )
    greatest_ultimate_ratio: Annotated[float, Quantity("終局時に見込むせん断補強筋比の上限", "%", 0.1, 1.2)] = (
        ulbon_2004.GREATEST_ULTIMATE_RATIO
    )


class Ultimate(Model):
    """In a `pile`, what is left out comes from its loads and its lateral analysis."""

    formula: Annotated[
        Literal["arakawa", "plastic"], About("終局せん断耐力の式", "プロジェクトで 1 つに限る", FORMULAS)
    ]
    shear: Annotated[float | None, size("終局時の設計用せん断力", "kN", 1e6, "杭 1 本の杭頭での値")] = None
    axial: Annotated[float | None, Quantity("終局時の軸力", "kN", -1e7, 1e7, "圧縮が正")] = None
    shear_span_ratio: Annotated[float | None, size("せん断スパン比 M/Qd", "", 100)] = None
    arch_length: Annotated[float | None, Quantity("アーチ機構の長さ", "mm", 100, 100_000)] = None
    bond_length: Annotated[float | None, Quantity("有効主筋長", "mm", 100, 100_000)] = None
    upper_strength_factor: Annotated[
        float | None, Quantity("主筋の上限強度の係数", "", 1, 2, "指針にない SD390 では必須")
    ] = None
