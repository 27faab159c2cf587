"""An improved body in its ground, as printed values."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import Value
from ...components.bearing.base import Plan
from ...components.liquefaction import Site, Zone
from ...ground import Boring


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


@dataclass(frozen=True, kw_only=True)
class Placed:
    """The footing and the depths of the body under it. `zones` liquefy between those depths."""

    plan: Plan
    area: Value
    top: Value
    bottom: Value
    height: Value
    site: Site | None
    water: Value | None
    zones: Sequence[Zone] = ()

    @property
    def boring(self) -> Boring | None:
        return self.site.boring if self.site else None
