"""The smallest heel or toe and the widest bar pitch that pass. They are proposed, not adopted."""

import json
from typing import Any

from ...calc import DESIGNER, InputError, Sheet, Symbol, Value
from ...components.bars import size_and_pitch
from .analysis import Design, resist, stand
from .model import RetainingWall
from .thrust import OutOfRange

STEP = 0.05  # m
PITCHES = range(300, 74, -25)  # mm

_MEMBERS = {"stem": "竪壁", "heel": "かかと版", "toe": "つま先版"}


def _passes(sheet: Sheet) -> bool:
    """Cover does not depend on what is being sized."""
    return all(check.verdict in ("ok", "unchecked") for check in sheet.checks if not check.label.endswith("かぶり厚さ"))


def _stands(wall: RetainingWall, design: Design) -> bool:
    sheet = Sheet()
    try:
        stand(sheet, wall, design, drawn=False)
    except (OutOfRange, InputError):
        return False
    return _passes(sheet)


def propose(sheet: Sheet, wall: RetainingWall, design: Design) -> None:
    sheet.heading("寸法の提案")
    adopt: dict[str, Any] = {}
    if wall.sizing in ("heel", "toe"):
        name: str = wall.sizing
        lengths = (round(i * STEP, 9) for i in range(int((2 * wall.height + 2) / STEP)))
        candidates = (wall.model_copy(update={name: x}) for x in lengths if name == "toe" or x >= wall.haunch)
        if (found := next((candidate for candidate in candidates if _stands(candidate, design)), None)) is None:
            sheet.warn(f"{_MEMBERS[name]}を長くしても、安定の検討を満たさない。形状や基礎を見直すこと。")
            return
        wall, length = found, getattr(found, name)
        adopt[name] = f"{length:g} m"
        sheet.publish(f"sizing.{name}", Value(Symbol("l", "長さ", "m"), length))
    for key, name in _MEMBERS.items() if wall.fc else ():
        if (given := getattr(wall, f"{key}_bars")) is None or (key != "stem" and not getattr(wall, key)):
            continue
        size, _ = size_and_pitch(given.bars)
        for pitch in PITCHES:
            bars = given.model_copy(update={"bars": f"D{size}@{pitch}"})
            loading, reactions = stand(Sheet(), wall.model_copy(update={f"{key}_bars": bars}), design, drawn=False)
            resist(trial := Sheet(), loading, design, reactions, key)
            if _passes(trial):
                adopt[f"{key}_bars"] = {"bars": bars.bars, "cover": f"{given.cover:g} mm"}
                sheet.publish(f"sizing.{key}_pitch", Value(Symbol("s", "間隔", "mm"), pitch))
                break
        else:
            sheet.warn(f"{name}は、D{size}@{PITCHES[-1]} でも満たさない。鉄筋を太くするか、断面を厚くすること。")
    sheet.text(
        f"底版の長さは {STEP:g} m 刻みで安定の検討を満たす最小のもの、"
        "鉄筋の間隔は同じ径で部材の検討を満たす最大のものを探した。"
        "本章の判定は入力した寸法による。採用するには、入力を書き換えて計算し直す。",
        clause=DESIGNER,
    )
    if adopt:
        sheet.warn(f"提案する入力: {json.dumps(adopt)[1:-1]}")
