"""`python benchmarks/run.py [NAME...]` prints the table of docs/performance.md. Exits 1 if a limit is missed."""

import importlib
import sys
import tempfile
from pathlib import Path

NAMES = ("commands", "scaling", "reading", "layers", "limits", "piles", "jetty", "batch")


def main() -> int:
    print("| What | Measured | Ratio | Limit |\n|---|---|---|---|")
    met = True
    for name in sys.argv[1:] or NAMES:
        with tempfile.TemporaryDirectory() as folder:
            for ratio in importlib.import_module(name).run(Path(folder)):
                print(ratio, flush=True)
                met &= ratio.met
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
