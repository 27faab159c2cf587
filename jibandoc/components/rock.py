"""Rock, read as the soil of its N. A test on a core can lower that and never raises it: a core has no joints."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..calc import Sheet, Text, Value, trimmed
from ..ground import Reading, Slice, Stratum
from ..ground.soil import SOIL_NAMES, Soil, texture
from ..standards import beneath, practice
from ..standards.rock import AS_SOIL, CORED_N, HARD_N
from . import soil

_SLIGHTLY = re.compile("[弱微]風化")


def is_weathered(stratum: Stratum) -> bool:
    """By its name, and more than slightly."""
    return texture(_SLIGHTLY.sub("", stratum.data.name)).weathered


def is_unproven(piece: Slice) -> bool:
    """Weathered rock with neither an N, a qu nor the designer's constants may be as weak as any soil."""
    if piece.stratum.soil != "rock" or not is_weathered(piece.stratum) or is_specified(piece.stratum):
        return False
    return soil.unconfined_strength(Sheet(), piece) is None


def is_specified(stratum: Stratum) -> bool:
    """Whether the designer has given it c or φ."""
    return bool(stratum.data.friction_angle) or stratum.data.cohesion is not None


def _is_tested(piece: Slice) -> bool:
    return any(name in piece.readings for name in soil.STRENGTH)


def _qu_of(sheet: Sheet, n: float) -> float:
    return sheet.compute(practice.QU_FROM_N, Value(practice.N, n)).to("kN/m2")


def _tested_qu(sheet: Sheet, piece: Slice) -> Reading | None:
    reading = soil.unconfined_strength(sheet, piece) if piece.readings.keys() & {"qu", "cohesion"} else None
    return reading if reading and reading.origin != "estimated" else None


def _n(sheet: Sheet, piece: Slice) -> Reading:
    """Its own N, capped. Without one, only a qu of fresh rock shows more than that the rock is firm."""
    if own := piece.readings.get("n"):
        return own if own.number <= practice.N_CAP else Reading(practice.N_CAP, "assumed")
    proven = _tested_qu(sheet, piece) and not is_weathered(piece.stratum)
    return Reading(practice.N_CAP if proven else CORED_N, "assumed")


def lower_qu(sheet: Sheet, piece: Slice) -> Reading | None:
    """The tested qu of rock, where it is no more than the N gives."""
    tested = _tested_qu(sheet, piece)
    return tested if tested and tested.number <= _qu_of(sheet, _n(sheet, piece).number) else None


def equivalent_n(sheet: Sheet, piece: Slice) -> float:
    """The N of a clay that is as strong as the rock is taken to be."""
    qu = lower_qu(sheet, piece)
    return qu.number / _qu_of(sheet, 1) if qu else _n(sheet, piece).number


def is_weak(sheet: Sheet, piece: Slice) -> bool:
    """Rock whose tests are those of a soil that is not firm."""
    if piece.stratum.soil != "rock" or not ("n" in piece.readings or lower_qu(sheet, piece)):
        return False
    return equivalent_n(sheet, piece) < sheet.constant(beneath.FIRM_CLAY_N).number


def is_hard(sheet: Sheet, piece: Slice) -> bool:
    """Rock that stops the sampler, or fresh rock that was only cored. It is no weak layer."""
    if piece.stratum.soil != "rock" or is_unproven(piece):
        return False
    return not _is_tested(piece) or equivalent_n(sheet, piece) >= HARD_N


def _as(kind: Soil, piece: Slice, strength: dict[str, Reading]) -> Slice:
    """It keeps the weight of rock, where that is only a default."""
    others = {name: reading for name, reading in piece.readings.items() if name not in soil.STRENGTH}
    others["unit_weight"] = soil.unit_weight(piece)
    return replace(piece, stratum=replace(piece.stratum, soil=kind), readings=others | strength)


def as_clay(sheet: Sheet, piece: Slice) -> Slice:
    strength = {"n": _n(sheet, piece)}
    if qu := lower_qu(sheet, piece):
        strength["qu"] = qu
    return _as("clay", piece, strength)


def as_sand(sheet: Sheet, piece: Slice) -> Slice:
    strength = {"n": _n(sheet, piece)}
    if tested := piece.readings.get("friction_angle"):
        by_n = sheet.compute(practice.PHI_FROM_N, Value(practice.N, strength["n"].number)).number
        strength["friction_angle"] = tested if tested.number <= by_n else Reading(by_n, "estimated")
    return _as("sand", piece, strength)


def readings_of(sheet: Sheet, layer: Sequence[Slice]) -> list[Sequence[Slice]]:
    """Slices of one bed in each way that they must be tried: rock as clay and as sand, all else as it is."""
    first = layer[0]
    if first.stratum.soil != "rock" or is_specified(first.stratum) or is_unproven(first):
        return [layer]
    return [[read(sheet, piece) for piece in layer] for read in (as_clay, as_sand)]


def for_settlement(sheet: Sheet, piece: Slice) -> Slice:
    """Rock that is weak or unproven becomes unclassed soil, and other rock keeps no qu above its cap."""
    if piece.stratum.soil != "rock":
        return piece
    if is_unproven(piece):
        return _as("unknown", piece, {})
    strength = {name: reading for name, reading in piece.readings.items() if name == "n"}
    if qu := lower_qu(sheet, piece):
        strength["qu"] = qu
    elif not strength and _tested_qu(sheet, piece):
        strength["n"] = _n(sheet, piece)
    return _as("unknown" if is_weak(sheet, piece) else "rock", piece, strength)


def read_as(stratum: Stratum) -> str:
    """What follows the name of rock that is read as a soil. Nothing for other ground."""
    if stratum.soil != "rock" and (stratum.data.soil or texture(stratum.data.name).soil) == "rock":
        return f"（{SOIL_NAMES[stratum.soil]}とみなす）"
    return ""


def state_basis(sheet: Sheet, pieces: Iterable[Slice]) -> None:
    """Print how the rock among slices is read as soil, and what becomes of its tests."""
    rocks = [piece for piece in pieces if piece.stratum.soil == "rock" and not is_specified(piece.stratum)]
    rocks = [piece for piece in rocks if not is_unproven(piece)]
    if not rocks:
        return
    _once(
        sheet,
        f"岩は、同じN値（{practice.N_CAP:g} 以下）の粘性土と砂質土の両方とみなし、不利な方による。"
        "岩の試験値は、N値からの推定より小さいときに用いる。",
    )
    assumed = (piece for piece in rocks if "n" not in piece.readings and not _tested_qu(sheet, piece))
    for label in dict.fromkeys(piece.stratum.label for piece in assumed):
        sheet.warn(
            f"{label}は N値も一軸圧縮強さもない岩のため、堅固な地盤の下限の N値 {CORED_N:g} を仮定した。",
            clause=AS_SOIL,
        )
    state_unused_qu(sheet, rocks)


def state_unused_qu(sheet: Sheet, pieces: Iterable[Slice]) -> None:
    """Print, for each layer of rock, the least tested qu that exceeds its cap."""
    unused: dict[Stratum, float] = {}
    for piece in pieces:
        if piece.stratum.soil == "rock" and (tested := _tested_qu(sheet, piece)) and not lower_qu(sheet, piece):
            unused[piece.stratum] = min(tested.number, unused.get(piece.stratum, tested.number))
    for stratum, qu in unused.items():
        _once(
            sheet,
            f"{stratum.label}の一軸圧縮強さ {trimmed(qu, 0, 1)} kN/m² は、割れ目を含む岩盤の強さとは限らないため、"
            f"N値（なければ {practice.N_CAP:g}、風化岩は {CORED_N:g}）からの推定値を上限とする。",
        )


def _once(sheet: Sheet, sentence: Text) -> None:
    if not any(getattr(block, "text", None) == (sentence,) for block in sheet.blocks):
        sheet.note(sentence, clause=AS_SOIL)
