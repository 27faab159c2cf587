"""The commands on the whole-site sample, against what they cannot avoid."""

from pathlib import Path

from measuring import INPUTS, Ratio, pages, python, seconds

SITE = INPUTS / "site/project.json"

# With the garbage collector set as `build` sets it, so that the ratio shows only what jibandoc adds.
WEASYPRINT = """
import gc, sys
gc.set_threshold(200_000, 100, 100)
import weasyprint
weasyprint.HTML(sys.argv[1]).write_pdf(sys.argv[2], pdf_variant="pdf/a-3u")
"""


def run(folder: Path) -> list[Ratio]:
    python("-m", "jibandoc", "build", SITE, "-o", folder / "site.html")()
    alone = seconds(python("-c", WEASYPRINT, folder / "site.html", folder / "alone.pdf"), repeats=1)
    build = seconds(python("-m", "jibandoc", "build", SITE, "-o", folder / "site.pdf"), repeats=1)
    check = seconds(python("-m", "jibandoc", "check", SITE))
    usage, click = (
        seconds(python(*words), repeats=20) for words in (("-m", "jibandoc", "--help"), ("-c", "import click"))
    )
    return [
        Ratio(
            f"build the whole site ({pages(folder / 'site.pdf')} pages) / WeasyPrint on its HTML", build, alone, 1.25
        ),
        Ratio("check the whole site / build it", check, build, 0.2),
        Ratio("`--help` / Python importing click", usage, click, 3),
    ]
