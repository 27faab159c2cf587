"""JSON, read strictly: a duplicate key is an error and nesting is limited."""

import json
import re
from collections.abc import Iterator
from itertools import accumulate
from typing import Any

from ..calc import InputError, Problem, refusal
from ..calc.fields import quoted
from .files import decode
from .validation import join

DEEPEST_NESTING = 32

_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)
_SURROGATE = re.compile("[\ud800-\udfff]")
_CAUSES = {
    "Expecting ',' delimiter": "カンマか閉じかっこがありません。",
    "Expecting ':' delimiter": "項目名の後にコロンがありません。",
    "Expecting property name": "項目名がありません。最後の項目の後のカンマ、コメント、全角の空白や引用符は書けません。",
    "Illegal trailing comma": "最後の項目の後にカンマがあります。",
    "Expecting value": "値がありません。単位付きの値は半角の引用符で囲みます。",
    "Unterminated string": "文字列が引用符で閉じていません。",
    "Invalid control character": "文字列の途中に改行かタブがあります。",
    "Invalid \\": "文字列の中の \\ が不正です。パスの区切りには / を使ってください。",
    "Extra data": "閉じかっこの後に余分な文字があります。",
}


class _Object(dict[str, Any]):
    def __init__(self, pairs: list[tuple[str, Any]]) -> None:
        super().__init__()
        self.repeated = []
        for key, value in pairs:
            if key in self:
                self.repeated.append(key)
            self[key] = value


def parse_json(content: bytes, file: str) -> Any:
    text = decode(content, file)
    brackets = re.findall(r"[\[\]{}]", _STRING.sub("", text))
    if max(accumulate(1 if bracket in "[{" else -1 for bracket in brackets), default=0) > DEEPEST_NESTING:
        raise refusal(f"入れ子が上限の {DEEPEST_NESTING} 段を超えます。", "かっこの対応を確かめてください。", file=file)
    try:
        data = json.loads(text, object_pairs_hook=_Object)
    except json.JSONDecodeError as error:
        cause = next((cause for start, cause in _CAUSES.items() if error.msg.startswith(start)), "")
        place = f"{error.lineno} 行目 {error.colno} 文字目"
        raise refusal(f"JSON として読めません。{cause}", "この位置とその直前を直してください。", place, file) from None
    except ValueError:
        raise refusal("桁数が多すぎる数値があります。", "数値を確かめてください。", file=file) from None
    if problems := [problem.within(file) for problem in _flaws(data, "")]:
        raise InputError(problems)
    return data


def _flaws(data: Any, path: str) -> Iterator[Problem]:
    if isinstance(data, _Object):
        for key in data.repeated:
            yield Problem(f"項目{quoted(key)}が重複しています。", "どちらか一方を削除してください。", join(path, key))
        for key, value in data.items():
            yield from _flaws(key, path)
            yield from _flaws(value, join(path, _SURROGATE.sub("?", key)))
    elif isinstance(data, list):
        for index, value in enumerate(data):
            yield from _flaws(value, join(path, index))
    elif isinstance(data, str) and _SURROGATE.search(data):
        yield Problem("文字にならない \\u の並びがあります。", "その文字を書き直してください。", path)
