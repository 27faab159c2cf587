"""Ground data in CSV, TSV and Excel, as people type it and Excel saves it."""

import datetime
import io
import json
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import jibandoc
from jibandoc import InputError
from jibandoc._api.inputs import boring_json

from .logs import exchange
from .support import CASES, SAMPLES, calculated, problems, project

WIDE = {code: code + 0xFEE0 for code in b"0123456789./-GLN()m"}


def workbook(merged=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for cells in merged:
        sheet.merge_cells(cells)
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def essence(entry):
    return [(s["bottom"], s["name"], s["soil"]) for s in entry["layers"]], [(t["depth"], t["n"]) for t in entry["spt"]]


@pytest.fixture
def read(write):
    return lambda content, name="b.csv": jibandoc.read_borings(write(name, content))[0]


@st.composite
def borings(draw):
    bottoms = sorted(draw(st.sets(st.integers(50, 4000), min_size=1, max_size=5)))
    names = st.sampled_from(["細砂", "砂質シルト", "砂礫", "泥岩", "盛土"])
    counts = st.sampled_from([(0, 45), (1, 30), (2, 35), (17, 30), (50, 12), (50, 28)])
    tests = [(i + 1.15, *pair) for i, pair in enumerate(draw(st.lists(counts, min_size=1, max_size=6)))]
    return [(bottom / 100, draw(names)) for bottom in bottoms], tests


@settings(max_examples=25)
@given(boring=borings(), encoding=st.sampled_from(["cp932", "utf-8", "utf-8-sig", "utf-16"]))
def test_one_boring_reads_the_same_in_every_form(tmp_path_factory, boring, encoding):
    layers, tests = boring
    folder = tmp_path_factory.mktemp("forms")

    def text(rows, delimiter=","):
        return "\r\n".join(delimiter.join(map(str, row)) for row in rows)

    layer_rows = [("下端深度(m)", "土質名"), *layers]
    test_rows = [("深度(m)", "N値"), *((depth, f"{blows}/{cm}") for depth, blows, cm in tests)]
    paired = [(*(layers[i:] or [("", "")])[0], *(test_rows[i + 1 :] or [("", "")])[0]) for i in range(6)]
    one = [("下端深度", "土質名", "試験深度", "N値"), *paired]
    files = {
        "b.xml": exchange(layers, tests),
        "b4.xml": exchange(layers, [(d, b, cm * 10) for d, b, cm in tests], version="4.00"),
        "layers.csv": text(layer_rows),
        "spt.tsv": text([("Penetration [mm]", "BLOWS", "depth"), *((cm * 10, b, d) for d, b, cm in tests)], "\t"),
        "one.csv": "柱状図,,\r\n\r\n" + text(one).replace("\r\n", "\r\n,,,\r\n"),
        "wide.csv": text([one[0], *((f"GL-{r[0]:.2f}" if r[0] else "", *r[1:]) for r in paired)]).translate(WIDE),
        "semicolon.csv": text(one, ";").replace(".", ","),
        "stacked.csv": text([*layer_rows, (), ("標準貫入試験",), *test_rows]),
        "cm.csv": text([("name", "bottom (cm)"), *((name, round(bottom * 100)) for bottom, name in layers)]),
    }
    for name, content in files.items():
        (folder / name).write_bytes(content.encode(encoding))
    (folder / "b.xlsx").write_bytes(workbook(地層=layer_rows, 試験=test_rows))
    inline = {
        "layers": [{"bottom": bottom, "name": name} for bottom, name in layers],
        "spt": [{"depth": depth, "blows": blows, "penetration": cm} for depth, blows, cm in tests],
    }
    forms = [inline, {"file": "layers.csv", "tests": "spt.tsv"}, {"file": "cm.csv", "tests": ["spt.tsv"]}]
    forms += ["b.xml", "b4.xml", "one.csv", "wide.csv", "semicolon.csv", "stacked.csv", "b.xlsx"]
    read = calculated(project(borings={str(i): form for i, form in enumerate(forms)}), folder).project.borings
    found = [essence(boring_json("", boring)) for boring in read.values()]
    assert found == [found[0]] * len(forms)
    assert [bottom for bottom, _, _ in found[0][0]] == [bottom for bottom, _ in layers]


SEEDS = [
    exchange([(2, "砂"), (5, "粘土")], [(1.15, 5, 30)], [(1, 12)]).encode("cp932"),
    '題\n下端深度(m),土質名,試験深度,N値,qu\n2.0,砂,1.15,50/12,\n"5",粘土,GL-3.15,自沈,"1,200"\n'.encode(),
    workbook(a=[("bottom", "name", "n"), (2, "砂", 5)]),
]


@settings(max_examples=300)
@given(
    seed=st.sampled_from(SEEDS),
    edits=st.lists(
        st.tuples(
            st.floats(0, 1), st.integers(0, 9), st.sampled_from([b"", *(bytes([c]) for c in b'",.;\n\0<&-/9e\xff')])
        ),
        min_size=1,
        max_size=4,
    ),
)
def test_a_damaged_file_gives_a_result_or_our_error(tmp_path_factory, seed, edits):
    for where, length, replacement in edits:
        start = int(where * len(seed))
        seed = seed[:start] + replacement + seed[start + length :]
    path = tmp_path_factory.getbasetemp() / "damaged"
    path.write_bytes(seed)
    (entry,) = jibandoc.read_borings(path)
    assert entry.get("layers") or "対処" in entry["error"]


def _places(data):
    for key in data if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ():
        yield data, key
        yield from _places(data[key])


PROJECTS = [(json.dumps(case["input"]), SAMPLES[0].parent) for case in CASES.values()]
PROJECTS += [(path.read_text("utf-8"), path.parent) for path in SAMPLES if path.parent.name != "site"]


@settings(max_examples=120)
@given(
    st.sampled_from(PROJECTS),
    st.floats(0, 1, exclude_max=True),
    st.sampled_from([None, 0, -1, 1e-9, 1e6, "", "x", True, [], {}, ...]),
)
def test_a_damaged_project_gives_a_result_or_our_error(sample, where, value):
    data = json.loads(sample[0])
    places = list(_places(data))
    owner, key = places[int(where * len(places))]
    if value is ...:
        del owner[key]
    else:
        owner[key] = value
    try:
        assert calculated(data, sample[1]).chapters() is not None
    except InputError as error:
        assert error.problems and all(p.file and not p.cause.isascii() for p in error.problems)


@pytest.mark.parametrize(
    ("cell", "n", "noted"),
    [
        ("12", 12, False),
        ("50/12", 60, True),
        ("自沈", 0, True),
        ("50以上", 50, True),
        (">50", 50, True),
        ("1月30日", 1, True),
        ("30-Feb", 2, True),
    ],
)
def test_the_n_of_a_layer(read, cell, n, noted):
    log = read(f"下端深度,土質名,N値\n3,砂,{cell}\n")
    assert (log["layers"][0]["n"], bool(log["warnings"])) == (n, noted)


def test_excel_dates_and_merged_cells(read):
    rows = [
        ("ボーリング名", "No.7"),
        ("地下水位", "GL-1.2"),
        ("下端深度", "土質名", "標準貫入試験"),
        (None, None, "深度", "N値"),
        (3, "粘土", 1.15, datetime.date(2026, 1, 30)),
        (None, None, 2.15, 4),
        (5, "砂", 3.15, 20),
    ]
    log = read(workbook(["A3:A4", "B3:B4", "C3:D3", "A5:A6", "B5:B6"], 柱状図=rows), "b.xlsx")
    assert essence(log) == ([(3, "粘土", "clay"), (5, "砂", "sand")], [(1.15, 1), (2.15, 4), (3.15, 20)])
    assert (log["name"], log["water_depth"]) == ("No.7", 1.2) and "日付に変えた" in log["warnings"][0]


@pytest.mark.parametrize(
    ("text", "qu"),
    [
        ('bottom,name,qu\n3,粘土,"1,200"', 1200),
        ("bottom;name;qu\n3,5;粘土;1,200", 1.2),
        ("bottom;name;qu\n3,5;粘土;1.200,5", 1200.5),
        ("bottom,name,qu\n(m),,(tf/m2)\n3,粘土,10", 98.0665),
        ("sep=;\nbottom;name;qu (N/mm²)\n3.5;粘土;0.1", 100),
    ],
)
def test_numbers_and_units(read, text, qu):
    assert read(text)["layers"][0]["qu"] == pytest.approx(qu)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("層厚,土質名\n1.5,砂\n2.5,粘土", None),
        ("深度,土質名\n0～1.5,砂\n1.5～4,粘土", "下端深度として"),
        ("下端深度,土質名\n-1.5,砂\n-4,粘土", "負の値"),
        ("下端深度,土質名,色調\n1.5,砂,灰\n4,粘土,灰", "色調"),
        ("下端深度,土質名\n1.5,砂\n下端深度,土質名\n4,粘土\n※概略", "注記"),
    ],
)
def test_other_ways_to_write_depths(read, text, note):
    log = read(text)
    assert [s["bottom"] for s in log["layers"]] == [1.5, 4]
    assert note in log["warnings"][0] if note else log["warnings"] == []


def _bomb():
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", b" " * 21 * 2**20)
    return buffer.getvalue()


HEAD = ("下端深度", "土質名", "N値")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("下端深度,土質名,N値\n3,砂,Dec-50", "日付に変えた"),
        (workbook(a=[HEAD, (3, "砂", datetime.date(1950, 12, 1))]), "日付に変えた"),
        ("bottom;name;qu\n3;粘土;1,200", "桁区切りと小数点"),
        ("bottom,name,qu\n3,粘土,1,200", "見出しのない列"),
        ("深度,土質名,N値\n1.15,砂,3\n2.15,砂,4", "下端深度か試験の深度か"),
        ("下端深度,土質名,N値\n3,砂,50/300", "cm か mm か"),
        ("下端深度(ft),土質名\n3,砂", "単位「ft」"),
        ("下端深度,土質名,N値\n3,砂,5\n\n2,砂,x", "4 行目"),
        ("下端深度,土質名,N値\n3,砂,inf", "数値として読めません"),
        ("地下水位,-1.5\n下端深度,土質名\n3,砂", "上か下か"),
        ('下端深度,土質名\n3,"砂\n4,粘土\n5,砂\n', "引用符"),
        ("3,砂,5\n", "見出しの行"),
        (workbook(a=[HEAD, (3, "砂", 5)], b=[HEAD, (4, "砂", 5)]), "地層の表が 2 つ"),
        (workbook(a=[HEAD, (3, "砂", "#DIV/0!")]), "セル C2"),
        (workbook(a=[HEAD, (3, "砂", "=1+1")]), "セル C2"),
        (workbook(a=[(*HEAD, "細粒分"), (3, "砂", 5, 0.35)]), "百分率か小数か"),
        (workbook(a=[HEAD, {"XFD": 1}]), "上限"),
        (_bomb(), "展開後"),
    ],
    ids=range(18),
)
def test_what_is_ambiguous_or_too_much_names_its_cause(read, content, words):
    assert words in read(content)["error"]


@pytest.mark.parametrize(
    "content",
    [
        "測点,深度(m),荷重(kg),半回転数\nA,0.25,100,9\nS,0.25,50,自沈\n,0.50,100,4\n,0.75,〃,10",
        "A\n深度,Wsw(kN),Na\n0.25,1,9\n\nS\n深度,Wsw(kN),Na\n0.25,0.4903325,\n0.5,0.980665,4\n0.75,,10",
        workbook(
            A=[("depth", "load", "Nsw"), (0.25, 1, 9)],
            S=[("depth(cm)", "load(kgf)", "Nsw"), (25, 50, 0), (50, 100, 16), (75, 100, 40)],
        ),
    ],
    ids=["column", "blocks", "sheets"],
)
def test_soundings_that_share_a_file(write, tmp_path, content):
    write("s", content)
    sounding = calculated(project(soundings={"S": "s"}), tmp_path).project.soundings["S"]
    assert [(i.bottom, round(i.load, 2), i.nsw) for i in sounding.intervals] == [
        (0.25, 0.49, 0),
        (0.5, 0.98, 16),
        (0.75, 0.98, 40),
    ]
    assert "A、S" in problems(project(soundings={"T": {"file": "s", "select": "T"}}), tmp_path)[0].remedy


def test_sounding_records_that_contradict_themselves(write, tmp_path):
    write("s.csv", "深度,荷重,半回転数,Nsw\n0.25,0.5,3,12\n0.75,1,5,20\n")
    assert [p.place for p in problems(project(soundings={"S": "s.csv"}), tmp_path)] == ["3 行目 列「Nsw」", "2 行目"]


def test_too_many_items():
    assert "5000 件" in problems(project(*[{}] * 5001))[0].cause
