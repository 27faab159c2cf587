"""The mean N at a pile's tip."""

from dataclasses import replace

from ...calc import Clause, Ledger, Sheet, Symbol, Text, Value, total
from ...ground import ORIGINS, Reading, Slice
from ...standards import pile_practice, practice
from ...standards.foundations import N_tip
from ...standards.rock import AS_SOIL, CORED_N
from .. import rock
from ..soil import STRENGTH, THICKNESS
from .model import TipWindow
from .placed import PlacedPile
from .slices import N_PRODUCT, n_value
from .strata import is_proven_rock, n_of

N_SUM = Symbol("ΣN′h", "N値と厚さの積の合計", "m")
WINDOW_THICKNESS = Symbol("Σh", "平均をとる範囲の厚さ", "m")


def _in_cored_rock(sheet: Sheet, pile: PlacedPile, top: float, bottom: float) -> list[Slice]:
    """A window without any N. Its rock gets that of the least firm ground, or less if its tests say so."""
    pieces = []
    for piece in pile.slices(top, bottom, *STRENGTH):
        if not is_proven_rock(piece):
            pieces.append(piece)
            continue
        borrowed = n_of(pile.boring, piece)
        n = min(CORED_N, rock.equivalent_n(sheet, piece), CORED_N if borrowed is None else borrowed)
        pieces.append(replace(piece, readings={"n": Reading(n, "assumed")}))
        sheet.warn(
            f"杭先端付近の{piece.stratum.label}は N値のない岩のため、堅固な地盤の下限の N値 {CORED_N:g} を仮定した。"
            "一軸圧縮強さや境界の試験がそれより弱ければ、それによる。",
            clause=AS_SOIL,
        )
    return pieces


def mean_n(sheet: Sheet, pile: PlacedPile, multiples: TipWindow, cap: float, clause: Clause) -> Value:
    """Cap each N in the window, then average by thickness. Unknown, untested or liquefiable soil counts as 0."""
    boring, window = pile.boring, pile.window(sheet, multiples)
    boring.reach(window.bottom.number, "先端N値を平均する範囲", "tip_depth", pile.item.tip_depth)
    pieces = pile.slices(window.top_in_ground, window.bottom.number, "n")
    if not any(piece.readings for piece in pieces):
        pieces = _in_cored_rock(sheet, pile, window.top_in_ground, window.bottom.number)

    limit = Value(pile_practice.N_cap, cap, exact=True)
    rows: list[list[Text]] = []
    thicknesses, products, ignored = [], [], []
    for piece in pieces:
        reading = piece.readings.get("n")
        n = n_value(reading) if reading else None
        excluded = pile.why_no_resistance(piece, tested=reading is not None)
        if reading and n and not excluded:
            capped, remark = sheet.compute(pile_practice.CAPPED_N, n, limit), ORIGINS[reading.origin]
        else:
            capped, remark = Value(pile_practice.N_capped, 0), excluded or ""
            ignored.append(f"{piece.stratum.label}は{excluded}")
        thickness = Value(THICKNESS, piece.thickness, exact=True)
        product = sheet.tally(N_PRODUCT, capped * thickness)
        thicknesses.append(thickness)
        products.append(product)
        rows.append([piece.range, piece.stratum.name, thickness, n or "—", remark, capped, product])
    whole, weighted = sheet.tally(WINDOW_THICKNESS, total(thicknesses)), sheet.tally(N_SUM, total(products))
    capping = (pile_practice.N_capped, " = ", pile_practice.CAPPED_N.expr)
    sheet.add(
        Ledger(
            "杭先端付近のN値",
            ("深度 (m)", "土質名", THICKNESS, practice.N, "根拠", pile_practice.N_capped, N_PRODUCT),
            rows,
            footer=[("合計", "", whole, "", "", "", weighted)],
            note=("個々のN値に上限を適用し（", capping, "、", limit, "）、厚さで重みを付けて平均する。"),
            clause=practice.AVERAGING,
        )
    )
    if ignored:
        sheet.warn(f"杭先端付近の{'、'.join(dict.fromkeys(ignored))}のため、N値を 0 として平均した。")
    return sheet.derive(N_tip, weighted / whole, clause)
