"""Show that the tests can fail: `python -m tests.mutate [COUNT [SEED [PATH...]]]`. Exits 1 if a change goes unnoticed.

Each run changes one constant, sign, factor, cap or comparison in a copy of the project. The modules of `standards`,
`mechanics`, `components` and `items` take turns, or those under the PATHs. Figures are left out, and so are the
digits to print.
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
PACKAGES = ("jibandoc/standards", "jibandoc/mechanics", "jibandoc/components", "jibandoc/items")
SWAPS = {"least": "greatest", "greatest": "least", "min": "max", "max": "min"}
OPERATORS = {ast.Add: "-", ast.Sub: "+", ast.Mult: "/", ast.Div: "*"}
COMPARISONS = {ast.Lt: ">", ast.LtE: ">=", ast.Gt: "<", ast.GtE: "<="}
# Their numbers are decimals to print, or a cache's size.
DISPLAY = ("Symbol", "variant", "trimmed", "fixed", "round", "printed", "heading", "lru_cache")
# A number this small only absorbs the noise of floats, and a tenth more of it changes nothing.
NOISE = 1e-5
# These test files, signatures and typesetting, not calculations, and are slow.
UNRELATED = ("records", "pdf", "tables", "exchange", "office", "cli", "frozen", "document")


def changes(node, quiet=False):
    """Each node that can be changed, with its new source."""
    if isinstance(node, ast.Constant) and type(node.value) in (int, float) and node.value > NOISE and not quiet:
        yield node, repr(node.value + 1 if isinstance(node.value, int) and node.value < 10 else node.value * 1.1)
    if isinstance(node, ast.BinOp) and type(node.op) in OPERATORS and not is_noise(node.right):
        yield node, f"(({ast.unparse(node.left)}) {OPERATORS[type(node.op)]} ({ast.unparse(node.right)}))"
    if isinstance(node, ast.Compare) and len(node.ops) == 1 and type(node.ops[0]) in COMPARISONS:
        relation = COMPARISONS[type(node.ops[0])]
        yield node, f"(({ast.unparse(node.left)}) {relation} ({ast.unparse(node.comparators[0])}))"
    if isinstance(node, ast.Call):
        name = ast.unparse(node.func).rpartition(".")[2]
        quiet = quiet or name in DISPLAY
        if name in SWAPS and isinstance(node.func, ast.Name):
            yield node.func, f"__import__('jibandoc.calc').calc.{SWAPS[name]}" if len(name) > 3 else SWAPS[name]
    if not isinstance(node, ast.JoinedStr):
        for child in ast.iter_child_nodes(node):
            yield from changes(child, quiet or (isinstance(node, ast.Subscript) and child is node.slice))


def is_noise(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, float) and 0 < node.value <= NOISE


def tests_for(path):
    """Those most likely to fail come first, since a run ends at its first failure."""
    words = {word for part in path.with_suffix("").parts[-2:] for word in part.split("_")}
    names = [test.stem.removeprefix("test_") for test in sorted(ROOT.glob("tests/test_*.py"))]
    names.sort(key=lambda name: (not words & set(name.split("_")), name not in ("standards", "demands", "released")))
    return [f"tests/test_{name}.py" for name in names if name not in UNRELATED]


def passes(tests, edits=()):
    with tempfile.TemporaryDirectory() as copy:
        for folder in ("jibandoc", "templates", "fonts", "inputs", "tests", "docs", "tools"):
            shutil.copytree(ROOT / folder, Path(copy, folder))
        for file in (*ROOT.glob("*.md"), ROOT / "pyproject.toml"):
            shutil.copy(file, copy)
        for path, content in edits:
            Path(copy, path.relative_to(ROOT)).write_bytes(content)
        command = [sys.executable, "-m", "pytest", "-x", "-n0", *tests]
        try:
            run = subprocess.run(
                command, cwd=copy, capture_output=True, timeout=900, env=os.environ | {"PYTHONPATH": copy}
            )
        except subprocess.TimeoutExpired:
            return False
    return run.returncode == 0


def noticed(path, node, new):
    lines = path.read_bytes().splitlines(keepends=True)
    before, after = lines[node.lineno - 1][: node.col_offset], lines[node.end_lineno - 1][node.end_col_offset :]
    lines[node.lineno - 1 : node.end_lineno] = [before + new.encode() + after]
    failed = not passes(tests_for(path), [(path, b"".join(lines))])
    place = f"{path.relative_to(ROOT)}:{node.lineno}"
    print("noticed " if failed else "SURVIVED", place, ast.unparse(node), "->", new, flush=True)
    return failed


def draw(count, seed, paths):
    """The modules take turns in a random order, so that a long table does not get most of the changes."""
    roots = [ROOT / path for path in paths]
    modules = sorted(m for root in roots for m in ([root] if root.is_file() else root.rglob("*.py")))
    modules = [module for module in modules if "figure" not in module.stem]
    shuffle, pools = random.Random(seed).shuffle, []
    shuffle(modules)
    for path in modules:
        shuffle(found := [(path, *change) for change in changes(ast.parse(path.read_bytes()))])
        pools += enumerate(found)
    return [change for _, change in sorted(pools, key=lambda pair: pair[0])[:count]]


def main(count="100", seed="0", *paths):
    if not passes(tests_for(ROOT / "jibandoc")):
        sys.exit("the tests fail without any change, so every change would seem noticed")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        outcomes = list(pool.map(lambda change: noticed(*change), draw(int(count), int(seed), paths or PACKAGES)))
    print(f"{sum(outcomes)} of {len(outcomes)} noticed")
    return int(not all(outcomes))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
