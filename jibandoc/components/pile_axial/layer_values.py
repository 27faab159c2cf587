"""Values that the designer gave a layer, or that a sample lends it, on which a pile's verdicts may rest."""

from collections.abc import Callable
from dataclasses import replace

from ...calc import Criterion, Sheet, Table, Text, Topic, Value, trimmed
from ...ground import Boring, Stratum
from ...standards import pile_ground, practice
from ..beneath.against_n import compare_with_n
from ..liquefaction import Site
from ..other_reading import OtherReading, flag_turned, turned
from .strata import qu_per_n

LAYER_VALUES = Criterion("layer_values", "bearing", numeric=False)

# All that the strength and stiffness of the ground decide.
TOPICS: tuple[Topic, ...] = (
    *("bearing", "weak_layer", "settlement", "negative_friction", "uplift"),
    *("lateral", "buckling", "section", "shear"),
)

_NAMES = {"qu": "一軸圧縮強さ", "cohesion": "粘着力", "modulus": "変形係数"}
_READING = OtherReading(
    LAYER_VALUES,
    "層の指定値",
    "層の指定値を表の上限とすると",
    "指定値を裏付ける試験の値が要る。",
    pile_ground.PLAUSIBLE,
)


def doubt_the_ground(sheet: Sheet, site: Site, calculate: Callable[[Site], Sheet]) -> None:
    """Flag what passes only by values that the log does not bear out. `calculate` repeats the chapter."""
    compare_with_n(sheet, site, calculate, TOPICS)
    spread = sheet.constant(pile_ground.LAYER_VALUE_SPREAD)
    boring = site.boring
    excesses = {stratum: _excesses(boring, stratum, spread.number) for stratum in boring.strata}
    if not any(excesses.values()):
        return
    strata = [replace(stratum, data=stratum.data.model_copy(update=excesses[stratum])) for stratum in boring.strata]
    other = calculate(replace(site, boring=replace(boring, strata=strata, _profiles={})))
    if checks := turned(sheet.checks, other.checks, TOPICS):
        sheet.heading("層の指定値と試験の照合")
        rows: list[list[Text]] = [
            [stratum.label, _NAMES[name], trimmed(getattr(stratum.data, name)), trimmed(most, 0, 1)]
            for stratum, found in excesses.items()
            for name, most in found.items()
        ]
        note = (
            "上限は、その層の試験値の最大とする。試験値がなければ、"
            f"層の最大のN値（{practice.SOFT_N:g} 以上とする）から推定した値の {spread.text} 倍とする。"
        )
        columns = ("層", "定数", "指定値 (kN/m²)", "上限 (kN/m²)")
        sheet.add(Table("試験に裏付けられない指定値", columns, rows, note=note, clause=pile_ground.PLAUSIBLE))
        flag_turned(sheet, _READING, checks)


def _excesses(boring: Boring, stratum: Stratum, spread: float) -> dict[str, float]:
    """The most that the log bears out, for each value of the layer that is greater. N says little of rock."""
    specified = {name: number for name in _NAMES if (number := getattr(stratum.data, name)) is not None}
    if not specified or stratum.soil == "rock":
        return {}
    top, bottom = boring.bed(stratum)
    samples = [sample for sample in boring.samples if top <= sample.middle < bottom]
    estimates = _estimates(boring, stratum)
    excesses = {}
    for name, number in specified.items():
        measured = [found for sample in samples if (found := getattr(sample, name, None)) is not None]
        most = max(measured, default=spread * estimates[name] if name in estimates else number)
        if number > most:
            excesses[name] = most
    return excesses


def _estimates(boring: Boring, stratum: Stratum) -> dict[str, float]:
    """From the layer's greatest N. The least blows tell nothing of a soft soil's strength."""
    pieces = boring.slices(stratum.top, stratum.bottom, "n")
    counts = [piece.readings["n"].number for piece in pieces if "n" in piece.readings]
    if not counts:
        return {}
    n = max(*counts, practice.SOFT_N)
    modulus = Sheet().compute(practice.E0_FROM_N, Value(practice.N, n)).to("kN/m2")
    return {"qu": n * qu_per_n(), "cohesion": n * qu_per_n() / 2, "modulus": modulus}
