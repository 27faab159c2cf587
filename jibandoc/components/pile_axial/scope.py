"""What a pile's axial design answers for. `pile` and `pile_selection` both print it."""

from collections.abc import Mapping

from ...calc.criteria import Topic

HAZARDS: Mapping[Topic, str] = {
    "bearing": "押込み力を、地盤と杭体の許容支持力と比べる。",
    "uplift": "引抜き力を、引抜きの許容支持力と比べる。",
}

LIMITS: tuple[str, ...] = ("押込み力に杭の自重は加えない。",)
