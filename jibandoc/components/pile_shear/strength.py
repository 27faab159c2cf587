"""The shear checks of one length of a cast-in-place pile."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...calc import GEOMETRY, Formula, Sheet, Symbol, Table, Text, Value, decide, refusal, trimmed
from ...standards import pile_materials as m
from ...standards import ulbon_2004 as u
from ...standards.foundations import TERMS, Term
from ...standards.steel_grades import bar_count
from .. import bars
from ..notice import termed
from ..pile_body import materials
from ..pile_body.model import Body
from .model import Revision, Ultimate

Q = Symbol("Q", "せん断力", "kN", 1)
DEMAND = Symbol("Q_D", "終局時の設計用せん断力", "kN", 1)
BELOW_HEAD = Symbol("z", "杭頭からの距離", "m")


@dataclass(frozen=True)
class Demand:
    """Forces in kN and lengths in m. The rest is what a lateral analysis offers where `Ultimate` is silent."""

    shears: Mapping[Term, float]
    origin: str
    below_head: float
    ultimate_share: float = 1.0
    axial: float = 0.0
    shear_span: float = 0.0
    arch: float = 0.0
    anchorage: float = 0.0
    expected: tuple[Term, ...] = tuple(TERMS)


def check_shear(
    sheet: Sheet,
    rules: m.Concrete,
    body: Body,
    diameter_mm: float,
    revision: Revision,
    ultimate: Ultimate | None,
    demand: Demand,
    place: str = "",
    key: str = "",
) -> None:
    """`place` starts the labels of the checks, and `key` the keys of the results."""
    ulbon = bool(body.hoops and body.hoops.startswith("U"))
    diameter = sheet.given(u.B, diameter_mm, "入力値")
    sheet.fact("せん断補強筋", body.hoops or "入力なし", body.origin("hoops"))
    low, high = u.STRENGTH_RANGE
    if ulbon and not low <= (body.fc or 0) <= high:
        reason = f"ウルボンは、設計基準強度 {low}～{high} N/mm² の普通コンクリートに限る。"
        sheet.flag("out_of_scope", f"{place}せん断", reason, u.MATERIALS)
        return
    if (concrete := materials.concrete(sheet, rules, body, m.shear)) is None:
        return
    stress = {term: concrete.stresses[m.shear, term] for term in TERMS}
    area = sheet.apply(u.AREA, diameter)
    capacity = {"long": sheet.apply(u.LONG, stress["long"], area)}
    section: list[Value] = []
    if ulbon and body.bar_depth:
        section, counted = _equivalent(sheet, body, diameter, revision, demand.below_head, place)
        allowable = sheet.read(u.wft, revision, "allowable_stress")
        capacity["short"] = sheet.apply(
            u.SHORT if counted else u.SHORT_WITHOUT_HOOPS, stress["short"], allowable, *section
        )
    else:
        capacity["short"] = sheet.apply(
            u.SHORT_ORDINARY, stress["short"], area, note="せん断補強筋の効果は見込まない。"
        )
    for term, name in TERMS.items():
        sheet.publish(key + ("QAL" if term == "long" else "QAS"), capacity[term])
        if term in demand.shears:
            force = sheet.given(termed(Q, term), demand.shears[term], demand.origin, False)
            sheet.check(
                f"{place}{name}のせん断力",
                force <= capacity[term],
                u.ALLOWABLE if ulbon or term == "long" else u.ORDINARY,
            )
        elif term in demand.expected:
            sheet.flag("unchecked", f"{place}{name}のせん断力", f"{name}のせん断力の入力がない。", u.ALLOWABLE)
    if body.hoops is None or (ulbon and not section):
        sheet.flag("unchecked", f"{place}せん断補強筋", "せん断補強筋か主筋の位置の入力がない。", u.MINIMUMS)
    if ultimate and section and body.bars:
        _ultimate(sheet, body, ultimate, demand, concrete.strength, [area, *section], place, key)
    elif ultimate:
        sheet.flag(
            "out_of_scope", f"{place}終局せん断耐力", "この式は、ウルボンと主筋の入力がある区間に限る。", u.ULTIMATE
        )


def _equivalent(
    sheet: Sheet, body: Body, diameter: Value, revision: Revision, below_head: float, place: str
) -> tuple[list[Value], bool]:
    """The equivalent section with its hoop ratio, and whether the hoops count."""
    name, _, spacing = (body.hoops or "").partition("@")
    sheet.choice(revision, "section")
    cover, pitch = sheet.read(u.dt, body, "bar_depth"), sheet.given(u.x, float(spacing), "入力値")
    leg = sheet.value(Symbol("a_u", f"{name} の公称断面積", "mm2", 1), u.BARS[name][1], exact=True)
    sheet.fact(leg.symbol.name, leg, "公称値", u.MATERIALS)
    width, height = (
        sheet.apply(formula, diameter) for formula in (u.SQUARE if revision.section == "square" else u.RECTANGLE)
    )
    depth = sheet.apply(u.DEPTH, height, cover)
    lever = sheet.apply(u.LEVER, depth)
    ratio = sheet.apply(u.HOOP_RATIO, sheet.derive(u.aw, 2 * leg, GEOMETRY), width, pitch)
    percent = Value(u.pw.variant(unit="%", digits=3), ratio.to("%"))
    counted = bool(decide(percent >= u.LEAST_RATIO) and decide(pitch <= u.WIDEST_PITCH))
    if not counted and (deep := decide(Value(BELOW_HEAD, below_head, True) >= u.HEAD_REGION * diameter)):
        note = "最小の補強筋比と間隔の規定を適用せず、せん断補強筋の効果も見込まない。"
        ratio = sheet.look_up(u.pw, 0, u.MINIMUMS, note, deep)
    else:
        sheet.check(f"{place}せん断補強筋比", percent >= u.LEAST_RATIO, u.MINIMUMS, rated=False)
        sheet.check(f"{place}せん断補強筋の間隔", pitch <= u.WIDEST_PITCH, u.MINIMUMS, rated=False)
    return [width, height, cover, depth, lever, ratio], counted


def _ultimate(
    sheet: Sheet,
    body: Body,
    given: Ultimate,
    demand: Demand,
    strength: Value,
    section: list[Value],
    place: str,
    key: str,
) -> None:
    def read(symbol: Symbol, name: str, otherwise: float, origin: str) -> Value:
        return (
            sheet.given(symbol, otherwise, origin, False)
            if getattr(given, name) is None
            else sheet.read(symbol, given, name)
        )

    sheet.choice(given, "formula")
    count, size = bars.count_and_size(body.bars or "")
    depth = next(value for value in section if value.symbol is u.d).number
    if body.placing == "slurry":
        symbol = m.F.variant("F′_c", "終局耐力に用いるコンクリートの強度", digits=1)
        strength = sheet.derive(symbol, u.SLURRY_FACTOR * strength, u.ULTIMATE, note="水や泥水を使う打設。")
    operands = [*section, strength, sheet.given(u.wy, u.YIELD_STRESS, "規定値")]
    if given.formula == "arakawa":
        operands.append(read(u.N, "axial", demand.axial, "短期の最小の軸力"))
        span = read(u.given_span, "shear_span_ratio", 1000 * demand.shear_span / depth, "解析の最大の M と Q による")
        operands += [span, sheet.given(bar_count, count, f"入力値（{body.bars}）"), bars.bar_area(sheet, size)]
        steps: tuple[Formula, ...]
        steps, formula = (u.TENSION_RATIO, u.AXIAL_STRESS, u.SPAN), u.BY_ARAKAWA
    else:
        operands.append(read(u.L, "arch_length", 1000 * demand.arch, "杭頭から地中の最大モーメントまで"))
        steps, formula = (u.BAR_SPACING, u.EFFECTIVENESS, u.TRUSS, u.ARCH, u.SHARE), u.BY_PLASTICITY
    for step in steps:
        operands.append(sheet.apply(step, *operands))
    capacity = sheet.apply(formula, *operands, to=u.QSU.variant(formula.symbol.notation))
    sheet.publish(f"{key}Qsu", capacity)
    if given.shear is None:
        sheet.flag("unchecked", f"{place}終局せん断耐力", "終局時の設計用せん断力の入力がない。", formula.clause)
    else:
        origin = "入力値" if demand.ultimate_share == 1 else f"入力値 × 解析の分布 {demand.ultimate_share:.3f}"
        sheet.check(
            f"{place}終局せん断耐力",
            sheet.given(DEMAND, given.shear * demand.ultimate_share, origin, False) <= capacity,
            formula.clause,
        )

    if given.upper_strength_factor is None and body.bar_grade not in u.UPPER_STRENGTH:
        raise refusal(
            f"指針に {body.bar_grade} の上限強度がありません。",
            '"upper_strength_factor" を与えてください。',
            "ultimate",
        )
    factor = read(
        u.factor, "upper_strength_factor", u.UPPER_STRENGTH.get(body.bar_grade, 0), f"規定値（{body.bar_grade}）"
    )
    length = read(u.lb, "bond_length", 1000 * demand.anchorage - depth, "最大モーメントから反曲点までの距離 − d")
    if length.number <= 0:
        sheet.flag("ng", f"{place}主筋の付着", "付着を伝える長さが、有効せいを除くと残らない。", u.ULTIMATE)
        return
    bond = sheet.apply(u.BOND, Value(u.db, size), factor, bars.bar_strength(sheet, body, "bar_grade"), length)
    sheet.publish(f"{key}bond_stress", bond)
    sheet.check(f"{place}主筋の付着", bond <= u.MOST_BOND, u.ULTIMATE)


def describe_ulbon(sheet: Sheet, hoops: list[str | None], revision: Revision) -> None:
    """The revision of the appraisal, the dimensions of 6条 and the cautions of 7条, if any hoop is ウルボン."""
    names = list(
        dict.fromkeys(spelling.partition("@")[0] for spelling in hoops if spelling and spelling.startswith("U"))
    )
    if not names:
        return
    sheet.heading("ウルボンの細則と施工上の注意")
    sheet.choice(revision, "name")
    held = (
        "有効な評定の内容と照らし合わせること"
        if revision.name == u.REVISION
        else f"{revision.name} との違いは設計者が確かめる"
    )
    sheet.warn(f"式は {u.REVISION} による。この版の有効期限は{u.EXPIRED}に満了している。{held}。")
    rows: list[list[Text]] = [["公称直径 d", "", *(trimmed(u.BARS[name][0], 1) for name in names)]]
    rows += [
        [what, f"{times}d 以上", *(trimmed(times * u.BARS[name][0], 1) for name in names)]
        for what, times in u.DIMENSIONS.items()
    ]
    sheet.add(Table("加工の最小寸法 (mm)", ["項目", "規定", *names], rows, clause=u.DETAILS))
    sheet.text(
        "スパイラル筋の端は 1 巻以上余分に巻く。端と継手のフックは主筋に掛け、内側のコンクリートに定着する。"
        "主筋に掛けられないときは、長さ 1000 mm 以上で D16 以上の鉄筋を主筋に沿わせ、その中央に掛ける"
        "（端では、1.5 巻以上の添え巻に代えられる）。1 本ずつの円形の筋は、フックを隣り合う 2 本以上の主筋に掛ける。",
        clause=u.DETAILS,
    )
    sheet.text(
        "ウルボンは熱で強度が落ちるので、どの鉄筋とも溶接せず、曲げは常温で行う。切断はせん断機か砥石により、"
        "ガスで切る場合は切り口のほかに熱を加えない。保管は地面から離し、雨、泥、油を避ける。",
        clause=u.HANDLING,
    )
