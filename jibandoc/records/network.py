"""HTTP for timestamps and revocation data, through the user's proxy. No message repeats a password."""

import base64
import http.client
import re
import ssl
import urllib.error
import urllib.request
from typing import Any
from urllib.parse import quote, unquote_to_bytes, urlsplit

import certifi

_SECONDS = 30
_MOST_BYTES = 50 * 2**20


class FetchError(Exception):
    """Its cause and remedy are Japanese, for people."""

    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(cause)
        self.cause, self.remedy = cause, remedy


def without_secrets(url: str) -> str:
    """Without its user, password and query. It may be malformed, so all before the last @ goes."""
    scheme = re.match(r"[A-Za-z]+://", url)
    prefix = scheme[0] if scheme else ""
    before, _, after = url.removeprefix(prefix).rpartition("@")
    if "?" in before:  # the @ may belong to a query, whose rest would then be shown
        return f"{prefix}…"
    return prefix + re.split("[?#]", after)[0]


class _Redirects(urllib.request.HTTPRedirectHandler):
    """Repeats a POST where the status asks for that. Credentials are not passed on."""

    def redirect_request(
        self, req: urllib.request.Request, fp: Any, code: int, msg: str, headers: Any, newurl: str
    ) -> urllib.request.Request | None:
        if code in (307, 308):
            kept = {name: value for name, value in req.headers.items() if name == "Content-type"}
            return urllib.request.Request(newurl, req.data, kept)
        return super().redirect_request(req, fp, code, msg, headers, newurl)


class _Https(urllib.request.HTTPSHandler):
    """Trusts the system's authorities, among which is that of an office's proxy, and certifi's."""

    def https_open(self, req: urllib.request.Request) -> http.client.HTTPResponse:
        context = ssl.create_default_context()
        context.load_verify_locations(certifi.where())
        return self.do_open(http.client.HTTPSConnection, req, context=context)


def _opener() -> urllib.request.OpenerDirector:
    """It knows HTTP and HTTPS alone, so that no certificate or redirection can name a file."""
    opener = urllib.request.OpenerDirector()
    for handler in (
        urllib.request.ProxyHandler(),
        urllib.request.HTTPHandler(),
        _Https(),
        _Redirects(),
        urllib.request.UnknownHandler(),
        urllib.request.HTTPDefaultErrorHandler(),
        urllib.request.HTTPErrorProcessor(),
    ):
        opener.add_handler(handler)
    return opener


def _request(url: str, body: bytes | None, content_type: str) -> urllib.request.Request:
    try:
        parts = urlsplit(url)
        usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        usable = False
    if not usable:
        remedy = "http:// か https:// で始まる URL にしてください。パスワードの中の記号は %2F のように書きます。"
        raise FetchError("URL の書き方が違います。", remedy)
    credentials, _, host = parts.netloc.rpartition("@")
    path, query = (quote(part, safe="%/:=&?~+!$,;'@()*[]") for part in (parts.path, parts.query))
    address = parts._replace(netloc=host, path=path or "/", query=query, fragment="").geturl()
    request = urllib.request.Request(address, body, {"Content-Type": content_type} if content_type else {})
    if credentials:
        user, _, password = credentials.partition(":")
        token = base64.b64encode(unquote_to_bytes(f"{user}:{password}")).decode()
        request.add_unredirected_header("Authorization", f"Basic {token}")
    return request


def _proxy_for(request: urllib.request.Request) -> str:
    proxy = urllib.request.getproxies().get(request.type)
    return without_secrets(proxy) if proxy and not urllib.request.proxy_bypass(request.host) else ""


def _explained(error: Exception, proxy: str) -> FetchError:
    """The error's own text is never shown, since it can quote a URL."""
    reason = error.reason if isinstance(error, urllib.error.URLError) else error
    tunnel = re.match(r"Tunnel connection failed: (\d+)", str(reason))
    status = error.code if isinstance(error, urllib.error.HTTPError) else int(tunnel[1]) if tunnel else None
    through = f"プロキシ {proxy} を通して" if proxy else ""
    if status == 407:
        remedy = "HTTP_PROXY と HTTPS_PROXY を http://利用者名:パスワード@ホスト:ポート の形で確かめてください。"
        return FetchError("プロキシが利用者名かパスワードを受け付けません（HTTP 407）。", remedy)
    if status in (401, 403) and not tunnel:
        cause = f"{through}接続したサーバーが、利用者名かパスワードを受け付けません（HTTP {status}）。"
        return FetchError(cause, "URL に書いた利用者名とパスワード、サービスの契約を確かめてください。")
    if status:
        cause = f"{through}要求しましたが、エラーが返りました（HTTP {status}）。"
        return FetchError(cause, "URL を確かめるか、時間をおいてやり直してください。")
    if isinstance(reason, ssl.SSLCertVerificationError):
        remedy = "URL とこの PC の時計を確かめてください。社内の認証局は OS に登録します。"
        return FetchError("サーバーの HTTPS の証明書を信頼できません。", remedy)
    remedy = "URL とネットワーク、プロキシの設定（HTTP_PROXY、HTTPS_PROXY、NO_PROXY）を確かめてください。"
    if isinstance(reason, TimeoutError):
        return FetchError(f"{through}{_SECONDS} 秒待ちましたが、サーバーが応答しません。", remedy)
    return FetchError(f"{through}サーバーに接続できません。", remedy)


def fetch(url: str, body: bytes | None = None, content_type: str = "") -> bytes:
    """GET, or POST if there is a body."""
    request = _request(url, body, content_type)
    proxy = _proxy_for(request)
    try:
        with _opener().open(request, timeout=_SECONDS) as response:
            content: bytes = response.read(_MOST_BYTES + 1)
    except (OSError, ValueError, http.client.HTTPException) as error:
        raise _explained(error, proxy) from None
    if len(content) > _MOST_BYTES:
        raise FetchError(f"応答が {_MOST_BYTES // 2**20} MB を超えます。", "URL を確かめてください。")
    return content
