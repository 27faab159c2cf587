"""How columns lie under their footing: how many fit, and how much of each it covers."""

import math

from ...calc import GEOMETRY, PI, Criterion, Expr, Sheet, Symbol, Value, decide
from ...calc.rounding import denoised_length
from ...components.bearing.base import Plan
from ...standards import improved_ground, practice
from .body import Columns, Placed

COLUMNS_FIT = Criterion("columns_fit", "input", numeric=False)

COVERED_AREA = Symbol("A_c", "改良柱 1 本のうち基礎の下にある面積", "m2", 4)
COVERED_SHARE = practice.improved_share.variant("a_c", "基礎の下にある部分の改良率")


def covered_share(sheet: Sheet, placed: Placed, columns: Columns, share: Value) -> Value:
    """A footing presses only on what it covers. `share` is that of the whole columns."""
    diameter = columns.diameter
    narrow = [side for side in (placed.plan.width, placed.plan.length) if not decide(side >= diameter)]
    if not narrow:
        return share
    covered: Expr = PI * diameter**2 / 4
    for side in narrow:
        covered -= improved_ground.segment_beyond(side, diameter)
    area = sheet.derive(COVERED_AREA, covered, GEOMETRY, note="基礎の外に出る部分を除く。")
    return sheet.derive(COVERED_SHARE, columns.count * area / placed.area, GEOMETRY)


def flag_crowding(sheet: Sheet, plan: Plan, columns: Columns) -> None:
    width, length, diameter = plan.width.number, plan.length.number, columns.diameter.number
    most = max(_most_in_rows(width, length, diameter), _most_in_rows(length, width, diameter))
    if columns.count.number > most:
        reason = (
            f"この径の改良柱は、格子でも千鳥でも、基礎の下に {most} 本までしか収まらない。"
            "重なるか基礎の外に出る部分を除いた面積の確認が要る。"
        )
        sheet.flag(COLUMNS_FIT, "unchecked", "改良柱の配置", reason, GEOMETRY)


def in_line(side: float, diameter: float, pitch: float | None = None) -> int:
    """How many centres fit along a side. A side narrower than a column still has one."""
    return math.floor(denoised_length(max(side - diameter, 0) / (pitch or diameter))) + 1


def _most_in_rows(width: float, length: float, diameter: float) -> int:
    """Rows along the length, square or staggered. Staggered rows are at least half a diameter apart, but for two."""
    square_rows = in_line(width, diameter)
    most = square_rows * in_line(length, diameter)
    if width <= diameter:
        return most
    for rows in range(square_rows + 1, max(in_line(width, diameter, diameter / 2), 2) + 1):
        across = (width - diameter) / (rows - 1)
        along = max(math.sqrt(diameter**2 - across**2), diameter / 2)
        most = max(most, math.ceil(rows * in_line(length, diameter, along) / 2))
    return most


def single_rows(plan: Plan, columns: Columns) -> tuple[bool, bool]:
    """Whether an even grid has only one column across the width, and only one along the length."""
    count, diameter = columns.count.number, columns.diameter.number

    def is_single(side: float, other: float) -> bool:
        return count == 1 or in_line(side, diameter) == 1 or round(math.sqrt(count * side / other)) <= 1

    width, length = plan.width.number, plan.length.number
    return is_single(width, length), is_single(length, width)
