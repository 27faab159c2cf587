"""The 2000 draft of the ground notice. It never became law. Only what differs from 2001 is written out."""

from dataclasses import replace

from ..calc import Const, Formula, Standard, ratio
from . import foundations as f
from . import notice1113_2001 as enacted
from . import pile_materials
from .foundations import RF, B, C, Df, L, Nc, Ng, Nq, qa, tRa, wp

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
assert _footing.inclination and _footing.sws and enacted.EDITION.improved_body and enacted.EDITION.anchor

_COHESION_AND_WEIGHT = f.ic * f.alpha * C * Nc + f.ig * f.beta * f.gamma1 * B * Ng
_ic, _ig, _iq = (replace(formula, clause=GENERAL) for formula in _footing.inclination)
_nc, _ng, _nq = (replace(curve, clause=GENERAL) for curve in _footing.factors)

FOOTING = replace(
    _footing,
    general={
        "long": replace(_footing.general["long"], clause=GENERAL),
        "short": Formula(qa, ratio(2, 3) * (_COHESION_AND_WEIGHT + ratio(1, 2) * f.iq * f.gamma2 * Df * Nq), GENERAL),
    },
    circle=(Formula(f.alpha, Const(1.3), GENERAL), Formula(f.beta, Const(0.3), GENERAL)),
    rectangle=(Formula(f.alpha, 1 + 0.3 * (B / L), GENERAL), Formula(f.beta, 0.5 - 0.1 * (B / L), GENERAL)),
    factors=(_nc, _ng, _nq),
    inclination=(_ic, _ig, _iq),
    plate_stress=replace(_footing.plate_stress, clause=PLATE),
    plate=f.cited(_footing.plate, PLATE),
    sws=f.cited(_footing.sws, SWS),
    proviso=PROVISO,
)

PILE = replace(
    _pile,
    # The source prints 300/2 for cement milk, which would exceed a driven pile; it is 200/3.
    tip_stress={method: replace(formula, clause=BEARING) for method, formula in _pile.tip_stress.items()},
    sand_cap={method: replace(cap, number=50 if method == "driven" else 25) for method, cap in _pile.sand_cap.items()},
    friction=replace(_pile.friction, clause=BEARING),
    bearing=f.cited(_pile.bearing, BEARING),
    friction_only=f.cited(_pile.friction_only, FRICTION),
    uplift=f.thirds(tRa, 0.8 * RF, UPLIFT, wp),
    by_test=f.cited(_pile.by_test, BEARING),
    friction_by_test=f.cited(_pile.friction_by_test, FRICTION),
    uplift_by_test=f.thirds(tRa, f.tRu, UPLIFT, wp),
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

EDITION = f.Edition(
    DRAFT,
    {},
    FOOTING,
    PILE,
    SURVEY,
    (*f.SURVEYS, "くい打ち試験", "載荷試験", "引抜き試験"),
    improved_body=f.cited(enacted.EDITION.improved_body, IMPROVED),
    anchor=f.cited(enacted.EDITION.anchor, ANCHOR),
)
