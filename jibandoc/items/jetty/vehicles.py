"""Each vehicle in each of its postures, as forces on the deck."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from ...mechanics.moving_loads import Load
from .model import Crawler, Jetty, RoughTerrain, Truck


@dataclass(frozen=True)
class Contact:
    """A wheel, an outrigger or a track. `along` and `across` are unit loads that say how its force is spread."""

    force: float
    along: Load
    across: Load


@dataclass(frozen=True)
class Posture:
    """`margin` is kept clear between the contacts and the deck's edges."""

    name: str
    contacts: tuple[Contact, ...]
    truck: bool = False
    margin: float = 0.0

    @property
    def weight(self) -> float:
        return sum(contact.force for contact in self.contacts)

    def room(self, width: float) -> tuple[float, float]:
        """The least and greatest offset across the deck."""
        across = [contact.across for contact in self.contacts]
        return self.margin - min(a.start for a in across), width - self.margin - max(a.end for a in across)


def _at(position: float) -> Load:
    return Load(1, position, position)


def _either_way(name: str, contacts: list[Contact]) -> Iterator[Posture]:
    """Facing each way, and with either side to the left."""
    seen = set()
    for turned, flipped in product((False, True), repeat=2):
        placed = [
            Contact(c.force, c.along.mirrored() if turned else c.along, c.across.mirrored() if flipped else c.across)
            for c in contacts
        ]
        if (key := frozenset(placed)) not in seen:
            seen.add(key)
            yield Posture(name, tuple(placed))


def _trucks(truck: Truck, width: float) -> Iterator[Posture]:
    """As many side by side as fit, and each smaller number."""
    margin = min(truck.lane - truck.tread, width - truck.tread) / 2
    for count in range(1, max(int(width / truck.lane + 1e-9), 1) + 1):
        wheels = [i * truck.lane + side for i in range(count) for side in (0, truck.tread)]
        yield Posture(f"T荷重 {count} 組", tuple(Contact(truck.wheel, _at(0), _at(y)) for y in wheels), True, margin)


def _crawler(crane: Crawler, width: float) -> Iterator[Posture]:
    half, working = crane.track_length / 2, crane.weight + crane.lifted

    def triangle(share: float) -> Load:
        return Load(1, -half, -half + share * crane.track_length, -1)

    for name, weight, share, spread in (
        ("走行", crane.weight, 0.5, Load(1, -half, half)),
        ("前方吊り", working, 0.5, triangle(crane.front_contact)),
        ("側方吊り", working, crane.side_share, Load(1, -half, half)),
        ("斜め吊り", working, crane.diagonal_share, triangle(crane.diagonal_contact)),
    ):
        tracks = ((weight * share, _at(-crane.gauge / 2)), (weight * (1 - share), _at(crane.gauge / 2)))
        yield from _either_way(f"クローラ {name}", [Contact(force, spread, line) for force, line in tracks])
        if crane.crosswise and crane.track_length <= width:
            yield from _either_way(f"クローラ {name}（直角）", [Contact(force, line, spread) for force, line in tracks])


def _rough_terrain(crane: RoughTerrain) -> Iterator[Posture]:
    def corners(weight: float, length: float, width: float, *shares: float) -> list[Contact]:
        places = product((-length / 2, length / 2), (-width / 2, width / 2))
        return [Contact(weight * share, _at(x), _at(y)) for share, (x, y) in zip(shares, places, strict=True)]

    heavy, light = crane.axle_share / 2, (1 - crane.axle_share) / 2
    yield from _either_way(
        "ラフター 走行", corners(crane.weight, crane.wheelbase, crane.tread, heavy, heavy, light, light)
    )
    heavy, light, beside = crane.pair_share / 2, (1 - crane.pair_share) / 2, (1 - crane.diagonal_share) / 2
    for name, shares in (
        ("前方吊り", (heavy, heavy, light, light)),
        ("側方吊り", (heavy, light, heavy, light)),
        ("斜め吊り", (crane.diagonal_share, beside, beside, 0)),
    ):
        legs = corners(crane.weight + crane.lifted, crane.outrigger_length, crane.outrigger_width, *shares)
        yield from _either_way(f"ラフター {name}", legs)


def postures(jetty: Jetty) -> list[Posture]:
    return [
        *(_trucks(jetty.truck, jetty.width) if jetty.truck else ()),
        *(_crawler(jetty.crawler, jetty.width) if jetty.crawler else ()),
        *(_rough_terrain(jetty.rough_terrain) if jetty.rough_terrain else ()),
    ]
