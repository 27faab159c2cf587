"""What a check is about, in terms that a program can rely on."""

import re
from dataclasses import dataclass, replace
from typing import Literal

Topic = Literal[
    "bearing",
    "weak_layer",
    "settlement",
    "liquefaction",
    "negative_friction",
    "sliding",
    "overturning",
    "uplift",
    "lateral",
    "buckling",
    "section",
    "shear",
    "joint",
    "detailing",
    "slope",
    "input",
]

TOPICS: dict[Topic, str] = {
    "bearing": "支持力",
    "weak_layer": "下の弱い層",
    "settlement": "沈下",
    "liquefaction": "液状化",
    "negative_friction": "負の摩擦力",
    "sliding": "滑動",
    "overturning": "転倒",
    "uplift": "浮上り・引抜き",
    "lateral": "水平抵抗",
    "buckling": "座屈",
    "section": "断面",
    "shear": "せん断",
    "joint": "接合部",
    "detailing": "構造細則",
    "slope": "斜面の安定",
    "input": "入力の整合",
}

_WORDS = re.compile(r"[a-z0-9_]+(\.[a-z0-9_]+)*")


@dataclass(frozen=True)
class Criterion:
    """A kind of check, declared once as a module's constant. One that is not `numeric` never compares two numbers.

    A check's key is public: it holds no value of the input, and stays the same whether the check is calculated or
    only flagged.
    """

    name: str
    topic: Topic
    numeric: bool = True
    where: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if not _WORDS.fullmatch(self.key):
            raise ValueError(f"{self.key!r} is not a key: lower-case ASCII words joined by dots")

    def at(self, *where: str) -> "Criterion":
        """The check of one member or load case, such as `stem` or `long`. An empty part is left out."""
        return replace(self, where=(*self.where, *filter(None, where)))

    @property
    def key(self) -> str:
        return ".".join((*self.where, self.name))
