"""Names that mislead: loose ground named after a rock, mixtures, volcanic soils and spellings. Model-labelled."""

import pytest

from jibandoc.ground.soil import texture

NAMES = {
    "fill is never rock": (
        "unknown",
        "土丹塊混じり埋土|盛土(泥岩)|埋戻し(砂岩)|盛土・軟岩|泥岩ずり|砂岩ズリ|rock fill",
    ),
    "rubble is no gravel": ("unknown", "埋土(瓦礫)|がれき|土丹塊"),
    "colluvium is never rock": (
        "unknown",
        "崩積土(砂岩)|崖錐（頁岩）|安山岩 崖錐堆積物|地すべり土塊(泥岩)|崩土・凝灰岩",
    ),
    "stones are not their rock": (
        "unknown",
        "岩石混じり土|チャート片混じり土|転石 安山岩|段丘堆積物(花崗岩)|砂岩起源の土",
    ),
    "fragments": ("gravel", "砂岩塊|安山岩の岩塊|チャート礫|盛土(岩砕)|崖錐(シルト質砂礫)|火山礫"),
    "unlike soils": (
        "unknown",
        "礫混じりシルト・礫混じり砂互層|砂質シルト・シルト混り砂互層|砂・砂混じりシルト互層|砂泥互層|"
        "礫混じりシルト・礫混じり砂|シルト質細砂・礫混じり粘土|砂・砂混じりシルト|砂-シルト|ローム・軽石互層",
    ),
    "lists of what is mixed in": (
        "clay",
        "砂・礫混じり粘土|盛土・細砂・礫混じりシルト|砂利・礫混りシルト・シルト互層|軽石・スコリア混じりローム|土丹塊混じり粘土",
    ),
    "rocks": (
        "rock",
        "砂質土丹|シルト質土丹|デイサイト|ドレライト|ペグマタイト|グリーンタフ|チャ－ト|結晶片岩|花崗岩片麻岩|"
        "砂岩泥岩互層|軽石凝灰岩・砂岩互層|泥灰岩|混在岩|岩石|granite|Weathered Tuff",
    ),
    "volcanic clays": (
        "clay",
        "ロ－ム|ﾛｰﾑ|ロ-ム|関東ロ―ム|ロ一ム|Lm|火山灰質土|火山灰質粘性土|黒ボク|赤ボク|軽石混じりローム",
    ),
    "volcanic sands": ("sand", "軽石|浮石|スコリア|しらす|火山砂|火山灰質砂"),
    "ash may be either": ("unknown", "火山灰|火砕流堆積物|軽石流堆積物"),
}


@pytest.mark.parametrize(("soil", "name"), [(s, name) for s, names in NAMES.values() for name in names.split("|")])
def test_class_of_a_name(soil, name):
    assert texture(name).soil == soil


def test_weathering():
    weathered = ["強風化花崗岩", "弱風化安山岩", "軟岩・風化岩", "変質花崗岩", "頁岩　破砕帯", "マサ化花崗岩"]
    sound = ["花崗岩", "未風化砂岩", "火砕岩", "unweathered granite"]
    assert [name for name in weathered + sound if texture(name).weathered] == weathered


def test_colluvium_and_fill():
    fallen = ["崖錐堆積物", "崩積土(砂岩)", "崖錐(シルト質砂礫)", "土石流堆積物"]
    made = ["盛土(泥岩)", "埋戻し砂", "捨石"]
    names = [*fallen, *made, "段丘堆積物", "砂礫"]
    assert [name for name in names if texture(name).colluvium] == fallen
    assert [name for name in names if texture(name).made_ground] == made
