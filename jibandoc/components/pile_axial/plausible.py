"""Inputs of a pile that contradict each other, its size or its log. Only what is wrong is printed."""

from ...calc import GEOMETRY, INPUT, PI, STATICS, Criterion, Expr, Sheet, Symbol, Value, Verdict, decide, trimmed
from ...standards import foundations, pile_ground, pile_materials, practice
from ...standards.foundations import TERMS
from ...standards.pile_ground import PLAUSIBLE
from ..soil import STRENGTH
from .model import PileDesign, TipWindow
from .placed import GroundCapacity, PlacedPile, Tip
from .seat import resisting_n
from .slices import is_soft
from .strata import Grades
from .tip import mean_n

LOAD_ORDER = Criterion("load_order", "input", numeric=False)
LEAST_AXIAL = Criterion("least_axial", "input", numeric=False)
CONSTANTS = Criterion("constants", "input", numeric=False)
TIP_AREA = Criterion("tip_area", "input", numeric=False)
WEIGHT = Criterion("effective_weight", "input", numeric=False)
WINDOW = Criterion("tip_window", "input", numeric=False)
SOFT_CLAY_N = Criterion("soft_clay_n", "input", numeric=False)
SPECIFIED_N = Criterion("specified_n", "input", numeric=False)
TEST = Criterion("test_result", "input", numeric=False)

SECTION = foundations.Ap.variant("A_0", "杭径の円の面積")
HEAVIEST = foundations.wp.variant("w_max", "寸法から求めた杭の重量")
HEAVIEST_EFFECTIVE = foundations.wp.variant("w′_max", "寸法から求めた杭の有効自重")
SUBMERGED = Symbol("L_w", "地下水位以下の杭長", "m")

_ROUNDING = 1.02  # an area or a weight that was rounded up to two digits is not a fault


def _flag(sheet: Sheet, criterion: Criterion, verdict: Verdict, label: str, reason: str) -> None:
    sheet.flag(criterion, verdict, f"入力の整合（{label}）", reason, PLAUSIBLE)


def check_loads(sheet: Sheet, item: PileDesign) -> None:
    """A short-term load includes the long-term one."""
    long, short = item.loads.long, item.loads.short
    for name, label in (("axial", "押込み力"), ("uplift", "引抜き力")):
        lasting, passing = getattr(long, name), getattr(short, name)
        if lasting is not None and passing is not None and passing < lasting:
            reason = (
                f"短期の{label} {trimmed(passing)} kN が長期の {trimmed(lasting)} kN より小さい。"
                "短期の荷重は、増分ではなく長期の荷重を含む値である。"
            )
            _flag(sheet, LOAD_ORDER.at(name), "ng", f"短期の{label}", reason)
    for term, name in TERMS.items():
        least, most = item.load(term).axial_min, item.load(term).axial
        criterion, label = LEAST_AXIAL.at(term), f"{name}の最小の押込み力"
        if least is not None and most is not None and least > most:
            _flag(sheet, criterion, "ng", label, f"最小の {trimmed(least)} kN が最大の {trimmed(most)} kN を超える。")
        elif least is not None and long.axial is not None and least > long.axial:
            reason = (
                f"{trimmed(least)} kN は長期の {trimmed(long.axial)} kN より大きい。軸力が減る側の荷重の確認を要する。"
            )
            _flag(sheet, criterion, "unchecked", label, reason)


def check_constants(sheet: Sheet, item: PileDesign) -> None:
    """Call it once the calculation has used its constants."""
    used = sheet.constants_used
    at_most = {constant.key: bound for constant, bound in pile_ground.USUAL_AT_MOST.items()}
    at_most |= {key: used[key].number for key in pile_ground.GENEROUS if key in used}
    at_least = {constant.key: bound for constant, bound in pile_ground.USUAL_AT_LEAST.items()}
    generous = [
        f"{used[key].name} {trimmed(number)}"
        for key, number in item.constants.items()
        if number > at_most.get(key, number) or number < at_least.get(key, number)
    ]
    if generous:
        reason = f"{'、'.join(generous)} は、規定や慣用の値より危険側である。試験などによる根拠を要する。"
        _flag(sheet, CONSTANTS, "unchecked", "定数", reason)


def check_pile(sheet: Sheet, pile: PlacedPile, ground: GroundCapacity) -> None:
    _check_weight(sheet, pile)
    _check_soft_clay_n(sheet, pile)
    _check_tests(sheet, pile, ground)
    if ground.tip:
        _check_tip_area(sheet, pile, ground.tip)
        _check_window(sheet, pile, ground.tip)
        _check_specified_n(sheet, pile)


def _check_tip_area(sheet: Sheet, pile: PlacedPile, tip: Tip) -> None:
    """Only a pile that is formed in the ground can have an enlarged base."""
    if pile.item.tip_area is None:
        return
    steps = sheet.scratch()
    section = steps.derive(SECTION, PI * pile.diameter**2 / 4, GEOMETRY)
    if decide(tip.area > _ROUNDING * section):
        sheet.extend(steps)
        reason = f"{tip.area} が杭の断面 {section} を超える。"
        if pile.item.method == "driven":
            _flag(sheet, TIP_AREA, "ng", "先端の有効断面積", reason)
        else:
            _flag(sheet, TIP_AREA, "unchecked", "先端の有効断面積", f"{reason}拡底部の寸法と工法の確認を要する。")


def _check_weight(sheet: Sheet, pile: PlacedPile) -> None:
    """More than the pile weighs in air is impossible. More than it weighs in the groundwater is unlikely."""
    item = pile.item
    if not item.effective_weight:
        return
    steps = sheet.scratch()
    per_metre, displaced = _weight_per_metre(steps, pile)
    whole = steps.derive(HEAVIEST, per_metre * (pile.tip_depth - pile.head_depth), STATICS)
    if decide(pile.weight > _ROUNDING * whole):
        sheet.extend(steps)
        _flag(sheet, WEIGHT, "ng", "杭の有効自重", f"{pile.weight} が、杭 1 本の重量 {whole} を超える。")
        return
    water = pile.boring.water_depth
    if water is None or water >= item.tip_depth:
        return
    level = steps.given(practice.water_depth, max(water, item.head_depth), "地下水位と杭頭の深い方")
    submerged = steps.derive(SUBMERGED, pile.tip_depth - level, GEOMETRY)
    buoyancy = Value(practice.gamma_w, practice.WATER_UNIT_WEIGHT) * displaced * submerged
    effective = steps.derive(HEAVIEST_EFFECTIVE, whole - buoyancy, STATICS)
    if decide(pile.weight > _ROUNDING * effective):
        sheet.extend(steps)
        reason = f"{pile.weight} が、浮力を引いた重量 {effective} を超える。"
        _flag(sheet, WEIGHT, "unchecked", "杭の有効自重", reason)


def _weight_per_metre(sheet: Sheet, pile: PlacedPile) -> tuple[Expr, Expr]:
    """With the section that displaces water. Any pile but an empty pipe is taken as solid concrete, at its base."""
    item, body = pile.item, pile.item.body
    concrete, steel = sheet.constant(pile_ground.CONCRETE_WEIGHT), sheet.constant(pile_ground.STEEL_WEIGHT)
    solid: Expr = sheet.derive(SECTION, PI * pile.diameter**2 / 4, GEOMETRY)
    if item.tip_area and decide(Value(foundations.Ap, item.tip_area) > solid):
        solid = Value(foundations.Ap, item.tip_area, exact=True)
    wall = body and (body.thickness if body.kind == "steel" else body.pipe_thickness)
    if not wall:
        return concrete * solid, solid
    thickness = sheet.given(pile_materials.t, wall, INPUT)
    pipe = sheet.derive(SECTION.variant("A_s", "鋼管の断面積"), PI * (pile.diameter - thickness) * thickness, GEOMETRY)
    if body and body.kind == "steel" and item.method == "driven":
        return steel * pipe, pipe
    return steel * pipe + concrete * (solid - pipe), solid


def _check_soft_clay_n(sheet: Sheet, pile: PlacedPile) -> None:
    item = pile.item
    if item.soft_clay_n >= practice.SOFT_N:
        return
    clays = [
        piece for piece in pile.slices(item.head_depth, pile.near_depth, *STRENGTH) if piece.stratum.soil == "clay"
    ]
    usually_soft = [piece for piece in clays if is_soft(sheet, piece, practice.SOFT_N)]
    if hidden := next((piece for piece in usually_soft if not is_soft(sheet, piece, item.soft_clay_n)), None):
        reason = (
            f"{hidden.stratum.label}は通常（N値 {trimmed(practice.SOFT_N)} 以下）は軟弱とする層だが、"
            "軟弱としていない。沈下しないことの根拠を要する。"
        )
        _flag(sheet, SOFT_CLAY_N, "unchecked", "軟弱とみなすN値", reason)


def _check_window(sheet: Sheet, pile: PlacedPile, tip: Tip) -> None:
    """A window of the designer's may not give much more than the usual one, nor stop short of weak soil."""
    item = pile.item
    if item.tip_window is None or item.tip_stress:
        return
    grades = Grades.of(sheet)
    above, below = practice.TIP_WINDOWS[item.notice_method]
    room = (pile.boring.depth - item.tip_depth) / pile.tip_diameter.number
    usual = TipWindow.model_construct(above=above, below=min(below, room))
    pieces = pile.slices(*pile.window_depths(usual), "n")
    if not any(piece.readings for piece in pieces):
        return
    cap = sheet.constant(item.rules.pile.tip_cap).number
    mean = mean_n(sheet.scratch(), pile, usual, cap, PLAUSIBLE)
    _, given_bottom = pile.window_depths(item.tip_window)
    left_out = [resisting_n(pile, piece) or 0 for piece in pieces if piece.bottom > given_bottom]
    if any(grades.is_weaker(n, tip.n.number) for n in (mean.number, *left_out)):
        reason = (
            f"指定の範囲は、慣用の範囲（先端の上 {above:g}D、下 {below:g}D）にある著しく弱い地盤を含まない。"
            "範囲の根拠を要する。"
        )
        _flag(sheet, WINDOW, "unchecked", "先端N値の平均範囲", reason)


def _check_specified_n(sheet: Sheet, pile: PlacedPile) -> None:
    """A layer's design N takes the place of its tests, but may not bury a much lower one at the tip."""
    grades, boring = Grades.of(sheet), pile.boring
    top = pile.item.tip_depth - pile.tip_diameter.number
    for test in boring.tests:
        specified = boring.stratum_at(test.middle).data.n
        near = top <= test.middle <= pile.near_depth
        if near and specified is not None and grades.is_weaker(test.n, min(specified, practice.N_CAP)):
            reason = (
                f"先端付近の深度 {trimmed(test.depth, 2)} m の試験は N値 {trimmed(test.n, 0, 1)} で、"
                f"層の指定値 {trimmed(specified)} より著しく小さい。指定値の根拠を要する。"
            )
            _flag(sheet, SPECIFIED_N, "unchecked", "層のN値", reason)
            return


def _check_tests(sheet: Sheet, pile: PlacedPile, ground: GroundCapacity) -> None:
    ratio = sheet.constant(pile_ground.TEST_RATIO)
    for comparison in ground.tests:
        if decide(comparison.by_test > ratio * comparison.by_formula):
            reason = (
                f"試験の長期の値 {comparison.by_test.with_unit} が、式による値 {comparison.by_formula.with_unit} の "
                f"{ratio.text} 倍を超える。試験した杭の寸法と地盤がこの杭と同じであることの確認を要する。"
            )
            _flag(sheet, TEST.at(comparison.key), "unchecked", comparison.name, reason)
