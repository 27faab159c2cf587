"""Signatures over the years: revocation, timestamps and renewal, and the servers that they need."""

# ruff: noqa: F401, F811  (fixtures are imported)
import datetime
from urllib.parse import quote

import pytest
from asn1crypto.crl import CertificateList
from cryptography.x509 import ReasonFlags
from pyhanko.sign.validation import DocumentSecurityStore

import jibandoc

from .keys import Identity, dead_server, proxy, timestamp_server, tls_of
from .signed import lasting_world, revised, sign, world

pytestmark = pytest.mark.xdist_group("signed")

HOUR = datetime.timedelta(hours=1)
SECRET = "s3cr/t@合言葉"


@pytest.fixture
def renew(run, world, tmp_path):
    def renewed(source, url=None, name="renewed.pdf"):
        result = run("renew", source, "--timestamp", url or world.url, "-o", tmp_path / name)
        result.path = tmp_path / name
        return result

    return renewed


def standing(report):
    return report["valid"], report["trusted"], report["revocation"]


def with_lists(path, *lists):
    """Anyone can append validation data."""
    crls = [CertificateList.load(each) for each in lists]
    path.write_bytes(
        revised(path.read_bytes(), lambda w: DocumentSecurityStore.supply_dss_in_writer(w, None, crls=crls))
    )
    return path


def test_a_record_lasts_fifteen_years_with_one_renewal(world, sign, renew):
    signed = sign("--timestamp", world.url)
    assert (signed.exit_code, signed.stderr) == (0, "")
    first = world.verify(signed.path)
    assert first["renew_before"] == world.stamps.certificate.not_valid_after_utc.isoformat()
    for world.clock.days in (7, 900):  # the lists are stale, and then the signer's certificate has expired
        assert world.verify(signed.path) == first
    assert standing(first) == (True, True, "checked")

    successor = Identity("次の時刻認証局", world.root, (800, 6000), True)
    with timestamp_server(successor, world.clock) as url:
        renewed = renew(signed.path, url)
    assert (renewed.exit_code, renewed.stderr) == (0, "")
    world.clock.days = 15 * 366
    report = world.verify(renewed.path)
    assert standing(report) == (True, True, "checked")
    assert [(each["time_proven"], each["revocation"]) for each in report["signatures"]] == [(True, "checked")] * 3
    assert report["signatures"][0]["time"] == first["signatures"][0]["time"]
    assert report["renew_before"] == successor.certificate.not_valid_after_utc.isoformat()
    lapsed = world.verify(signed.path)
    assert (lapsed["valid"], lapsed["unchanged"], lapsed["signatures"][0]["distrust"]) == (False, True, "expired")


def test_a_renewal_that_comes_too_late_says_so(world, sign, renew):
    signed = sign()
    world.clock.days = 400
    late = renew(signed.path)
    assert (late.exit_code, "期限が切れた" in late.stderr, world.verify(late.path)["valid"]) == (0, True, False)


def test_sign_and_then_renew_checks_revocation(run, world, sign, renew):
    signed = sign()
    assert "失効も確かめていません" in signed.stderr
    assert standing(world.verify(signed.path)) == (True, True, "unchecked")
    assert "合格（ただし、証明書の失効は未確認です）" in run("verify", signed.path, "--trust", world.trust).stdout
    world.clock.days = 30
    renewed = renew(signed.path)
    world.clock.days = 900
    assert standing(world.verify(renewed.path)) == (True, True, "checked")


@pytest.mark.parametrize("sources", [("crl",), ("ocsp", "issuer")])
def test_a_key_file_without_its_issuer(world, sign, sources):
    """The issuer is then fetched, or is known only to whoever verifies."""
    identity = Identity("見本 次郎", world.issuer, sources=sources)
    good = sign("--timestamp", world.url, key=identity.key_file([]))
    (world.folder / "issuer.pem").write_bytes(world.issuer.pem)
    trust = [world.trust] if "issuer" in sources else [world.trust, world.folder / "issuer.pem"]
    identity.revoke(world.clock() - HOUR)
    bad = sign("--timestamp", world.url, key=identity.key_file([]), name="bad.pdf")
    assert (bad.exit_code, "失効しています" in bad.stderr, bad.path.exists()) == (2, True, False)
    world.clock.days = 900
    assert standing(jibandoc.verify(good.path, trust)) == (True, True, "checked")


@pytest.mark.parametrize("who", ["signer", "issuer"])
@pytest.mark.parametrize("with_issuers", [True, False])
def test_a_revoked_key_gets_no_timestamp_later(world, sign, renew, who, with_issuers):
    revoked = getattr(world, who)
    signed = sign(key=world.signer.p12 if with_issuers else world.signer.key_file([world.issuer] * (who == "issuer")))
    revoked.revoke(world.clock() - HOUR)
    result = renew(signed.path)
    assert (result.exit_code, "失効していて" in result.stderr, result.path.exists()) == (2, True, False)


def test_a_revocation_in_the_file_holds_when_its_list_is_stale(run, world, sign):
    world.signer.revoke(world.clock() - HOUR)
    path = with_lists(sign().path, world.issuer.revocation_list(world.clock()))
    for world.clock.days in (0, 100):
        assert standing(world.verify(path)) == (False, False, "revoked")
    result = run("verify", path, "--trust", world.trust)
    assert (result.exit_code, "信頼できない（失効しています）" in result.stdout) == (1, True)


def test_a_list_counts_only_if_authentic_and_current(world, sign):
    def revocation(days, key=None):
        then = world.clock() + datetime.timedelta(days)
        lists = world.issuer.revocation_list(then, key), world.root.revocation_list(then)
        signed.write_bytes(original)
        return world.verify(with_lists(signed, *lists))["revocation"]

    signed = sign().path
    original = signed.read_bytes()
    assert [revocation(0), revocation(-7), revocation(0, world.signer.key)] == ["checked", "unchecked", "unchecked"]
    world.signer.revoke(world.clock() - HOUR)
    assert revocation(0, world.signer.key) == "unchecked"


def test_a_list_from_after_the_expiry_proves_nothing(world, sign):
    world.issuer.is_down = True
    signed = sign("--timestamp", world.url).path
    world.clock.days = 400
    assert world.verify(with_lists(signed, world.issuer.revocation_list(world.clock())))["revocation"] == "unchecked"


def test_a_revocation_after_the_proven_time_does_no_harm(world, sign, renew):
    signed = sign("--timestamp", world.url)
    world.clock.days = 100
    world.signer.revoke(world.clock() - HOUR)
    assert standing(world.verify(renew(signed.path).path)) == (True, True, "checked")


@pytest.mark.parametrize(("reason", "valid"), [(ReasonFlags.superseded, True), (ReasonFlags.key_compromise, False)])
def test_a_timestamp_falls_with_its_key_but_not_with_its_retirement(world, sign, reason, valid):
    signed = sign("--timestamp", world.url).path
    world.clock.days = 500
    world.stamps.revoke(world.clock() - HOUR, reason)
    assert world.verify(with_lists(signed, world.root.revocation_list(world.clock())))["valid"] == valid


def test_with_the_lists_server_down_signing_warns_and_renewal_makes_up_for_it(world, sign, renew):
    world.issuer.is_down = True
    signed = sign("--timestamp", world.url)
    assert signed.exit_code == 0
    assert all(words in signed.stderr for words in ("見本 太郎", "失効を確かめられません", world.issuer.url, "503"))
    assert standing(world.verify(signed.path)) == (True, True, "unchecked")
    world.issuer.is_down, world.clock.days = False, 30
    assert standing(world.verify(renew(signed.path).path)) == (True, True, "checked")


def test_a_second_signer_years_later_keeps_the_first(world, sign):
    first = sign("--timestamp", world.url, "--visible")
    world.clock.days = 500
    key = Identity("見本 次郎", world.issuer, (400, 800)).p12
    second = sign("--timestamp", world.url, "--visible", key=key, source=first.path, name="two.pdf")
    world.clock.days = 900
    assert (second.stderr, standing(world.verify(second.path))) == ("", (True, True, "checked"))


def with_password(url, password=SECRET):
    return url.replace("://", f"://taro:{quote(password, safe='')}@")


def test_each_failure_has_its_own_message_and_none_shows_a_password(world, sign, renew):
    expired = Identity("期限切れの時刻認証局", world.root, (-20, -10), True)
    with (
        timestamp_server(world.stamps, credentials=f"taro:{SECRET}") as url,
        timestamp_server(expired) as expired_url,
        timestamp_server(world.signer) as unfit_url,
        dead_server() as dead_url,
    ):
        signed = sign("--timestamp", with_password(url))
        assert (signed.exit_code, signed.stderr) == (0, "")
        failures = {
            "パスワードを受け付けません": with_password(url, "s3cr-wrong"),
            "接続できません": with_password(dead_url) + "?token=s3cr",
            "HTTP 500": with_password(url) + "broken",
            "タイムスタンプではありません": with_password(url) + "page",
            "発行を断った": with_password(url) + "refusing",
            "有効期間": with_password(expired_url),
            "証明書が正しくありません": with_password(unfit_url),
            "URL の書き方": with_password(url).removeprefix("http://"),
        }
        for words, failing in failures.items():
            result = renew(signed.path, failing)
            assert [known for known in failures if known in result.stderr] == [words]
            assert (result.exit_code, "s3cr" in result.output, result.path.exists()) == (2, False, False)
        for revoked, words in ((world.stamps, "タイムスタンプ局「"), (world.signer, "key.p12")):
            revoked.revoke(world.clock() - HOUR)
            result = sign("--timestamp", with_password(url), name="x.pdf")
            assert (result.exit_code, words in result.stderr, "失効しています" in result.stderr) == (2, True, True)
            assert "s3cr" not in result.output and not result.path.exists()


def test_timestamps_and_lists_go_through_the_proxy(world, sign, monkeypatch):
    with proxy(f"taro:{SECRET}") as (address, passed):
        monkeypatch.setenv("HTTP_PROXY", with_password(address))
        assert world.verify(sign("--timestamp", world.url).path)["revocation"] == "checked"
        assert set(passed) == {f"POST {world.url}", f"GET {world.issuer.url}crl", f"GET {world.root.url}crl"}

        monkeypatch.setenv("HTTP_PROXY", with_password(address, "s3cr-wrong"))
        result = sign("--timestamp", world.url, name="x.pdf")
        assert (result.exit_code, "プロキシが" in result.stderr, "s3cr" in result.output) == (2, True, False)
        monkeypatch.setenv("NO_PROXY", "127.0.0.1")
        assert sign("--timestamp", world.url, name="x.pdf").exit_code == 0


def test_https_goes_through_its_proxy_and_needs_a_trusted_server(world, sign, monkeypatch, tmp_path):
    with proxy() as (address, passed), timestamp_server(world.stamps, tls=tls_of(world.root, tmp_path)) as url:
        monkeypatch.setenv("HTTPS_PROXY", address)
        assert "HTTPS の証明書を信頼できません" in sign("--timestamp", url).stderr
        monkeypatch.setenv("SSL_CERT_FILE", str(world.trust))
        assert sign("--timestamp", url).exit_code == 0
        assert set(passed) == {f"CONNECT {url.removeprefix('https://').rstrip('/')}"}
