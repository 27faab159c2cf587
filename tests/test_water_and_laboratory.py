"""Water levels and laboratory results as a log records them."""

import pytest

import jibandoc

from .logs import exchange, record
from .support import calculated, layers, project, text_of


@pytest.fixture
def read(write):
    def read_log(records="", **parts):
        text = exchange(**parts).replace("</コア情報>", f"{records}</コア情報>")
        return jibandoc.read_borings(write("BED0001.XML", text.encode("cp932")))[0]

    return read_log


@pytest.mark.parametrize("nines", ["-99.90", "-99", "99.9", "-99.999", "-999.9", "99999"])
def test_nines_are_no_reading(read, nines):
    log = read(layers=[(150, "砂")], water=[(6.5,), (nines,)])
    assert (log["water_depth"], log["warnings"]) == (6.5, [])


@pytest.mark.parametrize(("text", "height"), [("-99.99", None), ("-999", None), ("9999", None), ("99.99", 99.99)])
def test_nines_as_an_elevation(read, text, height):
    assert read(elevation=text)["elevation"] == height


@pytest.mark.parametrize(
    ("code", "remark", "depth"),
    [
        ("", "泥水位", 2.4),
        ("99", "泥 水", 2.4),
        ("", "作業前泥水位", 2.4),
        ("", "泥水洗浄後", 0.3),
        ("", "泥水使用前", 0.3),
        ("12", "泥水位", 0.3),
        ("92", "無水", 0.3),
    ],
)
def test_mud_by_its_remark(read, code, remark, depth):
    assert read(version="4.00", water=[(2.4, "", "清水位"), (0.3, code, remark)])["water_depth"] == depth


@pytest.mark.parametrize(
    ("water", "no_water"),
    [
        ([("", 91)], True),
        ([("-99.99", 11)], True),
        ([(5, 11)], True),
        ([("", "", "水位無し")], True),
        ([("", "", "地下水は認められず")], True),
        ([("なし",)], True),
        ([], False),
        ([("99.99",)], False),
        ([("", 92, "無水")], False),
        ([("", "", "水位測定なし")], False),
        ([("", 91), (434.81,)], False),
    ],
)
def test_no_water_is_not_no_record(read, water, no_water):
    log = read(water=water)
    assert (log["water_depth"], log["no_water"]) == (None, no_water)


def test_a_depth_wins_over_no_water(read):
    log = read(water=[("99.99", 91), (3.2, 12)])
    assert (log["water_depth"], log["no_water"]) == (3.2, False) and "水位なし" in log["warnings"][0]


@pytest.mark.parametrize(("drilled", "no_water"), [(4, False), (10, True)])
def test_no_water_before_the_hole_was_finished(read, drilled, no_water):
    level = record("孔内水位", ("掘削深度", "水位種別"), (drilled, "水位なし"))
    assert read(level, version="1.10")["no_water"] == no_water


@pytest.mark.parametrize(
    ("logged", "written", "state", "printed"),
    [
        ([("", 91)], {}, (None, True), "水位なし柱状図"),
        ([], {}, (None, False), "記録なし柱状図"),
        ([], {"no_water": True}, (None, True), "水位なし設計者の指定"),
        ([("", 91)], {"no_water": False}, (None, False), "記録なし設計者の指定"),
        ([("", 91)], {"water_depth": 2}, (2, False), "2.00m設計者の指定"),
        ([(3,)], {"no_water": True}, (3, False), "3.00m柱状図"),
        ([(3,)], {"no_water": True, "water_depth": None}, (None, True), "水位なし設計者の指定"),
    ],
)
def test_the_designers_word_on_water(write, tmp_path, logged, written, state, printed):
    write("b.xml", exchange(water=logged))
    data = project(borings={"B": {"file": "b.xml"} | written})
    boring = calculated(data, tmp_path).project.borings["B"]
    assert (boring.water_depth, boring.no_water) == state
    assert bool(boring.notes) == (boring.water_depth is not None)
    assert f"地下水位の深さ{printed}" in "".join(text_of(data, tmp_path).split())


def test_no_water_inline():
    assert calculated(project(borings={"B": layers((5, "砂", 10), no_water=True)})).project.borings["B"].no_water


def results(**values):
    return record("土質試験結果", values, values.values())


def test_results_inside_a_log(read):
    sand = results(上端深度=2.15, 下端深度=2.45, 粒度_礫=1.0, 粒度_砂=85.0, 粒度_シルト=9, 粒度_粘土=5, 塑性指数="NP")
    clay = results(
        試料番号="T-1",
        上端深度=6,
        湿潤密度=1.5,
        一軸圧縮強さ1=40,
        一軸圧縮強さ2=50,
        せん断試験条件="UU",
        せん断強さ_全応力=21,
    )
    assert read(sand + results(上端深度="") + clay, version="1.10")["samples"] == [
        {"top": 2.15, "bottom": 2.45, "name": "", "fines": 14, "clay_content": 5, "plasticity_index": 0},
        {"top": 6, "name": "T-1", "unit_weight": pytest.approx(1.5 * 9.80665), "qu": 45, "cohesion": 21},
    ]


@pytest.mark.parametrize(
    "faulty",
    [
        results(上端深度=9999, 粒度_砂=50),
        results(上端深度=2, 下端深度=9999),
        results(上端深度=2, 粒度_砂="約80"),
        results(上端深度=2, 粒度_礫=0, 粒度_砂=0, 粒度_シルト=0, 粒度_粘土=0),
        results(上端深度=2, 粒度_砂=50) * 2001,
    ],
    ids=["top", "bottom", "text", "zeros", "too many"],
)
def test_faulty_results_are_noted_and_never_stop_a_log(read, faulty):
    log = read(faulty, version="1.10")
    assert not any("fines" in sample for sample in log["samples"])
    assert any("ため" in note for note in log["warnings"])
