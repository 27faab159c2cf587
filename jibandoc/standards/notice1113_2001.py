"""平成13年国土交通省告示第1113号, as enacted."""

from typing import NamedTuple

from ..calc import Const, Formula, Standard, least, ratio
from . import pile_materials
from .foundations import (
    RF,
    SURVEYS,
    Ap,
    B,
    ByTerm,
    C,
    Df,
    Edition,
    F_improved,
    FootingRules,
    InclinationRules,
    L,
    Lc,
    Ls,
    N_plate,
    N_tip,
    Nc,
    Ng,
    Nq,
    Ns,
    Nsw,
    Nsw_capped,
    Nsw_reading,
    PileMethod,
    PileRules,
    Ra,
    Ru,
    alpha,
    beta,
    factor_table,
    fc_improved,
    gamma1,
    gamma2,
    ic,
    ig,
    iq,
    phi,
    psi,
    pu,
    py,
    qa,
    qb,
    qp,
    qt,
    qu_mean,
    shape_factors,
    theta,
    theta_capped,
    thirds,
    tRa,
    tRu,
    wp,
)

NOTICE = Standard(
    "告示1113号",
    "地盤の許容応力度及び基礎ぐいの許容支持力を求めるための地盤調査の方法並びにその結果に基づき"
    "地盤の許容応力度及び基礎ぐいの許容支持力を定める方法等を定める件",
    "平成13年国土交通省告示第1113号",
)
SURVEY = NOTICE.clause("第1", "地盤調査の方法", "T")
GENERAL = NOTICE.clause("第2 表(1)", "支持力式による地盤の許容応力度", "T")
PLATE = NOTICE.clause("第2 表(2)", "平板載荷試験による地盤の許容応力度", "T")
SWS = NOTICE.clause("第2 表(3)", "SWS試験による地盤の許容応力度", "T")
PROVISO = NOTICE.clause("第2 ただし書", "液状化のおそれや自沈層がある場合の沈下の確認", "T")
IMPROVED = NOTICE.clause("第3", "セメント系固化材による改良体の許容応力度", "U")
IMPROVED_BY_TEST = NOTICE.clause("第4", "載荷試験による改良地盤の許容応力度", "U")
BEARING = NOTICE.clause("第5 第一号", "支持杭の許容支持力", "U")
FRICTION = NOTICE.clause("第5 第二号", "摩擦杭の許容支持力", "U")
UPLIFT = NOTICE.clause("第5 第三号", "杭の引抜き方向の許容支持力", "U")
CERTIFIED = NOTICE.clause("第6", "試験により確かめた工法の許容支持力", "U")
ANCHOR = NOTICE.clause("第7", "地盤アンカーの引抜き方向の許容支持力", "U")


class SelfSinking(NamedTuple):
    """Down to `depth` (m) below the base, sinking at `load` (kN) or under it raises the proviso."""

    depth: float
    load: float


SELF_SINKING = (SelfSinking(depth=2.0, load=1.0), SelfSinking(depth=5.0, load=0.5))
SWS_AVERAGING_DEPTH = 2.0  # m below the base
NSW_CAP = Const(150, key="nsw_cap", name="Nsw の上限")
CAPPED_TURNS = Formula(Nsw_capped, least(Nsw_reading, NSW_CAP), SWS)
SWS_STRESS: ByTerm = {
    "long": Formula(qa, 30 + 0.6 * Nsw, SWS, written_in={qa: "kN/m2"}),
    "short": Formula(qa, 60 + 1.2 * Nsw, SWS, written_in={qa: "kN/m2"}),
}

_TERMS = ic * alpha * C * Nc + ig * beta * gamma1 * B * Ng + iq * gamma2 * Df * Nq
_UPRIGHT = (1 - theta / Const(90, "deg")) ** 2
_EMBEDMENT = ratio(1, 3) * N_plate * gamma2 * Df

INCLINATION = InclinationRules(
    cap=Formula(theta_capped, least(theta, phi), GENERAL),
    cohesion=Formula(ic, _UPRIGHT, GENERAL),
    weight=Formula(ig, (1 - theta / phi) ** 2, GENERAL),
    embedment=Formula(iq, _UPRIGHT, GENERAL),
)

FOOTING = FootingRules(
    general=thirds(qa, _TERMS, GENERAL),
    circle=shape_factors(GENERAL, of_cohesion=Const(1.2), of_weight=Const(0.3)),
    rectangle=shape_factors(GENERAL, of_cohesion=1 + 0.2 * (B / L), of_weight=0.5 - 0.2 * (B / L)),
    strip=shape_factors(GENERAL, of_cohesion=Const(1), of_weight=Const(0.5)),  # a rectangle with B/L = 0
    factors=factor_table(
        GENERAL,
        cohesion=(5.1, 6.5, 8.3, 11.0, 14.8, 20.7, 25.8, 35.5, 50.6, 75.3),
        weight=(0, 0.1, 0.4, 1.1, 2.9, 6.8, 11.2, 22.0, 44.4, 93.7),
        embedment=(1.0, 1.6, 2.5, 3.9, 6.4, 10.7, 14.7, 23.2, 37.8, 64.2),
    ),
    inclination=INCLINATION,
    plate_stress=Formula(qt, least(py / 2, pu / 3), PLATE),
    plate_stress_without_yield=Formula(qt, pu / 3, PLATE),
    plate_factors={"dense_sand": 12, "sand": 6, "clay": 3},
    plate={"long": Formula(qa, qt + _EMBEDMENT, PLATE), "short": Formula(qa, 2 * qt + _EMBEDMENT, PLATE)},
    sws=SWS_STRESS,
    proviso=PROVISO,
)

TIP_COEFFICIENTS: dict[PileMethod, float] = {"driven": 300, "cement_milk": 200, "cast_in_place": 150}
_SAND_FRICTION = Const(10, "kN/m2", "sand_friction", "砂質地盤の摩擦力の係数の分子")

PILE = PileRules(
    tip_stress={
        method: Formula(qp, Const(number, "kN/m2", "tip_coefficient", "先端支持力の係数") / 3 * N_tip, BEARING)
        for method, number in TIP_COEFFICIENTS.items()
    },
    tip_cap=Const(60, key="tip_n_cap", name="先端N値の上限"),
    sand_cap=dict.fromkeys(TIP_COEFFICIENTS, Const(30, key="sand_n_cap", name="砂質地盤のN値の上限")),
    clay_cap=dict.fromkeys(TIP_COEFFICIENTS, Const(200, "kN/m2", "clay_qu_cap", "一軸圧縮強さの上限")),
    friction=Formula(RF, (_SAND_FRICTION / 3 * Ns * Ls + ratio(1, 2) * qu_mean * Lc) * psi, BEARING),
    bearing={
        "long": Formula(Ra, qp * Ap + ratio(1, 3) * RF, BEARING),
        "short": Formula(Ra, 2 * qp * Ap + ratio(2, 3) * RF, BEARING),
    },
    friction_only=thirds(Ra, RF, FRICTION),
    uplift={
        "long": Formula(tRa, ratio(4, 15) * RF + wp, UPLIFT),
        "short": Formula(tRa, ratio(8, 15) * RF + wp, UPLIFT),
    },
    by_test=thirds(Ra, Ru, BEARING),
    friction_by_test=thirds(Ra, Ru, FRICTION),
    uplift_by_test=thirds(tRa, tRu, UPLIFT, wp),
    certified=CERTIFIED,
    materials=pile_materials.table(
        NOTICE,
        "第8",
        {"dry": "T", "slurry": "U", "rc": "U", "sc": "S", "pc": "U", "phc": "U", "steel": "S", "joints": "S"},
        shear_base=0.49,
        slurry_factor=ratio(3, 4),
    ),
)

IMPROVED_STRESS = thirds(fc_improved, F_improved, IMPROVED)
ANCHOR_UPLIFT = thirds(tRa, tRu, ANCHOR)

EDITION = Edition(
    standard=NOTICE,
    units={},
    footing=FOOTING,
    pile=PILE,
    survey=SURVEY,
    surveys=(*SURVEYS, "載荷試験", "くい打ち試験", "引抜き試験"),
    improved_body=IMPROVED_STRESS,
    improved_by_test=thirds(qa, qb, IMPROVED_BY_TEST),
    anchor=ANCHOR_UPLIFT,
)
