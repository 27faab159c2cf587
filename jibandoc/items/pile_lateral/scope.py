"""What a lateral analysis answers for."""

from ...components.pile_lateral.scope import LIMITS
from ..kind import Outside, Scope

SCOPE = Scope(
    hazards={
        "liquefaction": "液状化する層があれば、その前と後の両方で解析し、液状化した地盤の水平抵抗を確かめる。",
        "lateral": "水平力を極限水平抵抗力と、杭頭の変位を上限と比べる。地盤反力の上限の影響が大きければ解析に含める。",
        "buckling": "軸力の入力があれば座屈荷重と比べる。なければ、突出するか液状化する杭は未検討とする。",
        "input": "曲げ剛性を杭径と、ばねを柱状図と、液状化の低減係数を判定による値と照らし合わせる。",
    },
    outside=[
        Outside("bearing", "鉛直の支持力、沈下、引抜き", "杭の鉛直方向の検討に属する。"),
        Outside("section", "杭体の応力度", "本項で求めた応力による、杭の断面の検討に属する。"),
        Outside("shear", "杭体のせん断", "本項で求めた応力による、杭のせん断の検討に属する。"),
        Outside("joint", "杭頭の接合部", "フーチングの設計に属する。"),
    ],
    limits=("水平力は短期の荷重とする。", *LIMITS),
)
