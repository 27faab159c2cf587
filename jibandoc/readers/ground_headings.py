"""The words of the tables of layers, penetration tests and laboratory samples."""

from .headings import Headings
from .levels import ADDED_WATER_WORDS, ELEVATION_WORDS, LEVEL_SYMBOLS, TITLE_ELEVATION_WORDS, WATER_WORDS
from .table_layout import Vocabulary
from .titles import Labels

HEADER = {
    "boring_name": ("ボーリング名", "孔名", "孔番", "孔番号", "boring"),
    "elevation": ELEVATION_WORDS,
    "water_depth": WATER_WORDS,
}
_SPELLINGS = {
    "top": ("上端深度", "上端", "上面深度", "層上端", "top depth", "from"),
    "bottom": ("下端深度", "下端", "下面深度", "下限深度", "層下端", "層下端深度", "下端深さ", "bottom depth", "to"),
    "thickness": ("層厚",),
    "depth": ("深度", "深さ"),
    "test_depth": ("試験深度", "開始深度", "測定深度", "貫入深度", "spt深度", "spt depth", "start depth"),
    "name": ("土質名", "土質", "地層名", "土層名", "地質名", "層名", "岩種", "soil name", "layer", "layer name"),
    "soil": ("土質区分", "区分", "分類", "class", "soil class", "soil type"),
    "n": ("N値", "設計N値", "平均N値", "n value", "spt n"),
    "blows": ("打撃回数", "合計打撃回数", "打撃数"),
    "penetration": ("貫入量", "合計貫入量"),
    "note": ("備考", "記事", "remarks", "remark", "notes"),
    "sample": ("試料番号", "試料名", "試料"),
    "unit_weight": ("単位体積重量", "湿潤単位体積重量", "湿潤密度", "γ", "γt", "gamma"),
    "qu": ("一軸圧縮強さ", "一軸圧縮強度"),
    "cohesion": ("粘着力", "c"),
    "friction_angle": ("内部摩擦角", "せん断抵抗角", "φ", "phi"),
    "fines": ("細粒分含有率", "細粒分", "fc"),
    "clay_content": ("粘土分含有率", "粘土分"),
    "plasticity_index": ("塑性指数", "ip"),
    "modulus": ("変形係数", "e0値"),
    "compression_index": ("圧縮指数", "cc"),
    "void_ratio": ("間隙比",),
    "preconsolidation": ("圧密降伏応力", "pc"),
    "mv": ("体積圧縮係数",),
    "liquefiable": ("液状化",),
}
_ADDED_HEADER = {"boring_name": ("ボーリングNo", "ボーリング番号"), "water_depth": ADDED_WATER_WORDS}
_ADDED = {
    "top": ("上限深度", "上端深さ", "層上端深度", "深度(上端)"),
    "bottom": ("深度(下端)",),
    "test_depth": ("試験開始深度", "貫入開始深度"),
    "name": ("土質名称", "現場土質名", "土質分類名"),
    "n": ("実測N値", "代表N値", "標準貫入試験N値", "打撃回数/貫入量"),
    "unit_weight": ("単位重量", "単重", "湿潤重量", "ρt"),
    "qu": ("一軸強度", "一軸圧縮"),
    "friction_angle": ("摩擦角", "せん断抵抗角度"),
    "fines": ("細粒分含有量", "細粒土含有率"),
    "clay_content": ("粘土含有率", "粘土分含有量"),
    "void_ratio": ("初期間隙比", "間げき比"),
    "preconsolidation": ("圧密降伏圧力", "先行圧密応力", "先行圧密圧力"),
}
_SYMBOLS = {
    "top": ("z",),
    "bottom": ("z", "d"),
    "thickness": ("h", "t"),
    "depth": ("z", "d", "h"),
    "test_depth": ("z", "d"),
    "blows": ("n",),
    "penetration": ("l", "s"),
    "unit_weight": ("ρ", "r", "rt"),
    "cohesion": ("cu",),
    "friction_angle": ("φd", "ø"),
    "clay_content": ("pc", "cc"),
    "plasticity_index": ("pi",),
    "modulus": ("e", "e0", "eo", "e50", "eb"),
    "void_ratio": ("e", "e0", "eo"),
    "preconsolidation": ("py",),
}

HEADINGS = Headings(_SPELLINGS | HEADER, _ADDED | _ADDED_HEADER, _SYMBOLS | LEVEL_SYMBOLS)
LABELS = Labels(Headings(HEADER, _ADDED_HEADER | {"elevation": TITLE_ELEVATION_WORDS}, LEVEL_SYMBOLS), "boring_name")
# The name of the soil says more about the material than the name of its stratum does.
_TWINS = {"name": ("土質", "soil", "岩種", "name", "地質", "土層"), "note": ()}
VOCABULARY = Vocabulary(HEADINGS, "下端深度,土質名,N値", LABELS, _TWINS)
