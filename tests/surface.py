"""What a release offers, as data. `python -m tests.surface FOLDER` freezes it, once, when a release is made."""

import dataclasses
import inspect
import json
import shutil
import sys
from pathlib import Path

import click

import jibandoc
from jibandoc.cli import app
from jibandoc.project.registry import ITEM_TYPES
from jibandoc.readers import design_tables, ground_tables, sounding_tables
from jibandoc.readers.schema import schema_models

from .support import CASES, SAMPLES


def commands(command=app, name="jibandoc"):
    """Each command's arguments in order, and its options with whether they take a value."""
    options = [p for p in command.params if isinstance(p, click.Option)]
    found = {
        name: {
            "arguments": [[p.name, p.nargs, p.required] for p in command.params if isinstance(p, click.Argument)],
            "options": {
                spelling: {"flag": p.is_flag, "multiple": p.multiple, "required": p.required}
                for p in options
                for spelling in p.opts
            },
        }
    }
    for inner, subcommand in getattr(command, "commands", {}).items():
        found |= commands(subcommand, f"{name} {inner}")
    return found


def api():
    """Each public name with its parameters, as [name, kind, required], and its public methods."""

    def described(thing):
        if not callable(thing):
            return {"parameters": [], "methods": []}
        parameters = inspect.signature(thing).parameters.values()
        own = vars(thing) if dataclasses.is_dataclass(thing) else {}
        return {
            "parameters": [[p.name, p.kind.name, p.default is p.empty] for p in parameters],
            "methods": sorted(name for name, value in own.items() if inspect.isfunction(value) and name[0] != "_"),
        }

    return {name: described(getattr(jibandoc, name)) for name in jibandoc.__all__}


def table_headings():
    """For each kind of table, what reads its headings."""
    tables = {"boring": ground_tables.HEADINGS, "sounding": sounding_tables.HEADINGS}
    return tables | {key: design_tables.Headings(design_tables.headings(kind)) for key, kind in ITEM_TYPES.items()}


def headings():
    """For each kind of table, the column that each heading names."""
    return {
        table: {word: known.read(word)[0] for key, words in known.words.items() for word in (key, *words)}
        for table, known in table_headings().items()
    }


def choices():
    """For each field with named choices, the choice that each Japanese name stands for."""
    return {
        f"{name}.{field}": {text: model.about(field).parse(text) for text in model.about(field).names.values()}
        for name, model in sorted(schema_models().items())
        for field in model.model_fields
        if model.about(field).names
    }


def results_without_steps(project):
    """`check --json`. Steps are the document's lines, which a release may reword or add to; their keys are kept."""
    result = jibandoc.check(project).to_json()
    for item in result["items"]:
        item["steps"] = item["steps"][:1]
    return result


def freeze(folder):
    def save(path, data):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(data, ensure_ascii=False, indent=1) + "\n", "utf-8")

    folder.mkdir(parents=True)
    for name, describe in {"schema": jibandoc.schema, "commands": commands, "api": api}.items():
        save(folder / f"{name}.json", describe())
    save(folder / "headings.json", headings())
    save(folder / "choices.json", choices())
    for sample in SAMPLES:
        shutil.copytree(sample.parent, folder / "projects" / sample.parent.name)
    for name, case in CASES.items():
        save(folder / "projects" / name / "project.json", case["input"])
    for project in sorted(folder.glob("projects/*/project.json")):
        save(folder / "results" / f"{project.parent.name}.json", results_without_steps(project))


if __name__ == "__main__":
    freeze(Path(sys.argv[1]))
