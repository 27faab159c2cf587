"""Soil classes from the names in a log.

The rule: a noun followed by 質 or 混じり only qualifies, and the last other noun decides. A name that
states no material, or materials of unlike classes side by side, is `unknown`. So is loose ground that
names the rock it came from.
"""

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

Soil = Literal["sand", "gravel", "clay", "rock", "unknown"]
Material = Literal["gravel", "sand", "silt", "clay", "organic", "rock", "fill", "unknown"]

SOIL_NAMES: dict[Soil, str] = {
    "sand": "砂質土",
    "gravel": "礫質土",
    "clay": "粘性土",
    "rock": "岩",
    "unknown": "未分類",
}

_CLASSES: dict[Material, Soil] = {
    "gravel": "gravel",
    "sand": "sand",
    "silt": "clay",
    "clay": "clay",
    "organic": "clay",
    "rock": "rock",
}
_ROCK_NAMES = (
    "(?:砂|礫|シルト|粘土)?岩石?|土丹|大理石|チャート|ホルンフェルス|デイサイト|ドレライト|ダイアベース|ガブロ|"
    "ペグマタイト|アプライト|プロピライト|ハイアロクラスタイト|マイロナイト|カタクレー?サイト|ミグマタイト|"
    "ドロマイト|メランジ[ュェ]|タフ|(?:サンド|シルト|マッド|ライム)ストーン"
)
_ENGLISH_ROCK_NAMES = (
    "(?:bed)?rock|(?!cobble)[a-z]+stone|shale|slate|chert|tuff|granite|diorite|gabbro|andesite|basalt|dacite|"
    "dolerite|rhyolite|gneiss|schist|conglomerate"
)
# Tried in this order at each position, so 土砂 is never read as 砂, 砂岩 as sand, nor 岩塊 as rock.
# 火山灰 alone is not among them: it may be a clay or a sand that liquefies.
_NOUNS: dict[Material, str] = {
    "unknown": "土砂|風化土|残積土|改良土|改良体|空洞|廃棄物|瓦礫|コンクリート|アスファルト|"
    f"土丹[塊屑片]|(?:{_ROCK_NAMES})の?(?:ずり|ズリ|ブロック|錐)",
    "gravel": f"(?:{_ROCK_NAMES})の?(?:[塊屑砕]|片(?!麻?岩)|破片)|礫質土(?!丹)|砂礫(?!岩)|砂利|礫(?!岩)|玉石|転石|砕石|"
    "\\bgravel\\b|\\brock fragments?\\b",
    "rock": f"{_ROCK_NAMES}|\\b(?:{_ENGLISH_ROCK_NAMES})\\b",
    "sand": "砂質土(?!丹)|砂(?!防)|まさ|マサ|しらす|シラス|(?:軽石|浮石|スコリア)(?!凝灰|流)|"
    "\\b(?:sand|pumice|scoria)\\b",
    "organic": "有機質土|腐[植食]土|泥炭|黒泥|ピート|(?:黒|クロ|くろ)(?:ボク|ぼく)|\\bpeat\\b",
    "silt": "シルト(?:質土(?![丹砂]))?|\\bsilt\\b",
    "clay": "(?:粘性|粘質|火山灰質?)土(?![丹砂])|粘土|細粒土|ローム|赤(?:ボク|ぼく)|ヘドロ|へどろ|泥(?![岩流灰板水])|"
    "\\b(?:clay|loam)\\b",
}
_NOUN = re.compile(
    "(?:"
    + "|".join(f"(?P<{material}>{pattern})" for material, pattern in _NOUNS.items())
    + ")(?P<qualifies>質|混|分|起源|由来)?"
)
_DASHES = "\\-\u2010-\u2015\u2212\u2500"
_SPELLINGS = (
    (re.compile("(?<![a-z]) +| +(?![a-z])"), ""),
    # A dash or the numeral 一 typed for the long vowel of ローム, ピート, チャート or コンクリート.
    (re.compile(f"(?<=[ロピャリレ])[{_DASHES}一](?=[ムトサ])|(?<=ロ)ウ(?=ム)"), "ー"),
    (re.compile("[混交雑]じ?り|まじり|混入|入り|を?(?:含む|挟む|伴う)"), "混"),
    (re.compile("がれき|ガレキ"), "瓦礫"),
    (re.compile("れき|レキ|砂?礫(?=層)"), "礫"),
    (re.compile("含礫|火山礫(?=凝灰)|砂利・礫混"), "礫混"),
    (re.compile("砂泥(?![岩質炭])"), "砂・泥"),
    (re.compile("\\bwith (gravel|sand|silt|clay)\\b"), "\\1 混"),
    (re.compile(" 混"), "混"),
)
_PARTS = re.compile(f"[・、,()/~〜+→{_DASHES}\\[\\]]|及び|および|または|又は|ないし|と|\\band\\b")
# The 玉石 of 玉石・シルト混り砂礫: a bare noun in a list that ends in 混じり.
_LISTED_QUALIFIER = re.compile(
    "(?<![^・、,(土])((?:[細中粗小大巨角円]|砂(?=礫))?(砂利|砂|礫|玉石|転石|シルト|粘土|軽石|浮石|スコリア))[・、,]"
    "(?!\\2混)(?=(?:[^・、,()質混]{1,4}[・、,])*[^・、,()質]{1,4}混)"
)
_MADE_GROUND = re.compile(
    "盛り?[土立]|埋め?(?:土|戻|立)|表土|耕作?土|[客覆捨残]土|捨て?石|造成|路[盤床]|堤体|築堤|人工|瓦礫|ずり|ズリ|"
    "浚渫|(?:ガラ|廃棄物|ごみ|ゴミ|(?:コンクリート|アスファルト|レンガ|煉瓦)[片塊])混|"
    "\\b(?:(?:back|rock)?fill|made ground|embankment|topsoil)\\b"
)
_COLLUVIUM = re.compile(
    "崩[積土落]|崩壊[土堆物性]|(?:崖|がい)(?:錐|すい)|土石流|岩屑(?:なだれ|流)|地(?:すべ|滑|辷)り|移動[土岩]塊|"
    "\\b(?:colluvi(?:um|al)|talus)\\b"
)
# Beside these, the name of a rock only says what the stones are made of.
_LOOSE_STONES = re.compile("(?:転石|玉石)(?![混質状])|(?:段丘|河床|河川|扇状地)堆積")
_WEATHERED = re.compile(
    "(?<![未非無])(?:風化|変質)|破砕|(?:まさ|マサ|真砂|土砂|粘土)[化状]|(?<!un)weathered|decomposed"
)
_SANDY_SILT = re.compile(r"砂質\s*シルト|sandy silt|^M[LH]?S$", re.IGNORECASE)
# Symbols of the engineering classification, and strata codes. SF and As also mean topsoil and asphalt.
_SYMBOLS: tuple[tuple[re.Pattern[str], Material], ...] = (
    (re.compile(r"G(?:[WPSFMC]|Cs)?S?(?:-[A-Z][A-Za-z]{0,2})?|[ADT]g\d*"), "gravel"),
    (re.compile(r"(?!SF$)S(?:[WPGFMC]|Cs)?G?(?:-[A-Z][A-Za-z]{0,2})?|(?!As$)[ADT]s\d*"), "sand"),
    (re.compile(r"M[LH]?S?(?:-[SG]{1,2})?"), "silt"),
    (re.compile(r"C[LH]S?(?:-[SG]{1,2})?|C|V[LH][12]?|Lm\d*|[ADT]c\d*"), "clay"),
    (re.compile(r"O[LHV]|Pt|Mk|Ap\d*"), "organic"),
)


@dataclass(frozen=True)
class Texture:
    """What a name says: the class, the materials that a 柱状図 hatches, and how the ground came to be.

    `weathered` is of any degree, and includes altered and crushed rock. `colluvium` is what has come down a slope.
    """

    soil: Soil
    main: Material
    admixture: Material | None = None
    made_ground: bool = False
    colluvium: bool = False
    weathered: bool = False


def is_sandy_silt(name: str) -> bool:
    """Classed as clay, yet often without plasticity."""
    return texture(name).main == "silt" and bool(_SANDY_SILT.search(unicodedata.normalize("NFKC", name).strip()))


@lru_cache(maxsize=4096)
def texture(name: str) -> Texture:
    text = unicodedata.normalize("NFKC", name).strip()
    for pattern, material in _SYMBOLS:
        if pattern.fullmatch(text):
            return Texture(_CLASSES[material], material)
    text = _respelled(text)
    made_ground = bool(_MADE_GROUND.search(text))
    unknown = Texture(
        "unknown",
        "fill" if made_ground else "unknown",
        made_ground=made_ground,
        colluvium=bool(_COLLUVIUM.search(text)),
        weathered=bool(_WEATHERED.search(text)),
    )
    heads, admixture = _materials(text)
    classes = {_CLASSES.get(material, "unknown") for material in heads}
    if classes == {"sand", "gravel"}:
        return replace(unknown, soil="sand", main="sand", admixture="gravel")
    if len(classes) != 1 or classes == {"unknown"}:
        return unknown
    if classes == {"rock"} and (made_ground or unknown.colluvium or _LOOSE_STONES.search(text)):
        return unknown
    if admixture is None and "砂礫" in text:
        admixture = "sand"
    return replace(unknown, soil=classes.pop(), main=heads[-1], admixture=admixture)


def _respelled(name: str) -> str:
    """One spelling for each word, with 混 after every noun that is only mixed in."""
    text = name.lower()
    for pattern, replacement in _SPELLINGS:
        text = pattern.sub(replacement, text)
    # In 砂・砂混じりシルト互層 the list is of the soils that alternate.
    return text if "互層" in text else _LISTED_QUALIFIER.sub(r"\1混", text)


def _materials(text: str) -> tuple[list[Material], Material | None]:
    """The materials that the ground consists of, and the last one that only qualifies them."""
    heads: list[Material] = []
    admixture = None
    for part in _PARTS.split(text):
        nouns = [(next(m for m in _NOUNS if match[m]), bool(match["qualifies"])) for match in _NOUN.finditer(part)]
        own = [material for material, qualifies in nouns if not qualifies]
        heads += own if "互層" in text else own[-1:]
        admixture = next((material for material, qualifies in reversed(nouns) if qualifies), admixture)
    return heads, admixture
