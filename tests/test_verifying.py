"""What `verify` says of each thing, and files that other programs have signed or added to."""

# ruff: noqa: F401, F811  (fixtures are imported)
import io
import json
import re
import zlib
from pathlib import Path

import pytest
from asn1crypto.x509 import Certificate
from PIL import Image
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields
from pyhanko_certvalidator import ValidationContext

import jibandoc
from jibandoc._api import keeping
from jibandoc.records.record import RECORD

from .keys import DER, Identity, stamper
from .signed import lasting_world, revised, sign, signed_elsewhere, world

pytestmark = pytest.mark.xdist_group("signed")


def record_stream(handler):
    names = handler.root["/Names"]["/EmbeddedFiles"]["/Names"]
    (entry,) = (each.get_object() for each in list(names)[1::2] if each.get_object()["/UF"] == RECORD)
    return entry["/EF"].raw_get("/F")


def with_record(content, change):
    """As a program that calculated otherwise would have recorded it."""

    def rewrite(writer):
        reference = record_stream(writer)
        manifest = json.loads(reference.get_object().data)
        change(manifest)
        writer.objects[0, reference.idnum] = generic.StreamObject(stream_data=json.dumps(manifest).encode())

    return revised(content, rewrite)


def test_the_file_is_named(run, world, sign):
    path = sign("--timestamp", world.url, name="計算書[1].pdf").path
    lines = run("verify", path, "--trust", world.trust).stdout.splitlines()
    assert (lines[0], lines[-1], world.verify(path)["file"]) == (f"ファイル: {path}", "検証の結果: 合格", str(path))


@pytest.mark.parametrize(("program", "valid"), [("0.0.1", True), (jibandoc.__version__, False)])
def test_a_corrected_verdict_leaves_the_signature_valid_and_is_shown(run, world, sign, write, program, valid):
    def earlier(manifest):
        manifest["program"], manifest["results"]["verdict"] = program, "ng"
        manifest["results"]["items"][0]["verdict"] = "ng"

    path = sign(source=write("old.pdf", with_record(world.document.read_bytes(), earlier))).path
    report = world.verify(path)
    redone = report["recalculation"]
    assert (report["valid"], report["signature_valid"]) == (valid, True)
    assert (redone["status"], redone["reproduced"], redone["recorded_verdict"]) == ("differs", False, "ng")
    assert [(change["item"], change["old"]) for change in redone["differences"]] == [("F", "ng")]
    text = run("verify", path, "--trust", world.trust).stdout
    assert "総合判定: 記録 NG" in text and "再計算では判定が変わります" in text.splitlines()[-1]


@pytest.mark.parametrize("failure", [jibandoc.InputError([jibandoc.Problem("原因", "対処")]), ZeroDivisionError()])
def test_a_recalculation_that_fails_is_no_pass_and_no_forgery(run, world, sign, write, monkeypatch, failure):
    def failing(_):
        raise failure

    old = with_record(world.document.read_bytes(), lambda manifest: manifest.update(program="0.0.1"))
    path = sign(source=write("old.pdf", old)).path
    monkeypatch.setattr(keeping, "calculate", failing)
    report = world.verify(path)
    assert (report["valid"], report["signature_valid"], report["recalculation"]["status"]) == (False, True, "failed")
    result = run("verify", path, "--trust", world.trust)
    assert (result.exit_code, "不合格（署名は有効ですが、再計算できません）" in result.stdout) == (1, True)


def paint(writer):
    writer.add_stream_to_page(1, writer.add_object(generic.StreamObject(stream_data=b"1 g 0 0 600 800 re f")))


def test_an_edited_page_is_not_signed_archived_or_passed(run, world, sign, write, tmp_path):
    assert world.verify(world.document)["pages"] == {"status": "matched", "problems": []}
    edited = write("edited.pdf", revised(world.document.read_bytes(), paint))
    for result in (sign(source=edited), run("archive", "add", tmp_path / "kept", edited)):
        assert (result.exit_code, "2 枚目の内容が記録と違います" in result.stderr) == (2, True)
    assert not (tmp_path / "signed.pdf").exists() and not (tmp_path / "kept").exists()
    path = write("x.pdf", signed_elsewhere(edited.read_bytes(), world.signer))
    report = world.verify(path)
    assert (report["valid"], report["signature_valid"], report["pages"]["status"]) == (False, True, "changed")
    assert "頁が記録と違います" in run("verify", path, "--trust", world.trust).stdout.splitlines()[-1]


def test_a_later_signers_mark_may_not_cover_a_page(run, world, sign, write, tmp_path):
    first = sign("--visible").path.read_bytes()
    path = write("x.pdf", signed_elsewhere(first, world.signer, "Later", box=(40, 400, 560, 800), page=1))
    report = world.verify(path)
    assert (report["valid"], report["pages"]["status"]) == (False, "changed")
    assert "署名の印" in report["pages"]["problems"][0]
    assert run("archive", "add", tmp_path / "kept", path).exit_code == 2


def test_a_mark_keeps_clear_of_another_programs_mark(world, sign, write):
    where_the_second_would_go = (230, 115, 370, 150)
    content = signed_elsewhere(world.document.read_bytes(), world.signer, box=where_the_second_would_go)
    assert world.verify(sign("--visible", source=write("x.pdf", content)).path)["valid"]


def test_a_record_of_release_0_1_0_has_no_pages_to_compare(world, sign):
    frozen = Path(__file__).parent / "frozen/1"
    (pdf,) = (frozen / "archive/records").iterdir()
    result = sign("--visible", source=pdf)
    report = jibandoc.verify(result.path, [frozen / "root.pem", world.trust])
    assert (report["valid"], report["pages"]["status"]) == (True, "unrecorded")
    assert "頁を照合していません" in result.stderr


def test_a_timestamp_inside_the_signature_proves_its_time(run, world, write, tmp_path):
    def signed_with(authority):
        when = world.clock().replace(microsecond=0)
        content = signed_elsewhere(world.document.read_bytes(), world.signer, timestamper=stamper(authority, when))
        return write(f"{authority.certificate.serial_number}.pdf", content), when.isoformat()

    path, when = signed_with(world.stamps)
    stranger, _ = signed_with(Identity("知らない時刻認証局", Identity("別の認証局", days=(-1, 2000)), (-1, 1000), True))
    world.clock.days = 300
    assert run("renew", path, "--timestamp", world.url, "-o", tmp_path / "renewed.pdf").exit_code == 0
    world.clock.days = 900
    for each, revocation in ((path, "unchecked"), (tmp_path / "renewed.pdf", "checked")):
        report = world.verify(each)
        signer = report["signatures"][0]
        assert (report["valid"], signer["time_proven"], signer["time"]) == (True, True, when)
        assert report["revocation"] == revocation
    assert not world.verify(stranger)["valid"]
    world.clock.days = 1100
    assert not world.verify(path)["valid"]


def context_with_lists(world):
    return ValidationContext(
        trust_roots=[Certificate.load(world.root.certificate.public_bytes(DER))],
        crls=[authority.revocation_list(world.clock()) for authority in (world.root, world.issuer)],
    )


def test_what_release_0_1_0_timestamped_verifies_years_later(world, write):
    """It left the layout to pyHanko, with these settings."""
    settings = {"subfilter": fields.SigSeedSubFilter.PADES, "embed_validation_info": True, "use_pades_lta": True}
    settings |= {"validation_context": context_with_lists(world), "timestamper": stamper(world.stamps)}
    path = write("x.pdf", signed_elsewhere(world.document.read_bytes(), world.signer, **settings))
    world.clock.days = 900
    report = world.verify(path)
    assert (report["valid"], report["revocation"]) == (True, "checked")


def test_lists_inside_the_signature_are_read(world, write):
    settings = {"embed_validation_info": True, "validation_context": context_with_lists(world)}
    content = signed_elsewhere(world.document.read_bytes(), world.signer, **settings)
    assert world.verify(write("x.pdf", content))["revocation"] == "checked"


@pytest.mark.parametrize("filled", [True, False])
def test_a_lone_field_named_signature2(world, sign, write, filled):
    content = world.document.read_bytes()
    if filled:
        content = signed_elsewhere(content, world.signer, "Signature2")
    else:
        content = revised(content, lambda w: fields.append_signature_field(w, fields.SigFieldSpec("Signature2")))
    first = sign(source=write("x.pdf", content))
    second = sign(source=first.path, name="two.pdf")
    report = world.verify(second.path)
    assert (first.exit_code, second.exit_code, report["valid"], len(report["signatures"])) == (0, 0, True, 2 + filled)


def filtered(data, *filters):
    names = generic.ArrayObject(map(generic.NameObject, filters))
    return generic.StreamObject({generic.NameObject("/Filter"): names}, encoded_data=data)


def test_a_deflated_jpeg_is_no_bomb_but_a_twice_deflated_bomb_is(run, world, write):
    picture = io.BytesIO()
    Image.new("RGB", (40, 40), "red").save(picture, "JPEG")
    seal = filtered(zlib.compress(picture.getvalue()), "/FlateDecode", "/DCTDecode")
    content = revised(world.document.read_bytes(), lambda writer: writer.add_object(seal))
    assert world.verify(write("x.pdf", signed_elsewhere(content, world.signer)))["valid"]

    def plant(writer):
        bomb = filtered(zlib.compress(zlib.compress(bytes(30 * 2**20))), "/FlateDecode", "/FlateDecode")
        writer.objects[0, record_stream(writer).idnum] = bomb

    result = run("verify", write("bomb.pdf", revised(world.document.read_bytes(), plant)))
    assert (result.exit_code, "上限" in result.stderr) == (2, True)


def test_what_signs_verifies_whatever_its_key_usage(world, sign, write):
    assert world.verify(sign(key=Identity("用途なし", world.issuer, usage=None).p12).path)["valid"]
    unfit = Identity("暗号用", world.issuer, usage="encipher")
    result = sign(key=unfit.p12, name="x.pdf")
    assert (result.exit_code, "keyUsage" in result.stderr, result.path.exists()) == (2, True, False)
    report = world.verify(write("y.pdf", signed_elsewhere(world.document.read_bytes(), unfit)))
    assert (report["valid"], report["signatures"][0]["distrust"]) == (False, "unfit")


def test_a_name_that_could_never_be_verified_does_not_sign(world, sign):
    result = sign(key=Identity("見本 葛\U000e0100", world.issuer).p12)
    assert (result.exit_code, "照合できない文字" in result.stderr, result.path.exists()) == (2, True, False)


def test_the_mark_draws_no_notdef(world, sign):
    name = "見本 葛\ufe00한"
    result = sign("--visible", key=Identity(name, world.issuer).p12)
    assert "「見本 葛〓」" in result.stderr and "U+D55C" in result.stderr
    assert world.verify(result.path)["signatures"][0]["signer"] == name
    (signature,) = PdfFileReader(io.BytesIO(result.path.read_bytes())).embedded_signatures
    strings = re.findall(rb"<([0-9a-fA-F]+)>", signature.sig_field["/AP"]["/N"].data)
    glyphs = [int(string[i : i + 4], 16) for string in strings for i in range(0, len(string), 4)]
    assert len(glyphs) == len("電子署名見本 葛〓2000-01-01") and 0 not in glyphs
