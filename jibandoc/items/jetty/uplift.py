"""The outer pile of an end row, which the couple of the horizontal load may pull out."""

from ...calc import STATICS, Criterion, Sheet, Symbol, Value, decide
from ...components.steel_members import Member
from ...components.temporary_pile.bearing import Capacity
from ...components.temporary_pile.design import PILE, DrivenPile
from ...standards import temporary_piles
from .beams import DECK_WEIGHT, CapLoads
from .model import Jetty

PULL_OUT = Criterion("pull_out", "uplift").at(PILE.key)

END_SPAN = Symbol("L_e", "端の径間のうち短い方の支間", "m")
HOLDING = Symbol("R_min", "端の杭を押さえる死荷重", "kN", 1)
PULL = Symbol("T", "杭の引抜き力", "kN", 1)

_LABEL = "杭の引抜き"


def least_dead_load(
    sheet: Sheet, jetty: Jetty, pile: DrivenPile, caps: CapLoads, *, girder: Member, section: Member
) -> Value:
    """Half a bay of deck and of cap, the edge girder, and the pile above the ground."""
    span = Value(END_SPAN, min(jetty.spans[0], jetty.spans[-1]), exact=True)
    deck = sheet.value(DECK_WEIGHT, jetty.deck.weight, exact=True) * caps.pile_spacing / 2
    superstructure = (deck + girder.weight_per_metre(sheet)) * span / 2 + caps.dead * caps.pile_spacing / 2
    note = "端の杭列の端の杭。活荷重と、地中の杭の重量は見込まない。"
    return sheet.derive(HOLDING, superstructure + section.weight_per_metre(sheet) * pile.projection, STATICS, note=note)


def check_pull_out(sheet: Sheet, jetty: Jetty, capacity: Capacity, *, couple: Value, holding: Value) -> None:
    if held_down := decide(couple <= holding):
        sheet.rule_out("uplift", _LABEL, "水平荷重の偶力が死荷重を超えない。", STATICS, when=held_down)
        return
    pull = sheet.derive(PULL, couple - holding, STATICS)
    safety = sheet.read(temporary_piles.pull_safety, jetty.piles, "pull_safety_factor")
    allowable = sheet.apply(temporary_piles.ALLOWABLE_PULL, capacity.perimeter, capacity.friction, safety)
    sheet.check(PULL_OUT, _LABEL, pull <= allowable, temporary_piles.PULL_OUT)


def rule_out_pull(sheet: Sheet) -> None:
    sheet.rule_out("uplift", _LABEL, "綾構がなく杭頭は自由なので、水平荷重は杭に偶力を生じない。", STATICS)
