"""What the check of shear answers for."""

from ...components.pile_shear.scope import LIMITS
from ..kind import Outside, Scope

SCOPE = Scope(
    hazards={
        "shear": "せん断力を許容せん断力と比べる。指定があれば終局せん断耐力と主筋の付着も確かめる。",
        "detailing": "かぶり厚さ、主筋のあき、せん断補強筋の量と間隔を、規定の値と比べる。",
        "input": "長期、短期、終局時のせん断力の大小を確かめる。",
    },
    outside=[
        Outside("bearing", "鉛直の支持力、沈下、引抜き", "杭の鉛直方向の検討に属する。"),
        Outside("lateral", "水平抵抗と変位", "せん断力を求めた解析に属する。"),
        Outside("section", "軸力と曲げ、主筋の量", "杭の断面の検討に属する。"),
        Outside("joint", "杭頭の接合部", "フーチングの設計に属する。"),
    ],
    limits=("せん断力は設計者が別に求めた値とする。", *LIMITS),
)
