"""A wall on rows of piles: a rigid base shares the load among them."""

from dataclasses import replace

from ...calc import INPUT, STATICS, Criterion, Ledger, Sheet, Symbol, Text, Value, Working, magnitude, refusal, total
from ...calc.criteria import TOPICS, Topic
from ...components.notice import termed
from ...components.other_reading import finding
from ...components.pile_axial.design import ALLOWABLE, ALLOWABLE_PULL
from ...mechanics.polygons import Point
from ...standards import fill_order, wall_guide
from ...standards.foundations import TERMS, Term
from ..context import Context
from ..links import PileCapacity, PileForces
from .cases import NORMAL, Case
from .forces import VERTICAL, Force, Totals, unless_zero
from .model import Piles

PILE_BEARING = Criterion("pile_bearing", "bearing")
PILE_UPLIFT = Criterion("pile_uplift", "uplift")
PILE_HORIZONTAL = Criterion("pile_horizontal", "lateral")
UNDER_REACTIONS = Criterion("pile_under_reactions", "negative_friction", numeric=False)

_OF_THE_PILE: tuple[Topic, ...] = ("weak_layer", "settlement", "liquefaction", "negative_friction", "buckling")

ROW = Symbol("x_i", "杭の列のつま先からの距離", "m", 3)
CENTRE = Symbol("x_g", "杭の列の図心", "m", 3)
INERTIA = Symbol("I_g", "杭の列の二次モーメント", "m2", 4)
MOMENT = wall_guide.Mo.variant("M_g", "杭の列の図心まわりのモーメント")
SPACING = Symbol("s", "杭の延長方向の間隔", "m")
COUNT = Symbol("n", "杭の列の数", digits=0)
REACTION = Symbol("R_i", "杭 1 本の反力", "kN", 1)
PULL = Symbol("T", "杭 1 本の引抜き力", "kN", 1)
SHEAR = Symbol("H_i", "杭 1 本の水平力", "kN", 1)


def leave_to_piles(sheet: Sheet, piles: Piles) -> None:
    """The state of each way of failing that piles take over, once their reactions are checked."""
    sheet.rule_out("sliding", "底面の滑動", "水平力は、すべて杭が受ける。", STATICS)
    sheet.rule_out("overturning", "転倒", "転倒のモーメントは、すべて杭の軸力で受ける。", STATICS)
    if not any(check.criterion.name == PILE_UPLIFT.name for check in sheet.checks):
        sheet.rule_out("uplift", "杭の引抜き", "杭の反力は、どの列も押込みである。", STATICS)
    for topic in _OF_THE_PILE:
        sheet.leave_outside(topic, TOPICS[topic], f"杭 {piles.item} の項で検討する。")


class PileSupport:
    """Making one prints the rows."""

    def __init__(self, sheet: Sheet, piles: Piles, context: Context) -> None:
        pile = context.item(piles.item, "piles.item")
        if not context.offers(pile, PileCapacity):
            raise refusal(
                f"「{piles.item}」は杭ではありません。", "種類が pile の項目の符号を書いてください。", "piles.item"
            )
        self.name = piles.item
        self.capacity = context.result(pile, PileCapacity)
        self.forces: dict[Term, PileForces] = {}
        sheet.choice(piles, "item")
        self.rows = [sheet.given(ROW, x, INPUT) for x in sorted(piles.rows)]
        self.spacing = sheet.read(SPACING, piles, "spacing")
        self.count = Value(COUNT, len(piles.rows))
        self.centre = sheet.derive(CENTRE, total(self.rows) / self.count, STATICS)
        self.inertia = sheet.derive(INERTIA, total((x - self.centre) ** 2 for x in self.rows), STATICS)
        sheet.note("転倒と滑動には杭が抵抗するものとし、杭の反力を判定する。大地震時は短期の許容支持力と比べる。")

    def reaction(self, sheet: Sheet, case: Case, totals: Totals) -> list[Force]:
        """Of each row, for one metre of wall."""
        return self._per_metre(sheet, self._share(sheet, case, totals))

    def check(self, sheet: Sheet, case: Case, totals: Totals) -> list[Force]:
        """The checks of the piles. Returns the reaction."""
        term: Term = "long" if case.situation is NORMAL else "short"
        reactions = self._share(sheet, case, totals)
        most = max(reactions, key=lambda reaction: reaction.number)
        least = min(reactions, key=lambda reaction: reaction.number)
        sheet.publish(f"{case.key}.pile_max", most)
        sheet.publish(f"{case.key}.pile_min", least)

        def compare(criterion: Criterion, what: str, force: Value, symbol: Symbol, limit: Value | None) -> None:
            criterion, label = criterion.at(case.key), f"{case.title}の杭の{what}"
            if limit:
                capacity = sheet.given(symbol, limit.to("kN"), f"杭 {self.name}", exact=False)
                sheet.check(criterion, label, force <= capacity, fill_order.WALLS)
            else:
                reason = f"{force} と比べる値（{symbol.name}）が、杭 {self.name} の項にない。"
                sheet.flag(criterion, "unchecked", label, reason, fill_order.WALLS)

        compare(PILE_BEARING, "押込み", most, termed(ALLOWABLE, term), self.capacity.bearing.get(term))
        if least.number < 0:
            pull = sheet.derive(PULL, magnitude(least), STATICS)
            compare(PILE_UPLIFT, "引抜き", pull, termed(ALLOWABLE_PULL, term), self.capacity.uplift.get(term))
        shear = sheet.derive(SHEAR, totals.horizontal * self.spacing / self.count, STATICS)
        sheet.publish(f"{case.key}.pile_shear", shear)
        designed_for = Symbol("H_d", f"杭の項で検討した{TERMS[term]}の水平力", "kN", 1)
        compare(PILE_HORIZONTAL, "水平力", shear, designed_for, self.capacity.horizontal.get(term))
        self._envelop(term, PileForces(most.to("kN"), least.to("kN"), abs(shear.to("kN"))))
        return self._per_metre(sheet, reactions)

    def check_piles(self, sheet: Sheet) -> None:
        """After every case. The pile's own item knows only its own loads, and they may be less than the reactions."""
        sheet.heading("反力を受ける杭", 2)
        failing = self.capacity.failing_under(self.forces)
        sheet.text(
            f"杭 {self.name} の項の荷重を上の反力に置き換え、下の弱い層、沈下、負の摩擦力、座屈、杭体の応力度について"
            "同じ計算をした。",
            "" if failing else "判定は、その項より悪くならない。",
        )
        for check in failing:
            topic = check.criterion.topic
            criterion, label = replace(UNDER_REACTIONS, topic=topic).at(topic), f"{TOPICS[topic]}（反力を受ける杭）"
            reason = f"擁壁の反力では、杭 {self.name} の{finding(check)}"
            sheet.flag(criterion, check.verdict, label, reason, check.clause)

    def _envelop(self, term: Term, forces: PileForces) -> None:
        other = self.forces.get(term, forces)
        self.forces[term] = PileForces(
            max(forces.most, other.most), min(forces.least, other.least), max(forces.horizontal, other.horizontal)
        )

    def _share(self, sheet: Sheet, case: Case, totals: Totals) -> list[Value]:
        """The force on one pile of each row."""
        moment = sheet.derive(MOMENT, totals.vertical * self.centre - (totals.resisting - totals.overturning), STATICS)
        reactions = []
        rows: list[list[Text]] = []
        for number, x in enumerate(self.rows, 1):
            share = (totals.vertical / self.count + moment * (self.centre - x) / self.inertia) * self.spacing
            reaction = sheet.tally(REACTION.variant(f"R_{number}", f"第{number}列の杭 1 本の反力"), share)
            reactions.append(reaction)
            rows.append([str(number), x, Working(reaction), reaction])
        note = REACTION, " = ", share, "。", COUNT, f" は{COUNT.name}。"
        sheet.add(Ledger(f"杭の反力 {case.title}", ("列", ROW, "計算", REACTION), rows, note=note, clause=STATICS))
        return reactions

    def _per_metre(self, sheet: Sheet, reactions: list[Value]) -> list[Force]:
        return [
            Force(
                "杭の反力", "reaction", Point(x.number, 0), unless_zero(sheet.tally(VERTICAL, -(force / self.spacing)))
            )
            for x, force in zip(self.rows, reactions, strict=True)
        ]
