"""Ground improved with cement: what practice adds to the notice. None has been checked against a text."""

from ..calc import PI, Const, Expr, Formula, Symbol, acos, greatest, least, ratio, sqrt, tan
from . import footings
from .foundations import ByTerm, Term, phi
from .practice import (
    PRACTICE,
    N,
    area,
    body_height,
    column_diameter,
    girth,
    improved_share,
    layer_weight,
    length,
    q_beneath,
    q_support,
    qu,
    skin_friction,
    width,
)

FRICTION = PRACTICE.clause("改良柱の摩擦", "柱状図による改良柱の極限周面摩擦力度", "U")
TIP = PRACTICE.clause("改良柱の先端", "先端の上下の平均による改良柱の先端の支持力", "U")
BLOCK = PRACTICE.clause("改良体のブロック", "改良体を一体とみなした安定と、下の地盤への荷重", "U")
SIDEWAYS = PRACTICE.clause("改良柱の水平抵抗", "地盤の極限抵抗とつり合う改良柱の曲げとせん断", "U")
PUNCHING = PRACTICE.clause("パンチング", "改良層の押抜きせん断", "U")
ORGANIC = PRACTICE.clause("有機質土の改良", "有機質土の中の改良体の強度", "U")

# Of an ultimate resistance of the soil, as in the notice.
ALLOWED: dict[Term, Expr] = {"long": ratio(1, 3), "short": ratio(2, 3)}
WIDEST_SPREAD = 0.5  # 1:2

# Along the columns.
tau = skin_friction.variant("τ_i", "層の極限周面摩擦力度")
_PER_N = Const(10, "kN/m2", key="column_friction_per_n", name="砂質土の改良柱の摩擦の係数（N/3 に掛ける）")
FRICTION_IN_SAND = Formula(tau, _PER_N * N / 3, FRICTION)
FRICTION_IN_CLAY = Formula(tau, qu / 2, FRICTION)

# At their tips, from means over one diameter above and below.
tip_stress = Symbol("q_p", "改良柱の先端の極限支持力度", "kN/m2", 1)
_TIP_PER_N = Const(75, "kN/m2", key="column_tip_per_n", name="改良柱の先端の係数（砂質土）")
_TIP_PER_C = Const(6, key="column_tip_per_c", name="改良柱の先端の係数（粘性土）")
TIP_IN_SAND = Formula(tip_stress, _TIP_PER_N * N, TIP)
TIP_IN_CLAY = Formula(tip_stress, _TIP_PER_C * (qu / 2), TIP)
SHALLOW_TIP: ByTerm = {
    term: Formula(q_support, share * (improved_share * tip_stress + girth * skin_friction * body_height / area), TIP)
    for term, share in ALLOWED.items()
}


def segment_beyond(side: Expr, diameter: Expr) -> Expr:
    """The area of a circle that lies outside a centred strip, on both sides together."""
    sectors = diameter**2 / 2 * acos(side / diameter) * (PI / Const(180, "deg"))
    return sectors - side / 2 * sqrt(diameter**2 - side**2)


# The limit of the soil's lateral reaction, on one column and on the front of a block. In sand, a block is a wall.
depth = Symbol("z", "深さ", "m")
overburden = Symbol("σ′_z", "有効土被り圧", "kN/m2", 1)
face = Symbol("B", "地盤を押す面の幅", "m")
Kp = Symbol("K_p", "受働土圧係数")
reaction = Symbol("p_u", "地盤の極限の水平抵抗", "kN/m2", 1)

PASSIVE = Formula(Kp, tan(Const(45, "deg") + phi / 2) ** 2, SIDEWAYS)
_IN_SAND = Const(3, key="column_reaction_sand", name="改良柱の水平抵抗の係数（砂質土）")
_IN_CLAY = Const(9, key="column_reaction_clay", name="改良柱の水平抵抗の係数の上限（粘性土）")
COLUMN_IN_SAND = Formula(reaction, _IN_SAND * Kp * overburden, SIDEWAYS)
IN_CLAY = Formula(reaction, least(2 * (1 + 1.4 * depth / face), _IN_CLAY) * (qu / 2), SIDEWAYS)
BLOCK_IN_SAND = Formula(reaction, (Kp - 1 / Kp) * overburden, BLOCK)

# A rigid column, pinned at its head, in soil that resists uniformly.
shear = Symbol("Q", "改良柱 1 本の水平力", "kN", 1)
resistance = Symbol("p_a", "改良柱 1 m あたりの地盤の許容水平抵抗", "kN/m")
COLUMN_RESISTANCE: ByTerm = {
    term: Formula(resistance, share * reaction * column_diameter, SIDEWAYS) for term, share in ALLOWED.items()
}
LENGTH_NEEDED = Formula(
    Symbol("l_r", "水平力とつり合うのに要る長さ", "m"), (1 + sqrt(Const(2))) * shear / resistance, SIDEWAYS
)
GREATEST_MOMENT = Formula(Symbol("M", "改良柱の最大曲げモーメント", "kN*m"), shear**2 / (2 * resistance), SIDEWAYS)

# Friction on the body, or on a crack in it, is at least the least of 別表第三.
LEAST_FRICTION = Const(0.3, key="body_friction", name="改良体の摩擦係数の下限")
compression = Symbol("σ_p", "改良体の圧縮応力度", "kN/m2", 1)
_BY_FRICTION = Symbol("τ_f", "摩擦による許容せん断応力度", "kN/m2", 1)
ON_A_CRACK: ByTerm = {
    term: Formula(_BY_FRICTION, LEAST_FRICTION * compression / safety, SIDEWAYS)
    for term, safety in footings.SLIDING_SAFETY.items()
}

# Through an improved layer.
pressure = Symbol("σ", "接地圧", "kN/m2", 1)
PUNCHING_STRESS = Formula(
    Symbol("τ_p", "押抜きせん断応力度", "kN/m2", 1),
    (pressure - (q_beneath - layer_weight * body_height)) * area / (2 * (width + length) * body_height),
    PUNCHING,
)

# The pressure under a block of columns. Friction around it spreads the load, but by no more than 1:2.
net_pressure = Symbol("p", "地盤に新しく加わる荷重度", "kN/m2", 1)
carried_by_friction = Symbol("q_f", "外周の摩擦が受ける荷重度", "kN/m2", 1)
UNDER_BLOCK = Formula(
    net_pressure.variant("p_b", "改良体の下端の荷重度"),
    greatest(
        net_pressure - carried_by_friction, net_pressure * area / ((width + body_height) * (length + body_height))
    ),
    BLOCK,
)

UNSAFE_IF_GREATER = (_PER_N, _TIP_PER_N, _TIP_PER_C, _IN_SAND, _IN_CLAY, LEAST_FRICTION)
CONSTANTS = (
    *(*UNSAFE_IF_GREATER, footings.MOST_FRICTION),
    *(*footings.SLIDING_SAFETY.values(), *footings.UPLIFT_SAFETY.values(), *footings.ECCENTRICITY_DIVISOR.values()),
)
