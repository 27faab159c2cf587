"""Rebuilding, comparing, signing, verifying and archiving."""

import csv
import datetime
import io
import json
import os
import shutil
import subprocess
import sys
import zlib

import pdfplumber
import pytest
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader

import jibandoc
from jibandoc._api import keeping
from jibandoc._api.watching import watch
from jibandoc.records import archive, record
from jibandoc.records.indexed_reader import IndexedReader
from jibandoc.records.page_digests import page_digests
from jibandoc.records.pdf_reading import read_record
from jibandoc.records.revisions import list_paths
from jibandoc.writers.html.page import Page
from jibandoc.writers.html.pdf import write_pdf

from .keys import PASSWORD, Identity, timestamp_server
from .logs import exchange
from .support import project

pytestmark = pytest.mark.xdist_group("records")
needs_poppler = pytest.mark.skipif(not shutil.which("pdfsig"), reason="poppler-utils is not installed")

LOG = "下端深度,土質名,試験深度,N値\n3,細砂,1.15,10\n9,砂礫,4.15,{}\n"
PILE = {"id": "P", "type": "pile", "boring": "B", "method": "driven", "diameter": 400, "head_depth": 1, "tip_depth": 6}
PILE |= {
    "body": {"kind": "given", "capacity": {"long": 900, "short": 1800}},
    "loads": {"long": {"axial": 600}, "short": {"axial": 700}},
}
TINY = project({"id": "F", "type": "spread_footing", "method": "table", "ground": "loam"})


@pytest.fixture(scope="module")
def job(tmp_path_factory):
    """A built and signed project whose log lies outside its folder."""
    root = tmp_path_factory.mktemp("records")
    data = project(PILE, borings={"B": "../地盤/柱状図.csv"})
    data["project"] = {"name": "=架空の工事", "number": "K-1", "revision": "1", "date": "2024-02-29"}
    authority = Identity("架空の認証局", days=(-30, 9000))
    files = {
        "job/p.json": json.dumps(data).encode(),
        "地盤/柱状図.csv": LOG.format(50).encode("cp932"),
        "root.pem": authority.pem,
    }
    files |= {"a.p12": Identity("見本 太郎", authority).p12, "b.p12": Identity("見本 次郎", authority).p12}
    files |= {"old.p12": Identity("期限切れ", authority, (-20, -10)).p12, "other.pem": Identity("別の認証局").pem}
    for name, content in files.items():
        (root / name).parent.mkdir(exist_ok=True)
        (root / name).write_bytes(content)
    jibandoc.build(root / "job/p.json", root / "doc.pdf")
    keeping.sign(root / "doc.pdf", root / "a.p12", PASSWORD, root / "signed.pdf", True, None)
    return type("Job", (), {"root": root, "authority": authority, "__truediv__": lambda _, name: root / name})()


@pytest.fixture
def sign(run, job):
    def signed(source, key, output, *options, password=PASSWORD):
        return run("sign", source, "--key", job / key, "-o", output, *options, env={"JIBANDOC_KEY_PASSWORD": password})

    return signed


def verify(job, path):
    return jibandoc.verify(path, [job / "root.pem"])


def test_build_sign_archive_change_one_n_and_see_the_diff(run, job, tmp_path):
    assert run("verify", job / "signed.pdf", "--trust", job / "root.pem").exit_code == 0
    assert run("archive", "add", tmp_path / "kept", job / "signed.pdf").exit_code == 0
    (entry,) = json.loads(run("archive", "list", tmp_path / "kept", "--json").stdout)
    assert (entry["signers"], entry["keep_until"], entry["revision"]) == (["見本 太郎"], "2039-03-01", "1")
    kept = tmp_path / "kept" / entry["file"]
    assert run("extract", kept, "-o", tmp_path / "again").exit_code == 0
    assert run("diff", kept, tmp_path / "again/project.json").exit_code == 0

    next((tmp_path / "again").rglob("柱状図.csv")).write_text(LOG.format(30), "utf-8")
    result = run("diff", kept, tmp_path / "again/project.json", "--json")
    found = json.loads(result.stdout)
    assert result.exit_code == 1
    assert [(c["kind"], c["owner"], c["part"], c["field"], c["old"], c["new"]) for c in found["inputs"]] == [
        ("test", "B", "深度 4.15 m", "n", 50, 30)
    ]
    assert {"item": "P", "check": "長期押込み力", "old": "ok", "new": "ng", "cause": "input"} in found["verdicts"]
    assert next(c for c in found["results"] if c["key"] == "qp")["percent"] == pytest.approx(-40)
    text = run("diff", kept, tmp_path / "again/project.json").stdout
    assert text.index("判定（入力）") < text.index("深度 4.15 mの標準貫入試験")

    assert run("build", tmp_path / "again/project.json", "--since", kept, "-o", tmp_path / "new.pdf").exit_code == 1
    with pdfplumber.open(tmp_path / "new.pdf") as pdf:
        pages = [page.extract_text(y_tolerance=5) for page in pdf.pages]
    row = next(
        line for page in pages for line in page.splitlines() if "判定（入力）" in line and "長期押込み力" in line
    )
    assert "OK NG" in row and "▲変更" in pages[int(row.split()[-1]) - 1]


def test_the_same_inputs_give_the_same_bytes_anywhere(job, tmp_path):
    restored = jibandoc.extract(job / "doc.pdf", tmp_path / "別の 場所")
    assert restored.read_bytes() == (job / "job/p.json").read_bytes()
    elsewhere = os.environ | {
        "TZ": "America/Lima",
        "LC_ALL": "C",
        "SOURCE_DATE_EPOCH": "1234567890",
        "PYTHONHASHSEED": "7",
    }
    subprocess.run(
        [sys.executable, "-m", "jibandoc", "build", "project.json"],
        cwd=restored.parent,
        env=elsewhere,
        check=True,
        capture_output=True,
    )
    assert restored.with_suffix(".pdf").read_bytes() == (job / "doc.pdf").read_bytes()
    with pytest.raises(jibandoc.InputError, match="既にあります"):
        jibandoc.extract(job / "doc.pdf", restored.parent)


def forged(path, attached):
    path.write_bytes(write_pdf(Page("<p>x", []), attached))
    return path


def carrying(path, data, files, **changes):
    """A PDF whose record is made up."""
    sources = {"": json.dumps(data).encode(), **files}
    listed = [
        {"name": name, "attachment": f"a{i}", "sha256": record.sha256(content)}
        for i, (name, content) in enumerate(sources.items())
    ]
    manifest = {"format": 1, "program": jibandoc.__version__, "libraries": {}, "options": {}, "files": listed}
    manifest |= {
        "job": {"name": "x", "number": "", "revision": "", "date": None},
        "results": {"verdict": "unchecked", "items": []},
    }
    attached = {f"a{i}": content for i, content in enumerate(sources.values())}
    return forged(path, attached | {record.RECORD: json.dumps(manifest | changes).encode()})


def test_a_delivery_folder_elsewhere_is_restored(write, tmp_path):
    write("納品/DATA/BED0001.XML", exchange(name="No.1"))
    jibandoc.build(write("job/p.json", project(borings={"B": str(tmp_path / "納品")})))
    shutil.rmtree(tmp_path / "納品")
    restored = jibandoc.extract(tmp_path / "job/p.pdf", tmp_path / "again")
    assert not jibandoc.diff(tmp_path / "job/p.pdf", restored)["changed"]


def test_attachments_cannot_leave_the_folder_or_read_beyond_it(write, tmp_path):
    secret = write("secret.csv", LOG.format(7))
    names = [
        "../up.txt",
        str(tmp_path / "absolute.txt"),
        "C:\\x.txt",
        "a\\..\\..\\b",
        "PROJECT.JSON",
        "d",
        "d/e",
        "files/1/up.txt",
        "nul",
        "",
    ]
    pdf = carrying(tmp_path / "x.pdf", project(borings={"B": str(secret)}), {name or ".": b"planted" for name in names})
    restored = jibandoc.extract(pdf, tmp_path / "in/out")
    planted = [path for path in tmp_path.rglob("*") if path.is_file() and path.read_bytes() == b"planted"]
    assert len(planted) == len(names) and all(restored.parent in path.parents for path in planted)
    assert "埋め込まれていない" in jibandoc.verify(pdf)["recalculation"]["error"]
    with pytest.raises(jibandoc.InputError, match="フォルダの外"):
        jibandoc.check(restored)


def test_what_is_not_our_record_is_refused(run, write, tmp_path):
    packer = zlib.compressobj(1)
    bomb = b"".join(packer.compress(bytes(2**20)) for _ in range(201)) + packer.flush()
    cases = {
        "PDF として読めません": write("text.pdf", "hello"),
        "上限": write("bomb.pdf", b"%PDF-1.7\nstream\n" + bomb),
        "記録が埋め込まれていません": forged(tmp_path / "bare.pdf", {}),
        "壊れているか": forged(tmp_path / "bad.pdf", {record.RECORD: b"[]"}),
        "新しい形式": carrying(tmp_path / "new.pdf", TINY, {}, format=2),
    }
    for words, path in cases.items():
        for result in (
            run("extract", path, "-o", tmp_path / "out"),
            run("verify", path),
            run("archive", "add", tmp_path / "kept", path),
        ):
            assert (result.exit_code, words in result.stderr) == (2, True)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("program", ["0.0.1", jibandoc.__version__])
def test_other_results_are_listed_and_are_no_forged_signature(job, sign, write, tmp_path, program):
    results = jibandoc.check(write("p.json", TINY)).to_json()
    results["items"][0]["values"]["qa_long"]["value"] = 55
    sign(carrying(tmp_path / "x.pdf", TINY, {}, program=program, results=results), "a.p12", tmp_path / "y.pdf")
    report = verify(job, tmp_path / "y.pdf")
    assert (report["valid"], report["unchanged"], [d["key"] for d in report["recalculation"]["differences"]]) == (
        True,
        True,
        ["qa_long"],
    )
    found = jibandoc.diff(tmp_path / "y.pdf", tmp_path / "p.json")
    assert (found["inputs"], [(c["key"], c["cause"]) for c in found["results"]]) == ([], [("qa_long", "program")])


def test_diff_aligns_layers_and_ignores_units(write):
    def made(name, layers, depth, *more):
        ground = {"B": {"layers": [{"bottom": z, "name": soil, "n": 9} for z, soil in layers]}}
        return write(name, project(PILE | {"tip_depth": depth}, *more, borings=ground))

    old = made("a.json", [(3, "粘土"), (9, "砂")], 6)
    assert not jibandoc.diff(old, made("b.json", [("300 cm", "粘土"), (9, "砂")], "6000 mm"))["changed"]
    found = jibandoc.diff(old, made("c.json", [(1, "盛土"), (3, "粘土"), (9, "砂")], 7, *TINY["items"]))["inputs"]
    assert {(c["kind"], c["part"] or c["owner"]) for c in found} == {
        ("layer", "第1層 盛土"),
        ("item", "P"),
        ("item", "F"),
    }


def test_no_signature_and_an_untrusted_one_are_never_valid(run, job):
    for path, trust, words in (
        ("doc.pdf", "root.pem", "署名: ありません"),
        ("signed.pdf", "other.pem", "信頼できない"),
        ("signed.pdf", None, "信頼できない"),
    ):
        result = run("verify", job / path, *(["--trust", job / trust] if trust else []))
        assert (result.exit_code, words in result.stdout, "不合格" in result.stdout, "一致します" in result.stdout) == (
            1,
            True,
            True,
            True,
        )


def test_a_second_signer_does_not_break_the_first(job, sign, tmp_path):
    assert sign(job / "signed.pdf", "b.p12", tmp_path / "two.pdf", "--visible").exit_code == 0
    report = verify(job, tmp_path / "two.pdf")
    assert report["valid"] and [s["signer"] for s in report["signatures"]] == ["見本 太郎", "見本 次郎"]


@needs_poppler
def test_poppler_accepts_the_signature_and_lists_the_inputs(job):
    def output(*command):
        return subprocess.run([*command, job / "signed.pdf"], capture_output=True, encoding="utf-8", check=False).stdout

    assert "Signature is Valid" in output("pdfsig", "-nocert") and "Total document signed" in output(
        "pdfsig", "-nocert"
    )
    assert all(name in output("pdfdetach", "-list") for name in ("project.json", "柱状図.csv", record.RECORD))


def _revised(content, change):
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

    writer, output = IncrementalPdfFileWriter(io.BytesIO(content)), io.BytesIO()
    change(writer)
    writer.write(output)
    return output.getvalue()


def _paint_page(writer):
    from pyhanko.pdf_utils import generic

    writer.add_stream_to_page(2, writer.add_object(generic.StreamObject(stream_data=b"1 g 0 0 600 800 re f")))


def _replace_attachment(writer):
    from pyhanko.pdf_utils import generic

    reference = writer.root["/Names"]["/EmbeddedFiles"]["/Names"][1]["/EF"].raw_get("/F")
    writer.objects[0, reference.idnum] = generic.StreamObject(stream_data=b"{}")


def _cover_with_a_field(writer):
    from pyhanko.sign import fields

    fields.append_signature_field(writer, fields.SigFieldSpec("Cover", on_page=2, box=(0, 0, 600, 800)))


def _flip(content, position):
    return content[:position] + bytes([content[position] ^ 1]) + content[position + 1 :]


TAMPERINGS = {
    "a byte of a page": lambda pdf: _flip(pdf, pdf.index(b"stream") + 40),
    "a byte of an attachment": lambda pdf: _flip(pdf, pdf.index(b"stream", pdf.index(b"/EmbeddedFile")) + 20),
    "a page, by a revision": lambda pdf: _revised(pdf, _paint_page),
    "an attachment, by a revision": lambda pdf: _revised(pdf, _replace_attachment),
    "an empty field over a page": lambda pdf: _revised(pdf, _cover_with_a_field),
    "bytes after the end": lambda pdf: pdf + b"more\n",
    "a cut": lambda pdf: pdf[:-200],
}


@pytest.mark.parametrize("kind", TAMPERINGS)
def test_tampering_fails(run, job, write, sign, tmp_path, kind):
    path = write("x.pdf", TAMPERINGS[kind]((job / "signed.pdf").read_bytes()))
    result = run("verify", path, "--trust", job / "root.pem")
    assert (result.exit_code, "署名後の改変: あります" in result.stdout) == (1, True)
    assert (
        run("archive", "add", tmp_path / "kept", path).exit_code
        == sign(path, "b.p12", tmp_path / "y.pdf").exit_code
        == 2
    )


def test_a_wrong_password_an_expired_key_and_a_signed_target(run, job, sign, tmp_path):
    for key, password, words in (("a.p12", "違う", "パスワードが違う"), ("old.p12", PASSWORD, "有効期間")):
        result = sign(job / "doc.pdf", key, tmp_path / "x.pdf", password=password)
        assert (result.exit_code, words in result.stderr, (tmp_path / "x.pdf").exists()) == (2, True, False)
    before = (job / "signed.pdf").read_bytes()
    for result in (
        run("build", job / "job/p.json", "-o", job / "signed.pdf"),
        sign(job / "doc.pdf", "b.p12", job / "signed.pdf"),
    ):
        assert (result.exit_code, "上書きしません" in result.stderr, (job / "signed.pdf").read_bytes()) == (
            2,
            True,
            before,
        )


def test_a_timestamp_outlives_the_certificate_and_renewal_outlives_the_timestamp(run, job, sign, tmp_path, monkeypatch):
    stamped, renewed = tmp_path / "stamped.pdf", tmp_path / "renewed.pdf"
    with timestamp_server(Identity("架空の時刻認証局", job.authority, (-1, 1000), True)) as url:
        assert sign(job / "doc.pdf", "a.p12", stamped, "--timestamp", url).exit_code == 0
        failed = sign(job / "doc.pdf", "a.p12", tmp_path / "x.pdf", "--timestamp", url + "broken")
        assert (failed.exit_code, "タイムスタンプ" in failed.stderr) == (2, True)
    with timestamp_server(Identity("次の時刻認証局", job.authority, (-1, 6000), True)) as url:
        assert run("renew", stamped, "--timestamp", url, "-o", renewed).exit_code == 0
    assert b"/DSS" in stamped.read_bytes() and verify(job, stamped)["signatures"][0]["time_proven"]
    today = keeping.now()
    for days, expected in ((0, [True, True, True]), (500, [False, True, True]), (5000, [False, False, True])):
        monkeypatch.setattr(keeping, "now", lambda days=days: today + datetime.timedelta(days, 5))
        assert [verify(job, path)["valid"] for path in (job / "signed.pdf", stamped, renewed)] == expected


def test_the_shortcuts_through_a_pdf_find_what_the_library_finds(job):
    content = (job / "signed.pdf").read_bytes()
    plain, quick = PdfFileReader(io.BytesIO(content)), IndexedReader(content)
    assert page_digests(quick) == page_digests(plain)

    whole, pruned = plain.get_historical_resolver(0), quick.get_historical_resolver(0)
    whole._load_reverse_xref_cache()
    list_paths(pruned)
    rewritten = [ref for ref in plain.xrefs.explicit_refs_in_revision(1) if whole._get_usages_of_ref(ref)]
    assert len(rewritten) >= 2  # the catalogue and the cover
    assert list(map(pruned._get_usages_of_ref, rewritten)) == list(map(whole._get_usages_of_ref, rewritten))
    label = next(iter(dict.values(whole.root["/Pages"]["/Kids"][0]["/Resources"]["/XObject"]))).reference
    assert whole._get_usages_of_ref(label) and not pruned._get_usages_of_ref(label)


def test_a_font_written_again_after_signing_is_a_change(job, tmp_path):
    writer = IncrementalPdfFileWriter(io.BytesIO((job / "signed.pdf").read_bytes()))
    font = next(iter(dict.values(writer.root["/Pages"]["/Kids"][0]["/Resources"]["/Font"]))).get_object()
    del font["/ToUnicode"]
    writer.update_container(font)
    with (tmp_path / "changed.pdf").open("wb") as output:
        writer.write(output)
    assert verify(job, tmp_path / "changed.pdf")["signatures"][0]["unchanged"] is False


def test_the_archive_is_searched_and_checked(run, job, tmp_path):
    kept = tmp_path / "kept"
    run("archive", "add", kept, job / "signed.pdf", job / "doc.pdf", job / "signed.pdf")

    def listed(*options):
        return len(json.loads(run("archive", "list", kept, "--json", *options).stdout))

    assert [
        listed(),
        listed("--job", "ｋ-1"),
        listed("--job", "他"),
        listed("--from", "令和6年3月1日"),
        listed("--to", "2024-02-29"),
    ] == [2, 2, 0, 0, 2]
    assert (kept / "register.csv").read_text("utf-8-sig").splitlines()[1].startswith("'=架空の工事,K-1,1,2024-02-29")
    assert run("archive", "check", kept).exit_code == 0
    first, second = (entry.file for entry in archive.entries(kept))
    (kept / first).chmod(0o644)
    (kept / first).write_bytes(b"changed")
    (kept / second).unlink()
    (kept / "records/stray.pdf").write_bytes(b"")
    result = run("archive", "check", kept, "--json")
    assert (result.exit_code, json.loads(result.stdout)) == (
        1,
        {"changed": [first], "missing": [second], "stray": ["records/stray.pdf"]},
    )
    assert (run("archive", "add", kept, job / "signed.pdf").exit_code, (kept / first).read_bytes()) == (2, b"changed")


ADDING = """
import datetime, pathlib, sys
from jibandoc.records import archive, pdf_reading
source = pathlib.Path(sys.argv[2])
record = pdf_reading.read_record(source)
for i in range(15):
    content = source.read_bytes() + f"{sys.argv[3]}{i}".encode()
    archive.add(pathlib.Path(sys.argv[1]), content, record, [], datetime.date.today())
"""
# Dies without any clean-up just before the nth file would take its place.
KILLED = """
import os, sys
from jibandoc.cli import main
left, replace = [int(sys.argv.pop(1))], os.replace
def dying(*arguments):
    left[0] -= 1
    return replace(*arguments) if left[0] else os._exit(9)
os.replace = dying
main()
"""


def test_two_writers_lose_nothing(job, tmp_path):
    writers = [subprocess.Popen([sys.executable, "-c", ADDING, tmp_path, job / "doc.pdf", name]) for name in "ab"]
    assert [writer.wait() for writer in writers] == [0, 0]
    assert len(archive.entries(tmp_path)) == 30 and not any(archive.faults(tmp_path).values())


@pytest.mark.parametrize("step", [1, 2, 3])
def test_a_kill_during_archive_add_loses_nothing(run, job, tmp_path, step):
    run("archive", "add", tmp_path, job / "doc.pdf")
    assert (
        subprocess.run(
            [sys.executable, "-c", KILLED, str(step), "archive", "add", tmp_path, job / "signed.pdf"], check=False
        ).returncode
        == 9
    )
    assert archive.faults(tmp_path)["changed"] == archive.faults(tmp_path)["missing"] == []
    assert (
        run("archive", "add", tmp_path, job / "signed.pdf").exit_code
        == run("archive", "check", tmp_path).exit_code
        == 0
    )
    assert len(archive.entries(tmp_path)) == 2 and not list(tmp_path.rglob("*.tmp"))


def test_a_kill_during_build_keeps_the_old_document(job, write):
    old = write("p.pdf", (job / "doc.pdf").read_bytes())
    assert (
        subprocess.run([sys.executable, "-c", KILLED, "1", "build", write("p.json", TINY)], check=False).returncode == 9
    )
    assert old.read_bytes() == (job / "doc.pdf").read_bytes()


def test_many_projects_with_one_failure_and_then_a_rerun(run, write, tmp_path):
    write("a/project.json", TINY | {"project": {"name": "@SUM(1)"}})
    write("b/other.json", project(borings={"B": "log.csv"}))
    write("b/log.csv", LOG.format(9))
    write("b/rules.json", {"name": "プロジェクトではない"})
    write("c/project.json", "{")

    def states():
        result = run("build", tmp_path)
        rows = list(csv.reader(io.StringIO((tmp_path / "jibandoc-summary.csv").read_text("utf-8-sig"))))
        assert (result.exit_code, rows[1][1]) == (2, "'@SUM(1)")
        return [row[2] for row in rows[1:]]

    assert states() == ["作成", "作成", "失敗"]
    assert states() == ["変更なし", "変更なし", "失敗"]
    write("b/log.csv", LOG.format(10))
    assert states() == ["変更なし", "作成", "失敗"]
    assert b"4.15,10" in read_record(tmp_path / "b/other.pdf").sources[1].content


def test_watch_survives_a_half_saved_file_and_a_held_document(write, tmp_path):
    """Each pause of the watcher lets the user do one thing."""
    log, out = write("log.csv", LOG.format(50)), tmp_path / "p.html"

    def hold():
        out.unlink()
        out.mkdir()
        log.write_text(LOG.format(30) + "\n", "utf-8")

    idle = [lambda: None]
    deeds = iter([*idle * 2, lambda: log.write_text("下端深", "utf-8"), *idle, hold, *idle * 3, out.rmdir, *idle])
    outcomes = watch(
        write("p.json", project(PILE, borings={"B": "log.csv"})), out, False, None, lambda _: next(deeds)()
    )
    assert next(outcomes).verdict == "unchecked"  # nothing fails, and the pile has no horizontal load
    good = out.read_bytes()
    assert "見出し" in str(next(outcomes)) and out.read_bytes() == good
    assert "書き込めません" in str(next(outcomes))
    assert next(outcomes).verdict == "ng" and out.read_bytes() != good
