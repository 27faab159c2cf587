"""The chapter of a lateral analysis, and the parts of it that a `pile` shares."""

from ...calc import DESIGNER, Sheet, Value
from ...ground import Boring
from ...standards import lateral as s
from ..liquefaction import Site
from . import figures
from .analysis import Beam, Response, analyse
from .model import Support
from .subgrade import subgrade


def held(
    sheet: Sheet,
    support: Support,
    site: Site | None,
    width: Value,
    rigidity: Value,
    span: tuple[float, float],
) -> Beam:
    sheet.choice(support, "head")
    sheet.given(s.ar, support.head_fixity, "入力値" if support.fixity is not None else "杭頭の条件から")
    sheet.choice(support, "tip")
    sheet.read(s.h, support, "projection")
    boring, zones = (site.boring, site.zones) if site else (None, ())
    return Beam(support, width, rigidity, subgrade(sheet, support, boring, zones, width, *span))


def respond(
    sheet: Sheet, beam: Beam, force: Value, boring: Boring | None, term: str, shaken: bool, key: str = ""
) -> Response:
    """`term` names the load in labels, and `key` starts the keys of its results."""
    found = analyse(sheet, beam, force, shaken)
    sheet.add(figures.response(found.shape, boring, f"{term}杭の変位と応力"))
    results = {
        "head_displacement": found.displacement,
        "head_moment": found.head_moment,
        "ground_moment": found.ground_moment,
    }
    for name, value in {"lateral_force": force, **results}.items():
        sheet.publish(key + name, value)
    if beam.support.displacement_limit is not None:
        limit = sheet.read(s.y0.variant("y_a", "杭頭の変位の上限"), beam.support, "displacement_limit")
        sheet.check(f"{term}杭頭の変位", found.displacement <= limit, DESIGNER)
    return found
