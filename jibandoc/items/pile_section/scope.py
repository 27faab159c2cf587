"""What the check of a section answers for."""

from ...components.pile_section.scope import LIMITS
from ..kind import Outside, Scope

SCOPE = Scope(
    hazards={
        "section": "軸力と曲げによる応力度を許容応力度と比べる。",
        "detailing": "かぶり厚さ、主筋の量とあき、鋼管の板厚と腐食しろを、規定の値と比べる。",
        "input": "最大と最小の軸力、長期と短期の応力の大小を確かめる。",
    },
    outside=[
        Outside("bearing", "鉛直の支持力、沈下、引抜き", "杭の鉛直方向の検討に属する。"),
        Outside("lateral", "水平抵抗と変位", "応力を求めた解析に属する。"),
        Outside("buckling", "座屈", "応力を求めた解析に属する。"),
        Outside("shear", "せん断とせん断補強筋", "杭のせん断の検討に属する。"),
        Outside("joint", "継手と杭頭の接合部", "本項は、継手のない 1 つの断面を扱う。"),
    ],
    limits=("応力は設計者が別に求めた値で、P-Δ 効果を含むものとする。", *LIMITS),
)
