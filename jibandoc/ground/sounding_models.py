"""A screw weight sounding (SWS) as the user gives it."""

from itertools import pairwise
from typing import Annotated

from pydantic import Field

from ..calc import About, Model, Problem, Quantity, size, trimmed
from .models import MOST_RECORDS


class SwsReading(Model):
    depth: Annotated[float, size("貫入深さ", "m", 100, "区間の下端")]
    load: Annotated[float, Quantity("荷重", "kN", 0, 1.05, "Wsw")]
    half_turns: Annotated[float | None, Quantity("半回転数", "", 0, 5000, "区間の半回転数 Na。自沈は 0")] = None
    nsw: Annotated[float | None, Quantity("Nsw", "", 0, 100_000, "1 m あたりの半回転数。半回転数の代わりに書ける")] = (
        None
    )
    soil: Annotated[str, About("推定土質", "図に示す。計算には使わない"), Field(max_length=200)] = ""

    def faults(self) -> list[Problem]:
        if self.half_turns is None and self.nsw is None:
            return [Problem("半回転数がありません。", '"half_turns" を書いてください。自沈した区間は 0 です。')]
        # 100 kgf, the load of the older apparatus, is 0.98 kN.
        if (self.half_turns or self.nsw) and self.load < 0.98:
            cause = f"荷重 {trimmed(self.load)} kN で回転した記録になっています。回転は荷重 1 kN で行います。"
            return [Problem(cause, "荷重と半回転数を確かめてください。")]
        return []


class SoundingLog(Model):
    readings: Annotated[list[SwsReading], About("測定値", "浅い順"), Field(min_length=1, max_length=MOST_RECORDS)]

    def faults(self) -> list[Problem]:
        problems = []
        depths = pairwise([0.0, *(reading.depth for reading in self.readings)])
        for index, (reading, (top, bottom)) in enumerate(zip(self.readings, depths, strict=True)):
            if bottom <= top:
                cause = f"貫入深さ {trimmed(bottom)} m が前の行（{trimmed(top)} m）より深くありません。"
                problems.append(Problem(cause, "浅い順に、重複なく並べてください。", f"readings[{index}].depth"))
            elif reading.half_turns is not None and reading.nsw is not None:
                expected = reading.half_turns / (bottom - top)
                if abs(expected - reading.nsw) > max(1, 0.01 * expected) and min(expected, reading.nsw) < 150:
                    cause = f"Nsw {trimmed(reading.nsw)} が、半回転数と貫入量から求まる {expected:.0f} と合いません。"
                    problems.append(
                        Problem(cause, "深さの抜けや書き誤りを確かめてください。", f"readings[{index}].nsw")
                    )
        return problems
