"""How items reach each other's results."""

from dataclasses import dataclass
from typing import Annotated

import pytest

from jibandoc.calc import About, Sheet
from jibandoc.items.base import Item, Outcome
from jibandoc.items.kind import ItemType
from jibandoc.project.registry import ITEM_TYPES

from .support import calculated, problems, project


class Relay(Item):
    after: Annotated[str | None, About("前の項目")] = None
    glance: Annotated[str | None, About("下見する項目")] = None


@dataclass(frozen=True)
class Turn:
    number: int


@dataclass(frozen=True)
class Glance:
    number: int


@pytest.fixture
def calls(monkeypatch):
    made = []

    def before(item, context):
        return context.result(context.item(item.after, "after"), Turn).number if item.after else 0

    def calculate(item, context):
        made.append(item.id)
        if item.glance:
            context.result(context.item(item.glance, "glance"), Glance)
        return Outcome(Sheet(), results=(Turn(before(item, context) + 1),))

    previews = {Glance: lambda item, context: Glance(before(item, context))}
    monkeypatch.setitem(
        ITEM_TYPES, "relay", ItemType("relay", "中継", Relay, calculate, offers=(Turn,), previews=previews)
    )
    return made


def relays(**links):
    return project(*({"id": id, "type": "relay"} | fields for id, fields in links.items()))


def test_each_item_is_calculated_once_whatever_their_order(calls):
    calculation = calculated(relays(A={"after": "C"}, B={}, C={"after": "B"}))
    assert [outcome.results for _, outcome in calculation.outcomes] == [(Turn(3),), (Turn(1),), (Turn(2),)]
    assert sorted(calls) == ["A", "B", "C"]


@pytest.mark.parametrize(
    ("links", "place", "circle"),
    [
        ({"A": {"after": "A"}}, "items[0]（A）", "A → A"),
        ({"X": {"after": "B"}, "A": {"after": "B"}, "B": {"after": "A"}}, "items[2]（B）", "B → A → B"),
        ({"A": {"glance": "B"}, "B": {"after": "A"}}, "items[0]（A）", "A → B → A"),
    ],
)
def test_a_circle_is_one_clear_problem(calls, links, place, circle):
    (problem,) = problems(relays(**links))
    assert (problem.file, problem.place) == ("project.json", place)
    assert f"（{circle}）" in problem.cause


def test_a_fault_is_reported_once_where_it_is(calls):
    (problem,) = problems(relays(A={"after": "B"}, B={"after": "Z"}))
    assert problem.pointer == "/items/1/after"
