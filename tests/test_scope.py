"""OK means examined: the five states, `elsewhere`, `--strict`, and the table 検討の範囲."""

from typing import Annotated

import pytest

import jibandoc
from jibandoc.calc import STATICS, About, Criterion, Sheet, Symbol, Value
from jibandoc.items.base import Item, Outcome
from jibandoc.items.kind import ItemType, Outside, Scope
from jibandoc.project.registry import ITEM_TYPES

from .support import SAMPLES, problems, project, results, text_of

FORCE = Symbol("P", "力", "kN")
SCOPE = Scope(
    {"bearing": "比べる", "settlement": "求める", "sliding": "比べる", "input": "見る"},
    [Outside("joint", "柱脚", "上部構造に属する。")],
    ["弾性を仮定する。"],
)


class Post(Item):
    load: Annotated[float, About("荷重")] = 50
    clay: Annotated[str, About("沈下の判定")] = ""
    stops: Annotated[bool, About("途中でやめる")] = False


def calculate(item, context):
    sheet = Sheet()
    sheet.check(Criterion("push", "bearing"), "押込み", Value(FORCE, item.load) <= Value(FORCE, 100), STATICS)
    if item.clay:
        sheet.flag(Criterion("sink", "settlement"), item.clay, "圧密", "試験がない。", STATICS)
    else:
        sheet.rule_out("settlement", "圧密", "粘性土がない。", STATICS)
    if not item.stops:
        sheet.rule_out("sliding", "滑動", "水平力がない。", STATICS)
    return Outcome(sheet)


@pytest.fixture
def post(monkeypatch):
    monkeypatch.setitem(ITEM_TYPES, "post", ItemType("post", "束", Post, calculate, scope=SCOPE))
    return lambda **fields: project({"id": "X", "type": "post"} | fields)


def states(data):
    (item,) = results(data).to_json()["items"]
    return item["verdict"], {hazard["topic"]: hazard["state"] for hazard in item["scope"]}


def test_what_is_ruled_out_or_outside_gets_no_verdict(post):
    assert states(post()) == (
        "ok",
        {"bearing": "calculated", "settlement": "not_applicable", "sliding": "not_applicable", "joint": "outside"},
    )


def test_a_way_of_failing_on_which_a_chapter_is_silent_is_unchecked(post):
    verdict, found = states(post(stops=True))
    assert (verdict, found["sliding"]) == ("unchecked", "unchecked")
    assert results(post(stops=True)).items[0].checks[-1].key == "sliding.not_examined"


@pytest.mark.parametrize(("fields", "topic"), [({"clay": "unchecked"}, "settlement"), ({"stops": True}, "sliding")])
def test_the_designer_can_take_over_what_is_unchecked(post, fields, topic):
    data = post(**fields, elsewhere={topic: "別紙 3 による <b>"})
    verdict, found = states(data)
    assert (verdict, found[topic]) == ("ok", "elsewhere")
    text = text_of(data)
    assert text.count("別紙 3 による &lt;b&gt;") == 2 and "別途検討と範囲外と示す事項は、本書では確かめていない" in text


def test_a_hand_over_keeps_what_was_found_and_touches_no_other_topic(post):
    assert "試験がない。" in text_of(post(clay="unchecked", elsewhere={"settlement": "別紙"}))
    assert states(post(clay="unchecked", elsewhere={"sliding": "別紙"}))[0] == "unchecked"


def test_a_hand_over_clears_neither_an_ng_nor_a_method_out_of_its_range(post):
    assert states(post(load=101, elsewhere={"bearing": "別紙"}))[0] == "ng"
    assert states(post(clay="out_of_scope", elsewhere={"settlement": "別紙"}))[0] == "out_of_scope"


@pytest.mark.parametrize(
    ("elsewhere", "words"),
    [
        ({"setlement": "別紙"}, "settlement（沈下）"),
        ({"settlement": " "}, "理由"),
        ({"settlement": True}, "理由"),
        ({"settlement": "長" * 401}, "400 文字"),
        ({"buckling": "別紙"}, "束には、座屈の区分がありません"),
        ("別紙", "形式が違います"),
    ],
)
def test_a_faulty_hand_over_is_an_error(post, elsewhere, words):
    (problem,) = problems(post(elsewhere=elsewhere))
    assert words in str(problem) and problem.pointer.startswith("/items/0/elsewhere")


def test_the_table_has_each_state_and_the_method_s_limits(post):
    table = (
        text_of(post(clay="unchecked")).partition("壊れ方ごとの検討の状態")[2].partition("壊れ方ごとの検討の状態")[2]
    )
    for row in (
        "X計算支持力",
        "該当なし滑動",
        "未検討［沈下］圧密: 試験がない。",
        "範囲外［接合部］柱脚: 上部構造に属する。",
        "束弾性を仮定する。",
    ):
        assert row in table


@pytest.mark.parametrize(
    ("fields", "plain", "strict"), [({}, 0, 0), ({"clay": "unchecked"}, 0, 1), ({"load": 101}, 1, 1)]
)
def test_strict_makes_unchecked_fail(post, write, run, fields, plain, strict):
    path = write("p.json", post(**fields))
    for command in (["check", path], ["check", path, "--json"], ["build", path, "-o", path.with_suffix(".html")]):
        assert (run(*command).exit_code, run(*command, "--strict").exit_code) == (plain, strict)


@pytest.mark.parametrize("key", ITEM_TYPES)
def test_every_item_type_says_how_it_can_fail(key):
    assert ITEM_TYPES[key].scope.hazards and ITEM_TYPES[key].scope.limits


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.parent.name)
def test_a_sample_is_ok_with_every_way_of_failing_accounted_for(path):
    result = jibandoc.check(path)
    assert [(item.id, c.key) for item in result.items for c in item.checks if c.verdict != "ok"] == []
