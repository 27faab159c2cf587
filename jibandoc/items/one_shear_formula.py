"""A rule across item types: one building finds all ultimate shear strengths by one formula."""

from ..calc import refusal
from ..components.pile_shear.model import FORMULAS, Ultimate
from .context import Context
from .links import UsesShearFormula


def require_one_formula(context: Context, ultimate: Ultimate | None) -> None:
    if ultimate is None:
        return
    for formula, name in FORMULAS.items():
        others = context.in_role(UsesShearFormula(formula))
        if formula != ultimate.formula and others:
            raise refusal(
                f"{others[0].id} は{name}、この項目は{ultimate.shown('formula')}を使っています。"
                "同じ建物で 2 つの式を併用することは、ウルボン指針 5条が禁じています。",
                "プロジェクトの中で、どちらかの式にそろえてください。",
                "ultimate.formula",
            )
