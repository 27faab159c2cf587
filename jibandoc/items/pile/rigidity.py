"""A pile's flexural rigidity: given, or from its section, and whether the two agree."""

from ...calc import GEOMETRY, PI, Const, Criterion, Expr, Sheet, Symbol, Value, decide, refusal
from ...components.pile_body.model import Body
from ...components.pile_lateral.plausibility import RIGIDITY, check_against_solid_steel
from ...standards import lateral, lateral_limits, pile_sections
from ...standards.lateral_limits import STIFFNESS, E
from .model import PileLateral

YOUNG_MODULUS = Criterion("young_modulus", "input", numeric=False)

INERTIA = Symbol("I", "断面二次モーメント", "m4", 6)
PIPE_INERTIA = INERTIA.variant("I_s", "鋼管の断面二次モーメント")
THICKNESS = Symbol("t", "厚さ", "m", 4)
CORROSION = Symbol("c", "腐食しろ", "m", 4)


def rigidity(sheet: Sheet, support: PileLateral, body: Body | None, width: Value) -> Value:
    if support.flexural_rigidity:
        given = sheet.read(lateral.EI, support, "flexural_rigidity")
        if usual := estimated_rigidity(sheet.scratch(), body, width):
            _compare(sheet, RIGIDITY, "曲げ剛性", given, usual, lateral_limits.RIGIDITY_SPREAD)
        else:
            check_against_solid_steel(sheet, given, width)
        return given
    if body is None or body.kind in ("sc", "given") or not (support.young_modulus or body.kind == "steel"):
        remedy = '"flexural_rigidity" か、SC杭以外では杭体と "young_modulus" を与えてください。'
        raise refusal("杭の曲げ剛性を定められません。", remedy, "lateral")
    young = sheet.given(E, support.young_modulus or pile_sections.STEEL_MODULUS, support.origin("young_modulus"))
    spread = lateral_limits.STEEL_SPREAD if body.kind == "steel" else lateral_limits.CONCRETE_SPREAD
    _compare(sheet, YOUNG_MODULUS, "ヤング係数", young, _modulus(sheet.scratch(), body), spread)
    return sheet.derive(lateral.EI, young * _inertia(sheet, body, width), GEOMETRY)


def estimated_rigidity(sheet: Sheet, body: Body | None, width: Value) -> Value | None:
    """From the material alone. None where the section is not known."""
    if body is None or body.kind == "given":
        return None
    young, inertia = _modulus(sheet, body), _inertia(sheet, body, width)
    if not body.pipe_thickness:
        return sheet.derive(lateral.EI, young * inertia, GEOMETRY)
    steel = sheet.given(E.variant("E_s", "鋼管のヤング係数"), pile_sections.STEEL_MODULUS, "既定値")
    pipe = sheet.derive(PIPE_INERTIA, _ring(width, body.pipe_thickness, body.corrosion), GEOMETRY)
    return sheet.derive(lateral.EI, young * (inertia - pipe) + steel * pipe, GEOMETRY)


def _modulus(sheet: Sheet, body: Body) -> Value:
    if body.fc is None:
        return sheet.given(E, pile_sections.STEEL_MODULUS, "既定値")
    return sheet.apply(lateral_limits.CONCRETE_MODULUS, Value(lateral_limits.Fc, body.fc, exact=True))


def _inertia(sheet: Sheet, body: Body, width: Value) -> Value:
    corrosion = body.corrosion if body.kind in ("steel", "sc") else None
    return sheet.derive(INERTIA, _ring(width, body.thickness, corrosion), GEOMETRY)


def _ring(width: Value, thickness_mm: float | None, corrosion_mm: float | None) -> Expr:
    outer = width if corrosion_mm is None else width - 2 * Value(CORROSION, corrosion_mm / 1000, exact=True)
    if thickness_mm is None:
        return PI * outer**4 / 64
    return PI * (outer**4 - (width - 2 * Value(THICKNESS, thickness_mm / 1000, exact=True)) ** 4) / 64


def _compare(sheet: Sheet, criterion: Criterion, name: str, given: Value, usual: Value, spread: Const) -> None:
    """Too stiff a pile hides displacement and buckling, and too soft a one hides moment."""
    times = sheet.constant(spread)
    if decide(given > times * usual) or decide(usual > times * given):
        reason = f"{given} と、杭体から見積もった {usual.with_unit} とが、{times.text} 倍を超えて違う。その根拠が要る。"
        sheet.flag(criterion, "unchecked", f"{name}の入力", reason, STIFFNESS)
