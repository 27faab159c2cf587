"""The results of a release's projects that have been corrected since. Each is in CHANGELOG.md.

Anything else that moves fails tests/test_released.py, and so does a correction that is listed but moves nothing.
"""

from typing import NamedTuple


class Correction(NamedTuple):
    """`items` are patterns of `project/id`, and `moves` patterns of what `test_released.moves` finds."""

    why: str
    items: list[str]
    moves: list[str]


def in_both(*ids):
    """The whole-site sample holds the apartment's items too."""
    return [f"{project}/{id}" for project in ("apartment", "site") for id in ids]


UNCHECKED = ["verdict unchecked"]

CORRECTIONS = {
    "0.1.0": [
        Correction("A depth without a grading borrows the lesser fines", in_both("L1"), ["value *FL_min"]),
        Correction("The same, and so more depths liquefy", in_both("L1", "L2"), ["value *PL"]),
        Correction("Lateral spreading was not ruled out", in_both("L1", "L2"), UNCHECKED),
        Correction(
            "Soil above a liquefiable layer gives no friction",
            [*in_both("PS", "P1", "P2"), "site/P3"],
            ["value Ra_*", "numbers of ?期押込み力"],
        ),
        Correction("The same, in uplift", in_both("PS", "P1", "P2"), ["value RF", "value tRa_*"]),
        Correction("The same, against a pull", in_both("P1"), ["numbers of 短期引抜き力"]),
        Correction("P-Δ in liquefied ground", in_both("G"), ["value head_displacement", "value P?.force"]),
        Correction(
            "P-Δ, and the state before liquefaction too",
            in_both("P1", "P2"),
            ["value *short.*", "numbers of *短期（N = *"],
        ),
        Correction(
            "The same, in shear and bond",
            in_both("P1"),
            ["value *bond_stress", "numbers of *せん断*", "numbers of *付着"],
        ),
        Correction("The given factor on kh exceeds the chart's", in_both("P1", "P2"), UNCHECKED),
        Correction("A pile has no horizontal load", ["site/P3", "starter/P?"], UNCHECKED),
        Correction("Loose sand was not assessed", ["jetty/J1", "site/J?", "site/F1"], UNCHECKED),
        Correction(
            "No log, or no test, shows the ground below",
            ["house/FS1", "site/FS1", "site/H1", "site/W?", "wall/W?", "starter/F9"],
            UNCHECKED,
        ),
        Correction("The block of soil around an anchor was not examined", ["site/A1"], UNCHECKED),
        Correction("A displacement has a default limit", ["lateral-*/X1"], ["verdict of 杭頭の変位"]),
    ]
}
