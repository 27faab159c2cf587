"""昭和46年建設省告示第111号 as amended in 1978, in tonnes. It is repealed, and serves to review existing buildings."""

from dataclasses import replace

from ..calc import Const, Formula, Standard, ratio
from . import notice1113_draft as draft
from .foundations import (
    RF,
    SURVEYS,
    Ap,
    B,
    C,
    Df,
    Edition,
    Lc,
    Ls,
    N_tip,
    Nc,
    Ng,
    Nq,
    Ns,
    PileMethod,
    PileRules,
    Ra,
    alpha,
    beta,
    cited,
    cited_shape,
    factor_table,
    final_set,
    gamma1,
    gamma2,
    hammer,
    psi,
    qa,
    qp,
    qu_mean,
)

NOTICE = Standard(
    "旧告示111号",
    "地盤の許容応力度及び基礎ぐいの許容支持力を求めるための地盤調査の方法、並びにその結果に基づき"
    "地盤の許容応力度及び基礎ぐいの許容支持力を定める方法を定める件",
    "昭和46年建設省告示第111号（昭和53年改正。現行ではない）",
    "本書には、現在は効力のない昭和46年建設省告示第111号（昭和53年改正）による計算がある。"
    "現行の法令への適合を示すものではない。",
)
SURVEY = NOTICE.clause("第一", "地盤調査の方法", "S")
GENERAL = NOTICE.clause("第二 表(一)", "支持力式による地盤の許容応力度", "S")
PLATE = NOTICE.clause("第二 表(二)", "平板載荷試験による地盤の許容応力度", "S")
BEARING = NOTICE.clause("第三 一", "支持杭の許容支持力", "S")
FRICTION = NOTICE.clause("第三 二", "摩擦杭の許容支持力", "S")

TONNES = {unit: (unit.replace("kN", "tf"), 1) for unit in ("kN", "kN/m", "kN/m2", "kN/m3", "kN*m")}

_footing, _pile = draft.FOOTING, draft.PILE
_COHESION_AND_WEIGHT = alpha * C * Nc + beta * gamma1 * B * Ng

FOOTING = replace(
    _footing,
    general={
        "long": Formula(qa, ratio(1, 3) * (_COHESION_AND_WEIGHT + gamma2 * Df * Nq), GENERAL),
        "short": Formula(qa, ratio(2, 3) * (_COHESION_AND_WEIGHT + ratio(1, 2) * gamma2 * Df * Nq), GENERAL),
    },
    circle=cited_shape(_footing.circle, GENERAL),
    rectangle=cited_shape(_footing.rectangle, GENERAL),
    strip=cited_shape(_footing.strip, GENERAL),
    factors=factor_table(
        GENERAL,
        cohesion=(5.3, 5.3, 5.3, 6.5, 7.9, 9.9, 11.4, 20.9, 42.2, 95.7),
        weight=(0, 0, 0, 1.2, 2.1, 3.3, 4.4, 10.6, 30.5, 114.0),
        embedment=(3.0, 3.4, 3.9, 4.7, 5.9, 7.6, 9.1, 16.1, 33.6, 83.2),
    ),
    inclination=None,
    plate_stress=replace(_footing.plate_stress, clause=PLATE),
    plate_stress_without_yield=replace(_footing.plate_stress_without_yield, clause=PLATE),
    plate=cited(_footing.plate, PLATE),
    sws=None,
    proviso=None,
)

# The source prints 30/2 for cement milk, which would exceed a driven pile; it is 20/3.
_TIP_COEFFICIENTS: dict[PileMethod, float] = {"driven": 30, "cement_milk": 20, "cast_in_place": 15}
_SAND_FRICTION = Const(1, "tf/m2", "sand_friction", "砂質地盤の摩擦力の係数の分子")
_DRIVEN = hammer / (5 * final_set + Const(0.1, "m"))

PILE = PileRules(
    tip_stress={
        method: Formula(qp, Const(number, "tf/m2", "tip_coefficient", "先端支持力の係数") / 3 * N_tip, BEARING)
        for method, number in _TIP_COEFFICIENTS.items()
    },
    tip_cap=_pile.tip_cap,
    sand_cap=_pile.sand_cap,
    clay_cap={
        method: replace(cap, number=20 if method == "driven" else 10, unit="tf/m2")
        for method, cap in _pile.clay_cap.items()
    },
    friction=Formula(RF, (_SAND_FRICTION / 5 * Ns * Ls + ratio(1, 2) * qu_mean * Lc) * psi, BEARING),
    bearing=cited(_pile.bearing, BEARING),
    friction_only=cited(_pile.friction_only, FRICTION),
    uplift=None,
    by_test=cited(_pile.by_test, BEARING),
    friction_by_test=cited(_pile.friction_by_test, FRICTION),
    uplift_by_test=None,
    driving={"long": Formula(Ra, _DRIVEN, BEARING), "short": Formula(Ra, 2 * _DRIVEN, BEARING)},
    by_footing_stress={
        "long": Formula(Ra, qa * Ap + ratio(1, 3) * RF, BEARING),
        "short": Formula(Ra, qa * Ap + ratio(2, 3) * RF, BEARING),
    },
)

EDITION = Edition(
    standard=NOTICE,
    units=TONNES,
    footing=FOOTING,
    pile=PILE,
    survey=SURVEY,
    surveys=(*SURVEYS, "くい打ち試験", "載荷試験"),
)
