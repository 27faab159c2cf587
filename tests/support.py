"""What the tests share. The calculator here owes nothing to the product's own evaluator."""

import json
import math
import re
from html.parser import HTMLParser
from pathlib import Path

import pytest

from jibandoc import InputError
from jibandoc._api.building import document_of
from jibandoc._api.results import result_of
from jibandoc.project.calculation import calculate
from jibandoc.project.registry import ITEM_TYPES
from jibandoc.readers.files import Files
from jibandoc.readers.project import read_project
from jibandoc.writers.html.page import render

ROOT = Path(__file__).parent.parent
SAMPLES = sorted((ROOT / "inputs").glob("*/project.json"))
CASES = {path.stem: json.loads(path.read_text("utf-8")) for path in sorted((ROOT / "tests/cases").glob("*.json"))}
REAL_LOGS = ROOT.parent / "shared" / "borings"
needs_real_logs = pytest.mark.skipif(not REAL_LOGS.is_dir(), reason="the public boring logs are not beside the project")

FUNCTIONS = {
    **{name: getattr(math, name) for name in ("pi", "sqrt", "exp", "log10")},
    **{f.__name__: f for f in (abs, min, max)},
    **{f.__name__: lambda x, f=f: f(x * math.pi / 180) for f in (math.sin, math.cos, math.tan)},
    **{f.__name__: lambda x, f=f: f(x) * 180 / math.pi for f in (math.asin, math.acos, math.atan)},
}


def calculator(line):
    return eval(line, {"__builtins__": {}, **FUNCTIONS})


def assert_recomputes(line, result):
    unit = 10.0 ** -len(result.partition(".")[2])
    assert abs(calculator(line) - float(result)) <= unit * (1 + 1e-9), f"{line} = {result}"


class _Reader(HTMLParser):
    """Reads typeset arithmetic as a person does: a fraction bar and a root group what they span."""

    def __init__(self):
        super().__init__()
        self.text, self.closers = "", []

    def handle_starttag(self, tag, attributes):
        kind = dict(attributes).get("class") if tag == "span" else tag
        opener, closer = {"f": ("((", "))"), None: ("", ")/("), "r": ("sqrt(", ")"), "sup": ("**(", ")")}.get(
            kind, ("", "")
        )
        self.text += opener
        self.closers.append(closer)

    def handle_endtag(self, tag):
        self.text += self.closers.pop()

    def handle_data(self, data):
        self.text += data


def as_read(html):
    reader = _Reader()
    reader.feed(str(html))
    reader.close()
    text = reader.text.translate(str.maketrans({"−": "-", "×": "*", "°": "", "π": "pi", "√": "sqrt"}))
    text = text.translate(str.maketrans("{}[]", "()()"))
    text = re.sub(r"(sin|cos|tan)\*\*\(-1\)", r"a\1", text)
    text = re.sub(r"(sin|cos|tan)\*\*\(2\)", r"(lambda x: \1(x)**2)", text)
    while opening := re.search(r"(^|[-+*/(,=]\s*)\|", text):
        text = text[: opening.end() - 1] + "abs(" + text[opening.end() :]
    return text.replace("|", ")")


def project(*items, **parts):
    return {"format": 1, "project": {"name": "試験"}, **parts, "items": list(items)}


def calculated(data, folder=ROOT):
    return calculate(read_project(json.dumps(data).encode(), "project.json", Files(folder)))


def results(data, folder=ROOT):
    """The results of a project. Every test that comes this way also proves that its lines recompute, those of
    its ledgers and of its checks included, and that no two checks of an item share a key.
    """
    result = result_of(calculated(data, folder))
    for item in result.to_json()["items"]:
        topics = ITEM_TYPES[item["type"]].scope.topics
        assert {hazard["topic"] for hazard in item["scope"]} <= set(topics)
        keys = [check["key"] for check in item["checks"]]
        assert len(set(keys)) == len(keys), keys
        for step in item["steps"]:
            assert_recomputes(step["substituted"], step["result"])
    return result


def solve(item, **parts):
    return results(project({"id": "X"} | item, **parts)).items[0]


def numbers(item, **parts):
    return {key: quantity.value for key, quantity in solve(item, **parts).values.items()}


def verdicts(item):
    return {check.label: check.verdict for check in item.checks}


def checks(item):
    return {check.key: check for check in item.checks}


def problems(data, folder=ROOT):
    with pytest.raises(InputError) as caught:
        calculated(data, folder)
    return caught.value.problems


def text_of(data, folder=ROOT):
    """The words of the document."""
    page = render(document_of(calculated(data, folder)))
    assert not page.warnings
    return re.sub(r"<[^>]+>", "", page.html.partition("<body>")[2])


def layers(*rows, **more):
    """An inline boring from (bottom, name, n) or (bottom, name, n, other fields)."""
    return {"layers": [{"bottom": r[0], "name": r[1], "n": r[2], **(r[3] if r[3:] else {})} for r in rows], **more}


def dry_layers(*rows, **more):
    """The same with a record of no water, unless a level is given."""
    return layers(*rows, **({} if "water_depth" in more else {"no_water": True}) | more)
