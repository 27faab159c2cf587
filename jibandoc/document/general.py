"""The chapters that every document has."""

import hashlib

from ..calc import Sheet, Table
from ..calc.clauses import GRADES
from .model import Document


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
        "式に代入した数値と、積や合計のある表の数値は、電卓で計算し直した結果が表示の末位で 1 以内に"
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
