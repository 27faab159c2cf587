"""The deck, the girders and the caps: live load in its worst place, impact, dead load, and the checks."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from ...calc import STATICS, Expr, Sheet, Symbol, Table, Text, Value, decide, fixed, least, total, trimmed
from ...calc.units import pretty
from ...components import steel_members as steel
from ...mechanics.moving_loads import Load as Force
from ...mechanics.moving_loads import Span, lever_share
from ...standards import temporary_works as t
from . import figures, search
from .model import Jetty
from .search import Placed
from .vehicles import Posture

P = Symbol("P", "荷重（分布荷重は合力）", "kN")
A = Symbol("a", "左の支点からの距離", "m", 3)
X = Symbol("x", "モーメントが最大となる位置", "m", 3)
REACTION = Symbol("R_A", "左の支点の反力", "kN")
LIVE_MOMENT = Symbol("M_l", "活荷重による曲げモーメント", "kN*m", 1)
LIVE_SHEAR = Symbol("S_l", "活荷重によるせん断力", "kN", 1)
MOMENT = Symbol("M", "設計曲げモーメント", "kN*m", 1)
SHEAR = Symbol("S", "設計せん断力", "kN", 1)
SAG = Symbol("EIδ", "支間中央のたわみと曲げ剛性の積", "kN*m3", 1)
DEFLECTION = Symbol("δ", "活荷重によるたわみ", "mm")
IMPACT = Symbol("i", "衝撃係数", digits=1)
DEAD = Symbol("w", "死荷重", "kN/m", 3)
DECK = Symbol("w_p", "覆工板の重量", "kN/m2")
SPACING = Symbol("s", "覆工受桁の間隔", "m")
STEEL = Symbol("γ_s", "鋼の単位体積重量", "kN/m3", 1)
GIRDER_DEAD = Symbol("P_d", "覆工受桁 1 本の死荷重の反力", "kN")
PIECES = Symbol("n_s", "本数", digits=0)


@dataclass(frozen=True)
class Live:
    """The worst place of each posture for one member. `factor` magnifies the trucks."""

    found: Sequence[Mapping[str, Placed]]
    factor: Value | None

    def scaled(self, placed: Placed) -> float:
        return placed.value * (self.factor.number if self.factor and placed.posture.truck else 1)

    def worst(self, name: str, posture: str | None = None) -> Placed:
        return max((each[name] for each in self.found if posture in (None, each[name].posture.name)), key=self.scaled)

    def magnified(self, placed: Placed, value: Value) -> Expr:
        return self.factor * value if self.factor and placed.posture.truck else value

    def tabulate(self, sheet: Sheet, caption: str, columns: Mapping[str, Symbol]) -> None:
        names = dict.fromkeys(next(iter(each.values())).posture.name for each in self.found)
        rows: list[list[Text]] = [
            [name, *(sheet.value(s, self.scaled(self.worst(key, name))) for key, s in columns.items())]
            for name in names
        ]
        note = "橋軸方向と直角方向に動かして探した最大値で、衝撃を含まない。" + "T荷重は割増しを含む。" * bool(
            self.factor
        )
        sheet.add(Table(caption, ["活荷重", *map(sheet.shown, columns.values())], rows, note=note, clause=t.VEHICLES))


_COLUMNS = {"moment": LIVE_MOMENT, "shear": LIVE_SHEAR, "sag": SAG}


def truck_factor(sheet: Sheet, jetty: Jetty, span: Value) -> Value | None:
    if jetty.truck and jetty.truck.magnified and (long := decide(span > t.TRUCK_FACTOR_FROM)):
        return sheet.apply(t.TRUCK_FACTOR, span, when=long)
    return None


def _listed(sheet: Sheet, title: str, placed: Placed, span: Span) -> list[tuple[Value, Value]]:
    loads = [(sheet.value(P, load.force), Value(A, load.centre)) for load in span.loads]
    spreads = [
        f"（{fixed(load.start, 2)}～{fixed(load.end, 2)} m に分布）" * (load.end > load.start) for load in span.loads
    ]
    parts: list[Text] = [
        (force, "、", place, f"{spread}。") for (force, place), spread in zip(loads, spreads, strict=True)
    ]
    sheet.text(f"{title}は {placed.posture.name} で決まる。", *parts)
    return loads


def _forces(
    sheet: Sheet,
    key: str,
    live: Live,
    length: Value,
    span_of: Callable[[Placed], Span],
    impact: float,
    dead: tuple[Expr, Expr],
) -> tuple[Value, Value]:
    """The design moment and shear: the greatest of the dead load, plus the greatest of the live load with impact."""
    results = []
    for name, live_symbol, symbol, own in zip(
        ("moment", "shear"), (LIVE_MOMENT, LIVE_SHEAR), (MOMENT, SHEAR), dead, strict=True
    ):
        placed = live.worst(name)
        span = span_of(placed)
        if not span.loads:
            found = sheet.given(live_symbol, 0, "覆工受桁が杭の真上にある")
        elif name == "moment":
            loads = _listed(sheet, "曲げモーメント", placed, span)
            reaction = sheet.derive(
                REACTION, total(force * (length - place) for force, place in loads) / length, STATICS
            )
            x = Value(X, span.peak)
            left = [
                sheet.value(P.variant("P′", "x より左の荷重"), load.force)
                * (x - Value(A.variant("a′", "その位置"), load.centre))
                for load in span.left_of(span.peak)
            ]
            found = sheet.derive(live_symbol, reaction * x - total(left) if left else reaction * x, STATICS)
        else:
            loads, at_left = _listed(sheet, "せん断力", placed, span), span.reactions[0] >= span.reactions[1]
            found = sheet.derive(
                live_symbol,
                total(force * (length - place if at_left else place) for force, place in loads) / length,
                STATICS,
            )
        results.append(sheet.derive(symbol, own + (1 + Value(IMPACT, impact)) * live.magnified(placed, found), t.LOADS))
        sheet.publish(f"{key}.{name}", results[-1])
    return results[0], results[1]


def _deflection(sheet: Sheet, label: str, key: str, live: Live, length: Value, inertia: Expr) -> None:
    placed = live.worst("sag")
    sag = sheet.given(SAG, live.scaled(placed), f"表の最大値（{placed.posture.name}）", exact=False)
    deflection = sheet.derive(DEFLECTION, sag / (Value(steel.YOUNG, t.YOUNG) * inertia), t.DEFLECTION)
    sheet.publish(f"{key}.deflection", deflection)
    limit = sheet.derive(
        DEFLECTION.variant("δ_a", "たわみの許容値"),
        least(t.MOST_DEFLECTION, length / t.SPAN_PER_DEFLECTION),
        t.DEFLECTION,
    )
    sheet.check(f"{label}のたわみ", deflection <= limit, t.DEFLECTION)


def deck(sheet: Sheet, jetty: Jetty, postures: Sequence[Posture]) -> None:
    given, limits = jetty.deck, t.STEELS[jetty.grade]
    if given.modulus is None:
        sheet.flag("unchecked", "覆工板", "覆工板の断面性能の入力がない。", t.STRESSES)
        return
    length = sheet.given(t.span, jetty.girders.spacing, "覆工受桁の間隔")
    width = sheet.read(Symbol("b_p", "覆工板 1 枚の幅", "m"), given, "panel_width")
    modulus, web, inertia = (
        sheet.read(s, given, n)
        for s, n in ((steel.MODULUS, "modulus"), (steel.WEB_AREA, "shear_area"), (steel.INERTIA, "inertia"))
    )
    live = Live([search.on_panel(jetty, posture) for posture in postures], None)
    live.tabulate(sheet, "覆工板 1 枚の活荷重による断面力", _COLUMNS)
    dead = sheet.derive(DEAD, sheet.value(DECK, given.weight, True) * width, t.LOADS)
    own = dead * length**2 / 8, dead * length / 2
    moment, shear = _forces(
        sheet, "deck", live, length, lambda placed: Span(length.number, placed.loads), t.DECK_IMPACT, own
    )
    sheet.check(
        "覆工板の曲げ",
        sheet.derive(t.sigma_b, moment / modulus, t.MEMBERS) <= Value(steel.SIGMA_A, limits.tension),
        t.STRESSES,
    )
    sheet.check(
        "覆工板のせん断",
        sheet.derive(steel.TAU, shear / web, t.MEMBERS) <= Value(steel.TAU_A, limits.shear),
        t.STRESSES,
    )
    _deflection(sheet, "覆工板", "deck", live, length, inertia)


def girders(
    sheet: Sheet, jetty: Jetty, member: steel.Member, postures: Sequence[Posture]
) -> tuple[Value, Value | None]:
    """Returns one girder's dead load, and the trucks' factor."""
    length = sheet.given(t.span, max(jetty.spans), "最も長い支間")
    member.describe(sheet, "覆工受桁")
    free = sheet.given(
        Symbol("l", "フランジの固定点間距離", "m"),
        jetty.girders.unbraced_length or length.number,
        jetty.girders.origin("unbraced_length"),
    )
    carried = sheet.value(DECK, jetty.deck.weight, True) * Value(SPACING, jetty.girders.spacing, True)
    dead = sheet.derive(
        DEAD,
        carried + sheet.value(STEEL, t.STEEL_WEIGHT) * member.value(steel.AREA),
        t.LOADS,
        note="端の桁も同じとする。",
    )
    factor = truck_factor(sheet, jetty, length)
    live = Live([search.on_girder(jetty, posture) for posture in postures], factor)
    live.tabulate(sheet, "覆工受桁の活荷重による断面力", _COLUMNS)
    placed = live.worst("moment")
    sheet.add(figures.placement(jetty, placed, Span(length.number, placed.loads), "覆工受桁", girder=True))
    own = dead * length**2 / 8, dead * length / 2
    moment, shear = _forces(
        sheet, "girder", live, length, lambda placed: Span(length.number, placed.loads), t.IMPACT, own
    )
    member.check_beam(sheet, "覆工受桁", "girder", moment, shear, free)
    _deflection(sheet, "覆工受桁", "girder", live, length, member.value(steel.INERTIA))
    return dead, factor


def caps(sheet: Sheet, jetty: Jetty, member: steel.Member, live: Live, girder_dead: Value) -> Value:
    """Returns the greatest load that the caps put on one pile."""
    length = sheet.given(t.span, round(jetty.pile_spacing, 9), "杭の間隔", exact=False)
    member.describe(sheet, "桁受")
    pieces = sheet.read(PIECES, jetty.cap, "count")
    reach = max(a + b for a, b in zip([0.0, *jetty.spans], [*jetty.spans, 0.0], strict=True))
    point = sheet.derive(
        GIRDER_DEAD, girder_dead * Value(Symbol("L_2", "両側の支間の和の最大値", "m"), reach, True) / 2, STATICS
    )
    dead = sheet.derive(DEAD, pieces * sheet.value(STEEL, t.STEEL_WEIGHT) * member.value(steel.AREA), t.LOADS)
    units = [Force(1, line, line) for line in jetty.girder_lines]
    spans = list(search.cap_spans(jetty, units))
    arm = sheet.given(
        Symbol("c_M", "各桁の単位荷重による最大モーメント", "m", 3),
        max(s.greatest_moment for s in spans),
        "桁の位置から",
        False,
    )
    share = sheet.given(
        Symbol("c_S", "各桁の単位荷重による最大せん断力", digits=3),
        max(s.greatest_shear for s in spans),
        "桁の位置から",
        False,
    )
    pile = Symbol("R_l", "活荷重による杭の反力", "kN", 1)
    live.tabulate(sheet, "桁受の活荷重による断面力と、杭の反力", _COLUMNS | {"pile": pile})

    def span_of(placed: Placed) -> Span:
        return list(search.cap_spans(jetty, placed.loads))[placed.line]

    if (placed := live.worst("moment")).value:
        sheet.add(figures.placement(jetty, placed, span_of(placed), "桁受", girder=False))
    own = point * arm + dead * length**2 / 8, point * share + dead * length / 2
    moment, shear = _forces(sheet, "cap", live, length, span_of, t.IMPACT, own)
    member.check_beam(sheet, "桁受", "cap", moment, shear, length, jetty.cap.count)
    _deflection(sheet, "桁受", "cap", live, length, pieces * member.value(steel.INERTIA))

    sheet.heading("杭の反力", 2)
    placed = live.worst("pile")
    lever = Symbol("η", "その杭が受け持つ割合", digits=3)
    taken = [
        (load, lever_share(load, jetty.pile_lines, placed.line) / load.force)
        for load in placed.loads
        if load.force > 1e-9
    ]
    unit = pretty(sheet.shown(P).unit)
    reactions = "、".join(sheet.value(P, load.force).printed() for load in placed.loads)
    sheet.text(
        f"第{placed.row + 1}列の {placed.line + 1} 本目の杭が {placed.posture.name} で決まる。"
        f"覆工受桁の反力は端から {reactions} {unit}。"
    )
    found = sheet.derive(
        pile, total(sheet.value(P, load.force) * Value(lever, part) for load, part in taken if part > 1e-9), STATICS
    )
    most = max(sum(lever_share(load, jetty.pile_lines, i) for load in units) for i in range(jetty.piles.count))
    girders_carried = sheet.given(
        Symbol("c_R", "杭 1 本が受け持つ桁の本数の最大値", digits=3),
        most,
        f"杭の間隔 {trimmed(jetty.pile_spacing, 2, 3)} m から",
        False,
    )
    whole = point * girders_carried + dead * length + (1 + Value(IMPACT, t.IMPACT)) * live.magnified(placed, found)
    reaction = sheet.derive(Symbol("R", "杭 1 本の反力", "kN", 1), whole, t.LOADS)
    sheet.publish("pile.reaction", reaction)
    return reaction
