"""An office's look and the designer's notes, with the files that they name."""

import io
import posixpath
import warnings
from dataclasses import replace

from ..calc import refusal
from ..calc.blocks import Image
from ..project.office import OVERRIDES, Additions, Office
from .files import Files, decode
from .json_text import parse_json
from .validation import suggestion, under, validate

MOST_PIXELS = 50_000_000


def read_image(name: str, files: Files) -> Image:
    import PIL.Image
    from PIL import ImageFile

    content = files.read(name)
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False  # WeasyPrint turns it on
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            with PIL.Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image:
                if usable := image.width * image.height <= MOST_PIXELS and image.mode != "CMYK":
                    image.load()
    except Exception:  # a decoder can fail in any way
        usable = False
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient
    if not usable:
        remedy = f"{MOST_PIXELS // 10_000} 万画素以下の、RGB かグレーの PNG か JPEG で保存し直してください。"
        raise refusal("画像として使えません。", remedy, file=name)
    return Image(content, "image/png" if content.startswith(b"\x89PNG") else "image/jpeg")


def read_office(given: object, file: str, files: Files) -> Additions:
    """An office's own file is shared by its projects, so the names in it are relative to it."""
    if isinstance(given, str):
        file, home = given, posixpath.dirname(given.replace("\\", "/"))
        office = validate(Office, parse_json(files.read(file), file), file)
    else:
        home, office = "", validate(Office, given, file, under("office"))
    found = Additions(office, read_image(posixpath.join(home, office.logo), files) if office.logo else None)
    if not office.templates:
        return found
    folder, overrides = posixpath.join(home, office.templates), {}
    for name in files.listing(folder) or ():
        base = name.removeprefix(folder.rstrip("/") + "/")
        if base in OVERRIDES:
            overrides[base] = name, decode(files.read(name), name)
        elif base.lower().endswith((".html", ".htm", ".css")) and not base.startswith("."):
            remedy = f"{suggestion(base, list(OVERRIDES))}使える名前は {'、'.join(OVERRIDES)} です。"
            raise refusal("この名前のテンプレートは差し替えられません。", remedy, file=name)
    if not overrides:
        remedy = f"フォルダに {'、'.join(OVERRIDES)} のいずれかを置いてください。"
        raise refusal("テンプレートが見つかりません。", remedy, file=folder)
    return replace(found, overrides=overrides)
