"""What an office adds to its documents: its look, and the designer's notes and pictures."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated, Literal

from pydantic import Field

from ..calc import About, Model, Problem, Quantity, Sheet
from ..calc.blocks import Image, Picture

Line = Annotated[str, Field(max_length=120)]

# The files that an office may supply. What they are given is a public format; see the manual.
OVERRIDES = ("cover.html", "contents.html", "closing.html", "office.css")


class Office(Model):
    name: Annotated[str, About("事務所の名前", "表紙と各頁の下に入る"), Field(max_length=40)] = ""
    logo: Annotated[str, About("ロゴ", "PNG か JPEG のファイル。表紙に入る")] = ""
    cover: Annotated[list[Line], About("表紙に添える行", "所在地や電話番号"), Field(max_length=4)] = []
    header: Annotated[str, About("ヘッダーの左の文字", "省略すると工事名称と表題"), Field(max_length=32)] = ""
    templates: Annotated[str, About("テンプレートのフォルダ")] = ""


class Note(Model):
    chapter: Annotated[
        Literal["overview", "ground"] | None,
        About("入れる章", "item もなければ設計概要", {"overview": "設計概要", "ground": "地盤条件"}),
    ] = None
    item: Annotated[str | None, About("入れる検討項目の符号", "設計表の行なら、その行の計算の全体も載せる")] = None
    title: Annotated[str, About("見出し"), Field(min_length=1, max_length=60)] = "設計者の注記"
    text: Annotated[str, About("本文", "改行で段落を分ける"), Field(max_length=10_000)] = ""
    picture: Annotated[str, About("図", "PNG か JPEG のファイル")] = ""
    caption: Annotated[Line, About("図の題", "省略すると見出し")] = ""
    width: Annotated[float, Quantity("図の幅", "mm", 10, 170)] = 150

    @property
    def place(self) -> tuple[str | None, str | None]:
        return (self.chapter or "overview", None) if self.item is None else (None, self.item)

    def faults(self) -> list[Problem]:
        if self.chapter and self.item is not None:
            return [Problem("入れる場所が 2 つあります。", "chapter か item の一方だけを書いてください。", "item")]
        if not (self.text.strip() or self.picture):
            return [Problem("本文も図もありません。", "text か picture を書いてください。", "text")]
        return []


@dataclass(frozen=True)
class Additions:
    """An office and notes with their files read. `overrides` has each template's file name and text."""

    office: Office = field(default_factory=Office.model_construct)
    logo: Image | None = None
    overrides: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    notes: Sequence[tuple[Note, Image | None]] = ()

    def annotated(self, sheet: Sheet, chapter: str | None = None, item: str | None = None) -> Sheet:
        """A copy of a chapter with its notes at the end, under headings that say whose words they are."""
        notes = [(note, image) for note, image in self.notes if note.place == (chapter, item)]
        sheet, title = replace(sheet, blocks=list(sheet.blocks)) if notes else sheet, None
        for note, image in notes:
            if note.title != title:
                title = note.title
                sheet.heading(title if "設計者" in title or chapter == "overview" else f"{title}（設計者の注記）")
            for paragraph in filter(str.strip, note.text.splitlines()):
                sheet.text(paragraph)
            if image:
                sheet.add(Picture(note.caption or note.title, image, note.width))
        return sheet
