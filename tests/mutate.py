"""Show that the tests can fail: `python -m tests.mutate [COUNT [SEED]]`. Exits 1 if a change goes unnoticed.

Each run changes one constant, sign or cap of `standards` or `mechanics` in a copy of the project.
"""

import ast
import os
import random
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).parent.parent
SWAPS = {"least": "greatest", "greatest": "least", "min": "max", "max": "min"}
# Their numbers are decimals to print.
DISPLAY = ("Symbol", "variant", "trimmed", "fixed", "round")
WALL, FOOTING = ("wall_mechanics", "retaining_wall"), ("spread_footing", "settlement", "editions")
PILE = ("certified", "editions", "pile", "pile_body", "pile_section")
TESTS = {
    "aij_foundations": ("liquefaction", "pile_lateral", "settlement"),
    "beam_on_springs": ("pile_lateral",),
    "circular_section": ("pile_section",),
    "lateral": ("pile_lateral", "jetty"),
    "settlement": ("settlement",),
    "ulbon_2004": ("pile_section",),
    **dict.fromkeys(("moving_loads", "temporary_works"), ("moving_loads", "jetty")),
    **dict.fromkeys(("contact", "polygons", "wedge", "wall_guide", "wall_practice", "fill_order"), WALL),
    **dict.fromkeys(("concrete", "building_order"), (*PILE, *FOOTING, *WALL)),
}


def changes(node, quiet=False):
    """Each node that can be changed, with its new source."""
    if isinstance(node, ast.Constant) and type(node.value) in (int, float) and node.value and not quiet:
        yield node, repr(node.value + 1 if isinstance(node.value, int) and node.value < 10 else node.value * 1.1)
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
        sign = "-" if isinstance(node.op, ast.Add) else "+"
        yield node, f"(({ast.unparse(node.left)}) {sign} ({ast.unparse(node.right)}))"
    if isinstance(node, ast.Call):
        name = ast.unparse(node.func).rpartition(".")[2]
        quiet = quiet or name in DISPLAY
        if name in SWAPS:
            yield node.func, f"__import__('jibandoc.calc').calc.{SWAPS[name]}" if len(name) > 3 else SWAPS[name]
    for child in ast.iter_child_nodes(node):
        yield from changes(child, quiet or (isinstance(node, ast.Subscript) and child is node.slice))


def noticed(path, node, new):
    lines = path.read_bytes().splitlines(keepends=True)
    before, after = lines[node.lineno - 1][: node.col_offset], lines[node.end_lineno - 1][node.end_col_offset :]
    lines[node.lineno - 1 : node.end_lineno] = [before + new.encode() + after]
    names = dict.fromkeys((*TESTS.get(path.stem, (*PILE, *FOOTING, "soil")), "standards", "cases"))
    with tempfile.TemporaryDirectory() as copy:
        for folder in ("jibandoc", "templates", "fonts", "inputs", "tests"):
            shutil.copytree(ROOT / folder, Path(copy, folder))
        Path(copy, path.relative_to(ROOT)).write_bytes(b"".join(lines))
        command = [sys.executable, "-m", "pytest", "-x", *(f"tests/test_{name}.py" for name in names)]
        try:
            failed = subprocess.run(command, cwd=copy, capture_output=True, timeout=300).returncode in (1, 2)
        except subprocess.TimeoutExpired:
            failed = True
    place = f"{path.relative_to(ROOT)}:{node.lineno}"
    print("noticed " if failed else "SURVIVED", place, ast.unparse(node), "->", new, flush=True)
    return failed


def main(count=120, seed=0):
    """The modules take turns, so that a long table does not get most of the changes."""
    subprocess.run([sys.executable, "-m", "pytest"], cwd=ROOT, check=True)  # or every change would seem noticed
    shuffle, pools = random.Random(seed).shuffle, []
    for path in sorted((*ROOT.glob("jibandoc/standards/*.py"), *ROOT.glob("jibandoc/mechanics/*.py"))):
        shuffle(found := [(path, *change) for change in changes(ast.parse(path.read_bytes()))])
        pools += enumerate(found)
    chosen = [change for _, change in sorted(pools, key=lambda pair: pair[0])[:count]]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        outcomes = list(pool.map(lambda change: noticed(*change), chosen))
    print(f"{sum(outcomes)} of {len(outcomes)} noticed")
    return int(not all(outcomes))


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
