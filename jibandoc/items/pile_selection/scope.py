"""What a pile selection answers for."""

from ...components.pile_axial.scope import HAZARDS, LIMITS
from ..kind import Outside, Scope

_AS_A_PILE = "選定は軸方向の支持だけによる。選んだ杭を、杭の項で検討する。"

SCOPE = Scope(
    hazards=HAZARDS,
    outside=(
        Outside("lateral", "水平力に対する検討", _AS_A_PILE),
        Outside("buckling", "杭の座屈", _AS_A_PILE),
        Outside("section", "曲げを受ける杭の断面", _AS_A_PILE),
        Outside("shear", "杭のせん断", _AS_A_PILE),
        Outside("joint", "杭頭の接合部とフーチング", "本項は杭だけを扱う。"),
        Outside("detailing", "かぶり、鉄筋のあき、帯筋", _AS_A_PILE),
    ),
    limits=(
        *LIMITS,
        "選定では、引抜きに杭の自重を見込まない。",
        "選定は刻みごとの深さだけを試し、すべてのボーリングで同じ深さの先端とする。",
    ),
)
