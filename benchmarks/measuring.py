"""Timing. Every figure is a ratio of two measurements from the same run."""

import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import pdfplumber

INPUTS = Path(__file__).parent.parent / "inputs"


@dataclass(frozen=True)
class Ratio:
    what: str
    measured: float
    reference: float
    limit: float
    unit: str = "s"

    @property
    def met(self) -> bool:
        return self.measured <= self.limit * self.reference

    def __str__(self) -> str:
        figures = f"{self.measured:.2f} {self.unit} / {self.reference:.2f} {self.unit}"
        ratio = self.measured / self.reference
        return f"| {self.what} | {figures} | {ratio:.2f} | {self.limit:g}{'' if self.met else ' (missed)'} |"


def seconds(work: Callable[[], object], repeats: int = 3) -> float:
    """The best of several runs."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def python(*arguments: object) -> Callable[[], object]:
    """A whole process, start-up included."""
    return lambda: subprocess.run([sys.executable, *map(str, arguments)], check=True, capture_output=True)


def pages(pdf: Path) -> int:
    with pdfplumber.open(pdf) as document:
        return len(document.pages)
