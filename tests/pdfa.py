"""The main rules of ISO 19005-3 at level U, read with pdfminer. This is no validator: it knows only these rules."""

import io
import re

import pdfplumber
from fontTools.ttLib import TTFont
from lxml import etree
from pdfminer.pdfdocument import PDFDocument
from pdfminer.pdfparser import PDFParser
from pdfminer.pdftypes import PDFStream, resolve1
from pdfminer.psparser import PSLiteral
from pdfminer.utils import decode_text

FILTERS = {"FlateDecode", "DCTDecode"}
ACTIONS = {"GoTo", "URI"}
PRINTED, HIDING = 4, 1 | 2 | 32 | 256
RELATIONSHIPS = {"Source", "Data", "Alternative", "Supplement", "Unspecified"}
XMP_SCHEMAS = {
    "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "adobe:ns:meta/",
    "http://www.aiim.org/pdfa/ns/id/",
    "http://purl.org/dc/elements/1.1/",
    "http://ns.adobe.com/pdf/1.3/",
    "http://ns.adobe.com/xap/1.0/",
}


def get(holder, key, default=None):
    value = resolve1(resolve1(holder).get(key, default))
    return value.name if isinstance(value, PSLiteral) else value


def dictionaries(value):
    """Those that are direct parts of an object."""
    if isinstance(value, PDFStream):
        yield from dictionaries(value.attrs)
    elif isinstance(value, dict | list):
        if isinstance(value, dict):
            yield value
        for part in value.values() if isinstance(value, dict) else value:
            yield from dictionaries(part)


def breaches(content):
    """The names of the rules that a file breaks."""
    document = PDFDocument(PDFParser(io.BytesIO(content)))
    objects = [
        document.getobj(number) for number in {n for xref in document.xrefs for n in xref.get_objids()} if number
    ]
    entries = [found for each in objects for found in dictionaries(each)]
    rules = [
        *structure(content, document, objects),
        *metadata(document),
        *colour(document, entries),
        *fonts(content, entries),
        *interaction(document, entries),
        *signatures(content, entries),
        *attachments(document, entries),
    ]
    return {name for name, holds in rules if not holds}


def structure(content, document, objects):
    yield "header", re.match(rb"%PDF-1\.[0-7]\r?\n%[\x80-\xff]{4}", content)
    yield "nothing after the end", re.search(rb"%%EOF\r?\n?\Z", content)
    for trailer in (xref.get_trailer() for xref in document.xrefs):
        yield "identifier, no encryption", len(get(trailer, "ID", [])) == 2 and "Encrypt" not in trailer
    for stream in (each for each in objects if isinstance(each, PDFStream)):
        yield "no external stream", not {"F", "FFilter", "FDecodeParms"} & stream.attrs.keys()
        yield "filters", {name.name for name, _ in stream.get_filters()} <= FILTERS


def metadata(document):
    packet = get(document.catalog, "Metadata").get_data()
    yield "packet header", not re.search(rb"<\?xpacket[^>]*(bytes|encoding)=", packet)
    elements = list(etree.fromstring(packet).iter(etree.Element))
    values = {element.tag: "".join(element.itertext()).strip() for element in elements}
    values |= {name: value for element in elements for name, value in element.items() if "XML/1998" not in name}
    yield "predefined schemas", {etree.QName(name).namespace for name in values} <= XMP_SCHEMAS
    short = {etree.QName(name).localname: value for name, value in values.items()}
    yield "declared as 3U", (short.get("part"), short.get("conformance")) == ("3", "U")
    for key, name in (("Title", "title"), ("Creator", "CreatorTool"), ("Producer", "Producer")):
        if key in document.info[0]:
            yield "information agrees with XMP", decode_text(get(document.info[0], key)) == short.get(name)


def colour(document, entries):
    intents = get(document.catalog, "OutputIntents", [])
    yield "one output intent", [get(intent, "S") for intent in intents] == ["GTS_PDFA1"]
    for intent in intents:
        profile = get(intent, "DestOutputProfile").get_data()
        yield "RGB profile", profile[8] < 5 and profile[12:20] in (b"mntrRGB ", b"prtrRGB ")
    for entry in entries:
        if get(entry, "Subtype") == "Image":
            yield "no interpolation", not get(entry, "Interpolate")
            yield "image entries", not {"Alternates", "OPI"} & entry.keys()
            yield "image colours", get(entry, "ColorSpace") in ("DeviceRGB", "DeviceGray")
        yield "no transfer function or PostScript", not {"TR", "HTP", "PS", "Ref"} & entry.keys()


def glyph_widths(font):
    listed, widths = [resolve1(each) for each in get(font, "W", [])], {}
    while listed:
        if isinstance(listed[1], list):
            widths |= dict(enumerate(listed[1], listed[0]))
            del listed[:2]
        else:
            widths |= dict.fromkeys(range(listed[0], listed[1] + 1), listed[2])
            del listed[:3]
    return widths


def fonts(content, entries):
    for font in (entry for entry in entries if get(entry, "Type") == "Font"):
        if get(font, "Subtype") == "Type0":
            yield "Unicode map", "ToUnicode" in font
            yield "no .notdef", get(font, "Encoding") == "Identity-H"
            continue
        descriptor = get(font, "FontDescriptor", {})
        program = get(descriptor, "FontFile2") or get(descriptor, "FontFile3")
        yield "fonts embedded", program is not None
        yield "glyph map", get(font, "Subtype") != "CIDFontType2" or "CIDToGIDMap" in font
        if program is not None:
            face = TTFont(io.BytesIO(program.get_data()))
            for glyph, width in glyph_widths(font).items():
                own = face["hmtx"][face.getGlyphName(glyph)][0] * 1000 / face["head"].unitsPerEm
                yield "widths agree with the font", abs(own - width) <= 1
    with pdfplumber.open(io.BytesIO(content)) as pdf:
        text = "".join(char["text"] for page in pdf.pages for char in page.chars)
    yield "all text has Unicode", text and not re.search("\\(cid:|[\0\ufeff\ufffe]", text)


def interaction(document, entries):
    form = get(document.catalog, "AcroForm", {})
    yield "static form", not get(form, "NeedAppearances") and "XFA" not in form
    for entry in entries:
        yield "no scripts", not {"AA", "JS", "JavaScript"} & entry.keys()
        if "Rect" not in entry:
            continue
        kind, flags = get(entry, "Subtype"), get(entry, "F", 0)
        left, bottom, right, top = get(entry, "Rect")
        yield "annotation types", kind in ("Link", "Widget")
        yield "annotations print", flags & PRINTED and not flags & HIDING
        yield "actions", "A" not in entry or (kind == "Link" and get(entry["A"], "S") in ACTIONS)
        if kind == "Widget" and (left != right or bottom != top):
            yield "one appearance", list(get(entry, "AP", {})) == ["N"]
            drawn = get(get(entry, "AP", {}), "N")
            for codes in re.findall(rb"<([0-9a-fA-F]+)>", drawn.get_data() if drawn else b""):
                yield "no .notdef", b"0000" not in re.findall(b"....", codes)


def signatures(content, entries):
    ends = {match.end() for match in re.finditer(rb"%%EOF\r?\n?", content)}
    for entry in (entry for entry in entries if "ByteRange" in entry):
        start, gap, resumed, length = get(entry, "ByteRange")
        only_the_value_is_left_out = re.fullmatch(rb"<[0-9a-fA-F]+>", content[gap:resumed])
        yield "a signature covers its revision", start == 0 and only_the_value_is_left_out and resumed + length in ends
        yield "signature size", len(get(entry, "Contents")) <= 32767


def attachments(document, entries):
    trees = [get(tree, "Names") for tree in get(document.catalog, "Names").values()]
    yield "name trees sorted", all(tree[::2] == sorted(set(tree[::2])) for tree in trees)
    listed = get(get(get(document.catalog, "Names"), "EmbeddedFiles"), "Names")[1::2]
    associated = get(document.catalog, "AF", [])
    yield (
        "each file associated once",
        sorted(each.objid for each in associated) == sorted(each.objid for each in listed),
    )
    for entry in (entry for entry in entries if "EF" in entry):
        stream = get(entry["EF"], "F").attrs
        yield "file names", {"F", "UF"} <= entry.keys()
        yield "file relationship", get(entry, "AFRelationship") in RELATIONSHIPS
        yield "file type and date", "/" in get(stream, "Subtype") and "ModDate" in get(stream, "Params")
