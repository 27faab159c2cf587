"""Rewrite the generated parts of the manual: `python tools/generate_docs.py [PAGE...]`. A test fails if they are stale.

A part is the text between `<!-- NAME ARGUMENTS -->` and `<!-- end -->`.
"""

import importlib
import re
import runpy
import sys
from pathlib import Path

from jibandoc.calc import Model, Quantity
from jibandoc.calc.criteria import TOPICS
from jibandoc.calc.units import pretty
from jibandoc.items.base import Item
from jibandoc.project.registry import ITEM_TYPES
from jibandoc.readers.validation import inner_model

DOCS = Path(__file__).parent.parent / "docs"
PART = re.compile(r"(<!-- (?!end)(\w+)([^\n]*) -->\n).*?(<!-- end -->)", re.DOTALL)


def _find(reference: str):
    module, _, name = reference.partition(":")
    return getattr(importlib.import_module(f"jibandoc.{module}"), name)


def _rows(model: type[Model], prefix: str, skipped: set[str]):
    seen: dict[type[Model], str] = {}
    for name, field in model.model_fields.items():
        if prefix + name in skipped:
            continue
        about, inner = model.about(name), inner_model(field.annotation)
        notes = [about.help, "、".join(f"`{k}` {v}" for k, v in about.choices.items())]
        key = prefix + (field.alias or name) + ("[]" if inner and "list[" in str(field.annotation) else "")
        if inner in seen:
            notes.append(f"`{seen[inner]}` と同じ形")
        default = field.default
        shown = "必須" if field.is_required() else "" if inner or default in (None, "", [], {}) else f"`{default}`"
        unit, limits = (pretty(about.unit), about.range_in("")) if isinstance(about, Quantity) else ("", "")
        text = "。".join(filter(None, (about.label, *notes)))
        yield f"| `{key}` | {text} | {unit} | {limits} | {shown.replace('True', 'true').replace('False', 'false')} |"
        if inner and inner not in seen and f"{prefix}{name}.*" not in skipped:
            seen[inner] = key
            yield from _rows(inner, f"{key}.", skipped)


def fields(reference: str, *skipped: str) -> str:
    """The inputs of a model. `name` leaves a field out, and `name.*` its inner fields."""
    model = _find(reference)
    rows = _rows(model, "", {*(Item.model_fields if issubclass(model, Item) else ()), *skipped})
    return "\n".join(("| 項目 | 内容 | 単位 | 範囲 | 既定値 |", "|---|---|---|---|---|", *rows))


def headings(reference: str) -> str:
    """The spellings of a table's columns."""
    rows = (f"| `{key}` | {'、'.join(words)} |" for key, words in _find(reference).words.items())
    return "\n".join(("| 列 | ほかに使える見出し |", "|---|---|", *rows))


def scope(key: str) -> str:
    """How an item type examines each way of failing, and the limits that its documents print."""
    of_type = ITEM_TYPES[key].scope
    rows = list(of_type.hazards.items())
    rows += [(part.topic, f"範囲外: {part.label}。{part.reason}") for part in of_type.outside]
    lines = ["| 区分 | `topic` | 検討 |", "|---|---|---|", *(f"| {TOPICS[t]} | `{t}` | {how} |" for t, how in rows)]
    if of_type.limits:
        lines += ["", "計算書には、次の前提と限界を印字します。", "", *(f"- {limit}" for limit in of_type.limits)]
    return "\n".join(lines)


def limits(reference: str) -> str:
    return "\n".join(f"- {limit}" for limit in _find(reference))


def refreshed(text: str) -> str:
    makers = runpy.run_path(str(Path(__file__).with_name("verification_page.py"))) | globals()
    return PART.sub(lambda part: f"{part[1]}{makers[part[2]](*part[3].split())}\n{part[4]}", text)


if __name__ == "__main__":
    for page in map(Path, sys.argv[1:]) if sys.argv[1:] else DOCS.glob("*.md"):
        page.write_text(refreshed(page.read_text("utf-8")), "utf-8")
