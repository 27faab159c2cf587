"""The pages of a lateral analysis that the item types share."""

from ...calc import DESIGNER, Criterion, Sheet, Value
from ...ground import Boring
from ...standards import lateral
from ...standards.foundations import TERMS, Term
from ..liquefaction import Site
from . import figures
from .analysis import Response, analyse
from .beam import Beam
from .model import Support
from .subgrade import subgrade

HEAD_DISPLACEMENT = Criterion("head_displacement", "lateral")

DISPLACEMENT_LIMIT = lateral.y0.variant("y_a", "杭頭の変位の上限")


def supported_beam(
    sheet: Sheet, support: Support, site: Site | None, *, width: Value, rigidity: Value, head: float, tip: float
) -> Beam:
    """Print how a pile is supported between the depths `head` and `tip`."""
    sheet.choice(support, "head")
    sheet.given(lateral.ar, support.head_fixity, "入力値" if support.fixity is not None else "杭頭の条件から")
    sheet.choice(support, "tip")
    sheet.read(lateral.h, support, "projection")
    boring, zones = (site.boring, site.zones) if site else (None, ())
    return Beam(support, width, rigidity, subgrade(sheet, support, boring, zones, width=width, head=head, tip=tip))


def respond(sheet: Sheet, beam: Beam, force: Value, boring: Boring | None, term: Term | None = None) -> Response:
    """An item with a single force names no `term` in its labels and keys. That force is short-term."""
    label, key = (f"{TERMS[term]}の", f"{term}.") if term else ("", "")
    response = analyse(sheet, beam, force, shaken=term != "long")
    sheet.add(figures.response(response.shape, boring, f"{label}杭の変位と応力"))
    sheet.publish(f"{key}lateral_force", force)
    sheet.publish(f"{key}head_displacement", response.displacement)
    sheet.publish(f"{key}head_moment", response.head_moment)
    sheet.publish(f"{key}ground_moment", response.ground_moment)
    if beam.support.displacement_limit is not None:
        limit = sheet.read(DISPLACEMENT_LIMIT, beam.support, "displacement_limit")
        sheet.check(HEAD_DISPLACEMENT.at(term or ""), f"{label}杭頭の変位", response.displacement <= limit, DESIGNER)
    return response
