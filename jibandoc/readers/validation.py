"""Validation of data against a model, with every error as a Japanese problem."""

import difflib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import Any, TypeVar, get_args

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from ..calc import InputError, Model, Problem
from ..calc.fields import normal, quoted
from ..calc.problems import pointer_of, pointer_to

M = TypeVar("M", bound=Model)

_KINDS = {
    "string_type": '文字列（"…"）',
    "bool_type": "true か false",
    "list_type": "配列（[…]）",
    "dict_type": "オブジェクト（{…}）",
    "model_type": "オブジェクト（{…}）",
    "float_type": "数値",
}


def validate(model: type[M], data: object, file: str, locate: Callable[[str], str] = str) -> M:
    """`locate` turns a path such as `layers[2].bottom` into the place that the user sees.

    The problems' pointers start from `data`.
    """
    try:
        result = model.model_validate(data)
        problems = [replace(problem, pointer=pointer_of(problem.place)) for problem in _faults(result, "")]
    except ValidationError as error:
        problems = [
            replace(_problem(model, details), pointer=pointer_to(*details["loc"])) for details in error.errors()
        ]
    if problems:
        raise InputError(replace(problem, file=file, place=locate(problem.place)) for problem in problems)
    return result


def join(path: str, step: str | int) -> str:
    if isinstance(step, int):
        return f"{path}[{step}]"
    return f"{path}.{step}" if path and step else path or step


def under(prefix: str) -> Callable[[str], str]:
    return lambda path: join(prefix, path)


def suggestion(word: str, known: Sequence[str]) -> str:
    close = difflib.get_close_matches(normal(word).lower()[:80], known, 1, 0.6)
    return f'"{close[0]}" の誤りではありませんか。' if close else ""


def inner_models(annotation: Any) -> Iterator[type[Model]]:
    """The models that a field's type holds."""
    if isinstance(annotation, type) and not get_args(annotation) and issubclass(annotation, Model):
        yield annotation
    for argument in get_args(annotation):
        yield from inner_models(argument)


def inner_model(annotation: Any) -> type[Model] | None:
    return next(inner_models(annotation), None)


@cache
def _nested_fields(model: type[Model]) -> list[str]:
    return [name for name, field in model.model_fields.items() if inner_model(field.annotation)]


def _faults(model: Model, path: str) -> Iterator[Problem]:
    for problem in model.faults():
        yield replace(problem, place=join(path, problem.place))
    for name in _nested_fields(type(model)):
        value = getattr(model, name)
        if isinstance(value, Model):
            yield from _faults(value, join(path, name))
        elif isinstance(value, list):
            for index, element in enumerate(value):
                yield from _faults(element, f"{join(path, name)}[{index}]")


def _problem(model: type[Model], error: ErrorDetails) -> Problem:
    path, owner, name = "", model, ""
    for step in error["loc"]:
        if isinstance(step, str):
            if name in owner.model_fields and (inner := inner_model(owner.model_fields[name].annotation)):
                owner, name = inner, step
            name = name or step
        path = join(path, step)
    kind, context, given = error["type"], error.get("ctx", {}), error["input"]
    if kind == "jibandoc":
        return Problem(context["cause"], context["remedy"], path)
    if kind == "extra_forbidden":
        known = [field.alias or key for key, field in owner.model_fields.items()]
        labelled = [key for key in owner.model_fields if owner.about(key).label == name]
        hint = f'"{labelled[0]}" と書いてください。' if labelled else suggestion(name, known)
        return Problem(f"{quoted(name)}という項目はありません。", hint or f"使える項目: {'、'.join(known)}", path)
    about = owner.about(name) if name in owner.model_fields else None
    label = about.label if about else "この値"
    if kind == "missing" or given is None:
        return Problem(
            f"{label}がありません。", f'"{name}" を書いてください（{about.description if about else ""}）。', path
        )
    if kind == "literal_error":
        choices = "、".join(f"{key}（{text}）" for key, text in about.names.items()) if about and about.names else ""
        remedy = f"次のいずれかにしてください: {choices or context['expected'].replace(' or ', ', ')}"
        return Problem(f"{label}の{quoted(given)}は選べません。", remedy, path)
    if kind in ("too_long", "string_too_long"):
        # Behind a validator, pydantic reports a string as it does a list.
        limit = f"{context['max_length']} {'文字' if isinstance(given, str) else '件'}"
        return Problem(f"{label}が上限の {limit}を超えます。", f"{limit}以内にしてください。", path)
    if kind in ("too_short", "string_too_short") and given == "":
        return Problem(f"{label}が空です。", f"{context['min_length']} 文字以上書いてください。", path)
    if kind in ("too_short", "string_too_short"):
        return Problem(f"{label}が空か、数が足りません。", f"{context['min_length']} つ以上書いてください。", path)
    if kind in ("greater_than_equal", "less_than_equal"):
        return Problem(f"{label}の{quoted(given)}は範囲外です。", "0 以上の、現実的な大きさの値にしてください。", path)
    remedy = f"{_KINDS[kind]}で書いてください。" if kind in _KINDS else "jibandoc schema で書き方を確かめてください。"
    return Problem(f"{label}の{quoted(given)}は形式が違います。", remedy, path)
