"""Bolts, site welds, and the ties and braces that they hold."""

from ...calc import GEOMETRY, STATICS, Criterion, Sheet, Symbol, Value, decide, least, sqrt
from ...components.steel_members import Member, Part
from ...standards import temporary_piles
from ...standards import temporary_works as guide
from .beams import CAP, PILES
from .model import Bolts, Bracing, Cap, Jetty, Strut, Weld

COMPRESSION = Criterion("compression", "buckling")
NET_TENSION = Criterion("net_tension", "section")
CONNECTION = Criterion("connection", "joint")
WELD_SHAPE = Criterion("weld_shape", "input", numeric=False)

TIE = Part("tie", "水平継材")
BRACE = Part("brace", "綾構")

TIER_HEIGHT = Symbol("h_b", "綾構 1 段の高さ", "m")
FACES = Symbol("n_f", "面の数", digits=0)
LENGTH = Symbol("l", "部材の長さ", "m")
FORCE = Symbol("N", "部材 1 本の軸力", "kN", 1)
NET_STRESS = Symbol("σ_t", "純断面の引張応力度", "N/mm2", 1)


def check_cap_support(sheet: Sheet, cap: Cap, *, member: Member, pile: Member, force: Value) -> None:
    sheet.choice(cap, "on_piles")
    if cap.bolts:
        _check_bolts(sheet, CAP, cap.bolts, member=member, pile=pile, force=force)
    elif cap.on_piles:
        sheet.rule_out("joint", "桁受のボルト", "桁受は杭頭に載り、鉛直荷重をボルトで伝えない。", STATICS)
    else:
        sheet.flag(CONNECTION.at(CAP.key), "unchecked", "桁受のボルト", "ボルトの入力がない。", guide.STRESSES)


def check_bracing(
    sheet: Sheet, jetty: Jetty, bracing: Bracing, *, pile: Member, pile_spacing: Value, row_force: Value
) -> None:
    height = sheet.read(TIER_HEIGHT, bracing, "height")
    faces = sheet.read(FACES, bracing, "faces")
    sheet.text(
        "水平継材は杭列の水平荷重の全部を、綾構は杭の間ごとに 1 本がその等分を受けるものとする。", clause=guide.MEMBERS
    )

    sheet.heading(TIE.label, 2)
    tie = jetty.member(bracing.tie.section, "bracing.tie.section")
    tie.describe(sheet, TIE)
    length = sheet.derive(LENGTH, pile_spacing, GEOMETRY)
    force = sheet.derive(FORCE, row_force / faces, STATICS)
    _check_strut(sheet, TIE, bracing.tie, member=tie, pile=pile, length=length, force=force)

    sheet.heading(BRACE.label, 2)
    brace = jetty.member(bracing.brace.section, "bracing.brace.section")
    brace.describe(sheet, BRACE)
    length = sheet.derive(LENGTH, sqrt(pile_spacing**2 + height**2), GEOMETRY)
    bays = Value(PILES, jetty.piles.count) - 1
    force = sheet.derive(FORCE, row_force / (faces * bays) * (length / pile_spacing), STATICS)
    _check_strut(sheet, BRACE, bracing.brace, member=brace, pile=pile, length=length, force=force)


def _check_strut(
    sheet: Sheet, part: Part, strut: Strut, *, member: Member, pile: Member, length: Value, force: Value
) -> None:
    sheet.publish(f"{part.key}.force", force)
    stress = sheet.derive(guide.sigma_c, force / member.area, guide.MEMBERS)
    allowable = member.allowable_compression(sheet, length)
    sheet.check(COMPRESSION.at(part.key), f"{part.label}の圧縮", stress <= allowable, guide.STRESSES)
    if strut.bolts:
        _check_net_section(sheet, part, strut.bolts, member=member, force=force)
        _check_bolts(sheet, part, strut.bolts, member=member, pile=pile, force=force)
    elif strut.weld:
        _check_weld(sheet, part, strut.weld, member=member, pile=pile, force=force)
    else:
        reason = "ボルトも溶接も入力がない。"
        sheet.flag(CONNECTION.at(part.key), "unchecked", f"{part.label}の接合部", reason, guide.STRESSES)


def _check_net_section(sheet: Sheet, part: Part, bolts: Bolts, *, member: Member, force: Value) -> None:
    hole = sheet.apply(guide.BOLT_HOLE, Value(guide.bolt_diameter, bolts.diameter, exact=True))
    criterion, label = NET_TENSION.at(part.key), f"{part.label}の引張"
    if not decide(member.area > hole * member.web):
        reason = f"ボルトの孔（{hole}、{member.web}）が断面（{member.area}）より大きく、純断面が残らない。"
        sheet.flag(criterion, "ng", label, reason, GEOMETRY)
        return
    stress = sheet.derive(
        NET_STRESS, force / (member.area - hole * member.web), guide.MEMBERS, note="孔は 1 列とする。"
    )
    allowable = Value(guide.sigma_a, member.steel.tension)
    sheet.check(criterion, label, stress <= allowable, guide.STRESSES)


def _check_bolts(sheet: Sheet, part: Part, bolts: Bolts, *, member: Member, pile: Member, force: Value) -> None:
    """In single shear, through the member's web and the pile's flange."""
    sheet.choice(bolts, "kind")
    diameter = sheet.read(guide.bolt_diameter, bolts, "diameter")
    count = sheet.read(guide.bolt_count, bolts, "count")
    plate = sheet.derive(guide.plate, least(member.web, pile.flange), GEOMETRY)
    bolt = guide.BOLTS[bolts.kind]
    shear, bearing = Value(guide.bolt_shear, bolt.shear), Value(guide.bolt_bearing, bolt.bearing)
    strength = sheet.apply(guide.BOLTED_JOINT, count, diameter, plate, shear, bearing)
    sheet.check(CONNECTION.at(part.key), f"{part.label}のボルト", force <= strength, guide.STRESSES)


def _check_weld(sheet: Sheet, part: Part, weld: Weld, *, member: Member, pile: Member, force: Value) -> None:
    size = sheet.read(guide.weld_size, weld, "size")
    length = sheet.read(guide.weld_length, weld, "length")
    _flag_weld_shape(sheet, part, size=size, length=length, plate=min(member.web, pile.flange, key=lambda t: t.number))
    strength = sheet.apply(guide.SITE_WELDED_JOINT, Value(guide.tau_a, member.steel.shear), size, length)
    sheet.check(CONNECTION.at(part.key), f"{part.label}の現場溶接", force <= strength, guide.STRESSES)


def _flag_weld_shape(sheet: Sheet, part: Part, *, size: Value, length: Value, plate: Value) -> None:
    reasons = []
    if not decide(size <= plate):
        reasons.append(f"{size} が、薄い方の板（{plate}）より大きい。")
    if not decide(length >= temporary_piles.WELD_SIZES * size):
        reasons.append(f"{length} が、サイズの {temporary_piles.WELD_SIZES} 倍に満たない。")
    if reasons:
        reason = "".join(reasons) + "この溶接は、計算した耐力を持たないおそれがある。"
        sheet.flag(WELD_SHAPE.at(part.key), "unchecked", f"{part.label}の溶接の寸法", reason, temporary_piles.PLAUSIBLE)
