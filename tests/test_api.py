"""The Python API: projects that are not on disk, pointers to faulty fields, frames, and `diff` by key."""

import datetime
import json
from pathlib import Path

import numpy
import pytest

import jibandoc
from jibandoc.records.record import Results, attachments
from jibandoc.records.result_changes import result_changes, with_keys

from .support import CASES, ROOT, calculated, layers, project

STARTER = ROOT / "inputs/starter"
FOOTING = {
    "id": "F",
    "type": "spread_footing",
    "method": "table",
    "ground": "loam",
    "loads": {"long": {"pressure": 40}},
}
PILE = {"id": "P", "type": "pile", "method": "driven", "boring": "B", "diameter": 400, "head_depth": 1, "tip_depth": 30}


def test_data_gives_what_its_file_gives():
    data = json.loads((STARTER / "project.json").read_text("utf-8"))
    assert jibandoc.check(data, folder=STARTER).to_json() == jibandoc.check(STARTER / "project.json").to_json()


def test_data_may_hold_dates_paths_and_numbers_from_a_table():
    data = project(FOOTING | {"loads": {"long": {"pressure": numpy.int64(40)}}}, soundings={"S": STARTER / "sws.csv"})
    data["project"]["date"] = datetime.date(2026, 4, 1)
    assert jibandoc.check(data).items[0].checks[0].ratio == 40 / 50


def pointers(data, folder=None):
    with pytest.raises(jibandoc.InputError) as caught:
        jibandoc.check(data, folder=folder)
    return [problem.pointer for problem in caught.value.problems]


@pytest.mark.parametrize(
    ("data", "pointer"),
    [
        (project(FOOTING | {"loads": {"long": {"pressure": "x"}}}), "/items/0/loads/long/pressure"),
        (project(FOOTING, FOOTING | {"id": "G", "ground": None}), "/items/1/ground"),
        (project(FOOTING, FOOTING), "/items/1/id"),
        (project(FOOTING | {"type": "raft"}), "/items/0/type"),
        (project(FOOTING | {"a.b": 1}), "/items/0/a.b"),
        (project(FOOTING | {"constants": {"x": 1}}), "/items/0/constants/x"),
        (project(PILE), "/items/0/boring"),
        (project(PILE, borings={"B": layers((9, "砂", 9))}), "/items/0/tip_depth"),
        (project(borings={"No.1/a": layers((9, "砂", 9), (12, "砂", "x"))}), "/borings/No.1~1a/layers/1/n"),
        (project(borings={"B": layers((9, "砂", 9), overrides=[{"name": "礫", "n": 3}])}), "/borings/B/overrides/0"),
        (project(borings={"B": "absent.csv"}), "/borings/B"),
        (project(soundings={"S": [{"depth": 0.25, "load": "x", "half_turns": 0}]}), "/soundings/S/0/load"),
        (project(notes=[{"item": "Z", "text": "a"}]), "/notes/0/item"),
        (project(office={"name": 3}), "/office/name"),
        (project() | {"project": {}}, "/project/name"),
        (project() | {"format": 2}, "/format"),
        (project() | {"items": 3}, "/items"),
        (project(FOOTING | {"ground": {1j}}), ""),
    ],
)
def test_a_problem_points_to_its_field(data, pointer):
    assert pointers(data) == [pointer]


def test_a_fault_in_a_design_table_points_to_its_entry_or_to_the_shared_field(write):
    folder = write("t.csv", "符号,長期接地圧\nF1,40\nF2,x\n").parent
    entry = {"type": "spread_footing", "table": "t.csv", "method": "table", "ground": "loam"}
    assert pointers(project(entry), folder) == ["/items/0"]
    assert "/items/0/ground" in pointers(project(entry | {"ground": "x"}), folder)


def test_a_frame_has_a_row_for_each_check():
    frame = jibandoc.check(project(FOOTING)).to_frame().set_index("key")
    long, short = frame.loc["long.contact_pressure"], frame.loc["short.contact_pressure"]
    assert list(long[["item", "topic", "verdict", "demand", "capacity", "unit", "ratio"]]) == [
        *("F", "bearing", "ok"),
        *(40, 50, "kN/m2", 0.8),
    ]
    assert short["verdict"] == "unchecked" and numpy.isnan(short["ratio"])
    assert set(jibandoc.check(project()).to_frame().columns) == {"key", *frame.columns}


def section(axial):
    data = json.loads(json.dumps(CASES["section-circular"]["input"]))
    data["items"][0]["forces"] = {"short": {"axial": axial, "axial_min": 500, "moment": 300}}
    return data


def test_a_changed_force_moves_ratios_and_changes_no_verdict(write):
    changes = jibandoc.diff(write("old.json", section(3000)), write("new.json", section(3100)))
    assert changes["verdicts"] == []
    moved = [change for change in changes["results"] if change["is_ratio"]]
    assert moved and all("3100" in change["key"] for change in moved)


def recorded(data, keys=True):
    results = Results.model_validate(jibandoc.check(data).to_json())
    for check in () if keys else results.items[0].checks:
        check.key = ""
    return results


def test_a_record_without_keys_is_matched_by_label_and_then_takes_keys():
    old, new = recorded(section(3000), keys=False), recorded(section(3100))
    assert result_changes(old, recorded(section(3000))) == ([], [])
    assert result_changes(old, new)[0]
    assert result_changes(with_keys(old, recorded(section(3000))), new)[0] == []


def test_two_checks_of_one_label_and_different_keys_are_not_confused():
    old, new = recorded(project(FOOTING)), recorded(project(FOOTING))
    new.items[0].checks[0].key = "other"
    assert [(c.check_key, c.old, c.new) for c in result_changes(old, new)[0]] == [
        ("long.contact_pressure", "ok", None),
        ("other", None, "ok"),
    ]


def test_a_record_drops_the_digits_that_differ_between_machines():
    source = calculated(project()).project
    assert attachments(source, {"a": [0.1 + 0.2]}, {}) == attachments(source, {"a": [0.3]}, {})


def test_the_first_release_s_pdf_differs_from_its_own_project_only_by_what_the_program_now_examines():
    frozen = Path(__file__).parent / "frozen/1"
    (pdf,) = (frozen / "archive/records").iterdir()
    changes = jibandoc.diff(pdf, frozen / "extracted/project.json")
    assert changes["inputs"] == [] and [change for change in changes["results"] if change["old"] is not None] == []
    assert {(change["old"], change["cause"]) for change in changes["verdicts"] if change["check"]} == {
        (None, "program")
    }
