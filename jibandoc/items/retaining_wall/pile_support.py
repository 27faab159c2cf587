"""A wall on rows of piles: a rigid base shares the load among them."""

from ...calc import STATICS, Sheet, Symbol, Value, refusal, total
from ...calc.expr import magnitude
from ...components.notice import termed
from ...components.pile_axial.design import ALLOWABLE, ALLOWABLE_PULL
from ...standards import fill_order
from ...standards import foundations as f
from ...standards import wall_guide as g
from ..context import Context
from ..links import PileCapacity
from .forces import Case, Force, Totals
from .model import Piles

ROW = Symbol("x_i", "杭の列のつま先からの距離", "m", 3)
CENTRE = Symbol("x_g", "杭の列の図心", "m", 3)
INERTIA = Symbol("I_g", "杭の列の二次モーメント", "m2", 4)
SPACING = Symbol("s", "杭の延長方向の間隔", "m")
COUNT = Symbol("n", "杭の列の数", digits=0)
REACTION = Symbol("R_i", "杭 1 本の反力", "kN", 1)
PULL = Symbol("T", "杭 1 本の引抜き力", "kN", 1)
SHEAR = Symbol("H_i", "杭 1 本の水平力", "kN", 1)


class PileSupport:
    def __init__(self, sheet: Sheet, piles: Piles, context: Context) -> None:
        pile = context.item(piles.item, "piles.item")
        if not context.offers(pile, PileCapacity):
            raise refusal(
                f"「{piles.item}」は杭ではありません。", "種類が pile の項目の符号を書いてください。", "piles.item"
            )
        self.name, self.capacity = piles.item, context.result(pile, PileCapacity)
        sheet.choice(piles, "item")
        self.rows = [sheet.given(ROW, x, "入力値") for x in sorted(piles.rows)]
        self.spacing, self.count = sheet.read(SPACING, piles, "spacing"), Value(COUNT, len(piles.rows))
        self.centre = sheet.derive(CENTRE, total(self.rows) / self.count, STATICS)
        self.inertia = sheet.derive(INERTIA, total((x - self.centre) ** 2 for x in self.rows), STATICS)
        sheet.note("転倒と滑動には杭が抵抗するものとし、杭の反力を判定する。大地震時は短期の許容支持力と比べる。")

    def reactions(self, sheet: Sheet, totals: Totals) -> list[Value]:
        about_centre = totals.vertical * self.centre - (totals.resisting - totals.overturning)
        moment = sheet.derive(g.Mo.variant("M_g", "杭の列の図心まわりのモーメント"), about_centre, STATICS)
        return [
            sheet.derive(
                REACTION.variant(f"R_{number}", f"第{number}列の杭 1 本の反力"),
                (totals.vertical / self.count + moment * (self.centre - x) / self.inertia) * self.spacing,
                STATICS,
            )
            for number, x in enumerate(self.rows, 1)
        ]

    def forces(self, reactions: list[Value]) -> list[Force]:
        """For one metre of wall."""
        pairs = zip(self.rows, reactions, strict=True)
        return [
            Force(f"杭の反力 {r.printed()} / {self.spacing.printed()}", x.number, 0, -r.number / self.spacing.number)
            for x, r in pairs
        ]

    def check(self, sheet: Sheet, case: Case, totals: Totals, reactions: list[Value]) -> None:
        term: f.Term = "long" if case.level == "long" else "short"
        most, least = max(reactions, key=lambda r: r.number), min(reactions, key=lambda r: r.number)
        sheet.publish(f"{case.key}.pile_max", most)
        sheet.publish(f"{case.key}.pile_min", least)
        self._against(
            sheet, f"{case.title}の杭の押込み", most, self.capacity.bearing.get(term), termed(ALLOWABLE, term)
        )
        if least.number < 0:
            pull = sheet.derive(PULL, magnitude(least), STATICS)
            self._against(
                sheet, f"{case.title}の杭の引抜き", pull, self.capacity.uplift.get(term), termed(ALLOWABLE_PULL, term)
            )
        shear = sheet.derive(SHEAR, totals.horizontal * self.spacing / self.count, STATICS)
        sheet.publish(f"{case.key}.pile_shear", shear)
        designed = Symbol("H_d", f"杭の項で検討した{f.TERMS[term]}の水平力", "kN", 1)
        self._against(sheet, f"{case.title}の杭の水平力", shear, self.capacity.horizontal.get(term), designed)

    def _against(self, sheet: Sheet, label: str, force: Value, limit: Value | None, symbol: Symbol) -> None:
        if limit:
            sheet.check(label, force <= sheet.given(symbol, limit.to("kN"), f"杭 {self.name}", False), fill_order.WALLS)
        else:
            sheet.flag(
                "unchecked",
                label,
                f"{force} と比べる値（{symbol.name}）が、杭 {self.name} の項にない。",
                fill_order.WALLS,
            )
