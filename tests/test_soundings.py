"""Files of SWS soundings, and the names by which a project means their points."""

import pytest
from click.testing import CliRunner

import jibandoc
from jibandoc.cli import app
from jibandoc.ground.notes import Caution
from jibandoc.records.input_changes import input_changes

from .support import ROOT, calculated, problems, project, results, text_of
from .test_tables import workbook

READINGS = ROOT / "tests/readings"
HOUSE = "house-sws.xlsx"
FOOTING = {"id": "F", "type": "spread_footing", "method": "sws", "depth": 0.25}
HEAD = ("深度", "荷重", "半回転数")


def sheet(turns, *titles):
    return [*titles, HEAD, *((0.25 * step, 1, turns) for step in range(1, 25))]


def points(data, folder):
    return calculated(project(soundings=data), folder).project.soundings


@pytest.mark.parametrize(("name", "nsw"), [("name-and-symbol/sws.json", 40), ("refused/sws.json", 32)])
def test_the_headings_of_a_report(name, nsw):
    assert jibandoc.check(READINGS / name).items[0].values["qa_long"].value == pytest.approx(30 + 0.6 * nsw)


@pytest.mark.parametrize("heading", ["半回転数(Nsw)", "半回転数 Nsw", "半回転数(回/m)", "1m当り半回転数 Nsw(回)"])
def test_turns_per_metre_are_not_taken_for_turns_per_reading(write, heading):
    (entry,) = jibandoc.read_borings(write("s.csv", f"深度,荷重,{heading}\n0,0.05,\n0.25,1,40"))
    assert [reading["nsw"] for reading in entry["readings"]] == [40]


def test_a_workbook_is_one_entry_and_its_points_keep_their_soils_water_and_heights():
    found = points({"SWS": HOUSE}, READINGS)
    assert list(found) == ["SWS/1", "SWS/2", "SWS/3", "SWS/4", "SWS/5"]
    assert [point.elevation for point in found.values()] == [0.13, 0.16, 0.19, 0.22, 0.25]
    assert {(point.datum, point.water_depth, point.depth) for point in found.values()} == {("KBM", 1.2, 8)}
    assert found["SWS/1"].soils == [(0, 0.75, "盛土"), (0.75, 4, "粘性土"), (4, 8, "砂質土")]
    assert not any(isinstance(note, Caution) for point in found.values() for note in point.notes)
    text = text_of(project(soundings={"SWS": HOUSE}), READINGS)
    assert all(words in text for words in ("SWS試験 SWS/5", "KBM+0.25 m", "1.20 m", "粘性土"))


@pytest.mark.parametrize(
    ("soundings", "named", "turns"),
    [
        ({"S": "s.xlsx"}, "S", 2),
        ({"S": "s.xlsx"}, "S/1", 10),
        ({"S": "s.xlsx"}, "S/測点3", 5),
        ({"S": "s.xlsx"}, ["1", "測点3"], 5),
        ({"S": "s.xlsx"}, ["S/1", "S"], 2),
        ({"測点3": "s.xlsx"}, "測点3", 5),
        ({"1": "s.xlsx"}, "1", 10),
        ({"1": {"file": "s.xlsx", "select": "測点3"}, "S": "s.xlsx"}, "1", 5),
    ],
)
def test_an_item_names_the_entry_or_a_point(write, tmp_path, soundings, named, turns):
    sheets = {f"測点{number}": sheet(na, ("測点番号", number)) for number, na in ((1, 10), (2, 2), (3, 5))}
    write("s.xlsx", workbook(**sheets))
    (item,) = results(project(FOOTING | {"sounding": named}, soundings=soundings), tmp_path).items
    assert item.values["qa_long"].value == pytest.approx(30 + 0.6 * 4 * turns)


def test_a_name_of_two_points_is_not_guessed(write, tmp_path):
    write("s.xlsx", workbook(a=sheet(1), b=sheet(2)))
    (problem,) = problems(project(FOOTING | {"sounding": "a"}, soundings={"S": "s.xlsx", "T": "s.xlsx"}), tmp_path)
    assert "定義されていません" in problem.cause


def test_a_bad_point_stops_its_entry_and_no_other(write, tmp_path):
    write("s.xlsx", workbook(a=sheet(1), b=[HEAD, (0.25, 1, "x")]))
    (problem,) = problems(project(FOOTING | {"sounding": "S/a"}, soundings={"S": "s.xlsx"}), tmp_path)
    assert problem.place.startswith("シート「b」2 行目")
    assert list(points({"a": "s.xlsx"}, tmp_path)) == ["a"]
    assert ["error" in entry for entry in jibandoc.read_borings(tmp_path / "s.xlsx")] == [False, True]


def test_no_point_is_lost_in_silence(write, tmp_path):
    copied = ("測点番号", 1)
    listing = [("測点", "標高", "水位"), (1, 0.1, 1.2)]
    write("s.xlsx", workbook(一覧=listing, a=sheet(1, copied), b=sheet(2, copied), c=sheet(3)[1:]))
    found = points({"S": "s.xlsx"}, tmp_path)
    assert list(found) == ["S/a", "S/b"]
    assert ["シート「c」" in note for note in found["S/a"].notes if isinstance(note, Caution)] == [True]


def test_forms_one_below_another(write, tmp_path):
    form = (
        "試験結果\n測点番号,{},調査日,2026/4/1\n孔内水位,{}\n試験者,見本,調査年,2026\n"
        "荷重,半回転数,貫入深さ,記事,,推定土質\n,,,音感,貫入状況,\n1,4,{},無音,,粘性土\n\n"
    )
    write("s.csv", form.format(1, "GL-1.0", 0.25) + form.format(1, "GL-1.0", 0.5) + form.format(2, "なし", 0.25))
    found = points({"S": "s.csv"}, tmp_path)
    assert {id: (point.depth, point.water_depth, point.no_water) for id, point in found.items()} == {
        "S/1": (0.5, 1, False),
        "S/2": (0.25, None, True),
    }


def test_levels_in_columns_belong_to_their_points(write, tmp_path):
    write("s.csv", "測点,地盤高,水位,深度,荷重,半回転数\nA,0.1,1.0,0.25,1,4\n,,,0.5,1,4\nB,0.2,不明,0.25,1,4")
    found = points({"S": "s.csv"}, tmp_path).values()
    assert [(point.elevation, point.water_depth) for point in found] == [(0.1, 1), (0.2, None)]


def test_levels_in_a_list_of_the_points(write, tmp_path):
    listing = [("測点", "標高", "水位"), (1, "KBM+0.1", 1.2), (2, "KBM-0.2", "GL-0.9")]
    write("s.xlsx", workbook(一覧=listing, 測点1=sheet(1), 測点2=sheet(2)))
    found = points({"S": "s.xlsx"}, tmp_path).values()
    assert [(point.elevation, point.water_depth) for point in found] == [(0.1, 1.2), (-0.2, 0.9)]


def test_a_heading_broken_over_two_rows(write):
    (entry,) = jibandoc.read_borings(write("s.csv", ",,1m当りの\n深度,荷重,半回転数\n0.25,1,40"))
    assert entry["readings"][0]["nsw"] == 40


def test_the_boring_command_shows_soundings():
    entries = jibandoc.read_borings(READINGS / HOUSE)
    assert [(entry["kind"], entry["name"]) for entry in entries] == [("sounding", name) for name in "12345"]
    third = {"top": 0.5, "depth": 0.75, "load": 1, "half_turns": 2, "nsw": 8, "soil": "盛土"}
    assert entries[0]["readings"][2] == third
    shown = CliRunner().invoke(app, ["boring", str(READINGS / HOUSE)]).output
    assert all(words in shown for words in ("SWS試験 5", "KBM", "1.20 m", "自沈", "砂質土"))


def test_a_changed_water_level_is_a_changed_input(write, tmp_path):
    def read(level):
        write("s.xlsx", workbook(a=sheet(1, ("孔内水位", level))))
        return calculated(project(soundings={"S": "s.xlsx"}), tmp_path).project

    (change,) = input_changes(read("GL-1.2m"), read("GL-0.8m"))
    assert (change.field, change.old, change.new) == ("water_depth", 1.2, 0.8)
