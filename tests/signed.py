"""A small document, an authority with an intermediate below it, and a clock that the tests can move."""

import datetime
import io
import json
from dataclasses import dataclass
from pathlib import Path

import pytest

import jibandoc
from jibandoc._api import keeping

from .keys import PASSWORD, Identity, published, real_time, timestamp_server
from .support import project

TINY = project({"id": "F", "type": "spread_footing", "method": "table", "ground": "loam"})
PROXY_VARIABLES = [case(f"{kind}_proxy") for kind in ("http", "https", "no") for case in (str.lower, str.upper)]


class Clock:
    days = 0

    def __call__(self):
        return real_time() + datetime.timedelta(self.days)


@dataclass
class World:
    """The signer's certificate lasts a year and that of the timestamps 1000 days. A revocation list lasts six days."""

    folder: Path
    clock: Clock
    root: Identity
    issuer: Identity
    signer: Identity
    stamps: Identity
    url: str

    @property
    def document(self):
        return self.folder / "doc.pdf"

    @property
    def trust(self):
        return self.folder / "root.pem"

    def verify(self, path):
        return jibandoc.verify(path, [self.trust])


@pytest.fixture(scope="session")
def lasting_world(tmp_path_factory):
    folder, clock = tmp_path_factory.mktemp("signed"), Clock()
    (folder / "doc.json").write_text(json.dumps(TINY), "utf-8")
    jibandoc.build(folder / "doc.json")
    with published(Identity("架空の認証局", days=(-30, 9000)), clock) as root:
        (folder / "root.pem").write_bytes(root.pem)
        with published(Identity("架空の中間認証局", root, (-30, 8000), authority=True), clock) as issuer:
            stamps = Identity("架空の時刻認証局", root, (-30, 1000), True)
            with timestamp_server(stamps, clock) as url:
                yield World(folder, clock, root, issuer, Identity("見本 太郎", issuer, (-30, 365)), stamps, url)


@pytest.fixture
def world(lasting_world, monkeypatch):
    """Today, with nothing revoked, every server up and no proxy."""
    lasting_world.clock.days = 0
    for authority in (lasting_world.root, lasting_world.issuer):
        authority.revoked, authority.is_down = {}, False
    for name in PROXY_VARIABLES:
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(keeping, "now", lasting_world.clock)
    return lasting_world


@pytest.fixture
def sign(run, world, tmp_path):
    """Runs the command. The result's `path` is the output."""

    def signed(*options, key=None, source=None, name="signed.pdf", password=PASSWORD):
        (tmp_path / "key.p12").write_bytes(key or world.signer.p12)
        arguments = source or world.document, "--key", tmp_path / "key.p12", "-o", tmp_path / name, *options
        result = run("sign", *arguments, env={"JIBANDOC_KEY_PASSWORD": password})
        result.path = tmp_path / name
        return result

    return signed


def signed_elsewhere(content, identity, field="Signature1", timestamper=None, box=None, page=0, **details):
    """As another program would sign it."""
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers

    signer = signers.SimpleSigner.load_pkcs12_data(identity.p12, (), PASSWORD.encode())
    return signers.sign_pdf(
        IncrementalPdfFileWriter(io.BytesIO(content)),
        signers.PdfSignatureMetadata(field_name=field, **details),
        signer,
        timestamper,
        fields.SigFieldSpec(field, on_page=page, box=box) if box else None,
    ).getvalue()


def revised(content, change):
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

    writer, output = IncrementalPdfFileWriter(io.BytesIO(content)), io.BytesIO()
    change(writer)
    writer.write(output)
    return output.getvalue()
