"""The forces that the jetty puts on its piles."""

from collections.abc import Sequence

from ...calc import GEOMETRY, STATICS, Ledger, Sheet, Symbol, Text, Value, rule, total
from ...calc.rounding import denoised_length
from ...components.steel_members import Member
from ...components.temporary_pile.design import AXIAL, DrivenPile
from ...mechanics.moving_loads import first_greatest
from ...standards import temporary_works as guide
from . import search
from .beams import PILE_SPACING, PILES, CapLoads
from .model import Jetty
from .search import Placed
from .vehicles import CRAWLER, ROUGH_TERRAIN, trucks_abreast

DISTANCE = Symbol("e", "杭から覆工受桁までの距離", "m", 3)
SHARE = Symbol("η", "その杭が受け持つ割合", digits=3)
GIRDER_REACTION = Symbol("P", "活荷重による覆工受桁の反力", "kN")
TAKEN = Symbol("P_η", "その杭が受け持つ荷重", "kN")
GIRDERS_CARRIED = Symbol("c_R", "杭 1 本が受け持つ桁の本数の最大値", digits=3)

TRUCKS = Symbol("n_T", "T荷重が並ぶ最大の組数", digits=0)
WHEEL = Symbol("P_w", "後輪の荷重", "kN", 1)
CRANE_WEIGHT = Symbol("W_0", "重機の重量", "kN", 1)
LIFTED = Symbol("W_1", "吊荷重", "kN", 1)
PLANT_REACTION = guide.plant_weight.variant(name="重機による杭列の反力")

PILE_NUMBER = Symbol("j", "端から数えた杭の番号", digits=0)
OFFSET = Symbol("y", "杭列の中心から杭までの距離", "m")
COUPLE = Symbol("ΔN", "水平荷重による端の杭の軸力", "kN", 1)


def reaction(sheet: Sheet, jetty: Jetty, caps: CapLoads) -> Value:
    """The greatest load that the caps put on one pile."""
    combination = guide.PILE_REACTION
    live = _live_reaction(sheet, jetty, caps.live.governing(combination.live), caps.pile_spacing)
    live = caps.live.magnified(sheet, combination.live, live)

    busiest = first_greatest(search.pile_shares(jetty).sum(axis=0))
    shares = [1 - distance / caps.pile_spacing for distance in _girders_beside(jetty, busiest).values()]
    girders_carried = sheet.derive(GIRDERS_CARRIED, total(shares), STATICS, note=f"端から {busiest + 1} 本目の杭。")
    dead = sheet.derive(
        combination.dead, caps.girder_reaction * girders_carried + caps.dead * caps.pile_spacing, STATICS
    )
    found = sheet.apply(combination.formula, dead, live, Value(guide.impact, guide.IMPACT))
    sheet.publish("pile.reaction", found)
    return found


def _girders_beside(jetty: Jetty, pile: int) -> dict[int, Value]:
    """The distance of each girder that loads a pile, by the girder's number."""
    distances = [abs(line - jetty.pile_lines[pile]) for line in jetty.girder_lines]
    return {
        number: Value(DISTANCE, distance)
        for number, distance in enumerate(distances)
        if denoised_length(distance - jetty.pile_spacing) < 0
    }


def _live_reaction(sheet: Sheet, jetty: Jetty, placed: Placed, pile_spacing: Value) -> Value:
    sheet.text(f"第{placed.row + 1}列の {placed.line + 1} 本目の杭が {placed.posture.case.name} で決まる。")
    distances = _girders_beside(jetty, placed.line)
    rows: list[list[Text]] = []
    shares, taken = [], []
    for number, load in enumerate(placed.loads):
        force = sheet.value(GIRDER_REACTION, load.force)
        if number not in distances:
            rows.append([f"{number + 1} 本目", force, "—", "—", "—", "—"])
            continue
        shares.append(sheet.tally(SHARE, 1 - distances[number] / pile_spacing))
        taken.append(sheet.tally(TAKEN, force * shares[-1]))
        rows.append([f"{number + 1} 本目", force, distances[number], pile_spacing, shares[-1], taken[-1]])
    live = sheet.tally(guide.PILE_REACTION.live, total(taken))
    columns: list[Text] = ["覆工受桁", *map(sheet.shown, (GIRDER_REACTION, DISTANCE, PILE_SPACING, SHARE, TAKEN))]
    footer: list[Text] = [("合計 ", guide.PILE_REACTION.live), "", "", "", "", live]
    note = (rule(shares[0]), "、", rule(taken[0]), "。")
    sheet.add(Ledger("活荷重による杭の反力", columns, rows, [footer], note, STATICS))
    return live


def row_force(sheet: Sheet, jetty: Jetty, on_whole_row: Sequence[Placed]) -> Value:
    """The horizontal load on a pile row: the greater of the trucks' and the plant's."""
    sources = []
    if jetty.truck:
        trucks = Value(TRUCKS, trucks_abreast(jetty.truck, jetty.width))
        wheel = sheet.value(WHEEL, jetty.truck.wheel, exact=True)
        sources.append((guide.TRUCK_HORIZONTAL, sheet.derive(guide.truck_weight, 2 * trucks * wheel, STATICS)))
    if plant := [placed for placed in on_whole_row if not placed.posture.case.is_truck]:
        weight = _plant_reaction(sheet, plant) if jetty.horizontal_relief else _plant_weight(sheet, jetty)
        sources.append((guide.PLANT_HORIZONTAL, weight))

    if len(sources) == 1:
        [(formula, weight)] = sources
        force = sheet.apply(formula, weight, to=guide.row_force)
    else:
        force = sheet.apply(guide.GREATER_HORIZONTAL, *(sheet.apply(formula, weight) for formula, weight in sources))
    sheet.publish("row_force", force)
    return force


def _plant_reaction(sheet: Sheet, plant: Sequence[Placed]) -> Value:
    placed = plant[first_greatest([placed.value for placed in plant])]
    return sheet.given(PLANT_REACTION, placed.value, placed.posture.case.vehicle, exact=False)


def _plant_weight(sheet: Sheet, jetty: Jetty) -> Value:
    named = ((CRAWLER, jetty.crawler), (ROUGH_TERRAIN, jetty.rough_terrain))
    cranes = [(name, crane) for name, crane in named if crane]
    name, crane = cranes[first_greatest([crane.weight + crane.lifted for _, crane in cranes])]
    weight = sheet.value(CRANE_WEIGHT, crane.weight, exact=True) + sheet.value(LIFTED, crane.lifted, exact=True)
    return sheet.derive(guide.plant_weight, weight, STATICS, note=f"{name}。")


def axial_force(sheet: Sheet, pile: DrivenPile, member: Member, *, reaction: Value, couple: Value | None) -> Value:
    axial = reaction + member.weight_per_metre(sheet) * (pile.projection + pile.embedment)
    if couple:
        axial += couple
    force = sheet.derive(AXIAL, axial, STATICS, note="最大の反力に、杭の自重と最大の水平荷重による分を加える。")
    sheet.publish("pile.axial", force)
    return force


def couple(sheet: Sheet, jetty: Jetty, *, head_moment: Value, pile_spacing: Value) -> Value:
    """The axial force in an outer pile of a braced row."""
    piles = Value(PILES, jetty.piles.count)
    numbers = [Value(PILE_NUMBER, number + 1) for number in range(jetty.piles.count)]
    offsets = [sheet.tally(OFFSET, abs(number - (piles + 1) / 2) * pile_spacing) for number in numbers]
    note = (rule(offsets[0]), "、", piles, "。")
    rows = [(number, pile_spacing, offset) for number, offset in zip(numbers, offsets, strict=True)]
    sheet.add(Ledger("杭の位置", [PILE_NUMBER, PILE_SPACING, OFFSET], rows, note=note, clause=GEOMETRY))
    force = piles * head_moment * offsets[0] / total(offset**2 for offset in offsets)
    return sheet.derive(COUPLE, force, STATICS, note="杭頭のモーメントの和とつり合う。")
