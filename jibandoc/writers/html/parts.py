"""The parts of a document that an office may replace. They see plain data only, and run in a sandbox."""

import base64
import traceback
from collections.abc import Callable, Sequence
from dataclasses import asdict
from typing import Any

from jinja2 import StrictUndefined, TemplateError, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from ...calc import refusal
from ...calc.blocks import Image
from ...calc.resources import resource
from ...calc.wareki import both_calendars
from ...document.model import Document

Sift = Callable[[str, str], str]  # from the name and the text of an office's part to the text that is used

SYNTAX: dict[str, Any] = {"autoescape": True, "undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}


def data_uri(image: Image) -> str:
    return f"data:{image.media_type};base64,{base64.b64encode(image.content).decode()}"


def parts(document: Document, contents: Sequence[dict[str, Any]], sift: Sift | None) -> dict[str, Markup]:
    cover, look = document.cover, document.look
    data = {
        "job": asdict(cover) | {"date": both_calendars(cover.date) if cover.date else ""},
        "office": {"name": look.name, "cover": look.lines, "logo": data_uri(look.logo) if look.logo else ""},
        "cautions": document.cautions(),
        "contents": contents,
    }
    found = {}
    for part in ("cover", "contents", "closing"):
        name = f"{part}.html"
        file, text = look.overrides.get(name) or (name, (resource("templates") / name).read_text("utf-8"))
        found[part] = str(_rendered(file, text, data))
        if sift and name in look.overrides:
            found[part] = sift(part, found[part])
    style = look.overrides.get("office.css", ("", ""))[1]
    # In CSS this escape means the same character, and cannot end the style element.
    found["style"] = (sift("style", style) if sift else style).replace("</", "<\\/")
    return {name: Markup(text.replace("\r", "").replace("\t", " ")) for name, text in found.items()}


def _rendered(file: str, text: str, data: dict[str, Any]) -> Markup:
    try:
        return Markup(ImmutableSandboxedEnvironment(**SYNTAX).from_string(text).render(data))
    except Exception as error:  # a template is a program, and can fail in any way
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == "<template>"]
        line = error.lineno if isinstance(error, TemplateSyntaxError) else lines[-1] if lines else None
        detail = error.message if isinstance(error, TemplateError) else error
        remedy = "Jinja の書き方と、使える変数（job、office、cautions、contents）を確かめてください。"
        raise refusal(
            f"テンプレートを処理できません（{detail}）。", remedy, f"{line}行目" if line else "", file
        ) from None
