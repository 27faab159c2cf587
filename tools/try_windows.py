"""Run the main commands on Japanese Windows Python under wine: `python -m tools.try_windows WORK_FOLDER`.

Wine is not real Windows. The script needs the Debian packages wine, wine64, binutils-mingw-w64-x86-64 and locales,
and the `dev` extra. The first run fetches the rest with pip into the work folder. It exits 1 if a trial fails.
"""

import argparse
import json
import re
import shutil
import sys
from collections.abc import Callable
from pathlib import Path

import pdfplumber

import jibandoc
from tests.keys import PASSWORD, Identity

from .wine_setup import PROGRAMS, Wine

FOOTING = {"id": "F1", "type": "spread_footing", "method": "table", "ground": "loam"}
JAPANESE_TEMP = r"C:\試行\山田 太郎\一時"
# Pango on Windows embeds these two shipped fonts under the names that their files carry.
OWN_NAMES = {"BIZ-UDPGothic": "Jibandoc-Gothic", "BIZ-UDPMincho": "Jibandoc-Mincho"}

# Runs a command while a file is open without sharing, as a viewer or a virus scanner has it.
HOLDING = """
import ctypes, subprocess, sys
READ, UNSHARED, EXISTING = 0x80000000, 0, 3
assert ctypes.windll.kernel32.CreateFileW(sys.argv[1], READ, UNSHARED, None, EXISTING, 0, None) != -1
sys.exit(subprocess.run([sys.executable, *sys.argv[2:]], stdout=sys.stdout, stderr=sys.stderr).returncode)
"""


class Disappointed(Exception):
    pass


def expect(condition: object, complaint: str) -> None:
    if not condition:
        raise Disappointed(complaint)


def write_project(path: Path, pressure: float = 40) -> None:
    loads = {"long": {"pressure": pressure}, "short": {"pressure": pressure}}
    data = {
        "format": 1,
        "project": {"name": "（架空）試行", "date": "2026-04-01"},
        "items": [FOOTING | {"loads": loads}],
    }
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(data, ensure_ascii=False), "utf-8")


def typeset(path: Path) -> list[tuple[str, set[str]]]:
    """Each page's text and fonts."""

    def font(embedded: str) -> str:
        name = embedded.rpartition("+")[2]
        return OWN_NAMES.get(name, name)

    with pdfplumber.open(path) as pdf:
        return [(page.extract_text(), {font(char["fontname"]) for char in page.chars}) for page in pdf.pages]


class Desk:
    """A folder on C: in which the commands run. Later trials use the files of earlier ones."""

    def __init__(self, wine: Wine) -> None:
        self.wine, self.folder = wine, wine.drive_c / "試行"
        for folder in (self.folder, wine.drive_d / "試行"):
            shutil.rmtree(folder, ignore_errors=True)
            folder.mkdir()
        (self.folder / "山田 太郎/一時").mkdir(parents=True)
        (self.folder / "holding.py").write_text(HOLDING)
        write_project(self.folder / "物件/project.json")

    def run(self, *arguments: str, status: int = 0, holding: str = "", **variables: str) -> str:
        """What it printed, read as code page 932. With `--json`, its standard output, which is UTF-8."""
        holder = ("holding.py", holding) if holding else ()
        done = self.wine.python(self.folder, *holder, "-m", "jibandoc", *arguments, **variables)
        printed = done.stdout.decode() if "--json" in arguments else (done.stdout + done.stderr).decode("cp932")
        expect(done.returncode == status, f"{arguments} exited {done.returncode}, not {status}:\n{printed}")
        expect(b"Traceback" not in done.stderr, f"{arguments} printed a traceback:\n{printed}")
        return printed


def code_page_932(desk: Desk) -> None:
    done = desk.wine.python(desk.folder, "-c", "import sys; print(sys.platform, sys.stdout.encoding)")
    expect(done.stdout.split() == [b"win32", b"cp932"], repr(done))


def check_gives_the_verdicts_of_this_system(desk: Desk) -> None:
    desk.run("init", "見本")
    there = json.loads(desk.wine.python(desk.folder, "-m", "jibandoc", "check", r"見本\project.json", "--json").stdout)
    here = jibandoc.check(desk.folder / "見本/project.json").to_json()
    printed = [[(step["symbol"], step["result"]) for i in r["items"] for step in i["steps"]] for r in (here, there)]
    expect(here["verdict"] == there["verdict"] and printed[0] == printed[1], "the results differ")


def check_through_a_pipe(desk: Desk) -> None:
    write_project(desk.folder / "ng.json", 51)
    printed = desk.run("check", "ng.json", status=1)
    expect("kN/m2" in printed and "総合判定: NG" in printed, printed)
    expect(not re.search(r"\\[ux][0-9a-f]{2}|〓", printed), printed)


def build_is_set_as_on_this_system(desk: Desk) -> None:
    desk.run("build", r"物件\project.json", "-o", "計算書1.pdf")
    jibandoc.build(desk.folder / "物件/project.json", desk.folder / "native.pdf")
    expect(typeset(desk.folder / "計算書1.pdf") == typeset(desk.folder / "native.pdf"), "the pages or fonts differ")


def build_with_a_japanese_temp(desk: Desk) -> None:
    # Wine takes TEMP and TMP from its registry, so they are set from inside.
    start = f"import os; os.environ['TEMP'] = os.environ['TMP'] = {JAPANESE_TEMP!r}; import tempfile; "
    start += f"assert tempfile.gettempdir() == {JAPANESE_TEMP!r}; from jibandoc.cli import main; main()"
    done = desk.wine.python(desk.folder, "-c", start, "build", r"物件\project.json", "-o", "一時.pdf")
    expect(done.returncode == 0, done.stderr.decode("cp932", "replace"))
    plain, japanese = desk.folder / "計算書1.pdf", desk.folder / "一時.pdf"
    fonts = sorted({font for _, used in typeset(japanese) for font in used})
    expect(plain.read_bytes() == japanese.read_bytes(), f"the bytes differ; its fonts are {fonts}")


def sign_and_verify_a_name_with_brackets(desk: Desk) -> None:
    """The unsigned 計算書1.pdf lies beside it."""
    authority = Identity("架空の認証局")
    (desk.folder / "root.pem").write_bytes(authority.pem)
    (desk.folder / "鍵.p12").write_bytes(Identity("見本 太郎", authority).p12)
    desk.run(
        "sign", "計算書1.pdf", "--key", "鍵.p12", "-o", "計算書[1].pdf", "--visible", JIBANDOC_KEY_PASSWORD=PASSWORD
    )
    expect((desk.folder / "計算書[1].pdf").exists(), "the signed file went elsewhere")
    printed = desk.run("verify", "計算書[1].pdf", "--trust", "root.pem")
    expect("計算書[1].pdf" in printed, f"it does not name the file:\n{printed}")
    expect(jibandoc.verify(desk.folder / "計算書[1].pdf", [desk.folder / "root.pem"])["valid"], "not valid here")


def archive_with_a_wildcard_litter_and_a_held_file(desk: Desk) -> None:
    records = desk.folder / "保管庫/records"
    records.mkdir(parents=True)
    for name in ("Thumbs.db", "desktop.ini", ".jibandoc-0.tmp"):
        (records / name).write_bytes(b"litter")
    desk.run("archive", "add", "保管庫", "計算書*.pdf", holding=r"保管庫\records\.jibandoc-0.tmp")
    expect((records / ".jibandoc-0.tmp").exists(), "the temporary file was not held")
    desk.run("archive", "check", "保管庫")
    listed = json.loads(desk.run("archive", "list", "保管庫", "--json"))
    expect(len(listed) == 2, f"{len(listed)} records")


def archive_rebuild(desk: Desk) -> None:
    register = desk.folder / "保管庫/register.json"
    before = register.read_bytes()
    register.unlink()
    desk.run("archive", "rebuild", "保管庫")
    expect(register.read_bytes() == before, "the register differs")


def build_onto_a_held_document(desk: Desk) -> None:
    printed = desk.run("build", "ng.json", "-o", "一時.pdf", status=2, holding="一時.pdf")
    expect("開いて" in printed, printed)


def since_onto_the_same_file(desk: Desk) -> None:
    earlier = (desk.folder / "計算書1.pdf").read_bytes()
    (desk.folder / "物件/project.pdf").write_bytes(earlier)
    write_project(desk.folder / "物件/project.json", 45)
    desk.run("build", r"物件\project.json", "--since", r"物件\PROJECT.PDF")
    kept = [path.read_bytes() for path in desk.folder.glob("物件/project_前回_*.pdf")]
    expect(kept == [earlier], "the earlier PDF was not kept")


def batch_on_two_drives(desk: Desk) -> None:
    write_project(desk.wine.drive_d / "試行/物件/project.json")
    arguments = ("build", "物件", r"D:\試行\物件", "-o", "出力", "--jobs", "2")
    desk.run(*arguments)
    made = sorted(path.relative_to(desk.folder).as_posix() for path in desk.folder.glob("出力/**/*.pdf"))
    expect(made == ["出力/C/project.pdf", "出力/D/project.pdf"], str(made))
    expect(desk.run(*arguments).count("変更なし") == 2, "they were built again")


TRIALS: tuple[Callable[[Desk], None], ...] = (
    code_page_932,
    check_gives_the_verdicts_of_this_system,
    check_through_a_pipe,
    build_is_set_as_on_this_system,
    build_with_a_japanese_temp,
    sign_and_verify_a_name_with_brackets,
    archive_with_a_wildcard_litter_and_a_held_file,
    archive_rebuild,
    build_onto_a_held_document,
    since_onto_the_same_file,
    batch_on_two_drives,
)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path, help="a folder outside the project, which later runs reuse")
    work = parser.parse_args().work.resolve()
    if missing := [name for name in PROGRAMS if not shutil.which(name)]:
        parser.error(f"not installed: {', '.join(missing)}")
    wine = Wine(work)
    wine.set_up()
    desk, failed = Desk(wine), 0
    for trial in TRIALS:
        name = trial.__name__.replace("_", " ")
        try:
            trial(desk)
        except (Disappointed, OSError, ValueError) as error:
            failed += 1
            print(f"FAILED  {name}: {error}", flush=True)
        else:
            print(f"ok      {name}", flush=True)
    print(f"{len(TRIALS) - failed} of {len(TRIALS)} passed under wine, which is not real Windows.")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
