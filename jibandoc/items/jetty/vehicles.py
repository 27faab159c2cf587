"""Each vehicle in each of its postures, as forces on the deck."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from ...calc.rounding import denoised
from ...mechanics.simple_span import Load
from .model import Crawler, Jetty, RoughTerrain, Truck

CRAWLER, ROUGH_TERRAIN, TRUCK = "クローラ", "ラフター", "T荷重"


@dataclass(frozen=True)
class Contact:
    """A wheel, an outrigger or a track. `along` and `across` are unit loads that say how its force is spread."""

    force: float
    along: Load
    across: Load

    def turned(self) -> "Contact":
        return Contact(self.force, self.along.mirrored(), self.across)

    def flipped(self) -> "Contact":
        return Contact(self.force, self.along, self.across.mirrored())

    def crosswise(self) -> "Contact":
        return Contact(self.force, along=self.across, across=self.along)


@dataclass(frozen=True, eq=False)
class LoadCase:
    """A vehicle and what it is doing: one row of the tables of live load."""

    vehicle: str
    activity: str
    is_truck: bool = False

    @property
    def name(self) -> str:
        return f"{self.vehicle} {self.activity}"


@dataclass(frozen=True)
class Posture:
    """A load case facing one way. `margin` is kept clear between the contacts and the deck's edges."""

    case: LoadCase
    contacts: tuple[Contact, ...]
    margin: float = 0.0

    def room(self, width: float) -> tuple[float, float]:
        """The least and greatest offset across the deck."""
        left = min(contact.across.start for contact in self.contacts)
        right = max(contact.across.end for contact in self.contacts)
        return self.margin - left, width - self.margin - right


def postures(jetty: Jetty) -> list[Posture]:
    found: list[Posture] = []
    if jetty.truck:
        found += _trucks(jetty.truck, jetty.width)
    if jetty.crawler:
        found += _crawler(jetty.crawler, jetty.width)
    if jetty.rough_terrain:
        found += _rough_terrain(jetty.rough_terrain)
    return found


def trucks_abreast(truck: Truck, width: float) -> int:
    """As many as there are whole lanes, and one on a deck narrower than a lane."""
    return max(int(denoised(width / truck.lane)), 1)


def _at(position: float) -> Load:
    return Load.point(1, position)


def _either_way(case: LoadCase, contacts: list[Contact]) -> list[Posture]:
    """Facing each way, and with either side to the left."""
    turned = [contact.turned() for contact in contacts]
    distinct: dict[frozenset[Contact], Posture] = {}
    for facing in (contacts, turned):
        for placed in (facing, [contact.flipped() for contact in facing]):
            distinct.setdefault(frozenset(placed), Posture(case, tuple(placed)))
    return list(distinct.values())


def _trucks(truck: Truck, width: float) -> Iterator[Posture]:
    """As many side by side as fit, and each smaller number."""
    margin = (min(truck.lane, width) - truck.tread) / 2
    wheels: list[Contact] = []
    for lane in range(trucks_abreast(truck, width)):
        for side in (0, truck.tread):
            wheels.append(Contact(truck.wheel, along=_at(0), across=_at(lane * truck.lane + side)))
        yield Posture(LoadCase(TRUCK, f"{lane + 1} 組", is_truck=True), tuple(wheels), margin)


def _crawler(crane: Crawler, width: float) -> Iterator[Posture]:
    half = crane.track_length / 2
    uniform = Load(1, -half, half)

    def triangle(contact_share: float) -> Load:
        return Load(1, -half, -half + contact_share * crane.track_length, skew=-1)

    def tracks(weight: float, *, left_share: float, spread: Load) -> list[Contact]:
        return [
            Contact(weight * left_share, along=spread, across=_at(-crane.gauge / 2)),
            Contact(weight * (1 - left_share), along=spread, across=_at(crane.gauge / 2)),
        ]

    working = crane.weight + crane.lifted
    activities = {
        "走行": tracks(crane.weight, left_share=0.5, spread=uniform),
        "前方吊り": tracks(working, left_share=0.5, spread=triangle(crane.front_contact)),
        "側方吊り": tracks(working, left_share=crane.side_share, spread=uniform),
        "斜め吊り": tracks(working, left_share=crane.diagonal_share, spread=triangle(crane.diagonal_contact)),
    }
    for activity, contacts in activities.items():
        yield from _either_way(LoadCase(CRAWLER, activity), contacts)
        if crane.crosswise and crane.track_length <= width:
            crosswise = [contact.crosswise() for contact in contacts]
            yield from _either_way(LoadCase(CRAWLER, f"{activity}（直角）"), crosswise)


def _rough_terrain(crane: RoughTerrain) -> Iterator[Posture]:
    def corners(weight: float, shares: list[float], *, length: float, width: float) -> list[Contact]:
        """`shares` are front left, front right, rear left and rear right."""
        places = product((-length / 2, length / 2), (-width / 2, width / 2))
        return [Contact(weight * share, _at(x), _at(y)) for share, (x, y) in zip(shares, places, strict=True)]

    def outriggers(shares: list[float]) -> list[Contact]:
        return corners(crane.weight + crane.lifted, shares, length=crane.outrigger_length, width=crane.outrigger_width)

    front, rear = crane.axle_share / 2, (1 - crane.axle_share) / 2
    heavy, light = crane.pair_share / 2, (1 - crane.pair_share) / 2
    beside = (1 - crane.diagonal_share) / 2
    activities = {
        "走行": corners(crane.weight, [front, front, rear, rear], length=crane.wheelbase, width=crane.tread),
        "前方吊り": outriggers([heavy, heavy, light, light]),
        "側方吊り": outriggers([heavy, light, heavy, light]),
        "斜め吊り": outriggers([crane.diagonal_share, beside, beside, 0]),
    }
    for activity, contacts in activities.items():
        yield from _either_way(LoadCase(ROUGH_TERRAIN, activity), contacts)
