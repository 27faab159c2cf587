"""The exchange XML, and the traps of real files."""

import json

import pytest

import jibandoc

from .logs import exchange, sample, site, summary
from .support import REAL_LOGS, calculated, needs_real_logs, problems, project, text_of


@pytest.fixture
def read(write):
    def read_log(text=None, encoding="cp932", **parts):
        (entry,) = jibandoc.read_borings(write("BED0001.XML", (text or exchange(**parts)).encode(encoding)))
        return entry

    return read_log


@pytest.mark.parametrize("encoding", ["cp932", "utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(("version", "drive"), [("1.10", 30), ("2.10", 30), ("3.00", 30), ("4.00", 300)])
def test_versions_and_encodings(read, encoding, version, drive):
    log = read(
        encoding=encoding,
        version=version,
        name="Ⅱ-①",
        layers=[("002.50", "ｼﾙﾄ"), (9, "砂礫")],
        tests=[(1.15, 7, drive)],
    )
    assert (log["name"], log["elevation"], log["warnings"]) == ("Ⅱ-①", 5, [])
    assert [(s["top"], s["bottom"], s["soil"]) for s in log["layers"]] == [(0, 2.5, "clay"), (2.5, 9, "gravel")]
    assert log["spt"] == [{"depth": 1.15, "blows": 7, "penetration_cm": 30, "n": 7}]


def test_a_later_version_and_a_misdeclared_one(read):
    later = read(version="5.00", style="4.00", tests=[(1, 50, 30)])
    assert later["spt"][0]["penetration_cm"] == 3 and "未確認の版" in later["warnings"][0]
    assert read(version="3.00", style="2.10")["layers"][0]["name"] == "砂"


@pytest.mark.parametrize(("version", "drive"), [("3.00", 300), ("4.00", 30)])
def test_penetration_in_the_unit_of_another_version(read, version, drive):
    log = read(version=version, tests=[(1, 8, drive), (2, 9, drive), (3, 50, drive)])
    assert [t["n"] for t in log["spt"]] == [8, 9, 50] and "値の大きさから" in log["warnings"][0]


@pytest.mark.parametrize(
    ("test", "n", "warned"),
    [
        ((50, 12), 60, False),
        ((50, 27), 50 / 0.9, False),
        ((50, 0), 60, False),
        ((99, "", "貫入不能"), 60, False),
        ((50, ""), 50, False),
        ((0, 0, "貫入不能"), 60, True),
        ((0, 0, "反発"), 60, True),
        ((0, 45), 0, False),
        (("00", "", "自沈"), 0, False),
        ((2, 35), 2 * 30 / 35, False),
        ((99, 30), 99, False),
        ((40, 7), 40, True),
        ((12, ""), 12, True),
        ((50, 25, "モンケン自沈"), 60, True),
        (("", 30), None, True),
        ((0, 0), None, True),
    ],
)
def test_blow_counts(read, test, n, warned):
    log = read(tests=[(2.15, *test)])
    assert [t["n"] for t in log["spt"]] == ([] if n is None else [pytest.approx(n)])
    assert bool(log["warnings"]) == warned


def test_empty_doubled_and_deep_tests(read):
    log = read(tests=[("", "", ""), (3, 20, 30), (3, 9, 30), (1, 5, 30), (10, 7, 30), (14, 8, 30)])
    assert [(t["depth"], t["n"]) for t in log["spt"]] == [(1, 5), (3, 9), (10, 7), (14, 8)]
    assert len(log["warnings"]) == 3


def test_increments_that_disagree_with_the_total(read):
    part = "<標準貫入試験_0_10打撃回数>3</標準貫入試験_0_10打撃回数></標準貫入試験>"
    log = read(exchange(tests=[(1, 20, 30)]).replace("</標準貫入試験>", part))
    assert log["spt"][0]["n"] == 20 and "合いません" in log["warnings"][0]


@pytest.mark.parametrize(
    ("water", "depth", "warned"),
    [
        *(
            ([(text,)], None, False)
            for text in ("", "-", "99.99", "-99.99", "999", "999.99", "9999", "-9999", "9999.99")
        ),
        ([(5, 11)], None, True),
        ([(0, 91)], None, False),
        ([(5, "", "清水位、水位無し")], None, True),
        ([(0, 12)], 0, False),
        ([(3.45, 12), (0.97, 12)], 0.97, True),
        ([(0.2, 22), (3, 12)], 3, True),
        ([(0.2, 22)], 0.2, True),
        ([(-8.8, 12)], -8.8, True),
        ([(434.81,)], None, True),
        ([(434.81,), (2,)], 2, True),
    ],
)
def test_water_levels(read, water, depth, warned):
    log = read(water=water)
    assert (log["water_depth"], bool(log["warnings"])) == (depth, warned)


def test_what_is_absent_is_null(read):
    log = read(name="", elevation="", layers=[(2, "砂"), (2, "粘土"), (5, "")])
    assert (log["name"], log["elevation"], log["spt"]) == (None, None, [])
    assert [(s["name"], s["soil"]) for s in log["layers"]] == [("砂", "sand"), (None, "unknown")]
    assert "層厚が 0" in log["warnings"][0] and "判定できず" in log["warnings"][1]


def test_an_inclined_hole(read):
    assert "掘進角度" in read(more="<掘進角度>90.00</掘進角度>")["warnings"][0]
    assert read(more="<掘進角度>000.00</掘進角度>")["warnings"] == []


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (exchange().replace('SYSTEM "BED0300.DTD"', '[<!ENTITY a "aaaa">]'), "実体宣言"),
        (exchange(name="&secret;"), "実体参照"),
        (exchange()[:-30], "XML として読めません"),
        (exchange(layers=[(5, "砂"), (3, "粘土")]), "5 行目 <岩石土区分>"),
        (exchange(tests=[(1, "十", 30)]), "数値として読めません"),
        (exchange(tests=[(1, "nan", 30)]), "数値として読めません"),
        (exchange(layers=[(i + 1, "砂") for i in range(2001)]), "2000"),
        (summary(), "ボーリング交換用データではありません"),
        ("<a>" * 5000, "XML として読めません"),
    ],
    ids=range(9),
)
def test_refusals(read, text, words):
    assert words in read(text)["error"]


def test_a_dtd_beside_the_log_is_not_read(read, write):
    write("BED0300.DTD", '<!ENTITY secret "leaked">')
    assert "leaked" not in json.dumps(read(name="&secret;"))


def test_an_empty_file(write):
    assert "空です" in jibandoc.read_borings(write("BED0001.XML", b""))[0]["error"]


def test_a_file_past_the_size_limit(write):
    assert "20 MB" in jibandoc.read_borings(write("big.xml", b" " * (20 * 2**20 + 1)))[0]["error"]


@pytest.fixture
def delivery(write, tmp_path):
    write("job/BORING/DATA/BED0001.XML", exchange([(4, "粘土"), (10, "砂")], name="No.1").encode("cp932"))
    write("job/BORING/DATA/BED0002.XML", exchange(name="No.2").encode("cp932"))
    clay = sample(2, 湿潤密度=1.6, 礫分="", 砂分=10, シルト分=90, 粘土分=90, 塑性指数=-1, 一軸圧縮強さ="40 50")
    sand = sample(6, 石分=1, 礫分=9, 砂分=70, シルト分=12, 粘土分=8, 塑性指数="NP")
    write("job/BORING/TEST/STB0001.XML", summary(clay, sand, header=site("Ｎｏ．１", 2)).encode("cp932"))
    write("job/BORING/TEST/STLIST.XML", summary(sample(3, site("2号孔", 2), 砂分=95), sample(3, site("他", 9), 砂分=1)))
    return tmp_path / "job"


def test_a_delivery_gives_each_boring_its_own_samples(delivery):
    first, second = jibandoc.read_borings(delivery)
    assert first["samples"] == [
        {"top": 2, "bottom": 2.5, "name": "T", "fines": 90, "qu": 45, "unit_weight": pytest.approx(1.6 * 9.80665)},
        {"top": 6, "bottom": 6.5, "name": "T", "fines": 20, "clay_content": 8, "plasticity_index": 0},
    ]
    assert [s["fines"] for s in second["samples"]] == [5]
    assert "連番" in "".join(second["warnings"]) and "「他」" in "".join(second["warnings"])


def test_a_project_chooses_from_a_delivery(delivery, tmp_path):
    chosen = {"No.1": "job", "B": {"file": "job", "select": "BED0002"}}
    borings = calculated(project(borings=chosen), tmp_path).project.borings
    assert (borings["No.1"].reading("qu", 3.9).number, borings["No.1"].reading("qu", 4.1), borings["B"].name) == (
        45,
        None,
        "No.2",
    )
    assert "ボーリングの対比" in text_of(project(borings=chosen), tmp_path)
    assert "No.2" in problems(project(borings={"X": "job"}), tmp_path)[0].remedy


def test_a_summary_named_for_the_wrong_boring_is_refused(delivery, tmp_path):
    source = {"file": "job/BORING/DATA/BED0001.XML", "tests": "job/BORING/TEST/STLIST.XML"}
    assert "土質試験がありません" in problems(project(borings={"B": source}), tmp_path)[0].cause


def test_overrides_survive_in_the_project_and_are_marked(write, tmp_path):
    write("b.xml", exchange([(2, "盛土"), (9, "粘土")], [(3, 4, 30)], [(5,)]))
    source = {"file": "b.xml", "water_depth": 1, "overrides": [{"name": "盛土", "soil": "sand"}, {"depth": 3, "n": 6}]}
    boring = calculated(project(borings={"B": source}), tmp_path).project.borings["B"]
    assert (boring.water_depth, boring.strata[0].soil, boring.reading("n", 3).number, boring.notes) == (
        1,
        "sand",
        6,
        [],
    )
    assert "柱状図に対する設計者の指定" in text_of(project(borings={"B": source}), tmp_path)
    write("b.xml", exchange([(2, "埋土"), (9, "粘土")]))
    assert problems(project(borings={"B": source}), tmp_path)[0].place == "borings.B.overrides[0]"
    assert "埋土（0.00～2.00 m）は土質を判定できず" in text_of(project(borings={"B": "b.xml"}), tmp_path)


def test_init_from_a_log_and_from_a_delivery(run, write, tmp_path, delivery):
    log = write("in/b.xml", exchange([(2, "盛土"), (9, "砂")], [(3, 4, 30), (6, 30, 30)]))
    for source, folder, items in ((log, "a", 2), (delivery, "b", 2)):
        assert run("init", tmp_path / folder, "--boring", source).exit_code == 0
        assert len(jibandoc.check(tmp_path / folder / "project.json").items) == items
    assert (tmp_path / "a/templates/layers.csv").read_bytes().startswith("\ufeff下端深度".encode())


def test_boring_command_goes_on_past_a_bad_file(run, write):
    files = write("bad.xml", "<"), write("good.xml", exchange(tests=[(1, 50, 12)]))
    result = run("boring", *files, "--json")
    assert (result.exit_code, ["error" in json.loads(line) for line in result.stdout.splitlines()]) == (
        2,
        [True, False],
    )
    assert "砂質土" in run("boring", files[1]).stdout


@needs_real_logs
def test_every_real_log_is_read_and_drawn():
    entries = jibandoc.read_borings(REAL_LOGS)
    assert len(entries) > 60 and [entry for entry in entries if "error" in entry] == []
    text = text_of(project(borings={f"B{i}": entry["file"] for i, entry in enumerate(entries)}))
    assert text.count("鉛直縮尺") >= len(entries)
