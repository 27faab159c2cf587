"""ボーリング交換用データ, the XML of a boring log, versions 1.10 to 4.00."""

import re
from collections import Counter

from ..calc import Problem, refusal, trimmed
from ..calc.fields import quoted
from . import laboratory, water_levels
from .draft import Draft
from .xml_text import Element, elevation, first_text, number, record

ROOT = "ボーリング情報"
_INDEX_ROOT = "BORING"
NEWEST_VERSION = 4.0

# Each version's layer record, its field for the bottom, and those for the name.
_LAYERS = {
    "工学的地質区分名現場土質名": ("下端深度", ("工学的地質区分名現場土質名",)),
    "岩石土区分": ("下端深度", ("岩石土名",)),
    "土質岩種区分": ("下端深度", ("土質岩種区分1", "土質岩種区分2")),
    "地質区分": ("深度", ("地質名称1", "地質名称2")),
}


def read_into(draft: Draft, root: Element) -> None:
    if root.tag == _INDEX_ROOT:
        cause = "電子納品の管理ファイルです。柱状図は入っていません。"
        raise refusal(cause, "このファイルのあるフォルダを指定してください。", file=draft.file)
    if root.tag != ROOT:
        cause = f"ボーリング交換用データではありません（ルート要素は{quoted(root.tag)}）。"
        raise refusal(cause, "電子納品の DATA フォルダの BED で始まるファイルを指定してください。", file=draft.file)
    version = _version(draft, root)
    found: dict[str, list[Element]] = {}
    for element in root.iter(*_LAYERS, "標準貫入試験", "孔内水位", "土質試験結果"):
        found.setdefault(str(element.tag), []).append(element)
    _layers(draft, found)
    _tests(draft, found.get("標準貫入試験", []), version)
    _header(draft, root)
    water_levels.read_into(draft, found.get("孔内水位", []))
    laboratory.add_embedded(draft, found.get("土質試験結果", []))


def _version(draft: Draft, root: Element) -> float:
    text = root.get("DTD_version", "").strip()
    if not re.fullmatch(r"\d{1,2}(\.\d+)?", text):
        cause = "版（DTD_version）がないため、貫入量の単位を決められません。"
        raise refusal(cause, "作成元のソフトから出力し直してください。", f"{root.sourceline} 行目", draft.file)
    if float(text) > NEWEST_VERSION:
        draft.notes.append(
            f"DTD {text} は未確認の版です。{NEWEST_VERSION:.2f} と同じ構造、貫入量は mm として読みました。"
        )
    return float(text)


def _number(draft: Draft, element: Element, fields: dict[str, str], name: str) -> float | None:
    try:
        return number(fields.get(name))
    except ValueError:
        cause = f"{name}の{quoted(fields[name])}は数値として読めません。"
        draft.problems.append(Problem(cause, "柱状図を見て数値に直してください。", _place(element), draft.file))
        return None


def _place(element: Element) -> str:
    return f"{element.sourceline} 行目 <{element.tag!s}>"


def _layers(draft: Draft, found: dict[str, list[Element]]) -> None:
    """Whichever record the file really uses: some declare one version and follow another."""
    for tag, (bottom_field, name_fields) in _LAYERS.items():
        records = [(element, record(element)) for element in found.get(tag, [])]
        if not any(bottom_field in fields for _, fields in records):
            continue
        for element, fields in records:
            name = "・".join(fields[field].strip() for field in name_fields if field in fields)
            bottom = _number(draft, element, fields, bottom_field)
            if bottom is not None or name:
                draft.add("layers", {"bottom": bottom, "name": name}, draft.file, _place(element))
            else:
                draft.notes.append(f"{_place(element)} は空の記録のため除きました。")
        return


def _tests(draft: Draft, elements: list[Element], version: float) -> None:
    tests = []
    for element in elements:
        fields = record(element)
        depth = _number(draft, element, fields, "開始深度")
        blows, penetration = (
            _number(draft, element, fields, "合計打撃回数"),
            _number(draft, element, fields, "合計貫入量"),
        )
        if depth is None and not blows:
            draft.notes.append(f"{_place(element)} は空の記録のため除きました。")
            continue
        parts = [
            int(text)
            for name, text in fields.items()
            if name[-4:] == "打撃回数" and name[0] != "合" and text.isdecimal() and len(text) < 5
        ]
        if parts and blows is not None and sum(parts) != blows and depth is not None:
            counts = f"10 cm ごとの打撃回数の和（{sum(parts)}）が合計（{trimmed(blows)}）と合いません"
            draft.notes.append(f"深度 {trimmed(depth, 2)} m の標準貫入試験は、{counts}。合計によりました。")
        tests.append((element, depth, blows, penetration, fields.get("備考", "").strip()[:200]))
    per_cm = 10 if version >= NEWEST_VERSION else 1
    drives = Counter(penetration for _, _, blows, penetration, _ in tests if blows and blows < 50)
    if drives[300 / per_cm] > max(drives.total() / 2, 1):
        per_cm = 10 // per_cm
        unit = "mm" if per_cm == 10 else "cm"
        draft.notes.append(f"貫入量は、この版の単位と違いますが、値の大きさから {unit} として読みました。")
    for element, depth, blows, penetration, note in tests:
        test = {"depth": depth, "blows": blows, "penetration": penetration and penetration / per_cm, "note": note}
        draft.add("spt", test, draft.file, _place(element))


def _header(draft: Draft, root: Element) -> None:
    header = next(root.iterchildren("標題情報"), root)
    draft.data["name"] = first_text(header, "ボーリング名") or None
    text = first_text(header, "孔口標高")
    if (height := elevation(text)) is not None:
        draft.data["elevation"] = height
    elif text:
        draft.notes.append(f"孔口標高{quoted(text)}は標高として読めないため、記録なしとしました。")
    if (angle := first_text(header, "掘進角度", "角度")).strip("0.-"):
        draft.notes.append(f"掘進角度が {angle[:20]} 度と記録されています。深度は補正せず、鉛直の孔として読みました。")
