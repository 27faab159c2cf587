"""ボーリング交換用データ, the XML of a boring log, versions 1.10 to 4.00."""

import re
from collections import Counter

from ..calc import Problem, refusal, trimmed
from ..calc.fields import quoted
from .draft import Draft
from .xml_text import Element, first_text, number, record

ROOT = "ボーリング情報"
NEWEST_VERSION = 4.0

# Each version's layer record, its field for the bottom, and those for the name.
_LAYERS = {
    "工学的地質区分名現場土質名": ("下端深度", ("工学的地質区分名現場土質名",)),
    "岩石土区分": ("下端深度", ("岩石土名",)),
    "土質岩種区分": ("下端深度", ("土質岩種区分1", "土質岩種区分2")),
    "地質区分": ("深度", ("地質名称1", "地質名称2")),
}
_NO_VALUE = {99.99, 999.0, 999.9, 999.99, 9999.0, 9999.9, 9999.99}
_NO_WATER_CODES = ("11", "91")
_NO_WATER = re.compile("水位(?:無|な)し")


def read_into(draft: Draft, root: Element) -> None:
    if root.tag != ROOT:
        cause = f"ボーリング交換用データではありません（ルート要素は{quoted(root.tag)}）。"
        raise refusal(cause, "電子納品の DATA フォルダの BED で始まるファイルを指定してください。", file=draft.file)
    version = _version(draft, root)
    found: dict[str, list[Element]] = {}
    for element in root.iter(*_LAYERS, "標準貫入試験", "孔内水位"):
        found.setdefault(str(element.tag), []).append(element)
    _layers(draft, found)
    _tests(draft, found.get("標準貫入試験", []), version)
    _header(draft, root)
    _water(draft, found.get("孔内水位", []))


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
    try:
        elevation = number(text)
    except ValueError:
        elevation = None
    if elevation is not None and abs(elevation) not in _NO_VALUE - {99.99, 999.0} and -1000 < elevation < 4000:
        draft.data["elevation"] = elevation
    elif text:
        draft.notes.append(f"孔口標高{quoted(text)}は標高として読めないため、記録なしとしました。")
    if (angle := first_text(header, "掘進角度", "角度")).strip("0.-"):
        draft.notes.append(f"掘進角度が {angle[:20]} 度と記録されています。深度は補正せず、鉛直の孔として読みました。")


def _water(draft: Draft, elements: list[Element]) -> None:
    """The shallowest reading, which errs high. Drilling mud counts only if nothing else was read."""
    depths = [layer["bottom"] or 0 for layer in draft.data["layers"]] + [t["depth"] or 0 for t in draft.data["spt"]]
    clear: list[float] = []
    mud: list[float] = []
    for element in elements:
        fields = record(element)
        code, text = fields.get("水位種別コード", "").strip(), fields.get("孔内水位", "").strip()
        try:
            depth = number(text)
        except ValueError:
            draft.notes.append(f"孔内水位{quoted(text)}は数値でないため用いていません。")
            continue
        if depth is None or abs(depth) in _NO_VALUE:
            continue
        if code in _NO_WATER_CODES or _NO_WATER.search(fields.get("水位種別備考", "")):
            draft.notes += (
                [f"孔内水位 {trimmed(depth, 2)} m は「水位なし」の記録のため用いていません。"] if depth else []
            )
        elif not -100 <= depth <= max(depths, default=0):
            draft.notes.append(
                f"孔内水位 {trimmed(depth, 2)} m は孔の深さの範囲になく、標高の可能性もあるため用いていません。"
            )
        else:
            (mud if code.startswith("2") else clear).append(depth)
    if not (readings := clear or mud):
        return
    draft.data["water_depth"] = level = min(readings)
    if len(set(clear + mud)) > 1:
        listed = "、".join(
            trimmed(depth, 2) + "（泥水位）" * (depth not in clear) for depth in sorted(set(clear + mud))
        )
        rule = "泥水位を除いて最も浅い" if clear and mud else "最も浅い"
        draft.notes.append(f"孔内水位の記録（{listed} m）のうち、{rule} {trimmed(level, 2)} m を地下水位としました。")
    if not clear:
        draft.notes.append("孔内水位は泥水位の記録しかないため、それを地下水位としました。")
    if level < 0:
        draft.notes.append(f"孔内水位が負（{trimmed(level, 2)} m）のため、水面が地表より上にあるものとして読みました。")
