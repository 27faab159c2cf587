"""The input of a pile."""

from typing import Annotated, Literal

from ...calc import About, Problem, Quantity
from ...calc.fields import Count
from ...components.pile_axial.model import AxialPile
from ...components.pile_lateral.model import Support
from ...components.pile_shear.model import Revision, Ultimate
from ...standards.foundations import TERMS
from ..base import Item
from ..links import Role, SharesShear, UsesShearFormula


class PileLateral(Support):
    young_modulus: Annotated[
        float | None,
        Quantity("ヤング係数", "N/mm2", 10_000, 250_000, "曲げ剛性がなければコンクリートでは必須。鋼管は 205000"),
    ] = None
    group: Annotated[str | None, About("水平力の分担", "短期の水平力を受け取る pile_group の符号")] = None
    number: Annotated[int | None, Count("建物にあるこの杭の総数", 1, 10_000, "分担に使う")] = None

    def faults(self) -> list[Problem]:
        problems = super().faults()
        if self.group:
            problems += self.require("number", why="水平力を分担するので")
        else:
            problems += self.reject("number", why="分担しない場合は")
        if self.flexural_rigidity:
            problems += self.reject("young_modulus", why="曲げ剛性を与える場合は")
        return problems


class Pile(AxialPile, Item):
    type: Annotated[Literal["pile"], About("種類", "杭")]
    lateral: Annotated[PileLateral | None, About("水平力に対する検討")] = None
    ultimate: Annotated[Ultimate | None, About("終局せん断耐力の検討", "ウルボンの場所打ち杭")] = None
    revision: Annotated[Revision, About("ウルボンの評定")] = Revision.model_construct()

    def roles(self) -> list[Role]:
        roles: list[Role] = []
        if self.lateral and self.lateral.group:
            roles.append(SharesShear(self.lateral.group))
        if self.ultimate:
            roles.append(UsesShearFormula(self.ultimate.formula))
        return roles

    def faults(self) -> list[Problem]:
        problems = super().faults()
        if self.loads.long.horizontal or self.loads.short.horizontal or self.ultimate:
            problems += self.require("lateral", why="水平力か終局せん断耐力の検討があるので")
        if self.body and self.body.changes:
            stretches = self.body.stretches(self.head_depth, self.tip_depth)
            if any(stretch.bottom <= stretch.top for stretch in stretches):
                cause = "配筋の切替えが、杭頭から先端の間に浅い順でありません。"
                problems.append(Problem(cause, "深さを確かめてください。", "body.changes"))
        if self.lateral and self.lateral.group and self.loads.short.horizontal:
            cause = "短期の水平力は、分担の計算から受け取ります。"
            problems.append(Problem(cause, '"horizontal" を削除してください。', "loads.short"))
        return problems


COLUMNS = {
    "径": "diameter",
    "主筋": "body.bars",
    "帯筋": "body.hoops",
    "板厚": "body.thickness",
    "杭頭深度": "head_depth",
    "先端深度": "tip_depth",
    "杭先端深度": "tip_depth",
    "有効自重": "effective_weight",
    "水平力に対する検討液状化による低減率": "lateral.liquefaction_factor",
    **{f"{name}軸力": f"loads.{term}.axial" for term, name in TERMS.items()},
}
