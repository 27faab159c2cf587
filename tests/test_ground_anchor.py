"""A ground anchor's allowable pull, and the state of each way in which it can fail."""

from pytest import approx

from jibandoc.calc.blocks import Step, plain

from .states import states
from .support import checks, solve

ANCHOR = {"type": "ground_anchor", "ultimate_uplift": 900, "loads": {"long": 290, "short": 520}}
BODY = {"body_capacity": {"long": 350, "short": 500}}


def test_the_lesser_of_ground_and_body_governs():
    item = solve(ANCHOR | BODY)
    assert (item.values["tRa_long"].value, item.values["tRa_short"].value) == approx((300, 500))
    assert [checks(item)[f"{term}.uplift"].verdict for term in ("long", "short")] == ["ok", "ng"]
    notes = [plain(block.note) for block in item._sheet.blocks if isinstance(block, Step) and block.note]
    assert notes == ["地盤で決まる。", "アンカー体で決まる。"]


def test_what_is_not_given_is_unchecked():
    assert solve(ANCHOR).verdict == "unchecked"
    found = checks(solve(ANCHOR | BODY | {"loads": {"short": 520}}))
    assert found["long.uplift"].verdict == found["body.long.tensile_capacity"].verdict == "unchecked"


def test_a_pull_test_does_not_answer_for_the_soil_around_the_anchor():
    sound = ANCHOR | BODY | {"loads": {"long": 290, "short": 290}}
    assert states(solve(sound))["uplift"] == "unchecked"
    item = solve(sound | {"block_resistance": {"long": 400, "short": 600}})
    assert (item.verdict, states(item)) == ("ok", {"uplift": "calculated", "section": "calculated", "joint": "outside"})
