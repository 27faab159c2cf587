"""The earlier PDF, the list of changes, a signed PDF and the register all survive."""

import csv
import datetime
import hashlib
import io
import json
import os
import shutil
from pathlib import Path

import pytest

import jibandoc
from jibandoc._api import keeping
from jibandoc._api.watching import watch
from jibandoc.records import archive
from jibandoc.records.pdf_reading import read_record
from jibandoc.records.writing import write_unless_signed

from .keys import PASSWORD, Identity
from .support import ROOT, project

pytestmark = pytest.mark.xdist_group("nothing_lost")


def loaded(pressure):
    loads = {"long": {"pressure": pressure}, "short": {"pressure": pressure}}
    return project({"id": "F", "type": "spread_footing", "method": "table", "ground": "loam", "loads": loads})


def compared_with(path):
    return read_record(path).manifest.options["since"]


def digest(content):
    return hashlib.sha256(content).hexdigest()


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    """first.pdf, it signed, and a job that was then changed and built onto its own PDF."""
    root = tmp_path_factory.mktemp("made")
    (root / "job").mkdir()
    source, document = root / "job/project.json", root / "job/project.pdf"
    source.write_text(json.dumps(loaded(40)))
    jibandoc.build(source)
    shutil.copy(document, root / "first.pdf")
    (root / "key.p12").write_bytes(Identity("見本 太郎", Identity("架空の認証局")).p12)
    keeping.sign(document, root / "key.p12", PASSWORD, root / "signed.pdf", False, None)
    source.write_text(json.dumps(loaded(45)))
    result = jibandoc.build(source, since=root / "job/../job/project.pdf")
    (root / "warnings.txt").write_text("\n".join(result.warnings), "utf-8")
    return root


@pytest.fixture
def job(made, tmp_path):
    return shutil.copytree(made / "job", tmp_path / "job")


def test_since_onto_the_same_file_keeps_the_earlier_one(made):
    first = (made / "first.pdf").read_bytes()
    kept = made / f"job/project_前回_{digest(first)[:8]}.pdf"
    assert kept.read_bytes() == first and kept.name in (made / "warnings.txt").read_text("utf-8")
    assert compared_with(made / "job/project.pdf") == digest(first)


def test_the_kept_copy_replaces_no_other_file(run, made, write, tmp_path):
    first = (made / "first.pdf").read_bytes()
    other = write(f"p_前回_{digest(first)[:8]}.pdf", b"something else")
    result = run("build", write("p.json", loaded(51)), "--since", write("p.pdf", first))
    kept = tmp_path / f"{other.stem}_2.pdf"
    assert (result.exit_code, other.read_bytes(), kept.read_bytes()) == (1, b"something else", first)
    assert kept.name in result.stderr


def test_a_batch_keeps_the_list_of_changes(run, made, job, write):
    before = (job / "project.pdf").read_bytes()
    result = run("build", job)
    assert (result.exit_code, "変更なし" in result.stdout, (job / "project.pdf").read_bytes()) == (0, True, before)
    next(job.glob("*前回*")).rename(job / "提出済み.PDF")
    write("job/project.json", loaded(46))
    assert run("build", job).exit_code == 0 and (job / "project.pdf").read_bytes() != before
    assert compared_with(job / "project.pdf") == digest((made / "first.pdf").read_bytes())


def test_without_the_earlier_pdf_a_batch_leaves_the_document_alone(run, job):
    before = (job / "project.pdf").read_bytes()
    next(job.glob("*前回*")).unlink()
    assert run("build", job).exit_code == 0
    result = run("build", job, "--force")
    assert (result.exit_code, "変更箇所一覧" in result.stderr, (job / "project.pdf").read_bytes()) == (2, True, before)


def test_watch_compares_every_rebuild_with_the_first_pdf(made, write, tmp_path):
    first = (made / "first.pdf").read_bytes()
    out = write("p.pdf", first)
    outcomes = watch(write("p.json", loaded(41)), out, False, out, lambda _: write("p.json", loaded(51.5)))
    assert "前回の計算書" in next(outcomes).warnings[-1]
    assert next(outcomes).verdict == "ng" and compared_with(out) == digest(first)
    assert [path.read_bytes() for path in tmp_path.glob("*前回*")] == [first]


def test_watch_spares_a_pdf_that_was_signed_while_it_waited(made, write, tmp_path):
    out, signed = tmp_path / "p.pdf", (made / "signed.pdf").read_bytes()
    out.mkdir()  # stands for a viewer that holds it

    def sign_and_let_go(_):
        if out.is_dir():
            out.rmdir()
            out.write_bytes(signed)

    outcomes = watch(write("p.json", loaded(41)), out, False, None, sign_and_let_go)
    assert "書き込めません" in str(next(outcomes))
    assert "署名済み" in str(next(outcomes)) and out.read_bytes() == signed


def test_a_pdf_signed_while_the_new_one_goes_to_disk_is_spared(made, write, monkeypatch):
    out, signed = write("p.pdf", b"unsigned"), (made / "signed.pdf").read_bytes()
    monkeypatch.setattr(os, "fsync", lambda _: out.write_bytes(signed))
    with pytest.raises(jibandoc.InputError, match="署名済み"):
        write_unless_signed(out, b"new")
    assert out.read_bytes() == signed


@pytest.fixture
def kept(made, tmp_path):
    """Two undated records, added years ago."""
    for name, signers in (("signed.pdf", ["見本 太郎"]), ("first.pdf", [])):
        path = made / name
        archive.add(tmp_path / "kept", path.read_bytes(), read_record(path), signers, datetime.date(2020, 2, 29))
    return tmp_path / "kept"


def as_excel_saves(path):
    text = io.StringIO()
    rows = csv.reader(io.StringIO(path.read_text("utf-8-sig")))
    csv.writer(text).writerows(["2020/2/29" if cell == "2020-02-29" else cell for cell in row] for row in rows)
    path.write_bytes(text.getvalue().encode("cp932"))


@pytest.mark.parametrize("damage", [None, b"", b'{"format": 1, "records": [{'])
def test_a_lost_or_damaged_register_is_rebuilt_as_it_was(run, kept, damage):
    register = kept / "register.json"
    before = register.read_bytes()
    register.unlink() if damage is None else register.write_bytes(damage)
    as_excel_saves(kept / "register.csv")
    assert "archive rebuild" in run("archive", "check", kept).stderr
    assert (run("archive", "rebuild", kept).exit_code, register.read_bytes()) == (0, before)
    assert [path.read_bytes() for path in kept.glob("register.damaged-*")] == ([] if damage is None else [damage])
    assert run("archive", "check", kept).exit_code == 0


def test_the_records_alone_give_the_register_and_the_old_deadline(run, kept):
    (kept / "register.json").unlink()
    (kept / "register.csv").unlink()
    result = run("archive", "rebuild", kept)
    assert (result.exit_code, "分かりません" in result.stdout) == (0, True)
    assert sorted((e.signers, str(e.keep_until)) for e in archive.entries(kept)) == [
        ([], "2035-03-01"),
        (["見本 太郎"], "2035-03-01"),
    ]


@pytest.mark.parametrize("lost", [(), ("register.json",), ("register.json", "register.csv")])
def test_a_rebuild_hides_no_damage(run, made, kept, lost):
    first, second = (entry.file for entry in archive.entries(kept))
    (kept / first).unlink()
    shutil.copy(made / "job/project.pdf", kept / first)  # a sound PDF, but another
    (kept / second).unlink()
    for name in lost:
        (kept / name).unlink()
    assert run("archive", "rebuild", kept).exit_code == (2 if lost else 0)
    known = {"changed": [first], "missing": [second], "stray": []}
    assert archive.faults(kept) == ({"changed": [], "missing": [], "stray": [first]} if len(lost) == 2 else known)


def test_a_later_release_s_register_and_another_folder_are_left_alone(run, kept, tmp_path):
    later = '{"format": 2, "records": {"of another": "shape"}}'
    (kept / "register.json").write_text(later)
    assert (run("archive", "rebuild", kept).exit_code, (kept / "register.json").read_text()) == (2, later)
    assert (run("archive", "rebuild", tmp_path / "typo").exit_code, (tmp_path / "typo").exists()) == (2, False)


def test_the_register_of_release_0_1_0_is_rebuilt_from_its_records(run, tmp_path):
    frozen = ROOT / "tests/frozen/1/archive"
    shutil.copytree(frozen / "records", tmp_path / "records")
    assert run("archive", "rebuild", tmp_path).exit_code == 0
    old, new = ([e.model_dump(exclude={"added"}) for e in archive.entries(folder)] for folder in (frozen, tmp_path))
    assert new == old


def test_system_litter_is_no_fault_but_a_pdf_in_disguise_is(run, made, write, tmp_path):
    names = ["Thumbs.db", "desktop.ini", "Desktop.ini", ".DS_Store", "._x.pdf", "~$register.csv", "@eaDir/x/y"]
    for name in names:
        write(f"kept/{name}", b"litter")
        write(f"kept/records/{name}", b"litter")
    assert run("archive", "add", tmp_path / "kept", made / "first.pdf").exit_code == 0
    assert run("archive", "check", tmp_path / "kept").exit_code == 0
    write("kept/records/Thumbs.db", (made / "first.pdf").read_bytes())
    write("kept/notes.txt", "memo")
    assert archive.faults(tmp_path / "kept")["stray"] == ["notes.txt", "records/Thumbs.db"]


def hold(monkeypatch, method, held):
    real = getattr(Path, method)

    def refusing(path, *arguments, **options):
        if path == held:
            raise PermissionError(13, "in use", str(path))
        return real(path, *arguments, **options)

    monkeypatch.setattr(Path, method, refusing)


def test_a_held_temporary_file_does_not_stop_the_archive(run, made, write, tmp_path, monkeypatch):
    hold(monkeypatch, "unlink", write("kept/records/.jibandoc-0.tmp", b"left"))
    assert run("archive", "add", tmp_path / "kept", made / "first.pdf").exit_code == 0
    assert run("archive", "check", tmp_path / "kept").exit_code == 0


def test_a_held_record_is_not_called_lost(run, kept, monkeypatch):
    hold(monkeypatch, "open", kept / archive.entries(kept)[0].file)
    result = run("archive", "check", kept)
    assert (result.exit_code, "読めません" in result.stderr) == (2, True)
