"""The project file, and what is said when it is wrong."""

import json

import jsonschema
import pytest

import jibandoc

from .support import CASES, SAMPLES, layers, numbers, problems, project, results, text_of

FOOTING = {"id": "F", "type": "spread_footing", "method": "table", "ground": "loam", "width": 1, "length": 1}
PILE = {"id": "P", "type": "pile", "boring": "B", "method": "driven", "diameter": 400, "head_depth": 1, "tip_depth": 9}


def test_every_problem_is_reported_at_once():
    data = project(
        FOOTING | {"widht": 2, "length": "-3 m", "depth": "2 kN"},
        {"id": "Q", "type": "pyle"},
        PILE | {"tip_depth": 11.9},
        PILE | {"id": "R", "boring": "B2"},
        {"id": "S", "type": "pile"},
        FOOTING,
        borings={"B": layers((10, "砂", 9)), "C": layers((5, "砂", 9), (3, "砂", 9)), "D": "missing.xml"},
    )
    found = {(problem.file, problem.place): str(problem) for problem in problems(data)}
    expected = {
        "items[0]（F） widht": '"width" の誤り',
        "items[0]（F） length": "範囲外",
        "items[0]（F） depth": "次元が違い",
        "items[1].type": '"pile" の誤り',
        "items[2]（P） tip_depth": "12.30 m",
        "items[3]（R） boring": "「B」の誤り",
        "items[4]（S） diameter": "杭径がありません",
        "items[5]（F） id": "重複",
        "borings.C.layers[1].bottom": "浅い順",
    }
    for place, words in expected.items():
        assert words in found["project.json", place]
    assert "見つかりません" in found["missing.xml", ""]


@pytest.mark.parametrize("width", ["600 mm", "60cm", "０．６ｍ", 0.6, "0.6"])
def test_quantities(width):
    loads = {"long": {"vertical": "1,200 N"}}
    assert numbers(FOOTING | {"width": width, "loads": loads})["pressure_long"] == pytest.approx(2)


@pytest.mark.parametrize(
    "width", [True, [1], "1+1 m", "2 m*3", "nan", "1e999", float("nan"), float("inf"), 10**400, "1,5"]
)
def test_what_is_not_a_quantity(width):
    (problem,) = problems(project(FOOTING | {"width": width}))
    assert problem.place.endswith("width")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"format": 1, "format": 1}', "重複"),
        ('{"format": 1,\n "items": [,]}', "2 行目"),
        ("[" * 100_000, "入れ子"),
        ('{"format": 2}', "更新"),
        ('{"format": 1, "project": {"name": "\\ud800"}}', "文字にならない"),
        ('{"format": 1, "project": {"name": "a"}, "item": []}', '"items" の誤り'),
        ('{"format": 1, "project": {"name": "a", "date": "2026-13-01"}, "items": []}', "日付"),
        ("", "JSON として読めません"),
        ("[]", "オブジェクト"),
    ],
    ids=range(9),
)
def test_bad_json(write, text, words):
    with pytest.raises(jibandoc.InputError, match=words):
        jibandoc.check(write("p.json", text))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp932", "utf-16"])
def test_encodings_of_the_project_file(write, encoding):
    text = json.dumps(project(FOOTING | {"id": "基礎①"}), ensure_ascii=False)
    assert jibandoc.check(write("p.json", text.encode(encoding))).items[0].id == "基礎①"


def test_a_design_table_gives_an_item_for_each_row_and_prints_the_governing_one(write, tmp_path):
    write("f.csv", "符号,幅(mm),長期鉛直荷重(kN),備考\nF1,1000,20,\nF2,2000,98,隅\nF3,500,10,\n")
    data = project({"type": "spread_footing", "table": "f.csv", "method": "table", "ground": "loam", "length": 1})
    assert [item.values["pressure_long"].value for item in results(data, tmp_path).items] == [20, 49, 20]
    text = text_of(data, tmp_path)
    assert "直接基礎 F2" in text and "直接基礎 F1" not in text
    data["items"][0]["detail"] = "all"
    assert "直接基礎 F1" in text_of(data, tmp_path)


def test_problems_of_a_design_table_name_the_cell_or_the_shared_field(write, tmp_path):
    write("f.csv", "符号,幅(m)\nF1,1\nF2,-2\n")
    write("g.csv", "符号,幅(m),長期鉛直荷量\nG1,1,5\n")
    shared = {"type": "spread_footing", "method": "table", "ground": "loam", "length": "1 kN"}
    found = problems(project(shared | {"table": "f.csv"}, shared | {"table": "g.csv"}), tmp_path)
    assert {(p.file, p.place) for p in found} == {
        ("project.json", "items[0] length"),
        ("f.csv", "3 行目 列「幅(m)」"),
        ("g.csv", "1 行目"),
    }
    assert "長期鉛直荷重" in found[-1].remedy


def test_the_schema_accepts_every_sample_and_case_and_describes_every_field_in_japanese():
    schema = jibandoc.schema()
    validator = jsonschema.Draft202012Validator(schema)
    for data in (
        *(json.loads(path.read_text("utf-8")) for path in SAMPLES),
        *(case["input"] for case in CASES.values()),
    ):
        validator.validate(data)
    assert not validator.is_valid(project(FOOTING | {"widht": 1}))
    for definition in schema["$defs"].values():
        assert all(not field["description"].isascii() for field in definition["properties"].values())
