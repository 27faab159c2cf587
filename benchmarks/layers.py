"""A log of ten times the layers and tests, under a footing, a pile and a liquefaction item."""

import json
from collections.abc import Iterator
from pathlib import Path

from measuring import Ratio, seconds

import jibandoc

DEPTH = 40.0  # m, whatever the count, so that ten times the layers lie within each item's reach


def project(count: int, names: tuple[str, ...], item_count: int) -> dict[str, object]:
    step = DEPTH / count
    layers = [{"bottom": round((i + 1) * step, 4), "name": names[i % len(names)]} for i in range(count)]
    # A test belongs to the layer at the middle of its drive, 0.15 m below its start.
    tests = [{"depth": round(max((i + 0.5) * step - 0.15, i * 1e-3), 4), "n": 20 + i % 17} for i in range(count)]
    layers[: count // 200] = [layer | {"n": 20} for layer in layers[: count // 200]]
    samples = [{"top": round((i + 0.5) * step, 4), "fines": 10 + i % 7, "unit_weight": 18} for i in range(count)]
    overrides = [{"depth": round((i + 0.5) * step, 4), "modulus": 20_000} for i in range(count)]
    boring = {"water_depth": 2, "layers": layers, "spt": tests, "samples": samples, "overrides": overrides}
    footing = {"type": "spread_footing", "width": 2, "length": 2, "depth": 1.5, "loads": {"long": {"vertical": 400}}}
    pile = {"type": "pile", "method": "cast_in_place", "diameter": 1000, "head_depth": 2, "tip_depth": 30}
    items = [footing, pile, {"type": "liquefaction", "acceleration": 2}]
    return {
        "format": 1,
        "project": {"name": "架空"},
        "borings": {"B": boring},
        "items": [item | {"id": f"X{index}", "boring": "B"} for index, item in enumerate(items[:item_count])],
    }


def _check(folder: Path, count: int, names: tuple[str, ...], item_count: int) -> float:
    path = folder / "project.json"
    path.write_text(json.dumps(project(count, names, item_count)), "utf-8")
    return seconds(lambda: jibandoc.check(path), repeats=3 if count < 1000 else 1)


def run(folder: Path) -> Iterator[Ratio]:
    for items, item_count in (("a footing", 1), ("a footing, a pile and liquefaction", 3)):
        for kind, names in (("alternating", ("細砂", "中砂", "粘土")), ("of one name", ("細砂",))):
            few, many = (_check(folder, count, names, item_count) for count in (200, 2000))
            yield Ratio(f"check {items} on 2,000 layers {kind} and 2,000 tests / 200", many, few, 15)
