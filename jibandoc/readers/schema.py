"""The JSON Schema of a project file, from the same models that validate it."""

from typing import Any

from pydantic.json_schema import CoreModeRef, DefsRef, GenerateJsonSchema, models_json_schema

from ..calc import Model
from ..ground.sounding_models import SwsReading
from ..project.model import Info
from ..project.office import Note, Office
from ..project.registry import ITEM_TYPES, Method
from .borings import BoringFile, InlineBoring
from .project import DesignTable, Envelope
from .soundings import SoundingFile
from .validation import inner_models

_PARTS: tuple[type[Model], ...] = (Info, InlineBoring, BoringFile, SoundingFile, SwsReading, Method, Office, Note)


def schema_models() -> dict[str, type[Model]]:
    """Every model that a project file can hold, by its name among the `$defs`."""
    found: dict[str, type[Model]] = {}

    def add(model: type[Model]) -> None:
        name = vars(model).get("schema_name") or model.__name__
        if found.setdefault(name, model) is not model:
            raise TypeError(f"two models are called {name} in the schema; give the newer one a schema_name")
        for field in model.model_fields.values():
            for inner in inner_models(field.annotation):
                add(inner)

    for model in (*_PARTS, *(kind.model for kind in ITEM_TYPES.values())):
        add(model)
    return found


class _FixedNames(GenerateJsonSchema):
    """pydantic tells two classes of one name apart by their modules, so moving or adding one would rename both."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._names = {str(id(model)): DefsRef(name) for name, model in schema_models().items()}

    def get_defs_ref(self, core_mode_ref: CoreModeRef) -> DefsRef:
        name = self._names[core_mode_ref[0].rpartition(":")[2]]  # pydantic's reference ends with the class's id
        self._prioritized_defsref_choices[name] = [name]
        return name


def project_schema() -> dict[str, Any]:
    items = [kind.model for kind in ITEM_TYPES.values()]
    references, definitions = models_json_schema(
        [(model, "validation") for model in schema_models().values()], schema_generator=_FixedNames
    )

    def reference(model: type[Model]) -> dict[str, Any]:
        return references[model, "validation"]

    file_name = {"type": "string", "description": "ファイル名"}
    for kind in ITEM_TYPES.values():
        properties = definitions["$defs"][reference(kind.model)["$ref"].rpartition("/")[2]]["properties"]
        for name in kind.model.includes:
            properties[name] = {"anyOf": [file_name, properties[name]], "description": properties[name]["description"]}
    table: dict[str, Any] = DesignTable.model_json_schema() | {
        "description": "設計表。ほかの項目は全行に共通の値になる"
    }
    table["additionalProperties"] = True
    table["properties"]["type"] = {"enum": list(ITEM_TYPES), "description": "種類"}
    table["required"].append("type")
    schema = Envelope.model_json_schema()
    parts = schema["properties"]
    parts["project"] = reference(Info) | {"description": parts["project"]["description"]}
    parts["borings"]["additionalProperties"] = {"anyOf": [file_name, reference(BoringFile), reference(InlineBoring)]}
    readings = {"type": "array", "items": reference(SwsReading)}
    parts["soundings"]["additionalProperties"] = {"anyOf": [file_name, reference(SoundingFile), readings]}
    parts["methods"]["additionalProperties"] = {"anyOf": [file_name, reference(Method)]}
    parts["office"]["anyOf"] = [file_name, reference(Office)]
    parts["notes"]["items"] = reference(Note)
    parts["items"]["items"] = {"anyOf": [*map(reference, items), table]}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **schema,
        "title": "jibandoc のプロジェクトファイル",
        **definitions,
    }
