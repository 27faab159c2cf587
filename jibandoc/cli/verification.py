"""The report of `verify`, in Japanese."""

from collections.abc import Iterator
from typing import Any

from .._version import __version__

_DISTRUST = {
    "revoked": "失効しています",
    "no_chain": "--trust の証明書につながりません",
    "expired": "有効期間の外で、期間内の日時を証明するタイムスタンプもありません",
    "unfit": "用途か暗号の方式、発行者の署名が適切ではありません",
}
_PAGES = {
    "matched": "記録と一致します。",
    "changed": "記録と違います。",
    "unrecorded": "照合していません（この記録には頁のハッシュ値がありません）。",
    "unreadable": "照合できません。",
}


def report_lines(report: dict[str, Any]) -> Iterator[str]:
    yield f"ファイル: {report['file']}"
    yield from _signature_lines(report)
    yield f"頁: {_PAGES[report['pages']['status']]}"
    yield from (f"  {problem}" for problem in report["pages"]["problems"])
    yield from _recalculation_lines(report["recalculation"])
    yield f"検証の結果: {_conclusion(report)}"


def _signature_lines(report: dict[str, Any]) -> Iterator[str]:
    if not report["signed"]:
        yield "署名: ありません。改変の有無は確かめられません。"
        return
    yield f"署名: {'有効です' if report['signature_valid'] else '有効と認められません'}。"
    yield f"署名後の改変: {'ありません' if report['unchanged'] else 'あります'}"
    for each in report["signatures"]:
        vouched = "タイムスタンプによる" if each["time_proven"] else "証明されていない"
        trust = "信頼できる" if each["trusted"] else f"信頼できない（{_DISTRUST[each['distrust']]}）"
        revocation = {
            "checked": f"{'この日時には' if each['time_proven'] else '現在'}失効していません",
            "revoked": "失効しています",
            "unchecked": "未確認（PDF に失効情報がないか、古いか、信頼する発行者のものではありません）",
        }[each["revocation"]]
        yield f"{'タイムスタンプ' if each['is_timestamp'] else '署名者'}: {each['signer']}"
        yield f"  日時: {each['time'] or '記録なし'}（{vouched}）"
        yield f"  証明書: {trust}"
        yield f"  失効: {revocation}"
    if report["renew_before"]:
        yield f"更新の期限: {report['renew_before'][:10]}（この日より前に jibandoc renew を実行してください）"


def _recalculation_lines(redone: dict[str, Any]) -> Iterator[str]:
    from ..calc import VERDICTS

    if redone["status"] == "failed":
        yield f"再計算: できません。\n{redone['error']}"
    else:
        yield f"再計算: 記録された結果と{'一致します' if redone['reproduced'] else '違います'}。"
    if redone["program"] not in (None, __version__):
        yield f"  記録は jibandoc {redone['program']}、再計算は {__version__} です。"
    elif redone["status"] == "differs":
        yield "  版は同じです。プログラムが修正されたか、署名の前に記録が書き換えられています。"
    if redone["status"] == "differs":
        yield f"  総合判定: 記録 {VERDICTS[redone['recorded_verdict']]}、再計算 {VERDICTS[redone['verdict']]}"
    for change in redone["differences"]:
        what = change.get("key") or change["check"] or "判定"
        old, new = ("なし" if side is None else VERDICTS.get(side, side) for side in (change["old"], change["new"]))
        yield f"  {change['item']} {what}: 記録 {old}、再計算 {new}"


def _conclusion(report: dict[str, Any]) -> str:
    """The last line never says 合格 alone while something above it needs attention."""
    from .._api.keeping import verdict_moved

    redone = report["recalculation"]
    if not report["signature_valid"]:
        return "不合格"
    if report["pages"]["status"] == "changed":
        return "不合格（署名は有効ですが、頁が記録と違います）"
    if redone["status"] == "failed":
        return "不合格（署名は有効ですが、再計算できません）"
    if not report["valid"]:
        return "不合格（署名は有効ですが、同じ版の再計算では判定が変わります）"
    reservations = []
    if redone["status"] == "differs":
        reservations.append(f"再計算では{'判定' if verdict_moved(redone) else '数値'}が変わります")
    if report["revocation"] == "unchecked":
        reservations.append("証明書の失効は未確認です")
    return f"合格（ただし、{'。'.join(reservations)}）" if reservations else "合格"
