"""The groundwater level that follows from a log's records of 孔内水位."""

import re
from collections.abc import Sequence

from ..calc import trimmed
from ..calc.fields import normal, quoted
from ..ground.notes import Caution
from .draft import Draft
from .xml_text import Element, is_placeholder, number, record

_HIGHEST = -100  # m below the ground
_NO_WATER_CODES = ("11", "91")
_NO_WATER = re.compile("水位(?:無|な)し")
# Looser words, which count only in a record that has no depth. 無水 is a way of drilling, and is not among them.
_NONE_FOUND = re.compile("^(?:無し?|なし)$|(?:水位|地下水|孔内水)[はが]?(?:無(?!水)|な[しい]|認められ(?:ず|ない))")
_MUD = re.compile("(?<![無非])泥水")
_CLEARED = re.compile("清水|無水|自然|洗浄|置換|排[出除]|汲|泥水[^位]{0,3}前")


def read_into(draft: Draft, elements: Sequence[Element]) -> None:
    """The shallowest reading, which errs high. Drilling mud counts only if nothing else was read."""
    bottom = max((layer["bottom"] or 0 for layer in draft.data["layers"]), default=0)
    deepest = max([bottom, *(test["depth"] or 0 for test in draft.data["spt"])])
    clear: list[float] = []
    mud: list[float] = []
    dry = unusable = False
    for fields in map(record, elements):
        code, text = normal(fields.get("水位種別コード", "")), fields.get("孔内水位", "").strip()
        remark = "".join(normal(fields.get("水位種別備考") or fields.get("水位種別", "")).split())
        depth = _depth(text)
        stated_dry = code in _NO_WATER_CODES or _NO_WATER.search(remark)
        if stated_dry or (depth is None and (_NONE_FOUND.search(remark) or _NONE_FOUND.search(text))):
            dry |= _dry_to_the_bottom(draft, fields, bottom)
            if depth:
                draft.notes.append(f"孔内水位 {trimmed(depth, 2)} m は「水位なし」の記録のため用いていません。")
        elif not _is_number(text):
            unusable = True
            draft.notes.append(Caution(f"孔内水位{quoted(text)}は数値でないため用いていません。"))
        elif depth is None:
            continue
        elif not _HIGHEST <= depth <= deepest:
            unusable = True
            why = "孔の深さの範囲になく、標高の可能性もあるため"
            draft.notes.append(Caution(f"孔内水位 {trimmed(depth, 2)} m は{why}用いていません。"))
        else:
            (mud if _is_mud(code, remark) else clear).append(depth)
    if clear or mud:
        _choose(draft, clear, mud)
    # A reading that cannot be used still says that there was water.
    if dry and not unusable:
        draft.data["no_water"] = True


def _is_number(text: str) -> bool:
    try:
        number(text)
    except ValueError:
        return False
    return True


def _depth(text: str) -> float | None:
    depth = number(text) if _is_number(text) else None
    return None if depth is None or is_placeholder(depth) else depth


def _is_mud(code: str, remark: str) -> bool:
    """By its code, or else by its remark. In doubt it is clear water, which can only raise the level."""
    if code.startswith(("1", "2")):
        return code.startswith("2")
    return bool(_MUD.search(remark)) and not _CLEARED.search(remark)


def _dry_to_the_bottom(draft: Draft, fields: dict[str, str], bottom: float) -> bool:
    """Version 1.10 records how deep the hole was at the time."""
    drilled = _depth(fields.get("掘削深度", ""))
    if drilled and drilled < bottom:
        draft.notes.append(f"掘削深度 {trimmed(drilled, 2)} m での「水位なし」は、掘進途中の記録のため用いていません。")
        return False
    return True


def _choose(draft: Draft, clear: list[float], mud: list[float]) -> None:
    draft.data["water_depth"] = level = min(clear or mud)
    if len(depths := sorted({*clear, *mud})) > 1:
        only_mud = set(mud) - set(clear)
        listed = "、".join(trimmed(depth, 2) + ("（泥水位）" if depth in only_mud else "") for depth in depths)
        rule = "泥水位を除いて最も浅い" if clear and mud else "最も浅い"
        draft.notes.append(f"孔内水位の記録（{listed} m）のうち、{rule} {trimmed(level, 2)} m を地下水位としました。")
    if not clear:
        draft.notes.append("孔内水位は泥水位の記録しかないため、それを地下水位としました。")
    if level < 0:
        draft.notes.append(f"孔内水位が負（{trimmed(level, 2)} m）のため、水面が地表より上にあるものとして読みました。")
