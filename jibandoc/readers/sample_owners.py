"""Which boring a laboratory sample belongs to."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..calc import trimmed
from ..calc.fields import normal, quoted
from ..ground.notes import Caution
from . import laboratory
from .draft import Draft
from .laboratory import Site, Specimen, serial

# m. A summary may round the height that the log gives to the centimetre.
_SAME_HEIGHT = 0.1
_LOOKALIKES = str.maketrans("oil", "011")


@dataclass(frozen=True)
class Member:
    """A boring of a delivery."""

    file: str
    name: str
    elevation: float | None = None

    @property
    def label(self) -> str:
        return f"{self.name}（{self.file}）"


@dataclass(frozen=True)
class Assignment:
    """The samples of one site. `candidates` are the borings that its name or number points to."""

    specimens: Sequence[Specimen]
    candidates: Sequence[Member]
    owner: Member | None
    note: str


def comparable(name: str) -> str:
    return re.sub(r"[\s._\-・]", "", normal(name)).casefold()


def assign(found: Sequence[Specimen], members: Sequence[Member]) -> list[Assignment]:
    by_site: dict[Site, list[Specimen]] = {}
    for specimen in found:
        by_site.setdefault(specimen.site, []).append(specimen)
    names = {member: comparable(member.name) for member in members}
    return [_assignment(site, specimens, names) for site, specimens in by_site.items()]


def add_own_samples(draft: Draft, assignments: Sequence[Assignment], member: Member) -> None:
    """Samples that went to no boring are noted in every one, since they may be anyone's."""
    for assignment in assignments:
        if assignment.note and assignment.owner in (member, None):
            draft.notes.append(Caution(assignment.note) if assignment.candidates else assignment.note)
        if assignment.owner == member:
            for specimen in assignment.specimens:
                laboratory.add(draft, specimen)


def _assignment(site: Site, specimens: Sequence[Specimen], names: dict[Member, str]) -> Assignment:
    """By its name; else by a name that looks the same; else by its serial number. The heights must bear out a guess."""
    wanted = comparable(site.name)
    named = [member for member, name in names.items() if wanted and name == wanted]
    alike = [m for m, name in names.items() if wanted and name.translate(_LOOKALIKES) == wanted.translate(_LOOKALIKES)]
    numbered = [member for member in names if site.serial is not None and serial(member.file) == site.serial]

    def outcome(owner: Member | None, note: str = "") -> Assignment:
        return Assignment(
            specimens, [*alike, *numbered], owner, note and f"{site.file} の地点{quoted(site.name)}は、{note}。"
        )

    def heights(member: Member) -> str:
        claimed, logged = trimmed(site.elevation or 0, 2), trimmed(member.elevation or 0, 2)
        return f"標高（{claimed} m）と {member.name} の孔口標高（{logged} m）"

    if len(named) == 1:
        if not _heights_differ(site, named[0]):
            return outcome(named[0])
        if any(other.elevation is not None and not _heights_differ(site, other) for other in numbered):
            return outcome(None, f"{heights(named[0])}が違い、連番と標高は別のボーリングに当たるため用いていません")
        return outcome(named[0], f"{heights(named[0])}が違いますが、名前で対応させました")

    candidates = named or alike or numbered
    possible = [member for member in candidates if not _heights_differ(site, member)]
    if len(possible) > 1:
        possible = [member for member in possible if member in numbered]
    if len(possible) == 1:
        if named:
            return outcome(possible[0])
        if alike:
            return outcome(possible[0], f"{quoted(possible[0].name)}の書き違いとみて対応させました")
        return outcome(possible[0], "名前が違いますが連番で対応させました")
    if len(candidates) == 1:
        return outcome(None, f"名前が一致せず、{heights(candidates[0])}も違うため用いていません")
    return outcome(
        None,
        "当たるボーリングが 1 本に決まらないため用いていません"
        if candidates
        else "当たるボーリングがないため用いていません",
    )


def _heights_differ(site: Site, member: Member) -> bool:
    if site.elevation is None or member.elevation is None:
        return False
    return abs(site.elevation - member.elevation) > _SAME_HEIGHT
