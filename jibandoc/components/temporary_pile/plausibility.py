"""Inputs of a jetty's pile that its section, or usual practice, contradicts."""

from collections.abc import Mapping

from ...calc import GEOMETRY, Criterion, Expr, Sheet, Value, decide
from ...standards import temporary_piles as rules
from ..steel_members import YOUNG, Member
from .model import Pile

BEYOND_SECTION = Criterion("beyond_section", "input", numeric=False).at("pile")
SAFETY_FACTOR = Criterion("safety_factor", "input", numeric=False).at("pile")
BUCKLING_LENGTH = Criterion("buckling_length", "input", numeric=False).at("pile")

# Catalogues round, and give E as 200 to 210 kN/mm².
_ROUNDING = 1.05


def flag_sizes_beyond_section(sheet: Sheet, pile: Pile, member: Member, sizes: Mapping[str, Value]) -> None:
    """`sizes` are by their fields. A hole that is filled with mortar is larger than its steel."""
    most: dict[str, Expr] = {"flexural_rigidity": YOUNG * member.inertia}
    if pile.driving != "prebore_mortar":
        most["tip_area"] = member.height * member.width
        most["perimeter"] = 2 * member.height + 4 * member.width
        most["width"] = member.width
    for field, limit in most.items():
        size = sizes[field]
        if not decide(size <= _ROUNDING * limit):
            reason = f"{size} が、断面 {member.section.name} から得られる値より大きい。"
            sheet.flag(BEYOND_SECTION.at(field), "unchecked", size.symbol.name, reason, GEOMETRY)


def flag_low_safety(sheet: Sheet, pile: Pile) -> None:
    if pile.safety_factor < rules.SAFETY:
        reason = f"安全率 {pile.safety_factor:g} は、慣用の値 {rules.SAFETY:g} を下回る。その根拠が要る。"
        sheet.flag(SAFETY_FACTOR, "unchecked", "支持力の安全率", reason, rules.PLAUSIBLE)


def flag_short_buckling_length(sheet: Sheet, given: Value, free_length: Value, *, braced: bool) -> None:
    """With both ends fixed, a column buckles over half its length; one that can sway, over all of it at least."""
    if not decide(given >= (free_length / 2 if braced else free_length)):
        share = "の半分" if braced else ""
        reason = f"{given} が、自由長（{free_length}）{share}より短い。中間で両方向を支える部材の確認が要る。"
        sheet.flag(BUCKLING_LENGTH, "unchecked", "杭の座屈長", reason, rules.PLAUSIBLE)
