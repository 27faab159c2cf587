import re
import runpy

import pytest

import jibandoc
from jibandoc.project.registry import ITEM_TYPES

from .support import ROOT

PAGES = [*sorted(ROOT.glob("*.md")), *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_generated_parts_are_current_and_links_lead_somewhere(page):
    text = page.read_text("utf-8")
    assert runpy.run_path(str(ROOT / "tools/generate_docs.py"))["refreshed"](text) == text, (
        "run: python tools/generate_docs.py"
    )
    assert all((page.parent / link).exists() for link in re.findall(r"\]\((?!https:)([\w./-]+)", text))


def test_every_item_type_has_its_inputs_in_the_manual():
    manual = "".join(page.read_text("utf-8") for page in PAGES)
    assert [
        key for key, kind in ITEM_TYPES.items() if not re.search(f"<!-- fields \\S+:{kind.model.__name__} ", manual)
    ] == []


def documented_fields():
    """Each row of the manual's tables of inputs, with the part of the published schema that it describes."""
    schema = jibandoc.schema()

    def properties(part):
        for option in (part, part.get("items", {}), *part.get("anyOf", ())):
            if "$ref" in option:
                return schema["$defs"][option["$ref"].rpartition("/")[2]]["properties"]
            if option is not part and option and (inner := properties(option)):
                return inner
        return {}

    (design_table,) = (part for part in schema["properties"]["items"]["items"]["anyOf"] if "$ref" not in part)
    models = schema["$defs"] | {"DesignTable": design_table}
    manual = "".join(page.read_text("utf-8") for page in PAGES)
    for model, table in re.findall(r"<!-- fields \S+:(\w+).*?-->\n(.*?)<!-- end", manual, re.DOTALL):
        for row in table.splitlines()[2:]:
            path, *cells = (cell.strip(" `") for cell in row.split("|")[1:-1])
            first, *rest = path.replace("[]", "").split(".")
            part = models[model]["properties"][first]
            for name in rest:
                part = properties(part)[name]
            yield f"{model}.{path}", part, *cells


def test_the_tables_of_inputs_say_what_the_schema_says():
    rows = list(documented_fields())
    for name, part, meaning, unit, limits, default in rows:
        described = part["description"]
        bounds = re.search(r"。(-?[\d.]+) (以上|より大きく) ([\d.]+) ?(\S*) 以下(。数値だけなら|$)", described)
        assert (limits, unit) == (("{} {} {} 以下".format(*bounds.groups()), bounds[4]) if bounds else ("", "")), name
        for choice, text in re.findall(r"(?<=[。、])([\w-]+): ([^、。]+)", described, re.ASCII):
            assert f"`{choice}` {text}" in meaning, name
        if part.get("type") == "boolean":
            assert "`true` " in meaning and "`false` " in meaning, name
        if default not in ("", "必須"):
            assert default == str(part["default"]).replace("True", "true").replace("False", "false"), name
        elif not isinstance(part.get("default"), dict):
            assert part.get("default") in (None, "", []), name
    assert len(rows) > 400
