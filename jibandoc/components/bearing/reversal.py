"""An earthquake or a wind acts both ways: the short-term load when it takes from the base what it added."""

from dataclasses import replace

from ...calc import STATICS, Criterion, Sheet, Topic, Value, decide, magnitude
from ...calc.criteria import TOPICS
from ...standards import footings
from .base import VERTICAL, Plan, Resultant

REVERSED_LOAD = Criterion("reversed_load", "uplift", numeric=False)

_REVERSED = VERTICAL.variant("V_r", "逆向きの水平荷重のときの鉛直荷重")


def flag_reversal(sheet: Sheet, plan: Plan, *, long: Value, short: Resultant) -> None:
    """For a base without a load that presses least. `long` is the long-term vertical load."""
    if not short.horizontal or short.vertical.number <= long.number:
        return
    steps = sheet.scratch()
    note = "軸力最小時の荷重がないので、長期の鉛直荷重から、短期に増える分を引く。"
    vertical = steps.derive(_REVERSED, long - (short.vertical - long), STATICS, note=note)
    _flag(sheet, steps, plan, vertical=vertical, short=short, need="軸力最小時の荷重による検討が要る。")


def flag_missing_push(sheet: Sheet, plan: Plan, *, least: Value, short: Resultant) -> None:
    """For a load that presses least, and of which only the vertical part is given."""
    if short.horizontal:
        _flag(sheet, sheet.scratch(), plan, vertical=least, short=short, need="軸力最小時の水平荷重の値が要る。")


def _flag(sheet: Sheet, steps: Sheet, plan: Plan, *, vertical: Value, short: Resultant, need: str) -> None:
    failed = {check.criterion.topic for check in sheet.checks if check.verdict != "ok"}
    failures = {topic: how for topic, how in _failures(sheet, plan, vertical, short).items() if topic not in failed}
    if not failures:
        return
    sheet.heading("軸力が減るときの安定")
    sheet.extend(steps)
    for topic, how in failures.items():
        reason = f"鉛直荷重が {vertical.with_unit} に減ると、{how}。{need}"
        criterion = replace(REVERSED_LOAD, topic=topic).at(topic)
        sheet.flag(criterion, "unchecked", f"軸力が減るときの{TOPICS[topic]}", reason, STATICS)


def _failures(sheet: Sheet, plan: Plan, vertical: Value, short: Resultant) -> dict[Topic, str]:
    """Only those that no ground could prevent, since the load itself is a guess."""
    assert short.horizontal
    if vertical.number <= 0:
        return {"uplift": "基礎が浮き上がる"}
    failures: dict[Topic, str] = {}
    most = sheet.compute(footings.GREATEST_RESISTANCE, Value(VERTICAL, vertical.to("kN")))
    if not decide(most >= magnitude(short.horizontal) * sheet.constant(footings.SLIDING_SAFETY["short"])):
        failures["sliding"] = f"短期の水平荷重 {short.horizontal.with_unit} に対して、どの地盤でも滑動抵抗が足りない"
    for eccentricity, side in ((short.across, plan.width), (short.along, plan.length)):
        if eccentricity and not decide(side >= 2 * eccentricity * short.vertical / vertical):
            failures["overturning"] = "短期のモーメントで合力が底面の外に出る"
    return failures
