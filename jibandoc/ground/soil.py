"""Soil classes from the names in a log.

The rule: a noun followed by 質 or 混じり only qualifies, and the last other noun decides. A name that
states no material, or materials of unlike classes side by side, is `unknown`.
"""

import re
import unicodedata
from dataclasses import dataclass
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
# Tried in this order at each position, so 土砂 is never read as 砂, nor 砂岩 as sand.
_NOUNS: dict[Material, str] = {
    "unknown": "土砂|風化土|改良土|改良体|空洞|廃棄物|コンクリート|アスファルト",
    "rock": "(?:砂|礫|シルト|粘土)?岩(?![塊屑片砕ずズ錐])|チャート|ホルンフェルス|土丹|"
    "\\b(?:rock|[a-z]+stone|shale)\\b",
    "gravel": "礫質土|砂礫|砂利|礫|玉石|転石|砕石|岩[塊屑片砕]|\\bgravel\\b",
    "sand": "砂質土|砂(?!防)|まさ|マサ|しらす|シラス|\\bsand\\b",
    "organic": "有機質土|腐[植食]土|泥炭|ピート|黒ボク|黒ぼく|\\bpeat\\b",
    "silt": "シルト|\\bsilt\\b",
    "clay": "粘性土|粘質土|粘土|細粒土|ローム|ヘドロ|\\b(?:clay|loam)\\b",
}
_NOUN = re.compile(
    "(?:" + "|".join(f"(?P<{material}>{pattern})" for material, pattern in _NOUNS.items()) + ")(?P<qualifies>質|混|分)?"
)
_SPELLINGS = (
    (re.compile("(?<![a-z]) +| +(?![a-z])"), ""),
    (re.compile("[混交雑]じ?り|まじり|混入|入り|を?(?:含む|挟む|伴う)"), "混"),
    (re.compile("れき|レキ|砂?礫(?=層)"), "礫"),
    (re.compile("含礫|火山礫(?=凝灰)"), "礫混"),
    (re.compile("\\bwith (gravel|sand|silt|clay)\\b"), "\\1 混"),
    (re.compile(" 混"), "混"),
)
_PARTS = re.compile("[・、,()/~〜\\[\\]]|及び|および|と|\\band\\b")
_LISTED_QUALIFIER = re.compile(
    "(砂利|砂|礫|玉石|転石|シルト|粘土)[・、,](?=(?:[^・、,()質]{1,4}[・、,])*[^・、,()質]{1,4}混)"
)
_MADE_GROUND = re.compile("盛り?土|埋め?(?:戻し?|立て?)?土|表土|耕作?土|客土|\\bfill\\b")
_SANDY_SILT = re.compile(r"砂質\s*シルト|sandy silt|^M[LH]?S$", re.IGNORECASE)
# Symbols of the engineering classification, and strata codes. SF and As also mean topsoil and asphalt.
_SYMBOLS: tuple[tuple[re.Pattern[str], Material], ...] = (
    (re.compile(r"G(?:[WPSFMC]|Cs)?S?(?:-[A-Z][A-Za-z]{0,2})?|[ADT]g\d*"), "gravel"),
    (re.compile(r"(?!SF$)S(?:[WPGFMC]|Cs)?G?(?:-[A-Z][A-Za-z]{0,2})?|(?!As$)[ADT]s\d*"), "sand"),
    (re.compile(r"M[LH]?S?(?:-[SG]{1,2})?"), "silt"),
    (re.compile(r"C[LH]S?(?:-[SG]{1,2})?|C|V[LH][12]?|[ADT]c\d*"), "clay"),
    (re.compile(r"O[LHV]|Pt|Mk|Ap\d*"), "organic"),
)


@dataclass(frozen=True)
class Texture:
    """What a name says: the class, and the materials that a 柱状図 hatches."""

    soil: Soil
    main: Material
    admixture: Material | None = None
    made_ground: bool = False


def is_sandy_silt(name: str) -> bool:
    """Classed as clay, yet often without plasticity."""
    return texture(name).main == "silt" and bool(_SANDY_SILT.search(unicodedata.normalize("NFKC", name).strip()))


@lru_cache(maxsize=4096)
def texture(name: str) -> Texture:
    text = unicodedata.normalize("NFKC", name).strip()
    for pattern, material in _SYMBOLS:
        if pattern.fullmatch(text):
            return Texture(_CLASSES[material], material)
    text = text.lower()
    for pattern, replacement in _SPELLINGS:
        text = pattern.sub(replacement, text)
    text = _LISTED_QUALIFIER.sub(r"\1混", text)
    heads: list[Material] = []
    admixture = None
    for part in _PARTS.split(text):
        nouns = [(next(m for m in _NOUNS if match[m]), bool(match["qualifies"])) for match in _NOUN.finditer(part)]
        own = [material for material, qualifies in nouns if not qualifies]
        heads += own if "互層" in text else own[-1:]
        admixture = next((material for material, qualifies in reversed(nouns) if qualifies), admixture)
    made_ground = bool(_MADE_GROUND.search(text))
    classes = {_CLASSES.get(material, "unknown") for material in heads}
    if classes == {"sand", "gravel"}:
        return Texture("sand", "sand", "gravel", made_ground)
    if len(classes) != 1 or classes == {"unknown"}:
        return Texture("unknown", "fill" if made_ground else "unknown", None, made_ground)
    if admixture is None and "砂礫" in text:
        admixture = "sand"
    return Texture(classes.pop(), heads[-1], admixture, made_ground)
