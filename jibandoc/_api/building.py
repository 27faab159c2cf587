"""From a project file to its results and its document."""

from collections.abc import Callable
from dataclasses import replace
from os import PathLike
from pathlib import Path

from .._version import __version__
from ..calc import refusal
from ..designs.project import Calculation, calculate
from ..readers.files import Files, read_bytes
from ..readers.project import read_project
from ..report.document import Chapter, Cover, Document
from .results import Result, result_of
from .writing import write_atomically

StrPath = str | PathLike[str]
Progress = Callable[[str], None]

PROGRAM = f"jibandoc {__version__}"


def silent(message: str) -> None:
    """The progress callback that shows nothing."""


def load(path: Path, progress: Progress = silent) -> Calculation:
    progress("入力を読んでいます")
    project = read_project(read_bytes(path, str(path)), str(path), Files(path.parent))
    return calculate(project, lambda done, count: progress(f"計算しています（{done}/{count} 件）"))


def check(project: StrPath) -> Result:
    """Calculate a project file. Raises InputError if the input is unusable."""
    return result_of(load(Path(project)))


def build(
    project: StrPath, output: StrPath | None = None, *, full: bool = False, progress: Progress = silent
) -> Result:
    """Calculate a project file and write its document, as PDF or HTML by the suffix of `output`.

    The default output is the project's name with `.pdf`. `full` prints every row of a design table in full.
    `progress` is called with a short Japanese message now and then. On InputError nothing is written.
    """
    from ..report.html import render
    from ..report.pdf import write_pdf

    path = Path(project)
    target = default_output(path) if output is None else Path(output)
    if target.suffix.lower() not in (".pdf", ".html", ".htm"):
        raise refusal("出力の形式を決められません。", "名前を .pdf か .html で終えてください。", file=str(target))
    calculation = load(path, progress)
    progress("組版しています")
    page = render(document_of(calculation, full))
    if target.suffix.lower() == ".pdf":
        content = write_pdf(page, lambda number: progress(f"組版しています（{number} ページ）"))
    else:
        content = page.self_contained()
    write_atomically(target, content)
    result = result_of(calculation)
    return replace(result, warnings=(*result.warnings, *page.warnings))


def default_output(project: Path) -> Path:
    return project.parent / f"{project.stem}.pdf"


def document_of(calculation: Calculation, full: bool = False) -> Document:
    info, engineer = calculation.project.info, calculation.project.info.engineer
    optional = [(info.about(name).label, getattr(info, name)) for name in ("number", "revision") if getattr(info, name)]
    cover = Cover(
        info.title,
        info.name,
        info.date,
        [("建設地", info.site), ("建築主", info.client), *optional],
        [(engineer.about(name).label, getattr(engineer, name)) for name in type(engineer).model_fields],
        PROGRAM,
    )
    # The project file's own name is left out, so that renaming it does not change the document.
    files = [(source.name or "プロジェクトファイル", source.content) for source in calculation.project.sources]
    return Document(cover, [Chapter(sheet, items) for sheet, items in calculation.chapters(full)], files)
