"""From a calculation to its document."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from .._version import __version__
from ..calc import refusal
from ..document.model import Changes, Chapter, Cover, Document, Look
from ..project.calculation import Calculation
from ..records.record import attachments
from ..records.writing import spare_signed, write_unless_signed
from ..writers.html.page import render
from ..writers.html.pdf import write_pdf
from ..writers.html.screen import fit_for_browser
from .comparing import changes_since, snapshot
from .earlier import is_same_file, keep_earlier, kept_note
from .loading import Progress, StrPath, collecting_rarely, load, silent
from .results import Result, result_of

PROGRAM = f"jibandoc {__version__}"


def build(
    project: StrPath,
    output: StrPath | None = None,
    *,
    full: bool = False,
    since: StrPath | None = None,
    progress: Progress = silent,
) -> Result:
    """Calculate a project file and write its document, as PDF or HTML by the suffix of `output`.

    The default output is the project's name with `.pdf`. `full` prints every row of a design table in full.
    `since` is an earlier PDF or project, against which the changes are listed and marked. `progress` is called
    with a short Japanese message now and then. On InputError nothing is written; a signed PDF is never replaced.
    If `since` is the output itself, it is first copied to another name, which a warning gives.
    """
    path = Path(project)
    target = default_output(path) if output is None else Path(output)
    return build_loaded(load(path, progress), target, full, None if since is None else Path(since), progress)


@collecting_rarely()
def build_loaded(
    calculation: Calculation, target: Path, full: bool, since: Path | None = None, progress: Progress = silent
) -> Result:
    if target.suffix.lower() not in (".pdf", ".html", ".htm"):
        raise refusal("出力の形式を決められません。", "名前を .pdf か .html で終えてください。", file=str(target))
    spare_signed(target)
    earlier = snapshot(since) if since else None
    progress("組版しています")
    document = document_of(calculation, full, changes_since(earlier, calculation) if earlier else None)
    page = render(document)
    result = result_of(calculation)
    if target.suffix.lower() == ".pdf":
        options = options_of(full, earlier and earlier.digest)
        attached = partial(attachments, calculation.project, result.to_json(), options)
        content = write_pdf(page, attached, lambda number: progress(f"組版しています（{number} ページ）"))
    else:
        page = fit_for_browser(page, document)
        content = page.self_contained()
    notes = [kept_note(keep_earlier(target))] if since and is_same_file(since, target) else []
    write_unless_signed(target, content)
    return replace(result, warnings=(*result.warnings, *page.warnings, *notes))


def options_of(full: bool, since: object) -> dict[str, Any]:
    return {"full": full, "since": since}


def default_output(project: Path) -> Path:
    return project.parent / f"{project.stem}.pdf"


def document_of(calculation: Calculation, full: bool = False, changes: Changes | None = None) -> Document:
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
    added, office = calculation.project.additions, calculation.project.additions.office
    header = office.header or f"{info.name}　{info.title}"
    look = Look(office.name, office.cover, added.logo, header, info.first_page, added.overrides)
    chapters = [Chapter(sheet, items) for sheet, items in calculation.chapters(full)]
    return Document(cover, look, chapters, files, calculation.limits, changes)
