"""Bolts, site welds, and the ties and braces that they hold."""

from ...calc import GEOMETRY, PI, STATICS, Expr, Sheet, Symbol, Value, least, sqrt
from ...components import steel_members as steel
from ...standards import temporary_works as t
from .model import Bolts, Bracing, Jetty, Strut, Weld

DIAMETER = Symbol("d", "ボルトの径", "mm", 0)
COUNT = Symbol("n_b", "ボルトの本数", digits=0)
PLATE = Symbol("t", "接合する板の薄い方の厚さ", "mm", 1)
STRENGTH = Symbol("S_a", "接合部の許容力", "kN", 1)
FORCE = Symbol("N", "部材 1 本の軸力", "kN", 1)
LENGTH = Symbol("l", "部材の長さ", "m")
HOLE_CLEARANCE = 3  # mm


def check_bolts(sheet: Sheet, label: str, bolts: Bolts, member: steel.Member, pile: steel.Member, force: Value) -> None:
    """In single shear, through the member's web and the pile's flange."""
    _, shear, bearing = t.BOLTS[bolts.kind]
    sheet.choice(bolts, "kind")
    diameter, count = sheet.read(DIAMETER, bolts, "diameter"), sheet.read(COUNT, bolts, "count")
    plate = sheet.derive(PLATE, least(member.value(steel.WEB), pile.value(steel.FLANGE)), GEOMETRY)
    by_shear = Value(steel.TAU_A.variant(name="ボルトの許容せん断応力度"), shear) * PI * diameter**2 / 4
    by_bearing = Value(Symbol("σ_p", "ボルトの許容支圧応力度", "N/mm2", 0), bearing) * diameter * plate
    sheet.check(
        f"{label}のボルト", force <= sheet.derive(STRENGTH, count * least(by_shear, by_bearing), t.MEMBERS), t.STRESSES
    )


def _check_weld(sheet: Sheet, label: str, weld: Weld, member: steel.Member, force: Value) -> None:
    size = sheet.read(Symbol("s_w", "すみ肉溶接のサイズ", "mm", 0), weld, "size")
    length = sheet.read(Symbol("l_w", "溶接の有効長の合計", "mm", 0), weld, "length")
    capacity = t.SITE_WELD * Value(steel.TAU_A, member.steel.shear) * (size / sqrt(2)) * length
    sheet.check(f"{label}の現場溶接", force <= sheet.derive(STRENGTH, capacity, t.MEMBERS), t.STRESSES)


def check_bracing(sheet: Sheet, jetty: Jetty, bracing: Bracing, pile: steel.Member, row_force: Value) -> None:
    height, faces = (
        sheet.read(Symbol("h_b", "綾構 1 段の高さ", "m"), bracing, "height"),
        sheet.read(Symbol("n_f", "面の数", digits=0), bracing, "faces"),
    )
    spacing = Value(Symbol("s_p", "杭の間隔", "m"), jetty.pile_spacing)
    bays = Value(Symbol("n_a", "杭の間の数", digits=0), jetty.piles.count - 1)
    sheet.text(
        "水平継材は杭列の水平荷重の全部を、綾構は杭の間ごとに 1 本がその等分を受けるものとする。", clause=t.MEMBERS
    )

    def check(label: str, key: str, strut: Strut, span: Expr, pull: Expr | None) -> None:
        sheet.heading(label, 2)
        member = steel.Member(jetty.rolled(strut.section, f"bracing.{key}.section"), pile.steel)
        member.describe(sheet, label)
        length = sheet.derive(LENGTH, span, GEOMETRY)
        force = sheet.derive(FORCE, row_force / faces if pull is None else pull * (length / spacing), STATICS)
        sheet.publish(f"{key}.force", force)
        area = member.value(steel.AREA)
        stress = sheet.derive(t.sigma_c, force / area, t.MEMBERS)
        sheet.check(f"{label}の圧縮", stress <= member.allowable_compression(sheet, length), t.STRESSES)
        if strut.bolts:
            hole = Value(Symbol("d_h", "ボルト孔の径", "mm", 0), strut.bolts.diameter + HOLE_CLEARANCE)
            net = sheet.derive(
                Symbol("σ_t", "純断面の引張応力度", "N/mm2", 1),
                force / (area - hole * member.value(steel.WEB)),
                t.MEMBERS,
                note=f"孔は径に {HOLE_CLEARANCE} mm を加え、1 列とする。",
            )
            sheet.check(f"{label}の引張", net <= Value(steel.SIGMA_A, member.steel.tension), t.STRESSES)
            check_bolts(sheet, label, strut.bolts, member, pile, force)
        elif strut.weld:
            _check_weld(sheet, label, strut.weld, member, force)
        else:
            sheet.flag("unchecked", f"{label}の接合部", "ボルトも溶接も入力がない。", t.STRESSES)

    check("水平継材", "tie", bracing.tie, spacing, None)
    check("綾構", "brace", bracing.brace, sqrt(spacing**2 + height**2), row_force / (faces * bays))
