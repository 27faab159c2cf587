"""What users stored with a release still opens whole. The files in frozen/ are never rewritten."""

import json
from pathlib import Path

import pytest

import jibandoc

FIRST = Path(__file__).parent / "frozen/1"


@pytest.mark.parametrize(("name", "count"), [("site", 18), ("starter", 6), ("extracted", 1)])
def test_a_project(name, count, tmp_path):
    result = jibandoc.build(FIRST / name / "project.json", tmp_path / "out.html")
    assert len(result.items) == count
    assert all(item.checks for item in result.items if item.type != "pile_group")


def test_a_signed_pdf(tmp_path):
    (pdf,) = (FIRST / "archive/records").iterdir()
    report = jibandoc.verify(pdf, [FIRST / "root.pem"])
    assert (report["valid"], report["recalculation"]["error"]) == (True, None)
    restored = jibandoc.extract(pdf, tmp_path / "job")
    assert restored.read_bytes() == (FIRST / "extracted/project.json").read_bytes()
    assert jibandoc.diff(pdf, restored)["inputs"] == []


def test_an_archive(run):
    assert run("archive", "check", FIRST / "archive").exit_code == 0
    (entry,) = json.loads(run("archive", "list", FIRST / "archive", "--json").stdout)
    assert (entry["job"], entry["signers"], entry["keep_until"]) == ("（架空）保存見本", ["見本 太郎"], "2041-04-01")
