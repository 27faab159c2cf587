import csv
import re

import pytest

from jibandoc.calc.expr import evaluate
from jibandoc.components.soil import overburden
from jibandoc.ground import Reading, assemble
from jibandoc.ground.models import Log
from jibandoc.ground.soil import is_sandy_silt, texture

from .support import REAL_LOGS, needs_real_logs

# Model-labelled.
NAMES = {
    "sand": "シルト質砂|ｼﾙﾄ混り 細砂|礫まじり粗砂|シルト混砂|砂(シルト混じり)|盛土（砂）・砂互層|砂・砂礫互層|まさ土|"
    "SM|Ds2|silty sand|sand with gravel",
    "gravel": "粘土質砂礫|玉石・シルト混り砂礫|盛土、砂礫|礫質土|岩塊|砂　礫|GW",
    "clay": "砂質シルト|砂利・礫混り粘性土|有機質土混りシルト|高有機質土(腐植土)|関東ローム|シルト・粘土互層|CH|Ac1",
    "rock": "砂岩|礫岩|シルト岩|火山礫凝灰岩|含礫頁岩|砂岩・頁岩の互層|軟岩､風化岩|チャート|土丹",
    "unknown": "盛土|表土|崖錐堆積物||不明|礫混じり土砂|"
    "砂・シルト互層|砂　シルト・シルト互層|粘土～砂|コンクリート|SF|As|砂質",
}


@pytest.mark.parametrize(("soil", "name"), [(soil, name) for soil, names in NAMES.items() for name in names.split("|")])
def test_class_of_a_name(soil, name):
    assert texture(name).soil == soil


@needs_real_logs
def test_the_commonest_real_names():
    with (REAL_LOGS / "soil-names.csv").open(encoding="utf-8") as stream:
        rows = [(row["name"], int(row["layers"])) for row in csv.DictReader(stream)]
    material = re.compile("砂|礫|シルト|粘|岩|石(?!流)|有機質|腐植|チャート")
    stated = [(name, count) for name, count in rows if material.search(name)]
    classified = sum(count for name, count in stated if texture(name).soil != "unknown")
    assert classified / sum(count for _, count in stated) >= 0.97
    assert [name for name, _ in rows if not material.search(name) and texture(name).soil != "unknown"] == []


def test_sandy_silt_by_its_name():
    names = [
        "砂質シルト",
        "礫混じり砂質ｼﾙﾄ",
        "MS",
        "Sandy silt",
        "砂混じりシルト",
        "シルト質砂",
        "砂質シルト岩",
        "砂質粘土",
    ]
    assert [is_sandy_silt(name) for name in names] == [True] * 4 + [False] * 4


def boring_of(name="細砂", **parts):
    return assemble("B", Log.model_validate({"layers": [{"bottom": 10, "name": name}], **parts}))


@pytest.mark.parametrize(
    ("record", "reading"),
    [
        ({"n": 12}, (12, "measured")),
        ({"blows": 50, "penetration": 30}, (50, "measured")),
        ({"blows": 0, "penetration": 45}, (0, "measured")),
        ({"blows": 50, "penetration": 12}, (60, "converted")),
        ({"blows": 40, "penetration": 7}, (40, "converted")),
        ({"blows": 2, "penetration": 40}, (1.5, "converted")),
        ({"note": "貫入不能"}, (60, "converted")),
    ],
)
def test_only_a_standard_drive_gives_a_measured_n(record, reading):
    assert boring_of(spt=[{"depth": 2} | record]).reading("n", 5) == Reading(*reading)


@pytest.mark.parametrize("name", ["fines", "clay_content", "plasticity_index"])
def test_between_its_tests_a_grading_is_the_lesser_neighbour(name):
    samples = [{"top": 2, "bottom": 3, name: 30}, {"top": 5.15, name: 8}, {"top": 8, "bottom": 9, name: 20}]
    boring = boring_of(samples=samples, spt=[{"depth": 5.15, "n": 4}])
    assert [boring.reading(name, depth) for depth in (1, 2.5, 3.1, 5.4, 5.5, 7.9, 8.5, 9.5)] == [
        Reading(30, "borrowed"),
        Reading(30, "measured"),
        Reading(8, "borrowed"),
        Reading(8, "measured"),
        Reading(8, "borrowed"),
        Reading(8, "borrowed"),
        Reading(20, "measured"),
        Reading(20, "borrowed"),
    ]


def test_neither_a_note_nor_a_remedy_offers_a_value():
    boring = boring_of("盛土")
    assert "土質区分の指定もない" in boring.notes[0] and not re.search('["{]|sand', boring.notes[0])
    assert boring.strata[0].override_line("cohesion") == '"overrides": [{"depth": "5 m", "cohesion": "<値>"}]'


@pytest.mark.parametrize(("depth", "surface"), [(3.3, 0), (16, 0), (17.5, 0), (39.2, 0), (41, 0), (30.5, 2.5)])
def test_the_overburden_under_many_layers_is_their_weight(depth, surface):
    weights = [15 + index % 5 for index in range(40)]
    log = Log(layers=[{"bottom": i + 1, "name": "砂", "unit_weight": weight} for i, weight in enumerate(weights)])
    by_hand = sum(weights[min(step // 10, 39)] / 10 for step in range(round(10 * surface), round(10 * depth)))
    assert evaluate(overburden(assemble("B", log), depth, surface)) == pytest.approx(by_hand)
