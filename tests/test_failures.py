"""Exit status 1 means NG, so no failure may have it. And what Japanese Windows does to arguments and output."""

import errno
import json
import multiprocessing
import os
import subprocess
import sys
import tempfile
from pathlib import Path, PurePosixPath, PureWindowsPath

import pytest

import jibandoc
from jibandoc._api import batch, building, loading
from jibandoc._api.watching import watch
from jibandoc.cli import streams, wildcards
from jibandoc.records import writing

from .support import project

FOOTING = {"id": "F", "type": "spread_footing", "method": "table", "ground": "loam"}
LOADED = project(FOOTING | {"loads": {"long": {"pressure": 40}, "short": {"pressure": 40}}})


class Panic(BaseException):
    """What an extension written in Rust raises."""


def raising(error):
    def fail(*_, **__):
        raise error

    return fail


def command(*arguments, stdout=subprocess.PIPE, **variables):
    line = [sys.executable, "-m", "jibandoc", *arguments]
    return subprocess.run(line, stdout=stdout, stderr=subprocess.PIPE, env=os.environ | variables, check=False)


@pytest.mark.parametrize(
    ("error", "status", "words"),
    [
        (OSError(errno.ENOSPC, "secret"), 2, "空きがありません"),
        (PermissionError(errno.EACCES, "secret", "held.tmp"), 2, "held.tmp"),
        (OSError("secret"), 2, "OS のエラー"),
        (MemoryError(), 2, "メモリ"),
        (ImportError("secret", name="numpy"), 2, "numpy"),
        (ZeroDivisionError("secret"), 3, "ZeroDivisionError、_api/loading.py"),
        (EOFError("secret"), 3, "不具合"),
        (Panic("secret"), 3, "不具合"),
    ],
)
def test_any_exception_is_told_in_japanese(run, write, tmp_path, monkeypatch, error, status, words):
    monkeypatch.setattr(loading, "calculate", raising(error))
    path = write("project.json", LOADED)
    for arguments in (["check", path], ["build", path], ["diff", path, path], ["build", tmp_path]):
        result = run(*arguments)
        assert (result.exit_code, words in result.stderr, "対処" in result.stderr) == (status, True, True)
        assert "Traceback" not in result.output and "secret" not in result.output


def test_the_traceback_can_be_asked_for(run, write, monkeypatch):
    monkeypatch.setattr(loading, "calculate", raising(KeyError("k")))
    result = run("check", write("p.json", LOADED), env={"JIBANDOC_TRACEBACK": "1"})
    assert (result.exit_code, "KeyError: 'k'" in result.stderr) == (3, True)


def test_a_library_that_cannot_be_imported(write, tmp_path):
    write("lib/pydantic.py", "raise ImportError('DLL load failed', name='pydantic')")
    paths = os.pathsep.join((str(tmp_path / "lib"), str(Path(jibandoc.__file__).parent.parent)))
    done = command("check", write("p.json", LOADED), PYTHONPATH=paths, PYTHONIOENCODING="utf-8")
    assert (done.returncode, "pydantic を読み込めません" in done.stderr.decode()) == (2, True)


def test_no_temporary_folder_can_be_written(run, write, monkeypatch):
    none = raising(FileNotFoundError(errno.ENOENT, "No usable temporary directory found"))
    monkeypatch.setattr(tempfile, "gettempdir", none)
    monkeypatch.setattr(building, "write_pdf", none)
    result = run("build", write("p.json", LOADED))
    assert (result.exit_code, "一時フォルダ" in result.stderr, "TEMP" in result.stderr) == (2, True, True)


@pytest.mark.skipif(multiprocessing.get_start_method() != "fork", reason="the workers must inherit the fault")
@pytest.mark.parametrize(("fault", "status"), [(raising(Panic()), 3), (lambda: os._exit(9), 2)])
def test_a_worker_s_failure_names_its_project(run, write, tmp_path, monkeypatch, fault, status):
    real = batch.load
    monkeypatch.setattr(batch, "load", lambda path: fault() if path.parent.name == "bad" else real(path))
    monkeypatch.setattr(batch, "build_loaded", lambda *_: jibandoc.check(LOADED))
    bad, _ = write("bad/project.json", LOADED), write("good/project.json", LOADED)
    result = run("build", tmp_path, "--jobs", 2)
    _, *rows = (tmp_path / "jibandoc-summary.csv").read_text("utf-8-sig").split(f"\n{tmp_path}")
    assert (result.exit_code, f"エラー: {bad}" in result.stderr, len(rows)) == (status, True, 2)
    assert status == 2 or ",作成," in rows[1]  # a worker that dies may take the others along


def test_watch_outlives_a_failure(write, tmp_path, monkeypatch):
    def mend(_):
        monkeypatch.undo()
        write("p.json", json.dumps(LOADED, indent=1))

    monkeypatch.setattr(building, "render", raising(OSError(errno.ENOSPC, "full")))
    outcomes = watch(write("p.json", LOADED), tmp_path / "p.html", False, None, mend)
    assert "空きがありません" in str(next(outcomes)) and next(outcomes).items[0].id == "F"


@pytest.mark.parametrize("arguments", [["--help"], ["clauses"]], ids=["click", "rich"])
def test_a_closed_pipe(arguments):
    reading, writing_end = os.pipe()
    os.close(reading)
    done = command(*arguments, stdout=writing_end)
    os.close(writing_end)
    assert done.returncode == 2 and b"Error" not in done.stderr


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="there is no device that is always full")
def test_output_to_a_full_disk():
    with Path("/dev/full").open("wb") as full:
        done = command("--help", stdout=full, PYTHONIOENCODING="utf-8")
    assert (done.returncode, "空きがありません" in done.stderr.decode(), b"Error" in done.stderr) == (2, True, False)


def test_a_new_file_that_a_scanner_holds_for_a_moment(tmp_path, monkeypatch):
    attempts = [os.replace, raising(PermissionError(errno.EACCES, "in use"))]
    monkeypatch.setattr(os, "replace", lambda *names: attempts.pop()(*names))
    writing.write_atomically(tmp_path / "out", b"new")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"new"]


def test_projects_on_several_drives_get_a_folder_each():
    def arranged(kind, *names):
        return [path.as_posix() for path in batch.arranged([kind(name) for name in names])]

    names = r"C:\w\a\p.json", r"D:\w\a\p.json", r"C:\w\b\p.json", r"\\nas\設計\a\p.json"
    assert arranged(PureWindowsPath, *names) == ["C/a/p.json", "D/p.json", "C/b/p.json", "nas_設計/p.json"]
    assert arranged(PureWindowsPath, names[0], names[2]) == ["a/p.json", "b/p.json"]
    assert arranged(PurePosixPath, "/a/p.json", "/b/c/p.json") == ["a/p.json", "b/c/p.json"]


def test_only_stars_and_question_marks_are_wildcards(write, tmp_path, monkeypatch):
    for name in ("計算書1.pdf", "計算書[1].pdf", "計算書2.pdf", "[案]/a.pdf", "案/b.pdf", "%JOB%.txt"):
        write(name, "")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("JOB", "案")
    literal = ["計算書[1].pdf", "計算書[2].pdf", "%JOB%.txt", "~$a.pdf", "100%%$$.pdf", "none*.pdf"]
    assert wildcards.expanded(literal) == literal
    found = wildcards.expanded(["計算書?.pdf", "[案]/*.pdf", "%JOB%/*.pdf", "~/a.pdf"])
    expected = ["計算書1.pdf", "計算書2.pdf", "[案]/a.pdf", "案/b.pdf", Path.home() / "a.pdf"]
    assert list(map(Path, found)) == list(map(Path, expected))


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("— kN/m² m³ cm⁴ kN·m", "- kN/m2 m3 cm4 kN･m"),
        ("10³ 10⁻¹² x² 1½", "10^3 10^-12 x^2 1(1/2)"),
        ("ℓ ≤ ø ≥ é", "l ≦ φ ≧ e"),
        ("𠮷田 髙橋 葛\U000e0100 ① 🙂 \udc83", "吉田 髙橋 葛 ① 〓 ?"),
    ],
)
def test_what_cp932_lacks_is_transliterated(text, written):
    assert text.encode("cp932", streams.transliterating("cp932")).decode("cp932") == written


@pytest.mark.parametrize(("encoding", "read_as", "unit"), [("cp932", "cp932", "kN/m2"), ("cp1252", "utf-8", "kN/m²")])
def test_a_pipe_shows_no_escapes(write, encoding, read_as, unit):
    data = project(*LOADED["items"], FOOTING | {"id": "G"})
    printed = command("check", write("p.json", data), PYTHONIOENCODING=encoding).stdout.decode(read_as)
    assert unit in printed and "総合判定" in printed and "\\" not in printed and "〓" not in printed
