"""Deliveries of our own making, as folders and zipped."""

import io
import struct
import zipfile

import pytest

import jibandoc
from jibandoc._api.watching import watch

from .logs import exchange, index, sample, site, summary
from .support import calculated, problems, project

FOOTING = {"id": "F", "type": "spread_footing", "boring": "B", "width": 2, "length": 2, "depth": 1.5}


def members(qu=60):
    """Two borings, with the index files that a real delivery has. The first is clay with a tested qu."""
    files = {
        "BORING/BORING.XML": index("No.1", "No.2"),
        "BORING/DATA/BED0001.XML": exchange([(10, "粘土")], name="No.1", water=[(9,)]),
        "BORING/DATA/BED0002.XML": exchange(name="No.2"),
        "BORING/TEST/GRNDTST.XML": index("No.1", root="GRNDTST"),
        "BORING/TEST/STB0001.XML": summary(sample(2, 一軸圧縮強さ=qu), header=site("No.1", 1)),
        "BORING/LOG/BRG0001.PDF": "%PDF-1.4",
    }
    return {name: text.encode("cp932") for name, text in files.items()}


def zipped(files, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def unflagged(files, folder):
    """As Windows and macOS write a name: its bytes, without the flag that says UTF-8."""
    stand_in = "#" * len(folder)
    content = zipped({stand_in + name: data for name, data in files.items()})
    return content.replace(stand_in.encode(), folder)


def error_of(path):
    (entry,) = jibandoc.read_borings(path)
    return entry["error"]


@pytest.fixture
def folder(write, tmp_path):
    for name, content in members().items():
        write(f"job/{name}", content)
    return tmp_path / "job"


def test_the_index_is_no_boring(folder, tmp_path):
    assert [entry["name"] for entry in jibandoc.read_borings(folder)] == ["No.1", "No.2"]
    chosen = calculated(project(borings={"B": {"file": "job/BORING", "select": "No.1"}}), tmp_path).project
    assert chosen.borings["B"].reading("qu", 2).number == 60
    (folder / "BORING/DATA/BED0002.XML").unlink()
    assert calculated(project(borings={"B": "job"}), tmp_path).project.borings["B"].name == "No.1"
    assert "管理ファイル" in error_of(folder / "BORING/BORING.XML")


def test_a_log_is_known_by_its_root(write, tmp_path):
    write("job/柱状図.xml", exchange().replace("<!DOCTYPE", f"<!-- <BORING> {'.' * 3000} --><!DOCTYPE"))
    write("job/memo.xml", "<!-- <ボーリング情報> --><memo/>")
    assert [entry["name"] for entry in jibandoc.read_borings(tmp_path / "job")] == ["B-1"]


@pytest.mark.parametrize(
    ("content", "inner"),
    [
        (zipped(members()), ""),
        (zipped(members(), zipfile.ZIP_STORED), ""),
        (zipped({f"成果/納品/{name}": data for name, data in members().items()}), "成果/納品/"),
        (unflagged(members(), "地表調査/".encode("cp932")), "地表調査/"),  # 表 ends in the byte of a backslash
        (unflagged(members(), "テ\u3099ータ/".encode()), "データ/"),
        (zipped({name.replace("/", "\\"): data for name, data in members().items()}), ""),
        (zipped(members() | {"__MACOSX/BORING/DATA/._BED0001.XML": b"\0\5", "__MACOSX/BED0003.XML": b"\0"}), ""),
        (zipped(members() | {"BORING/PIC/core.bmp": bytes(21 * 2**20)}), ""),
    ],
    ids=["deflated", "stored", "nested", "cp932", "macOS names", "backslashes", "__MACOSX", "large photograph"],
)
def test_a_zip_is_read_as_the_folder(write, folder, content, inner):
    path = write("job.zip", content)
    entries = jibandoc.read_borings(path)
    assert [entry.pop("file") for entry in entries] == [f"{path}/{inner}BORING/DATA/BED000{n}.XML" for n in (1, 2)]
    assert entries == [{k: v for k, v in entry.items() if k != "file"} for entry in jibandoc.read_borings(folder)]
    assert entries[0]["samples"][0]["qu"] == 60


def patched(content, offset, form, value):
    """With one field of the first entry of the directory changed."""
    changed = bytearray(content)
    struct.pack_into(form, changed, content.index(b"PK\x01\x02") + offset, value)
    return bytes(changed)


ONE_LOG = {"BED0001.XML": exchange()}


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (lambda: patched(zipped(ONE_LOG), 24, "<I", 20 * 2**20 + 1), "展開すると上限の 20 MB"),
        (lambda: zipped(ONE_LOG | dict.fromkeys(map(str, range(20_000)), b""), zipfile.ZIP_STORED), "20000 個"),
        (lambda: patched(zipped(ONE_LOG), 8, "<H", 1), "パスワード"),
        (lambda: zipped(ONE_LOG, zipfile.ZIP_BZIP2), "圧縮方式"),
        (lambda: zipped({"a/BED0001.XML": "", "a\\BED0001.XML": ""}), "同じ名前"),
    ],
    ids=["bytes", "entries", "password", "method", "doubled"],
)
def test_a_zip_is_refused_before_anything_is_inflated(write, monkeypatch, content, words):
    path = write("job.zip", content())
    monkeypatch.delattr(zipfile.ZipFile, "open")
    assert words in error_of(path)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (zipped(ONE_LOG)[:-40], "ZIP として読めません"),
        (patched(zipped(ONE_LOG), 24, "<I", 100), "ZIP として読めません"),
        (zipped({}), "入っていません"),
        (zipped({"LOG/BRG0001.PDF": "%PDF"}), "入っていません"),
    ],
    ids=["cut short", "longer than declared", "empty", "no log"],
)
def test_an_unusable_zip(write, content, words):
    assert words in error_of(write("job.zip", content))


def test_a_workbook_is_no_delivery(write, tmp_path):
    assert "Excel" in error_of(write("log.zip", zipped({"xl/workbook.xml": "<", "BED0001.XML": exchange()})))
    write("b.xml", exchange())
    write("job.zip", zipped(members()))
    assert "ZIP" in problems(project(borings={"B": {"file": "b.xml", "tests": "job.zip"}}), tmp_path)[0].cause


def test_a_zip_is_embedded_extracted_and_compared(write, tmp_path):
    archive = write("job.zip", zipped(members(qu=60)))
    path = write("project.json", project(FOOTING, borings={"B": {"file": "job.zip", "select": "No.1"}}))
    jibandoc.build(path, pdf := tmp_path / "out.pdf")
    restored = jibandoc.extract(pdf, tmp_path / "again")
    assert (restored.parent / "job.zip").read_bytes() == archive.read_bytes()
    assert not jibandoc.diff(pdf, restored)["changed"]
    write("job.zip", zipped(members(qu=80)))
    assert [(c["field"], c["old"], c["new"]) for c in jibandoc.diff(pdf, path)["inputs"]] == [("qu", 60, 80)]


def bearing_after(change, source, write, tmp_path):
    """qa of the footing as a watcher builds it, before and after the change."""
    path = write("project.json", project(FOOTING, borings={"B": {"file": source, "select": "No.1"}}))
    steps = iter([change, lambda: None])
    builds = watch(path, tmp_path / "out.html", False, None, lambda _: next(steps)())
    return [next(builds).items[0].values["qa_long"].value for _ in range(2)]


# With φ = 0, qa = (α·C·5.1 + γ·Df) / 3, where α = 1.2 and C = qu / 2.
QA = {qu: pytest.approx((1.2 * qu / 2 * 5.1 + 16 * 1.5) / 3) for qu in (40, 60, 120)}


def test_a_zip_is_watched(write, tmp_path):
    write("job.zip", zipped(members()))
    seen = bearing_after(lambda: write("job.zip", zipped(members(120), zipfile.ZIP_STORED)), "job.zip", write, tmp_path)
    assert seen == [QA[60], QA[120]]


def test_a_summary_that_arrives_in_a_watched_folder(folder, write, tmp_path):
    weaker = members(40)["BORING/TEST/STB0001.XML"]
    seen = bearing_after(lambda: write("job/BORING/TEST/STLIST.XML", weaker), "job", write, tmp_path)
    assert seen == [QA[60], QA[40]]


@pytest.mark.parametrize(
    ("claimed", "owner", "words"),
    [
        (("K0.9-B", 1, 7), "K0.9-B", None),
        (("KO.9-B", 1, 7), "K0.9-B", "書き違い"),
        (("KO.9-B", 1, ""), "K0.9-B", "書き違い"),
        (("KO.9-B", 1, 3), None, "用いていません"),
        (("甲", 1, 7), None, "孔口標高（3.00 m）"),
        (("甲", 1, 3.04), "K0.2-A", "連番"),
        (("甲", 1, 0), "K0.2-A", "連番"),
        (("K0.9-B", 2, 8), "K0.9-B", "名前で対応"),
        (("K0.9-B", 1, 3), None, "別のボーリング"),
    ],
)
@pytest.mark.parametrize("in_header", [True, False])
def test_whose_a_sample_is(write, tmp_path, claimed, owner, words, in_header):
    write("job/DATA/BED0001.XML", exchange(name="K0.2-A", elevation=3))
    write("job/DATA/BED0002.XML", exchange(name="K0.9-B", elevation=7))
    header, own = (site(*claimed), "") if in_header else ("", site(*claimed))
    write("job/TEST/STB0001.XML", summary(sample(2, own, 砂分=20), header=header))
    entries = jibandoc.read_borings(tmp_path / "job")
    assert [entry["name"] for entry in entries if entry["samples"]] == ([owner] if owner else [])
    for entry in entries:
        notes = [note for note in entry["warnings"] if "地点" in note]
        assert [words in note for note in notes] == ([True] if words and owner in (None, entry["name"]) else [])


def test_a_named_summary_of_another_height_is_left_out_without_an_error(write, tmp_path):
    write("BED0001.XML", exchange(elevation=3))
    write("STB0001.XML", summary(sample(2, 砂分=20), header=site("甲", 1, 7)))
    source = {"file": "BED0001.XML", "tests": "STB0001.XML"}
    boring = calculated(project(borings={"B": source}), tmp_path).project.borings["B"]
    assert boring.samples == [] and "用いていません" in boring.notes[0]


def test_a_pdf_log_is_refused_as_one(write):
    assert "PDF" in error_of(write("BRG0001.DAT", b"%PDF-1.4\n\xe2\xe3\xcf\xd3\n\0"))
