"""What `init --boring` proposes."""

import json

import pytest

import jibandoc
from jibandoc._api.starter import start

from .logs import exchange
from .support import REAL_LOGS, needs_real_logs
from .test_delivery import members, zipped

DRY = [("", 91)]


def log_of(strata, water):
    """From (bottom, name, N), with a test in each metre."""
    tests = [(z + 0.15, next(n for bottom, _, n in strata if z < bottom), 30) for z in range(strata[-1][0])]
    return exchange([stratum[:2] for stratum in strata], [test for test in tests if test[1] is not None], water)


def started(log, folder):
    start(folder, log)
    items = json.loads((folder / "project.json").read_text("utf-8"))["items"]
    assert len(jibandoc.check(folder / "project.json").items) == len(items)
    assert not any("loads" in item for item in items)
    return items


@pytest.mark.parametrize(
    ("strata", "water", "proposed"),
    [
        ([(10, "砂礫", 40)], DRY, [("spread_footing", "1 m")]),
        ([(2, "盛土(砂礫)", 30), (10, "粘土", 12)], [(3,)], [("spread_footing", "2 m")]),
        ([(1, "表土", 3), (10, "花崗岩", None)], [], [("spread_footing", "1 m")]),
        ([(10, "砂", 30)], [(2,)], [("liquefaction", None), ("spread_footing", "1 m")]),
        ([(5, "粘土", 2), (12, "砂礫", 40)], DRY, [("improved_ground", "5 m")]),
        ([(3, "砂", 20), (12, "粘土", 1), (20, "砂礫", 50)], DRY, [("pile", "13 m")]),
        ([(5, "砂", 5), (12, "砂礫", 50)], [(1,)], [("liquefaction", None), ("pile", "6 m")]),
        ([(22, "粘土", 2), (30, "砂", 35)], [(1,)], [("pile", "23 m")]),
        ([(10, "粘土", None)], [], []),
    ],
    ids=["firm", "under fill", "rock", "wet", "soft top", "crust", "loose sand", "deep", "untested"],
)
def test_the_foundation_suits_the_log(write, tmp_path, strata, water, proposed):
    items = started(write("b.xml", log_of(strata, water)), tmp_path / "job")
    assert [(i["type"], i.get("tip_depth") or i.get("bottom_depth") or i.get("depth")) for i in items] == proposed


def test_a_zip_is_copied_whole(write, tmp_path):
    firm = log_of([(10, "砂礫", 40)], DRY)
    archive = write("in/job.zip", zipped(members() | {"BORING/DATA/BED0003.XML": firm}))
    assert [(item["id"], item["boring"]) for item in started(archive, tmp_path / "job")] == [
        ("L2", "No.2"),
        ("F3", "B-1"),
    ]
    assert [path.name for path in (tmp_path / "job/borings").iterdir()] == ["job.zip"]


@needs_real_logs
def test_every_real_log_starts_a_project_that_calculates(tmp_path):
    logs = [*REAL_LOGS.glob("*.xml"), *REAL_LOGS.glob("delivery/*")]
    kinds = {item["type"] for index, log in enumerate(logs) for item in started(log, tmp_path / str(index))}
    assert kinds == {"spread_footing", "improved_ground", "pile", "liquefaction"}
