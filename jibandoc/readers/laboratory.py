"""Laboratory results: 土質試験結果一覧表, the XML summary, and the records that a version 1.10 log holds itself."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from statistics import fmean
from typing import Any

from ..calc.fields import normal, quoted
from ..calc.units import convert
from ..ground.models import DEEPEST, MOST_RECORDS, Sample
from .draft import Draft
from .xml_text import Element, elevation, first_text, number, record

ROOT = "SOILTESTLIST"

# The texts of a record, by the summary's tags. A tag repeats for each specimen that was tested.
Texts = dict[str, list[str]]

_PLAIN = {
    "plasticity_index": "塑性指数",
    "void_ratio": "間隙比",
    "compression_index": "圧縮指数",
    "preconsolidation": "圧密降伏応力",
    "qu": "一軸圧縮強さ",
}
_EMBEDDED_TAGS = {
    **{f"粒度_{grain}": f"{grain}分" for grain in ("石", "礫", "砂", "シルト", "粘土")},
    **{f"一軸圧縮強さ{specimen}": "一軸圧縮強さ" for specimen in range(1, 5)},
    "せん断試験条件": "せん断試験条件コード",
}
_UNCONSOLIDATED_UNDRAINED = ("B0521", "UU")
_CONSOLIDATED_DRAINED = ("B0524", "CD")
# What a summary holds where nobody entered the height.
_NO_HEIGHT = (0, -1)


def serial(name: str) -> int | None:
    """The number of BED0003.XML or BRG0003."""
    match = re.search(r"(?:BED|BRG)(\d{4})(?:\.XML)?$", name.upper())
    return int(match[1]) if match else None


@dataclass(frozen=True)
class Site:
    """The boring that a summary claims for a sample."""

    file: str
    name: str
    serial: int | None
    elevation: float | None


@dataclass(frozen=True)
class Specimen:
    element: Element
    site: Site


def specimens(root: Element, file: str) -> list[Specimen]:
    """Up to version 2.10 each sample names its boring; later, the file does."""
    header = next(root.iter("標題情報"), root)
    common = {tag: first_text(header, tag) for tag in ("地点名", "フォルダ名", "標高")}

    def site(element: Element) -> Site:
        own = {tag: first_text(element, tag) for tag in common}
        height = elevation(own["標高"] if own["地点名"] else common["標高"])
        return Site(
            file,
            own["地点名"] or common["地点名"],
            serial(own["フォルダ名"] or common["フォルダ名"]),
            None if height in _NO_HEIGHT else height,
        )

    return [Specimen(element, site(element)) for element in root.iter("試験情報")]


def add(draft: Draft, specimen: Specimen) -> None:
    element = specimen.element
    shears = [_texts(shear) for shear in element.iter("せん断")]
    _add_sample(draft, _texts(element), shears, specimen.site.file, element)


def add_embedded(draft: Draft, elements: Sequence[Element]) -> None:
    records = [(element, fields) for element in elements if (fields := record(element))]
    if len(records) > MOST_RECORDS:
        draft.notes.append(f"柱状図の中の土質試験結果は、上限の {MOST_RECORDS} 試料を超えるため用いていません。")
        return
    for element, fields in records:
        texts: Texts = {}
        for tag, text in fields.items():
            texts.setdefault(_EMBEDDED_TAGS.get(tag, tag), []).append(text)
        _add_sample(draft, texts, [texts], draft.file, element)


def _texts(within: Element) -> Texts:
    texts: Texts = {}
    for element in within.iter():
        texts.setdefault(str(element.tag), []).append(element.text or "")
    return texts


def _first(texts: Texts, tag: str) -> str:
    return texts.get(tag, [""])[0].strip()


def _mean(draft: Draft, name: str, texts: Texts, tag: str) -> float | None:
    """Of all specimens. A negative number stands for no value."""
    found = []
    for text in map(normal, texts.get(tag, ())):
        try:
            value = 0.0 if tag == "塑性指数" and text.upper().replace(".", "") == "NP" else number(text)
        except ValueError:
            draft.notes.append(f"試料 {name} の{tag}{quoted(text)}は数値でないため用いていません。")
            continue
        if value is not None and value >= 0:
            found.append(value)
    return round(fmean(found), 9) if found else None


def _grading(draft: Draft, name: str, texts: Texts) -> dict[str, float]:
    """The records have no fines content, and their silt and clay are often blank or counted twice."""
    mean = partial(_mean, draft, name, texts)
    if (sand := mean("砂分")) is None:
        return {}
    coarse = sand + (mean("礫分") or 0) + (mean("石分") or 0)
    silt, clay = mean("シルト分"), mean("粘土分")
    if coarse == silt == clay == 0:  # zeros for a test that was not made
        draft.notes.append(f"試料 {name} の粒度は、すべて 0 のため用いていません。")
        return {}
    fines = 0.0 if 100 < coarse <= 101 else round(100 - coarse, 6)
    if silt is not None and clay is not None and abs(silt + clay - fines) <= 1:
        return {"fines": fines, "clay_content": clay}
    return {"fines": fines}


def _add_sample(draft: Draft, texts: Texts, shears: Sequence[Texts], file: str, element: Element) -> None:
    name = _first(texts, "試料番号")[:40]
    mean = partial(_mean, draft, name)
    values = {key: mean(texts, tag) for key, tag in _PLAIN.items()} | _grading(draft, name, texts)
    if density := mean(texts, "湿潤密度"):
        values["unit_weight"] = convert(density, "g/cm3", "kN/m3")
    for shear in shears:
        condition = normal(_first(shear, "せん断試験条件コード"))
        if condition in _UNCONSOLIDATED_UNDRAINED:
            values["cohesion"] = mean(shear, "せん断強さ_全応力")
        elif condition in _CONSOLIDATED_DRAINED:
            values["friction_angle"] = mean(shear, "せん断抵抗角_有効応力") or mean(shear, "せん断抵抗角_全応力")
    top, bottom = mean(texts, "上端深度"), mean(texts, "下端深度")
    if top is None or top > DEEPEST:
        draft.notes.append(f"試料 {name} は深度がないため用いていません。")
        return
    if bottom is not None and not top <= bottom <= DEEPEST:
        draft.notes.append(f"試料 {name} の下端深度 {bottom:g} m は上端と合わないため、上端の深度の試料としました。")
        bottom = None
    sample: dict[str, Any] = {"top": top, "bottom": bottom, "name": name}
    for key, value in values.items():
        try:
            sample[key] = Sample.about(key).parse(value)
        except ValueError:
            draft.notes.append(f"試料 {name} の{Sample.about(key).label} {value:g} は範囲外のため用いていません。")
    draft.add("samples", sample, file, f"{element.sourceline} 行目 <{element.tag!s}>")
    draft.notes.append(
        "土質試験は、細粒分含有率を 100 − 石分 − 礫分 − 砂分、一軸圧縮強さを供試体の平均としました。"
        "せん断試験は、UU の粘着力と CD の内部摩擦角だけを用います。"
    )
