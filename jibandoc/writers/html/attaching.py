"""Embedded files, as PDF/A-3 asks for them. WeasyPrint leaves their names unsorted and lists each twice."""

import hashlib
from collections.abc import Mapping
from pathlib import PurePosixPath
from typing import Any

import pydyf  # type: ignore[import-untyped]

_EPOCH = "D:19700101000000Z"
# The system's own table differs between machines, and would change the bytes.
_MEDIA_TYPES = {
    ".css": "text/css",
    ".csv": "text/csv",
    ".html": "text/html",
    ".jpeg": "image/jpeg",
    ".jpg": "image/jpeg",
    ".json": "application/json",
    ".png": "image/png",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".xml": "text/xml",
    ".zip": "application/zip",
}


def _specification(pdf: Any, name: str, content: bytes) -> Any:
    media_type = _MEDIA_TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")
    parameters = {
        "CheckSum": f"<{hashlib.md5(content, usedforsecurity=False).hexdigest()}>",
        "Size": len(content),
        "CreationDate": pydyf.String(_EPOCH),
        "ModDate": pydyf.String(_EPOCH),
    }
    entries = {
        "Type": "/EmbeddedFile",
        "Subtype": "/" + media_type.replace("/", "#2f"),
        "Params": pydyf.Dictionary(parameters),
    }
    stream = pydyf.Stream([content], entries, compress=True)
    pdf.add_object(stream)
    specification = pydyf.Dictionary(
        {
            "Type": "/Filespec",
            "F": pydyf.String(name.encode(errors="ignore")),
            "UF": pydyf.String(name),
            "EF": pydyf.Dictionary({"F": stream.reference}),
            "AFRelationship": "/Source",
        }
    )
    pdf.add_object(specification)
    return specification.reference


def _key(name: str) -> bytes:
    """A text string, which is how viewers read the keys of the name tree."""
    return name.encode() if name.isascii() else b"\xfe\xff" + name.encode("utf-16-be")


def attach(pdf: Any, files: Mapping[str, bytes]) -> None:
    if not files:
        return
    references = {name: _specification(pdf, name, files[name]) for name in sorted(files, key=_key)}
    names = [part for name, reference in references.items() for part in (f"<{_key(name).hex()}>", reference)]
    tree = pydyf.Dictionary({"Names": pydyf.Array(names)})
    pdf.add_object(tree)
    pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = tree.reference
    pdf.catalog.setdefault("AF", pydyf.Array()).extend(references.values())
