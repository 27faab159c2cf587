"""PDF/A on plain, signed and timestamped files with a logo and pictures, and rebuilding the same bytes."""

# ruff: noqa: F401, F811  (fixtures are imported)
import hashlib
import json
import shlex

import pdfplumber
import pytest
from pyhanko.pdf_utils.generic import BooleanObject

import jibandoc

from .keys import Identity
from .pdfa import breaches
from .signed import TINY, lasting_world, revised, sign, signed_elsewhere, world
from .support import ROOT
from .test_office import picture

pytestmark = pytest.mark.xdist_group("pdfa")

(RELEASED,) = (ROOT / "tests/frozen/1/archive/records").glob("*.pdf")
PICTURES = {
    "配置図.png": picture("PNG", "RGBA", (200, 0, 0, 128)),
    "b.jpg": picture("JPEG", "RGB", (0, 90, 0)),
    "A.png": picture("PNG", "P"),
    "logo.png": picture("PNG", "LA", (90, 200)),
}


@pytest.fixture(scope="module")
def illustrated(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pdfa")
    for name, content in PICTURES.items():
        (folder / name).write_bytes(content)
    notes = [{"picture": name, "width": 20} for name in list(PICTURES)[:3]]
    data = TINY | {"project": {"name": "試験", "date": "2026-04-01"}, "office": {"logo": "logo.png"}, "notes": notes}
    (folder / "p.json").write_text(json.dumps(data), "utf-8")
    jibandoc.build(folder / "p.json")
    return folder / "p.pdf"


def test_a_plain_file_with_pictures(illustrated):
    with pdfplumber.open(illustrated) as pdf:
        assert sum(len(page.images) for page in pdf.pages) == len(PICTURES)
    assert breaches(illustrated.read_bytes()) == set()


def test_signed_timestamped_and_renewed_files(illustrated, sign, world, run, tmp_path):
    signed = sign(source=illustrated).path
    rare_name = Identity("𠮷田 \U0002000b\U00020001", world.issuer)
    stamped = sign("--visible", "--timestamp", world.url, key=rare_name.p12, source=signed, name="stamped.pdf").path
    run("renew", stamped, "--timestamp", world.url, "-o", tmp_path / "renewed.pdf")
    for path in (signed, stamped, tmp_path / "renewed.pdf"):
        assert breaches(path.read_bytes()) == set(), path.name


def test_the_rules_catch_what_breaks_them(illustrated, world):
    assert {"name trees sorted", "each file associated once"} <= breaches(RELEASED.read_bytes())

    def smooth(writer):
        image = next(iter(writer.root["/Pages"]["/Kids"][0]["/Resources"]["/XObject"].values())).get_object()
        image["/Interpolate"] = BooleanObject(True)
        writer.update_container(image)

    assert breaches(revised(illustrated.read_bytes(), smooth)) == {"no interpolation"}
    in_a_font_of_the_viewer = signed_elsewhere(illustrated.read_bytes(), world.signer, box=(60, 60, 200, 100))
    assert "fonts embedded" in breaches(in_a_font_of_the_viewer)


def test_extract_gives_the_command_that_rebuilds_the_same_bytes(illustrated, run, tmp_path):
    again, folder = tmp_path / "again.pdf", tmp_path / "取り出した 物件"
    jibandoc.build(illustrated.with_suffix(".json"), again, full=True, since=illustrated)
    printed = run("extract", again, "-o", folder).stdout
    assert hashlib.sha256(illustrated.read_bytes()).hexdigest() in printed
    command = shlex.split(printed.partition("を作るには: jibandoc ")[2].splitlines()[0])
    assert command[2:] == ["--full", "--since", "前回.pdf"]
    run(*command[:-1], illustrated)
    assert (folder / "project.pdf").read_bytes() == again.read_bytes()


def test_extract_names_the_release_that_made_a_signed_file(run, tmp_path):
    printed = run("extract", RELEASED, "-o", tmp_path).stdout
    assert "作ったときの版が要ります: jibandoc 0.1.0" in printed
    assert "署名する前の PDF" in printed
    assert "--since" not in printed
