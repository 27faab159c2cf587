"""XML, parsed without expanding an entity or fetching a DTD."""

import re

from lxml import etree

from ..calc import refusal
from ..calc.fields import normal
from .files import decode

Element = etree._Element

_DECLARATION = re.compile(r"\s*(?:<\?xml[^>]*\?>)?")
_COMMENT_OR_TAG = re.compile(r"<!--.*?(?:-->|\Z)|<([^\s<>/!?]+)", re.DOTALL)
_NINES = re.compile(r"9{2,}\.9*0*")


def looks_like_xml(content: bytes) -> bool:
    return content[:200].lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n").startswith(b"<")


def root_tag(text: str) -> str:
    """The name of the first element, even of a document that is broken further on."""
    return next((match[1] for match in _COMMENT_OR_TAG.finditer(text) if match[1]), "")


def parse_xml(content: bytes, file: str) -> Element:
    """The declared encoding is ignored: real files declare Shift_JIS and hold cp932 or UTF-8."""
    text = _DECLARATION.sub("", decode(content, file), count=1)
    if "<!ENTITY" in text:
        raise refusal(
            "実体宣言（<!ENTITY）を含む XML は読みません。", "作成元のソフトから出力し直してください。", file=file
        )
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, load_dtd=False, remove_comments=True, remove_pis=True
    )
    try:
        root = etree.fromstring(text.encode(), parser)
    except etree.XMLSyntaxError as error:
        remedy = "途中で切れていないか確かめ、作成元のソフトから出力し直してください。"
        raise refusal("XML として読めません。", remedy, f"{error.lineno} 行目", file) from None
    if (entity := next(root.iter(etree.Entity), None)) is not None:
        cause = f"定義のない実体参照 {entity.text} があります。"
        raise refusal(cause, "文字に置き換えてください。", f"{entity.sourceline} 行目", file)
    return root


def record(element: Element) -> dict[str, str]:
    """The non-blank children of a record, without the record's name before theirs."""
    start = len(str(element.tag)) + 1
    return {str(child.tag)[start:]: text for child in element if (text := child.text) and not text.isspace()}


def first_text(root: Element, *tags: str) -> str:
    return next(((element.text or "").strip() for element in root.iter(*tags)), "")


def number(text: str | None) -> float | None:
    """None for a blank or a dash. Raises ValueError for anything else that is not a plain number."""
    if not text:
        return None
    if not text.isascii():
        text = normal(text).replace("ー", "-")
    if not text.strip("-* \t\r\n"):
        return None
    if text.strip("0123456789+-. \t\r\n"):
        raise ValueError(text)
    return float(text)


def is_placeholder(value: float) -> bool:
    """99, -99.9, 9999.99 and the like, which stand for no value."""
    return bool(_NINES.fullmatch(f"{abs(value):.4f}"))


def elevation(text: str) -> float | None:
    """None for what is no height on land or under the sea. Ground does lie at 99.99 m and at 999 m."""
    try:
        height = number(text)
    except ValueError:
        return None
    if height is None or not -1000 < height < 4000 or (is_placeholder(height) and not 0 < height <= 999):
        return None
    return height
