"""土質試験結果一覧表, the XML summary of laboratory tests."""

import re
from dataclasses import dataclass
from statistics import fmean
from typing import Any

from ..calc.fields import normal, quoted
from ..calc.units import convert
from ..ground.models import Sample
from .draft import Draft
from .xml_text import Element, first_text, number

ROOT = "SOILTESTLIST"

_PLAIN = {
    "plasticity_index": "塑性指数",
    "void_ratio": "間隙比",
    "compression_index": "圧縮指数",
    "preconsolidation": "圧密降伏応力",
    "qu": "一軸圧縮強さ",
}


def comparable(name: str) -> str:
    return re.sub(r"[\s._\-・]", "", normal(name)).casefold()


def serial(name: str) -> int | None:
    """The number of BED0003.XML or BRG0003."""
    match = re.search(r"(?:BED|BRG)(\d{4})(?:\.XML)?$", name.upper())
    return int(match[1]) if match else None


@dataclass(frozen=True)
class Specimen:
    """One sample's record, with the name and number of the boring that it claims."""

    file: str
    element: Element
    site: str
    serial: int | None


def specimens(root: Element, file: str) -> list[Specimen]:
    """Up to version 2.10 each sample names its boring; later, the file does."""
    header = next(root.iter("標題情報"), root)
    return [
        Specimen(
            file,
            element,
            first_text(element, "地点名") or first_text(header, "地点名"),
            serial(first_text(element, "フォルダ名") or first_text(header, "フォルダ名")),
        )
        for element in root.iter("試験情報")
    ]


def add(draft: Draft, specimen: Specimen) -> None:
    element = specimen.element
    name = first_text(element, "試料番号")[:40]

    def mean(tag: str, within: Element = element) -> float | None:
        """Of all specimens. A negative number stands for no value."""
        found = []
        for each in within.iter(tag):
            text = normal(each.text or "")
            try:
                value = 0.0 if tag == "塑性指数" and text.upper().replace(".", "") == "NP" else number(text)
            except ValueError:
                draft.notes.append(f"試料 {name} の{tag}{quoted(text)}は数値でないため用いていません。")
                continue
            if value is not None and value >= 0:
                found.append(value)
        return round(fmean(found), 9) if found else None

    values: dict[str, Any] = {key: mean(tag) for key, tag in _PLAIN.items()}
    if density := mean("湿潤密度"):
        values["unit_weight"] = convert(density, "g/cm3", "kN/m3")
    # The summary has no fines content, and its silt and clay are often blank or counted twice.
    if (sand := mean("砂分")) is not None:
        coarse = sand + (mean("礫分") or 0) + (mean("石分") or 0)
        values["fines"] = fines = round(100 - coarse, 6) if not 100 < coarse <= 101 else 0.0
        silt, clay = mean("シルト分"), mean("粘土分")
        if silt is not None and clay is not None and abs(silt + clay - fines) <= 1:
            values["clay_content"] = clay
    for shear in element.iter("せん断"):
        code = first_text(shear, "せん断試験条件コード")
        if code == "B0521":  # unconsolidated undrained
            values["cohesion"] = mean("せん断強さ_全応力", shear)
        elif code == "B0524":  # consolidated drained
            values["friction_angle"] = mean("せん断抵抗角_有効応力", shear) or mean("せん断抵抗角_全応力", shear)
    top = mean("上端深度")
    if top is None:
        draft.notes.append(f"試料 {name} は深度がないため用いていません。")
        return
    record: dict[str, Any] = {"top": top, "bottom": mean("下端深度"), "name": name}
    for key, value in values.items():
        try:
            record[key] = Sample.about(key).parse(value)
        except ValueError:
            draft.notes.append(f"試料 {name} の{Sample.about(key).label} {value:g} は範囲外のため用いていません。")
    draft.add("samples", record, specimen.file, f"{element.sourceline} 行目 <試験情報>")
    draft.notes.append(
        "土質試験は、細粒分含有率を 100 − 石分 − 礫分 − 砂分、一軸圧縮強さを供試体の平均としました。"
        "せん断試験は、UU の粘着力と CD の内部摩擦角だけを用います。"
    )
