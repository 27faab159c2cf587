"""The ways of failing that the loads do not bring about, or that a load test does not show."""

from dataclasses import replace

from ...calc import STATICS, Criterion, Sheet, Topic
from ...calc.criteria import TOPICS
from ...components.bearing.base import Plan, resultant
from ...components.bearing.reversal import flag_reversal
from ...standards import improved_ground
from ...standards.foundations import TERMS, Term
from .bending import HORIZONTAL_LOAD
from .model import ImprovedGround

UNKNOWN_BODY = Criterion("unknown_body", "sliding", numeric=False)
NO_LOAD = Criterion("no_load", "sliding", numeric=False)

_OF_LOADS: tuple[Topic, ...] = ("sliding", "overturning", "uplift", "lateral", "section", "shear")


def flag_unknown_body(sheet: Sheet, term: Term) -> None:
    reason = "鉛直の載荷試験では、水平荷重に対する改良体の強さと安定は分からない。改良体の形と強度が要る。"
    sheet.flag(HORIZONTAL_LOAD.at(term), "unchecked", f"{TERMS[term]}の水平荷重", reason, STATICS)
    sheet.flag(UNKNOWN_BODY.at(term), "unchecked", f"{TERMS[term]}の改良体の滑動と転倒", reason, STATICS)


def settle_the_rest(sheet: Sheet, item: ImprovedGround, plan: Plan) -> None:
    """One term without a load has its flag under `bearing`."""
    loads = [load for term in TERMS if (load := item.loads.of(term))]
    long, short = (resultant(sheet.scratch(), item.loads.of(term)) for term in TERMS)
    if long and short:
        flag_reversal(sheet, plan, long=long.vertical, short=short)
    sheet.heading("そのほかの検討")
    if not loads:
        for topic in _OF_LOADS:
            sheet.flag(
                replace(NO_LOAD, topic=topic).at(topic), "unchecked", TOPICS[topic], "荷重の入力がない。", STATICS
            )
        return
    checked = {check.criterion.topic for check in sheet.checks}
    if "uplift" not in checked:
        sheet.rule_out("uplift", "浮上り", "鉛直荷重は下向きで、基礎底面より高い地下水位がない。", STATICS)
    pushed = any(load.horizontal for load in loads)
    unloaded: list[Topic] = [] if pushed else ["sliding", "lateral"]
    if not pushed and item.form == "columns":
        unloaded.append("shear")
    for topic in unloaded:
        sheet.rule_out(topic, TOPICS[topic], "水平荷重の入力がない。", STATICS)
    if "overturning" not in checked:
        sheet.rule_out("overturning", "転倒", "合力は偏心しない。", STATICS)
    if item.form == "load_test":
        reason = "鉛直荷重による改良体の圧縮とせん断の破壊は、載荷試験の極限応力度に含まれる。"
        sheet.rule_out("section", "改良体の圧縮", reason, improved_ground.BLOCK)
        sheet.rule_out("shear", "改良体のせん断", reason, improved_ground.BLOCK)
