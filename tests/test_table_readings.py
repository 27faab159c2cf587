"""Ordinary spreadsheets that are easily misread. Each file in readings/ stands for a kind."""

import io

import openpyxl
import pytest
from PIL import Image

import jibandoc
from jibandoc.ground.notes import Caution
from jibandoc.ground.soil import texture

from .support import ROOT, calculated, problems, project, results
from .test_tables import workbook

READINGS = ROOT / "tests/readings"
LAYERS = "下端深度,土質名,N値\n10,細砂,15\n"


@pytest.fixture
def read(write):
    def reading(content, name="b.csv"):
        (entry,) = jibandoc.read_borings(write(name, content))
        assert "error" not in entry, entry["error"]
        return entry

    return reading


def stored(name):
    (entry,) = jibandoc.read_borings(READINGS / name)
    return entry


def cautions(entry):
    return [note for note in entry["warnings"] if isinstance(note, Caution)]


def as_workbook(text):
    return workbook(柱状図=[line.split(",") for line in text.splitlines()])


each_format = pytest.mark.parametrize("saved", [str, as_workbook], ids=["csv", "xlsx"])


@pytest.mark.parametrize(("folder", "qa"), [("title-row", 161.8), ("name-and-symbol", 47.2), ("top-depths", 31.9)])
def test_a_misreading_does_not_turn_ng_into_ok(folder, qa):
    (item,) = jibandoc.check(READINGS / folder / "project.json").items
    assert (item.values["qa_long"].value, item.verdict) == (pytest.approx(qa, abs=0.05), "ng")


def test_the_last_title_row_of_a_workbook():
    log = stored("title-row/log.xlsx")
    assert (log["kind"], log["name"], log["water_depth"]) == ("boring", "No.1", 0.5)


@each_format
@pytest.mark.parametrize(
    "text",
    [
        f"地下水位,GL-0.5m\n孔口標高,12.4m\nボーリング名,No.1\n{LAYERS}",
        f"ボーリング名,No.1\n地下水位,0.5m\n孔口標高,T.P.+12.4m\n{LAYERS}",
        f"ボーリング名,No.1,孔口標高,12.4m,地下水位,GL-0.5m\n{LAYERS}",
        f"ボーリング名：No.1,孔口標高＝12.4m,地下水位：ＧＬ－０．５ｍ\n{LAYERS}",
        f"ボーリング名 No.1　孔口標高 12.4m　地下水位GL-0.5m\n{LAYERS}",
        f"ボーリング名,孔口標高,地下水位\nNo.1,12.4,GL-0.5\n\n{LAYERS}",
        f"孔番,No.1,,標高,EL.12.4\n孔内水位,GL-,0.5,m\n{LAYERS}",
        f"孔番,No.1\n孔口標高(TP m),12.4\n地下水位(GL-cm),50\n{LAYERS}",
        f"孔番,No.1\n地下水位(TP m),11.9\n孔口標高,H=12.4\n{LAYERS}",
        f"孔番,No.1\n地盤高,12.4\n孔内水位,4/1,GL-0.5m(無水掘り)\n{LAYERS}",
        f"孔番,No.1\n地盤高,12.4\n孔内水位,GL-2.0m\n地下水位,GL-0.5～0.8m\n{LAYERS}",
        f"{LAYERS}\nボーリング名,No.1\n孔口標高,12.4\n地下水位,GL-0.5m",
        f"孔番,No.1\n地盤高,12.4\n{LAYERS}※地下水位はGL-0.5m",
        f"孔番,No.1\n{LAYERS}\n地盤高,12.4\n地下水位,GL-0.5m\n深度,N値\n1.15,15",
        "孔番,No.1\n地盤高,12.4\n下端深度,土質名,N値,,地下水位,GL-0.5m\n10,細砂,15",
    ],
    ids=range(15),
)
def test_title_values_wherever_they_stand(read, saved, text):
    log = read(saved(text))
    assert (log["name"], log["elevation"], log["water_depth"]) == ("No.1", 12.4, 0.5)
    assert [(layer["bottom"], layer["n"]) for layer in log["layers"]] == [(10, 15)]


@pytest.mark.parametrize(
    ("title", "depth", "cautioned"),
    [
        ("地下水位,GL+0.5m", -0.5, False),
        ("地下水位(GL m),-1.5", 1.5, False),
        ("地下水位,-1.5m", 0, True),
        ("地下水位,TP+3.0m", None, True),
        ("地下水位,GL-5ft", None, True),
        ("地下水位,浅い", None, True),
        ("掘削時の泥水位は 2 m であった", None, True),
        ("孔内水位,不明", None, False),
    ],
)
def test_a_water_level_in_doubt_is_never_passed_over(read, title, depth, cautioned):
    log = read(f"{title}\n{LAYERS}")
    assert (log["water_depth"], bool(cautions(log))) == (depth, cautioned)


@each_format
@pytest.mark.parametrize(
    ("text", "dry"),
    [
        (f"地下水位,なし\n{LAYERS}", True),
        (f"孔内水位,水位無し\n{LAYERS}", True),
        (f"地下水位なし\n{LAYERS}", True),
        ("下端深度,土質名,地下水位\n3,砂,なし", True),
        (f"地下水位,不明\n{LAYERS}", False),
        (f"地下水位,-\n{LAYERS}", False),
        (f"地下水位,測定なし\n{LAYERS}", False),
        (f"地下水位,なし\n孔内水位,GL-2m\n{LAYERS}", False),
        (f"地下水位,なし\n孔内水位,TP+2m\n{LAYERS}", False),
        (LAYERS, False),
    ],
    ids=range(10),
)
def test_only_a_record_of_no_water_makes_a_hole_dry(read, saved, text, dry):
    assert read(saved(text))["no_water"] is dry


def test_a_water_level_on_a_cover_sheet_is_pointed_out(read):
    log = read(workbook(表紙=[("地下水位", "GL-1.5m")], 柱状図=[("下端深度", "土質名"), (3, "砂")]))
    assert "GL-1.5m" in cautions(log)[0]


def test_a_title_chooses_a_boring_with_the_tests_below_it(write, tmp_path):
    part = "ボーリング名,No.{0}\n下端深度,土質名\n{0}0,砂\n標準貫入試験\n深度,N値\n1.15,{0}\n\n"
    write("b.csv", part.format(1) + part.format(2))
    borings = {name: {"file": "b.csv", "select": name} for name in ("No.1", "No.2")}
    found = calculated(project(borings=borings), tmp_path).project.borings.values()
    assert [(boring.depth, [test.n for test in boring.tests]) for boring in found] == [(10, [1]), (20, [2])]


@each_format
@pytest.mark.parametrize(
    ("heading", "cell", "key", "value"),
    [
        ("一軸圧縮強さ qu (kN/m2)", 40, "qu", 40),
        ("qu 一軸圧縮強度", 40, "qu", 40),
        ("一軸圧縮強さ(qu)", 40, "qu", 40),
        ("qu(一軸圧縮強さ)", 40, "qu", 40),
        ("一軸圧縮強さ(qu tf/m2)", 10, "qu", 98.0665),
        ("qu kgf/cm2", 1, "qu", 98.0665),
        ("粘着力Cu(kPa)", 20, "cohesion", 20),
        ("内部摩擦角φ(°)", 30, "friction_angle", 30),
        ("細粒分含有率Fc%", 12, "fines", 12),
        ("粘土分含有率Pc(%)", 8, "clay_content", 8),
        ("圧密降伏応力Pc(kN/m2)", 80, "preconsolidation", 80),
        ("間隙比e0", 1.5, "void_ratio", 1.5),
        ("変形係数E0(MN/m2)", 7, "modulus", 7000),
        ("単位体積重量γt", 17, "unit_weight", 17),
        ("湿潤密度ρt", 2, "unit_weight", 19.6133),
        ("塑性指数Ip", "NP", "plasticity_index", 0),
    ],
)
def test_a_heading_is_a_name_a_symbol_or_both(read, saved, heading, cell, key, value):
    log = read(saved(f"下端深度z(m),土質名,{heading}\n3,シルト,{cell}"))
    assert log["layers"][0][key] == pytest.approx(value) and not cautions(log)


def test_names_symbols_and_units_in_rows_of_their_own(read):
    log = read("下端深度,土質名,一軸圧縮強さ,変形係数\n,,qu,E0\n(m),,(tf/m2),(MN/m2)\n3,シルト,10,7")
    assert (log["layers"][0]["qu"], log["layers"][0]["modulus"]) == (pytest.approx(98.0665), 7000)


@pytest.mark.parametrize(
    ("columns", "cells", "words"),
    [
        ("せん断強さ(kN/m2)", "20", "見出しを解釈できず"),
        ("E0", "2800", "見出しを解釈できず"),
        ("液状化判定", "おそれあり", "見出しを解釈できず"),
        ("一軸圧縮強さqu", "約40", "読めず"),
        ("qu,一軸圧縮強さqu", "50,40", "同じ項目"),
        ("上端深さ", "1", "見出しを解釈できず"),
        ("細粒分", "0.35", "百分率か小数か"),
    ],
)
def test_soil_data_that_is_not_used_is_a_warning_and_no_error(write, tmp_path, columns, cells, words):
    write("b.csv", f"下端深度,土質名,色調,含水比(%),{columns}\n3,シルト,灰,45,{cells}")
    data = project(borings={"B": "b.csv"})
    assert any(warning.startswith("B: ") and words in warning for warning in results(data, tmp_path).warnings)
    (warning,) = calculated(data, tmp_path).ground.warnings
    assert words in warning and "含水比" not in warning


@pytest.mark.parametrize(
    ("drives", "n", "cautioned"),
    [
        ("2,350\n2.15,0,450\n3.15,40,70", [2 * 30 / 35, 0, 40], False),
        ("50,260\n2.15,50,30", [50 * 30 / 26, 60], False),
        ("0,300\n2.15,1,120\n3.15,6,30", [0, 0.25, 6], False),
        ("8,30\n2.15,12,300", [8, 1.2], True),
    ],
)
def test_the_unit_of_a_bare_penetration(read, drives, n, cautioned):
    log = read(f"下端深度,土質名\n5,砂\n深度,打撃回数,貫入量\n1.15,{drives}")
    assert ([test["n"] for test in log["spt"]], bool(cautions(log))) == (pytest.approx(n), cautioned)


def test_penetrations_in_mm(read):
    assert [test["n"] for test in stored("penetration-mm/log.csv")["spt"]] == [8, 12, 60]
    assert read("下端深度,土質名,試験深度,打撃回数/貫入量(mm)\n5,砂,1.15,8/300")["spt"][0]["n"] == 8


@each_format
@pytest.mark.parametrize(
    ("text", "last", "cautioned"),
    [
        ("深度,土質名\n0,砂\n1.5,粘土", 1.8, True),
        ("深さ(cm),土質名\n0,砂\n150,粘土\n400,", 4, False),
        ("深度,土質名\nGL,砂\nGL-1.5,粘土\nGL-4.0,掘止め", 4, False),
        ("深度,土質名\n0.00,砂\n-1.5,粘土\n-4,", 4, False),
        ("深度,層厚,土質名\n0,1.5,砂\n1.5,2.5,粘土", 4, False),
        ("上端深度,土質名\n0,砂\n1.5,粘土\n4,", 4, False),
        ("深度,土質名,試験深度,N値\n0,砂,0.15,3\n0,砂,1.15,4\n1.5,粘土,2.15,5\n4,,,", 4, False),
        ("深度,土質名\n0,\n1.5,砂\n4,粘土", 4, False),
        ("深度,土質名\n0,地表\n1.5,砂\n4,粘土", 4, False),
        ("下端深度,土質名\n0,礫\n1.5,砂\n4,粘土", 4, True),
    ],
    ids=range(10),
)
def test_depths_that_start_at_the_surface(read, saved, text, last, cautioned):
    log = read(saved(text))
    assert [(layer["name"], layer["bottom"]) for layer in log["layers"]] == [("砂", 1.5), ("粘土", last)]
    assert bool(cautions(log)) == cautioned


def test_what_reports_ordinarily_hold(read):
    kbm = stored("refused/kbm.csv")
    assert kbm["elevation"] == 0.35 and any("KBM" in note for note in kbm["warnings"])
    assert stored("refused/water-unknown.csv")["water_depth"] is None
    (test,) = stored("refused/np.csv")["spt"]
    assert (test["fines"], test["plasticity_index"]) == (12, 0)
    fill, silt = stored("refused/stratum-and-soil.csv")["layers"]
    assert (fill["soil"], silt["soil"], silt["name"]) == ("sand", "clay", "シルト")
    assert texture(fill["name"]).made_ground
    (layer,) = read("地層名,土質区分,下端深度,qu,記事,備考\n沖積層,砂質シルト,3,不明,軟らかい,")["layers"]
    assert layer["soil"] == "clay" and "qu" not in layer


@pytest.mark.parametrize("name", ["percent-cell", "hidden-sheet-error", "far-border"])
def test_what_excel_keeps_beside_the_values(name):
    assert [layer["fines"] for layer in stored(f"{name}.xlsx")["layers"]] == [35, 5]


@pytest.mark.parametrize(
    ("number_format", "value", "fines"), [("0.0%", 0.355, 35.5), ("0%", 1, 100), ('0.0"%"', 0.5, 0.5), ("0%", 35, 35)]
)
def test_a_percentage_is_read_as_it_is_shown(read, number_format, value, fines):
    book = openpyxl.load_workbook(
        io.BytesIO(workbook(a=[("下端深度", "土質名", "Fc"), (3, "砂", value), (5, "砂", 9)]))
    )
    book["a"]["C2"].number_format = number_format
    saved = io.BytesIO()
    book.save(saved)
    assert read(saved.getvalue())["layers"][0]["fines"] == fines


def test_a_broken_formula_matters_only_in_a_column_that_is_used(read):
    rows = [("下端深度", "土質名", "標高"), (3, "砂", "#REF!"), (5, "砂", "=1+1")]
    assert len(read(workbook(柱状図=rows, 計算=[("#DIV/0!",)]))["layers"]) == 2


def picture(kind):
    saved = io.BytesIO()
    Image.new("RGB", (8, 8)).save(saved, kind)
    return saved.getvalue()


COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"%PDF-1.4\n1 0 obj\n<< /Type /Catalog >>\nendobj\n", "PDF です"),
        (picture("PDF"), "PDF です"),
        *((picture(kind), "画像です") for kind in ("PNG", "JPEG", "TIFF", "BMP", "GIF")),
        (COMPOUND, "古い形式の Excel"),
        (b"\x09\x04\x06\x00\x00\x00\x10\x00", "古い形式の Excel"),
        (COMPOUND + "EncryptedPackage".encode("utf-16-le"), "パスワードで保護"),
        (COMPOUND + "WordDocument".encode("utf-16-le"), "Word の文書"),
    ],
    ids=range(11),
)
def test_a_file_that_is_no_table_is_refused_for_what_it_is(write, tmp_path, content, words):
    assert words in jibandoc.read_borings(write("log", content))[0]["error"]
    found = problems(project(borings={"B": "log"}, soundings={"S": "log"}), tmp_path)
    assert [words in problem.cause for problem in found] == [True, True]
