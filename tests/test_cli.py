import json
import subprocess
import sys
import zipfile

import pytest

import jibandoc

from .support import ROOT, project

FOOTING = {"id": "[red]F", "type": "spread_footing", "method": "table", "ground": "loam"}
BELOW_THE_BASE = ("weak_layer", "settlement", "liquefaction", "uplift")


def loaded(pressure):
    loads = {"long": {"pressure": pressure}, "short": {"pressure": pressure}}
    return project(FOOTING | {"loads": loads, "elsewhere": dict.fromkeys(BELOW_THE_BASE, "地盤調査報告書による")})


@pytest.mark.parametrize(
    ("data", "status", "word"), [(loaded(50), 0, "OK"), (loaded(51), 1, "NG"), (project(FOOTING), 0, "未検討")]
)
def test_exit_status_and_the_document_is_written_either_way(run, write, tmp_path, data, status, word):
    result = run("build", write("p.json", data), "-o", tmp_path / "out.html")
    assert (result.exit_code, (tmp_path / "out.html").exists()) == (status, True)
    assert f"総合判定: {word}" in result.stdout and "[red]F" in result.stdout and "照合 U" in result.stdout


def test_check_json(run, write):
    data = json.loads(run("check", write("p.json", loaded(40)), "--json").stdout)
    (item,) = data["items"]
    assert (data["format"], data["verdict"], item["type"], item["verdict"]) == (1, "ok", "spread_footing", "ok")
    assert item["values"]["qa_short"] == {"value": 100, "unit": "kN/m2"}
    assert item["checks"][0]["ratio"] == pytest.approx(0.8)
    assert {"symbol": "Sqa", "clause": "令 第93条", "substituted": "2 * 50.0", "result": "100.0"}.items() <= item[
        "steps"
    ][1].items()


def test_bad_input_leaves_the_old_document_alone(run, write, tmp_path):
    old = write("p.pdf", b"the last good one")
    result = run("build", write("p.json", project(FOOTING | {"width": -1})))
    assert (result.exit_code, old.read_bytes()) == (2, b"the last good one")
    assert all(word in result.stderr for word in ("p.json", "width", "原因", "対処"))
    assert sorted(path.name for path in tmp_path.iterdir()) == ["p.json", "p.pdf"]


def test_an_output_that_cannot_be_written_leaves_no_litter(run, write, tmp_path):
    (tmp_path / "out.html").mkdir()
    result = run("build", write("p.json", loaded(40)), "-o", tmp_path / "out.html")
    assert (result.exit_code, "書き込めません" in result.stderr) == (2, True)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["out.html", "p.json"]


@pytest.mark.parametrize(
    "arguments", [["frob"], ["check"], ["check", "a", "b"], ["check", "--jsn", "a"], ["build", "a", "-o"]]
)
def test_usage_errors_are_japanese(run, arguments):
    result = run(*arguments)
    assert (result.exit_code, result.stderr.startswith("エラー")) == (2, True)


def test_init_makes_a_project_that_passes_and_never_overwrites(run, tmp_path):
    assert run("init", tmp_path).exit_code == 0
    assert jibandoc.check(tmp_path / "project.json").verdict == "ok"
    (tmp_path / "project.json").write_text("mine")
    assert (run("init", tmp_path).exit_code, (tmp_path / "project.json").read_text()) == (2, "mine")


def test_version_clauses_and_schema(run):
    assert run("--version").stdout == f"jibandoc {jibandoc.__version__}\n"
    grades = {(row["standard"], row["article"]): row["grade"] for row in json.loads(run("clauses", "--json").stdout)}
    assert (grades["令", "第93条"], grades["告示1113号", "第2 表(1)"], grades["告示1113号", "第5 第一号"]) == (
        "L",
        "T",
        "U",
    )
    assert "第93条" in run("clauses").stdout
    assert "items" in json.loads(run("schema").stdout)["properties"]


def test_without_pango_build_explains_and_html_still_works(run, write, tmp_path, monkeypatch):
    write("lib/weasyprint.py", "print('English advice'); raise OSError('cannot load library libpango')")
    monkeypatch.syspath_prepend(tmp_path / "lib")
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    path = write("p.json", loaded(40))
    result = run("build", path)
    assert result.exit_code == 2 and "English" not in result.output
    assert all(system in result.stderr for system in ("Windows", "macOS", "Linux"))
    assert run("build", path, "-o", tmp_path / "p.html").exit_code == run("check", path).exit_code == 0


def test_the_wheel_works_outside_the_checkout(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "site")
    for arguments in (["init", "job"], ["build", "job/project.json", "-o", "job.html"]):
        subprocess.run([sys.executable, "-m", "jibandoc", *arguments], cwd=tmp_path / "site", check=True)
    assert "柱状図" in (tmp_path / "site/job.html").read_text("utf-8")
    assert (tmp_path / "site/jibandoc/_data/fonts/LICENSE-STIX.txt").exists()
