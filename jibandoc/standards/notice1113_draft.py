"""The 2000 draft of the ground notice. It never became law. Only what differs from 2001 is written out."""

from dataclasses import replace

from ..calc import Const, Formula, Standard, ratio
from . import notice1113_2001 as enacted
from . import pile_materials
from .foundations import (
    RF,
    SURVEYS,
    B,
    BearingFactors,
    C,
    Df,
    Edition,
    InclinationRules,
    L,
    Nc,
    Ng,
    Nq,
    alpha,
    beta,
    cited,
    cited_shape,
    gamma1,
    gamma2,
    ic,
    ig,
    iq,
    qa,
    shape_factors,
    thirds,
    tRa,
    tRu,
    wp,
)

DRAFT = Standard(
    "改正案",
    "地盤の許容応力度及び基礎ぐいの許容支持力を求めるための地盤調査の方法等を定める件（改正案）",
    "平成12年の改正案（施行されていない）",
    "本書には、施行されなかった平成12年の告示改正案による計算がある。現行の法令への適合を示すものではない。",
)
SURVEY = DRAFT.clause("第一", "地盤調査の方法", "S")
GENERAL = DRAFT.clause("第二 表(一)", "支持力式による地盤の許容応力度", "S")
PLATE = DRAFT.clause("第二 表(二)", "平板載荷試験による地盤の許容応力度", "S")
SWS = DRAFT.clause("第二 表(三)", "SWS試験による地盤の許容応力度", "S")
PROVISO = DRAFT.clause("第二 ただし書", "沈下の確認（資料の判読が難しく、現行の告示と同じと読む）", "S")
BEARING = DRAFT.clause("第三 一", "支持杭の許容支持力", "S")
FRICTION = DRAFT.clause("第三 二", "摩擦杭の許容支持力", "S")
UPLIFT = DRAFT.clause("第四", "杭の許容引抜き抵抗力", "S")
IMPROVED = DRAFT.clause("第五", "セメント系固化材による改良体の許容応力度", "S")
ANCHOR = DRAFT.clause("第六", "地盤アンカーの許容引抜き抵抗力", "S")
CERTIFIED = DRAFT.clause("第七", "試験により確かめた工法の許容支持力", "S")

_footing, _pile = enacted.FOOTING, enacted.PILE

_COHESION_AND_WEIGHT = ic * alpha * C * Nc + ig * beta * gamma1 * B * Ng

FOOTING = replace(
    _footing,
    general={
        "long": replace(_footing.general["long"], clause=GENERAL),
        "short": Formula(qa, ratio(2, 3) * (_COHESION_AND_WEIGHT + ratio(1, 2) * iq * gamma2 * Df * Nq), GENERAL),
    },
    circle=shape_factors(GENERAL, of_cohesion=Const(1.3), of_weight=Const(0.3)),
    rectangle=shape_factors(GENERAL, of_cohesion=1 + 0.3 * (B / L), of_weight=0.5 - 0.1 * (B / L)),
    strip=cited_shape(_footing.strip, GENERAL),
    factors=BearingFactors(*(replace(curve, clause=GENERAL) for curve in _footing.factors)),
    inclination=InclinationRules(
        cap=replace(enacted.INCLINATION.cap, clause=GENERAL),
        cohesion=replace(enacted.INCLINATION.cohesion, clause=GENERAL),
        weight=replace(enacted.INCLINATION.weight, clause=GENERAL),
        embedment=replace(enacted.INCLINATION.embedment, clause=GENERAL),
    ),
    plate_stress=replace(_footing.plate_stress, clause=PLATE),
    plate_stress_without_yield=replace(_footing.plate_stress_without_yield, clause=PLATE),
    plate=cited(_footing.plate, PLATE),
    sws=cited(enacted.SWS_STRESS, SWS),
    proviso=PROVISO,
)

PILE = replace(
    _pile,
    # The source prints 300/2 for cement milk, which would exceed a driven pile; it is 200/3.
    tip_stress={method: replace(formula, clause=BEARING) for method, formula in _pile.tip_stress.items()},
    sand_cap={method: replace(cap, number=50 if method == "driven" else 25) for method, cap in _pile.sand_cap.items()},
    friction=replace(_pile.friction, clause=BEARING),
    bearing=cited(_pile.bearing, BEARING),
    friction_only=cited(_pile.friction_only, FRICTION),
    uplift=thirds(tRa, 0.8 * RF, UPLIFT, wp),
    by_test=cited(_pile.by_test, BEARING),
    friction_by_test=cited(_pile.friction_by_test, FRICTION),
    uplift_by_test=thirds(tRa, tRu, UPLIFT, wp),
    uplift_is_lesser=True,
    certified=CERTIFIED,
    materials=pile_materials.table(
        DRAFT,
        "第八",
        # The source's table for PHC piles is illegible; the values are those recalled for 2001.
        {key: "U" if key == "phc" else "S" for key in pile_materials.SUBJECTS},
        shear_base=0.5,
        slurry_factor=ratio(1, 1.5),
    ),
)

EDITION = Edition(
    standard=DRAFT,
    units={},
    footing=FOOTING,
    pile=PILE,
    survey=SURVEY,
    surveys=(*SURVEYS, "くい打ち試験", "載荷試験", "引抜き試験"),
    improved_body=cited(enacted.IMPROVED_STRESS, IMPROVED),
    anchor=cited(enacted.ANCHOR_UPLIFT, ANCHOR),
)
