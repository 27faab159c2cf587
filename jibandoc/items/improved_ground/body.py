"""The two forms of an improved body, as their inputs are printed."""

from dataclasses import dataclass

from ...calc import Value


@dataclass(frozen=True)
class Columns:
    diameter: Value
    count: Value
    skin_friction: Value


@dataclass(frozen=True)
class Layer:
    """`spread` is how far it reaches beyond each side of the footing, for each metre of its thickness."""

    unit_weight: Value
    spread: Value


Body = Columns | Layer
