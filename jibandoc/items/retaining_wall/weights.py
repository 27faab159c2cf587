"""The weights of the wall and of the soil on its heel, as numbered blocks."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import Ledger, Sheet, Symbol, Text, Value, rule, total
from ...mechanics import polygons
from ...mechanics.polygons import Point, Strip
from ...standards import wall_guide
from .forces import VERTICAL, Force, X, Y
from .section import Section

LEFT = Symbol("h_1", "前側の高さ", "m", 3)
RIGHT = Symbol("h_2", "後側の高さ", "m", 3)
WIDTH = Symbol("b", "幅", "m", 3)
UNIT_WEIGHT = Symbol("γ_b", "単位体積重量", "kN/m3", 1)
WEIGHT = Symbol("W_b", "重量", "kN/m")


@dataclass(frozen=True)
class Block:
    number: int
    name: str
    strip: Strip
    is_concrete: bool

    @property
    def centre(self) -> Point:
        return polygons.centroid(self.strip.corners)


@dataclass(frozen=True)
class Weights:
    of_blocks: list[Force]
    whole: Force


def blocks_of(section: Section) -> list[Block]:
    """Cut so that each block lies wholly over the toe, the stem or the heel."""
    blocks: list[Block] = []

    def add(name: str, strips: list[Strip], *, is_concrete: bool) -> None:
        for strip in strips:
            blocks.append(Block(len(blocks) + 1, name, strip, is_concrete))

    cuts = section.wall.toe, section.heel_root
    add(section.stem_name, polygons.strips(section.stem), is_concrete=True)
    add("底版", polygons.strips(section.slab, cuts), is_concrete=True)
    add("ハンチ", polygons.strips(section.haunch, cuts), is_concrete=True)
    add("背面土", polygons.strips(section.carried_soil, cuts), is_concrete=False)
    return blocks


def tabulate(sheet: Sheet, blocks: Sequence[Block], *, concrete: Value, soil: Value) -> Weights:
    """`concrete` and `soil` are their unit weights."""
    rows: list[list[Text]] = []
    forces, weights, moments_x, moments_y = [], [], [], []
    for block in blocks:
        strip, centre = block.strip, block.centre
        left, right, width = Value(LEFT, strip.left_height), Value(RIGHT, strip.right_height), Value(WIDTH, strip.width)
        unit_weight = Value(UNIT_WEIGHT, (concrete if block.is_concrete else soil).number, exact=True)
        weight = sheet.tally(WEIGHT, (left + right) / 2 * width * unit_weight)
        x, y = Value(X, centre.x), Value(Y, centre.y)
        rows.append([str(block.number), block.name, left, right, width, unit_weight, weight, x, y])
        forces.append(Force(f"自重 {block.number}（{block.name}）", "weight", centre, Value(VERTICAL, weight.number)))
        weights.append(weight)
        moments_x.append(weight * x)
        moments_y.append(weight * y)

    whole = sheet.tally(WEIGHT.variant("W_G", "自重の合計"), total(weights))
    whole_x = sheet.tally(X.variant("x_G", "自重の重心のつま先からの距離"), total(moments_x) / whole)
    whole_y = sheet.tally(Y.variant("y_G", "自重の重心の底面からの高さ"), total(moments_y) / whole)
    note = (
        (rule(weights[0]), "。", X, "、", Y, " は重心の位置。"),
        ("合計の欄は ", rule(whole), "、", rule(whole_x), "、", rule(whole_y), "。"),
        "つま先版の上の土は見込まない。",
    )
    sheet.add(
        Ledger(
            "自重",
            columns=("番号", "部分", LEFT, RIGHT, WIDTH, UNIT_WEIGHT, WEIGHT, X, Y),
            rows=rows,
            footer=[("合計", "", "", "", "", "", whole, whole_x, whole_y)],
            note=note,
            clause=wall_guide.CONSTANTS,
        )
    )
    return Weights(
        forces, Force("自重", "weight", Point(whole_x.number, whole_y.number), Value(VERTICAL, whole.number))
    )
