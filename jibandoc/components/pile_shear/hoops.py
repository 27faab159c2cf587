"""A cast-in-place pile's hoops: the least of ordinary ones, and the section, minimums and details of ウルボン."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from ...calc import Criterion, Ledger, Sheet, Symbol, Text, Value, decide
from ...standards import pile_detailing
from ...standards import ulbon_2004 as ulbon
from ..bars import PitchedBars, UlbonHoops, hoop_bars
from ..pile_body.model import Body
from ..pile_section.loads import Place
from .model import Revision

HOOP_RATIO = Criterion("hoop_ratio", "detailing")
HOOP_PITCH = Criterion("hoop_pitch", "detailing")
HOOP_SIZE = Criterion("hoop_size", "detailing")
# For a flag on all the minimums at once.
HOOPS = Criterion("hoops", "detailing", numeric=False)

BELOW_HEAD = Symbol("z", "杭頭からの距離", "m")
NOMINAL_DIAMETER = Symbol("d", "ウルボンの公称直径", "mm", 1)


def ulbon_hoops(body: Body) -> UlbonHoops | None:
    """None for ordinary hoops, or for none at all."""
    hoops = hoop_bars(body.hoops) if body.hoops else None
    return hoops if isinstance(hoops, UlbonHoops) else None


@dataclass(frozen=True, kw_only=True)
class EquivalentSection:
    """`provided` is the hoop ratio in per cent. `hoop_ratio` is the one that counts, which may be zero."""

    width: Value
    height: Value
    bar_depth: Value
    depth: Value
    lever: Value
    pitch: Value
    provided: Value
    hoop_ratio: Value

    @property
    def operands(self) -> list[Value]:
        return list(vars(self).values())

    def capped(self, sheet: Sheet, revision: Revision, limit: str) -> "EquivalentSection":
        """With no more hoops than the field `limit` of the revision lets count."""
        most = Value(ulbon.pw_most, getattr(revision, limit))
        if decide(self.hoop_ratio <= most):
            return self
        most = sheet.read(ulbon.pw_most, revision, limit)
        note = "実験の範囲を超える分は見込まない。"
        return replace(self, hoop_ratio=sheet.apply(ulbon.CAPPED_RATIO, self.hoop_ratio, most, note=note))


def equivalent_section(
    sheet: Sheet, body: Body, hoops: UlbonHoops, revision: Revision, *, diameter: Value, below_head: float, place: Place
) -> EquivalentSection:
    """Also checks the minimums, from which a length far enough below the head is exempt."""
    sheet.choice(revision, "section")
    bar_depth = sheet.read(ulbon.dt, body, "bar_depth")
    pitch = sheet.given(ulbon.x, hoops.pitch, "入力値")
    leg = sheet.value(ulbon.leg.variant(name=f"{hoops.name} の公称断面積"), ulbon.BARS[hoops.name].area, exact=True)
    sheet.fact(leg.symbol.name, leg, "公称値", ulbon.MATERIALS)
    shape = ulbon.SQUARE if revision.section == "square" else ulbon.RECTANGLE
    width, height = sheet.apply(shape.width, diameter), sheet.apply(shape.height, diameter)
    depth = sheet.apply(ulbon.DEPTH, height, bar_depth)
    lever = sheet.apply(ulbon.LEVER, depth)
    hoop_ratio = sheet.apply(ulbon.HOOP_RATIO, sheet.apply(ulbon.HOOP_AREA, leg), width, pitch)

    provided = sheet.tally(ulbon.pw_percent, hoop_ratio)
    enough, close = provided >= ulbon.LEAST_RATIO, pitch <= ulbon.WIDEST_PITCH
    deep = decide(Value(BELOW_HEAD, below_head, exact=True) >= ulbon.HEAD_REGION * diameter)
    if deep and not (decide(enough) and decide(close)):
        note = "最小の補強筋比と間隔の規定を適用せず、せん断補強筋の効果も見込まない。"
        hoop_ratio = sheet.look_up(ulbon.pw, 0, ulbon.MINIMUMS, note, when=deep)
    else:
        label = f"{place.label}せん断補強筋"
        sheet.check(HOOP_RATIO.at(*place.where), f"{label}比", enough, ulbon.MINIMUMS, rated=False)
        sheet.check(HOOP_PITCH.at(*place.where), f"{label}の間隔", close, ulbon.MINIMUMS, rated=False)
    return EquivalentSection(
        width=width,
        height=height,
        bar_depth=bar_depth,
        depth=depth,
        lever=lever,
        pitch=pitch,
        provided=provided,
        hoop_ratio=hoop_ratio,
    )


def check_ordinary_hoops(sheet: Sheet, hoops: PitchedBars, *, diameter: Value, below_head: float, place: Place) -> None:
    label, clause = f"{place.label}せん断補強筋", pile_detailing.HOOPS
    small = decide(diameter <= pile_detailing.SMALL_PILE)
    thinnest = sheet.constant(pile_detailing.LEAST_HOOP_OF_SMALL_PILE if small else pile_detailing.LEAST_HOOP)
    size = Value(pile_detailing.dw.variant(digits=0), hoops.size, exact=True)
    sheet.check(HOOP_SIZE.at(*place.where), f"{label}の径", size >= thinnest, clause, rated=False)
    deep = decide(Value(BELOW_HEAD, below_head, exact=True) >= pile_detailing.HEAD_REGION * diameter)
    widest = sheet.constant(pile_detailing.PITCH_BELOW if deep else pile_detailing.PITCH_NEAR_HEAD)
    pitch = Value(ulbon.x, hoops.pitch, exact=True)
    sheet.check(HOOP_PITCH.at(*place.where), f"{label}の間隔", pitch <= widest, clause, rated=False)


def check_hoops(
    sheet: Sheet, body: Body, revision: Revision, *, diameter: Value, below_head: float, place: Place
) -> EquivalentSection | None:
    """The minimums of either kind. Returns the section if ウルボン reinforces it."""
    hoops = hoop_bars(body.hoops) if body.hoops else None
    if isinstance(hoops, PitchedBars):
        check_ordinary_hoops(sheet, hoops, diameter=diameter, below_head=below_head, place=place)
    elif hoops and body.bar_depth:
        return equivalent_section(sheet, body, hoops, revision, diameter=diameter, below_head=below_head, place=place)
    else:
        reason = "せん断補強筋か主筋の位置の入力がない。"
        clause = ulbon.MINIMUMS if hoops else pile_detailing.HOOPS
        sheet.flag(HOOPS.at(*place.where), "unchecked", f"{place.label}せん断補強筋", reason, clause)
    return None


def describe_ulbon(sheet: Sheet, bodies: Iterable[Body], revision: Revision) -> None:
    """The revision of the appraisal, the dimensions of 6条 and the cautions of 7条, if any hoop is ウルボン."""
    names = list(dict.fromkeys(hoops.name for body in bodies if (hoops := ulbon_hoops(body))))
    if not names:
        return
    sheet.heading("ウルボンの細則と施工上の注意")
    sheet.choice(revision, "name")
    if revision.name == ulbon.REVISION:
        advice = "有効な評定の内容と照らし合わせること"
    else:
        advice = f"{revision.name} との違いは設計者が確かめる"
    sheet.note(
        f"ウルボンの効果は、補強筋比が短期で {revision.greatest_ratio:g} %、終局時で "
        f"{revision.greatest_ultimate_ratio:g} % を超える分には見込まない。",
        clause=ulbon.TESTED,
    )
    sheet.warn(f"式は {ulbon.REVISION} による。この版の有効期限は{ulbon.EXPIRED}に満了している。{advice}。")

    diameters = [Value(NOMINAL_DIAMETER, ulbon.BARS[name].diameter, exact=True) for name in names]
    rows: list[list[Text]] = [["公称直径 d", "", *diameters]]
    for dimension, times in ulbon.DIMENSIONS.items():
        least = Symbol("ℓ", dimension, "mm", 1)
        rows.append([dimension, f"{times}d 以上", *(sheet.tally(least, times * diameter) for diameter in diameters)])
    sheet.add(Ledger("加工の最小寸法 (mm)", ["項目", "規定", *names], rows, clause=ulbon.DETAILS))
    sheet.text(
        "スパイラル筋の端は 1 巻以上余分に巻く。端と継手のフックは主筋に掛け、内側のコンクリートに定着する。"
        "主筋に掛けられないときは、長さ 1000 mm 以上で D16 以上の鉄筋を主筋に沿わせ、その中央に掛ける"
        "（端では、1.5 巻以上の添え巻に代えられる）。1 本ずつの円形の筋は、フックを隣り合う 2 本以上の主筋に掛ける。",
        clause=ulbon.DETAILS,
    )
    sheet.text(
        "ウルボンは熱で強度が落ちるので、どの鉄筋とも溶接せず、曲げは常温で行う。切断はせん断機か砥石により、"
        "ガスで切る場合は切り口のほかに熱を加えない。保管は地面から離し、雨、泥、油を避ける。",
        clause=ulbon.HANDLING,
    )
