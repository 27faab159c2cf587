"""The chapter of improved ground: the improved body, the footing on it, and the ground around and beneath it."""

from dataclasses import dataclass, replace

from ...calc import GEOMETRY, STATICS, Clause, Criterion, Sheet, Symbol, Value
from ...components import soil
from ...components.bearing import base
from ...components.bearing.base import Plan, Resultant
from ...components.bearing.constants import DEPTH
from ...components.bearing.plausible import check_loads
from ...components.bearing.pressure import ALLOWABLE_STRESS, check_pressure, unbalanced, within_base
from ...components.bearing.stability import check_flotation, pore_pressure
from ...components.beneath.against_n import compare_with_n
from ...components.liquefaction import Site
from ...ground import Outline
from ...standards import foundations, improved_ground, practice
from ...standards.foundations import TERMS, ByTerm, Term
from ..base import Outcome
from ..context import Context
from . import allowable, bending, beneath, figures, layout, shaft, shear, stability, states
from .allowable import OfBody, OfGround, Stresses
from .beneath import Carried
from .body import Body, Columns, Layer, Placed
from .model import ImprovedGround
from .plausible import check_inputs

BODY_STRESS = Criterion("body_stress", "section")
SPREAD_TOO_WIDE = Criterion("spread", "input", numeric=False)

_BOTTOM = Symbol("z_b", "改良体の下端の深さ", "m")
_IN_COLUMNS = Symbol("σ_p", "改良柱の頭部の圧縮応力度", "kN/m2", 1)


@dataclass(frozen=True)
class _Pressed:
    """One term's load on the footing. One given as a pressure has no `force`, nor one `net` of buoyancy."""

    force: Resultant | None
    net: Resultant | None
    peak: Value

    def carried(self, placed: Placed, at_bottom: Resultant | None) -> Carried:
        return Carried(self.force.vertical / placed.area if self.force else self.peak, at_bottom)


def calculate(item: ImprovedGround, context: Context) -> Outcome:
    boring = context.boring(item.boring) if item.boring else None
    site = context.site(boring) if boring else None
    outcome = _examine(item, site)
    compare_with_n(outcome.sheet, site, lambda other: _examine(item, other).sheet)
    check_inputs(outcome.sheet, item, boring)
    item.close_sheet(outcome.sheet)
    return outcome


def _examine(item: ImprovedGround, site: Site | None) -> Outcome:
    boring = site.boring if site else None
    by_test = item.form == "load_test"
    sheet = item.open_sheet([boring], ["平板載荷試験"] if by_test else [])
    sheet.choice(item, "form")
    plan = Plan("rectangle", sheet.read(base.WIDTH, item, "width"), sheet.read(base.LENGTH, item, "length"))
    depth = sheet.read(DEPTH, item, "depth")
    if "fill_compacted" in item.model_fields_set:
        sheet.choice(item, "fill_compacted")
    check_loads(sheet, item.loads, plan)
    for constant in improved_ground.CONSTANTS:  # so that changing one is no error under loads that do not need it
        sheet.constant(constant)

    formulas = item.rules.improved_by_test if by_test else item.rules.improved_body
    allowables: Stresses = {}
    if formulas is None:
        item.not_in_edition(sheet, ALLOWABLE_STRESS, "許容応力度", "この方法による改良地盤")
    elif by_test:
        allowables = _tested_ground(sheet, item, formulas, site=site, plan=plan, depth=depth)
    else:
        allowables = _body_in_ground(sheet, item, formulas, site=site, plan=plan, depth=depth)
    outline = Outline(item.id, base=item.bottom_depth or item.depth, head=item.depth)
    return Outcome(sheet, {boring: outline} if boring else {}, [plan.width, plan.length, *allowables.values()])


def _tested_ground(
    sheet: Sheet, item: ImprovedGround, formulas: ByTerm, *, site: Site | None, plan: Plan, depth: Value
) -> Stresses:
    placed = _place(sheet, item, site=site, plan=plan, depth=depth) if site and item.bottom_depth else None
    water = placed.water if placed else soil.water_level(sheet, item.water_depth, site.boring if site else None)
    allowables = allowable.by_load_test(sheet, item, formulas)
    loads: dict[Term, Carried] = {}
    for term in TERMS:
        pressed = _check_footing(
            sheet,
            item,
            term,
            plan=plan,
            depth=depth,
            water=water,
            allowable=allowables[term],
            clause=formulas[term].clause,
        )
        if pressed and pressed.force and pressed.force.horizontal:
            states.flag_unknown_body(sheet, term)
        if pressed and placed:
            loads[term] = pressed.carried(placed, pressed.force)
    states.settle_the_rest(sheet, item, plan)
    if placed:
        shaft.examine_organic_soil(sheet, item, placed)
        beneath.examine_ground(sheet, item, placed, None, block=plan, loads=loads)
    else:
        beneath.flag_unknown_depth(sheet)
    return allowables


def _body_in_ground(
    sheet: Sheet, item: ImprovedGround, formulas: ByTerm, *, site: Site | None, plan: Plan, depth: Value
) -> Stresses:
    """Nothing, with a flag, if the ground beneath has no constants."""
    strength = sheet.read(foundations.F_improved, item, "strength")
    body = _read_body(sheet, item, plan)
    placed = _place(sheet, item, site=site, plan=plan, depth=depth)
    sheet.add(
        figures.section(item.id, plan, body, depth=depth.number, bottom=placed.bottom.number, boring=placed.boring)
    )

    sheet.heading("改良体")
    of_body = allowable.of_body(sheet, formulas, placed, body, strength)
    block = allowable.block_of(sheet, placed, body)
    shaft.examine_organic_soil(sheet, item, placed)
    if isinstance(body, Columns):
        placed = replace(placed, zones=shaft.examine_between_columns(sheet, placed))
        body = replace(body, skin_friction=shaft.counted_friction(sheet, placed, body.skin_friction))
    elif site:
        placed = replace(
            placed, zones=[zone for zone in site.zones if zone.overlaps(depth.number, placed.bottom.number)]
        )

    sheet.heading("改良体の下の地盤")
    ground = allowable.of_ground(sheet, item, placed, body, of_body.share)
    if ground is None:
        return {}
    allowables = allowable.lesser(sheet, formulas, of_body, ground)

    loads: dict[Term, Carried] = {}
    for term in TERMS:
        pressed = _check_footing(
            sheet,
            item,
            term,
            plan=plan,
            depth=depth,
            water=placed.water,
            allowable=allowables[term],
            clause=formulas[term].clause,
        )
        if pressed is None:
            continue
        _check_body(sheet, item, term, placed=placed, body=body, limits=of_body, ground=ground, pressed=pressed)
        force, net, at_bottom = pressed.force, pressed.net, None
        if force and net and (force.horizontal or force.eccentric) and not unbalanced(plan, net):
            at_bottom = stability.check_block(
                sheet, term, placed=placed, body=body, block=block, ground=ground, force=net, vertical=force.vertical
            )
        loads[term] = pressed.carried(placed, at_bottom)
    states.settle_the_rest(sheet, item, plan)
    beneath.examine_ground(sheet, item, placed, body, block=block, loads=loads)
    return allowables


def _place(sheet: Sheet, item: ImprovedGround, *, site: Site | None, plan: Plan, depth: Value) -> Placed:
    bottom = sheet.read(_BOTTOM, item, "bottom_depth")
    water = soil.water_level(sheet, item.water_depth, site.boring if site else None)
    height = sheet.derive(practice.body_height, bottom - depth, GEOMETRY)
    area = sheet.derive(base.AREA, plan.width * plan.length, GEOMETRY)
    return Placed(plan=plan, area=area, top=depth, bottom=bottom, height=height, site=site, water=water)


def _read_body(sheet: Sheet, item: ImprovedGround, plan: Plan) -> Body:
    if item.form == "columns":
        columns = Columns(
            diameter=sheet.read(practice.column_diameter, item, "column_diameter"),
            count=sheet.read(practice.column_count, item, "column_count"),
            skin_friction=sheet.read(practice.skin_friction, item, "skin_friction"),
        )
        layout.flag_crowding(sheet, plan, columns)
        return columns
    layer = Layer(
        unit_weight=sheet.read(practice.layer_weight, item, "unit_weight"),
        spread=sheet.read(practice.spread, item, "spread"),
    )
    if item.spread > improved_ground.WIDEST_SPREAD:
        reason = f"{layer.spread} は、慣用の 1:2（{improved_ground.WIDEST_SPREAD:g}）より広い。その根拠が要る。"
        sheet.flag(SPREAD_TOO_WIDE, "unchecked", "荷重の広がり", reason, improved_ground.BLOCK)
    return layer


def _check_footing(
    sheet: Sheet,
    item: ImprovedGround,
    term: Term,
    *,
    plan: Plan,
    depth: Value,
    water: Value | None,
    allowable: Value,
    clause: Clause,
) -> _Pressed | None:
    """None where there is no load, or no pressure that balances it."""
    sheet.heading(f"{TERMS[term]}の検討")
    sheet.publish(f"qa_{term}", allowable)
    load = item.loads.of(term)
    force = base.resultant(sheet, load)
    peak = None
    if force is None or within_base(sheet, term, plan, force):
        peak = check_pressure(sheet, term, load=load, plan=plan, force=force, allowable=allowable, clause=clause)
    uplift = pore_pressure(sheet, depth, water) if load else None
    net = None
    if force:
        net = stability.check_footing(sheet, item, term, plan=plan, force=force, water=uplift)
    elif peak and uplift:
        check_flotation(sheet, term, peak, uplift)
    return _Pressed(force, net, peak) if peak else None


def _check_body(
    sheet: Sheet,
    item: ImprovedGround,
    term: Term,
    *,
    placed: Placed,
    body: Body,
    limits: OfBody,
    ground: OfGround,
    pressed: _Pressed,
) -> None:
    sheet.heading("改良体の応力度", 2)
    force, peak, limit = pressed.force, pressed.peak, limits.stress[term]
    stress = sheet.derive(_IN_COLUMNS, peak / limits.covered, STATICS) if limits.covered else peak
    sheet.check(BODY_STRESS.at(term), f"{TERMS[term]}の改良体の圧縮", stress <= limit, practice.IMPROVED_SUPPORT)
    if force and force.horizontal:
        shear.check_across_top(sheet, item, term, force=force, stress=stress, allowable=limit)
    if isinstance(body, Layer):
        below = ground.beneath[term]
        shear.check_punching(sheet, item, term, placed=placed, layer=body, peak=peak, beneath=below, allowable=limit)
    elif force:
        bending.check_edge_column(
            sheet, item, term, placed=placed, columns=body, force=force, peak=peak, allowable=limit
        )
