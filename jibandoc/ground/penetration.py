"""The N value of a standard penetration test, from what the field record says."""

import re
from dataclasses import dataclass

from ..calc import trimmed
from .models import Spt

DRIVE = 30.0  # cm
REFUSAL_BLOWS = 50
# No formula counts an N above 60, so a converted N stops there.
CONVERTED_CAP = 60.0

_REFUSAL = re.compile("貫入不能|貫入不可|反発|反撥|バウンド")
_SINKING = re.compile("自沈")


@dataclass(slots=True)
class Test:
    record: Spt
    n: float
    refusal: bool = False

    __test__ = False

    @property
    def depth(self) -> float:
        return self.record.depth

    @property
    def level(self) -> float:
        """The depth that the test stands for: the middle of a full drive."""
        return round(self.depth + DRIVE / 200, 9)

    @property
    def end(self) -> float:
        """Of a full drive."""
        return round(self.depth + DRIVE / 100, 9)

    @property
    def converted(self) -> bool:
        """Whether N stands for a drive that was not the standard 30 cm."""
        return self.refusal or (bool(self.record.blows) and self.record.penetration not in (None, DRIVE))

    @property
    def middle(self) -> float:
        """The middle of the drive achieved, which decides the layer that was tested."""
        penetration = self.record.penetration
        return self.depth + (DRIVE if penetration is None else min(penetration, DRIVE)) / 200

    @property
    def raw(self) -> str:
        """The record as a 柱状図 shows it: 12, or 50/12."""
        blows, penetration = self.record.blows, self.record.penetration
        if blows is None or penetration == DRIVE:
            return "貫入不能" if self.refusal else trimmed(self.n, 0, 1)
        return f"{trimmed(blows)}/{'—' if penetration is None else trimmed(penetration)}"


def interpret(record: Spt) -> tuple[Test | None, str]:
    """The test, unless the record holds none, and the assumption that was needed, if any."""
    blows, penetration, note = record.blows, record.penetration, record.note
    if blows is None and record.n is not None:
        return Test(record, record.n), ""
    if not blows:
        if not penetration and _REFUSAL.search(note):
            return Test(record, CONVERTED_CAP, True), f"打撃回数のない貫入不能のため N = {CONVERTED_CAP:g} としました"
        if _SINKING.search(note) or (blows == 0 and penetration):
            return Test(record, 0.0), ""
        if blows == 0 and penetration is None:
            return Test(record, 0.0), "貫入量がなく、打撃回数 0 を N = 0 としました"
        return None, "打撃回数の記録がないため除きました"
    doubt = (
        "備考は自沈ですが、打撃回数によりました" if note and blows >= REFUSAL_BLOWS and _SINKING.search(note) else ""
    )
    if penetration is not None and penetration >= DRIVE:
        return Test(record, blows * DRIVE / penetration), doubt
    if blows < REFUSAL_BLOWS and not _REFUSAL.search(note):
        what = "貫入量の記録がない" if penetration is None else f"貫入量が {trimmed(penetration)} cm と短い"
        return Test(record, blows), f"{what}ため、打撃回数 {trimmed(blows)} を割り増さずに N値としました"
    if penetration is None:
        converted = max(blows, REFUSAL_BLOWS)
    else:
        converted = blows * DRIVE / penetration if penetration else CONVERTED_CAP
    return Test(record, min(converted, CONVERTED_CAP), True), doubt
