import csv
import re

import pytest

from jibandoc.ground.soil import texture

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
