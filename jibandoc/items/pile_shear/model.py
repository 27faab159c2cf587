"""The input of a pile's shear check."""

from typing import Annotated, Literal

from ...calc import About, Model, Problem, Quantity
from ...components.bars import Counted, Hoops
from ...components.pile_body.constants import WithConstants
from ...components.pile_body.model import PLACINGS, Body
from ...components.pile_shear.model import Revision, Ultimate
from ...standards.foundations import Term
from ...standards.steel_grades import BarGrade
from ..base import Item
from ..links import Role, UsesShearFormula


class Shear(Model):
    shear: Annotated[float, Quantity("せん断力", "kN", 0, 1e6)]


class Forces(Model):
    schema_name = "jibandoc__designs__pile_shear__model__Forces"

    long: Annotated[Shear | None, About("長期")] = None
    short: Annotated[Shear | None, About("短期")] = None

    @property
    def shears(self) -> dict[Term, float]:
        """Of the terms that are given."""
        forces: dict[Term, Shear | None] = {"long": self.long, "short": self.short}
        return {term: force.shear for term, force in forces.items() if force}


class PileShear(WithConstants, Item):
    type: Annotated[Literal["pile_shear"], About("種類", "杭のせん断")]
    diameter: Annotated[float, Quantity("杭径", "mm", 200, 6000)]
    fc: Annotated[float, Quantity("コンクリートの設計基準強度", "N/mm2", 10, 200)]
    placing: Annotated[Literal["slurry", "dry"], About("打設の方法", names=PLACINGS)] = "slurry"
    bars: Annotated[str | None, Counted("主筋", "24-D29 のように書く")] = None
    bar_grade: Annotated[BarGrade | None, About("主筋の種類", "SD295、SD345、SD390。終局の検討では必須")] = None
    bar_depth: Annotated[float, Quantity("主筋の位置", "mm", 10, 1000, "表面から主筋の中心まで")]
    hoops: Annotated[str | None, Hoops("せん断補強筋", "ウルボンは U12.6@100、普通鉄筋は D13@150 のように書く")] = None
    below_head: Annotated[float, Quantity("杭頭からの距離", "m", 0, 200, "検討する区間の上端まで")] = 0
    revision: Annotated[Revision, About("ウルボンの評定")] = Revision.model_construct()
    forces: Annotated[Forces, About("荷重")] = Forces.model_construct()
    ultimate: Annotated[Ultimate | None, About("終局せん断耐力の検討")] = None

    @property
    def body(self) -> Body:
        """With only the fields that were given, so that the others are printed as defaults."""
        given = self.model_dump(include=set(Body.model_fields), exclude_unset=True, exclude_none=True)
        return Body.model_construct(**given)

    def roles(self) -> list[Role]:
        return [UsesShearFormula(self.ultimate.formula)] if self.ultimate else []

    def faults(self) -> list[Problem]:
        problems = self.body.size_faults(self.diameter)
        if self.ultimate:
            needed = ("axial", "shear_span_ratio") if self.ultimate.formula == "arakawa" else ("arch_length",)
            missing = self.ultimate.require(*needed, "bond_length", why="この式では")
            problems += [Problem(problem.cause, problem.remedy, f"ultimate.{problem.place}") for problem in missing]
            problems += self.require("bars", "bar_grade", "hoops", why="終局せん断耐力には")
        return problems
