"""What a pile answers for."""

from ...components.pile_axial import scope as axial
from ...components.pile_lateral import scope as lateral
from ...components.pile_section import scope as section
from ...components.pile_shear import scope as shear
from ..kind import Outside, Scope

_INPUT = "曲げ剛性、ヤング係数、ばね、液状化の低減係数、水平力、終局時の力、本数も確かめる。"

SCOPE = Scope(
    hazards={
        **axial.HAZARDS,
        "liquefaction": axial.HAZARDS.get("liquefaction", "") + "水平力は、液状化の前と後の両方で確かめる。",
        "lateral": "水平力を極限水平抵抗力と、杭頭の変位を上限と比べる。地盤反力の上限の影響が大きければ解析に含める。",
        "buckling": "軸力を、弾性支承梁の固有値として求めた座屈荷重と比べる。",
        "section": "配筋の区間ごとに、軸力と曲げによる応力度を許容応力度と比べる。",
        "shear": "配筋の区間ごとに、せん断力を許容値と比べる。指定があれば終局せん断耐力と付着も確かめる。",
        "joint": "継手の低減を軸方向の耐力に見込む。低減のある継手の曲げは未検討とする。",
        "detailing": "かぶり厚さ、主筋の量とあき、せん断補強筋、鋼管の板厚と腐食しろを、規定の値と比べる。",
        "input": axial.HAZARDS.get("input", "") + _INPUT,
    },
    outside=[
        Outside("section", "フーチングと基礎梁", "杭の反力と杭頭の曲げモーメントを受ける部材は、本項に含まない。"),
        Outside("joint", "杭頭の接合部", "杭頭の埋込みと定着は、フーチングの設計に属する。"),
    ],
    limits=(
        *axial.LIMITS,
        *lateral.LIMITS,
        "断面は、配筋の区間ごとに液状化の前後を通じて最大のモーメントとせん断力を取り、杭頭の最大と最小の軸力と組み合わせる。",
        "群杭の係数の入力がなければ、荷重を等分する本数と間隔から求めた値でも確かめる。",
        *section.LIMITS,
        *shear.LIMITS,
    ),
)
