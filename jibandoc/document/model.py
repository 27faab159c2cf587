"""A whole document, free of any markup, and the chapters that every document has."""

import datetime
import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..calc import Check, Clause, Sheet, Standard, Table
from ..calc.blocks import Image
from ..calc.clauses import GRADES


@dataclass(frozen=True)
class Cover:
    title: str
    name: str
    date: datetime.date | None
    rows: Sequence[tuple[str, str]]
    engineer: Sequence[tuple[str, str]]
    program: str


@dataclass(frozen=True)
class Look:
    """An office's. `overrides` has each template's file name and text."""

    name: str
    lines: Sequence[str]
    logo: Image | None
    header: str
    first_page: int
    overrides: Mapping[str, tuple[str, str]]


@dataclass(frozen=True)
class Chapter:
    """`items` are those whose checks the summary finds here; one may be only a row of this chapter's table."""

    sheet: Sheet
    items: Sequence[tuple[str, Sheet]] = ()


@dataclass(frozen=True)
class Change:
    """`target` is where the reader finds it."""

    kind: str
    place: str
    old: str
    new: str
    target: Check | Sheet | None


@dataclass(frozen=True)
class Changes:
    """The 変更箇所一覧. `marked` has the identity of each block whose result is new."""

    introduction: str
    rows: Sequence[Change]
    marked: frozenset[int]


@dataclass(frozen=True)
class Document:
    cover: Cover
    look: Look
    chapters: Sequence[Chapter]
    files: Sequence[tuple[str, bytes]]
    changes: Changes | None = None

    def clauses(self) -> dict[Standard, list[Clause]]:
        sheets = (sheet for c in self.chapters for sheet in (c.sheet, *(sheet for _, sheet in c.items)))
        used = dict.fromkeys(clause for sheet in sheets for clause in sheet.clauses())
        cited = dict.fromkeys(clause.standard for clause in used if clause.standard)
        standards = sorted(cited, key=lambda standard: min("LSTU".index(c.grade or "U") for c in standard.clauses))
        return {standard: [clause for clause in standard.clauses if clause in used] for standard in standards}

    def cautions(self) -> list[str]:
        return [standard.caution for standard in self.clauses() if standard.caution]


def standards_chapter(document: Document) -> Sheet:
    sheet, used = Sheet("準拠基準"), document.clauses()
    sheet.heading("基準と条項")
    sheet.add(Table("準拠した基準", ("略称", "名称", "版"), [(s.short, s.title, s.edition) for s in used]))
    rows = [(s.short, c.article, c.subject, c.grade or "") for s, clauses in used.items() for c in clauses]
    grades = "、".join(f"{grade}: {meaning}" for grade, meaning in GRADES.items())
    note = f"照合は、式と数値を何と照らし合わせたかを示す（{grades}）。U の条項は設計者が原典で確かめる。"
    sheet.add(Table("用いた条項", ("略称", "条項", "内容", "照合"), rows, note=note))
    sheet.heading("数値の扱い")
    sheet.text(
        "計算は丸めない値で行い、表示は四捨五入とする。"
        "式に代入した数値は、電卓で計算し直した結果が表示の末位で 1 以内に"
        "収まる桁数で示す。判定は丸めない値による。検定比は切り上げ、安全率は切り捨てて示す。角度の単位は度である。"
        "各式の右の欄に、根拠の条項と照合の区分を示す。"
    )
    return sheet


def files_chapter(document: Document) -> Sheet:
    sheet = Sheet("入力ファイル")
    sheet.text(
        f"本書は次のファイルから {document.cover.program} で作成した。本プログラムは大臣認定プログラムではない。"
        "PDF には、これらのファイルと計算結果を埋め込んである。"
    )
    rows = [(name, str(len(content)), hashlib.sha256(content).hexdigest()) for name, content in document.files]
    sheet.add(Table("入力ファイルとハッシュ値", ("ファイル", "バイト数", "SHA-256"), rows))
    return sheet
