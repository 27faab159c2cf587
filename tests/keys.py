"""Fictional certificates, and the servers of their authorities, of timestamps and of a proxy, all on loopback."""

import base64
import contextlib
import datetime
import http.client
import http.server
import ipaddress
import select
import socket
import ssl
import threading
from urllib.parse import urlsplit

from asn1crypto import keys, tsp
from asn1crypto import x509 as asn1
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509 import ocsp

PASSWORD = "合言葉"
DER, PEM = serialization.Encoding.DER, serialization.Encoding.PEM
LOOPBACK = "127.0.0.1"


def real_time():
    return datetime.datetime.now(datetime.UTC)


class Identity:
    """A certificate and its key. If its issuer is `published`, it names the `sources` there: crl, ocsp or issuer."""

    def __init__(
        self, name, issuer=None, days=(-1, 365), timestamps=False, *, authority=False, usage="sign", sources=("crl",)
    ):
        self.key, self.issuer = rsa.generate_private_key(65537, 2048), issuer
        self.url, self.revoked, self.is_down = None, {}, False
        subject, now = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)]), real_time()
        issues = authority or issuer is None
        signs, enciphers = not issues and usage in ("sign", "ocsp"), usage == "encipher"
        builder = (
            x509.CertificateBuilder(issuer.certificate.subject if issuer else subject, subject, self.key.public_key())
            .serial_number(x509.random_serial_number())
            .not_valid_before(now + datetime.timedelta(days[0]))
            .not_valid_after(now + datetime.timedelta(days[1]))
            .add_extension(x509.BasicConstraints(issues, None), True)
            .add_extension(x509.SubjectKeyIdentifier.from_public_key(self.key.public_key()), False)
            .add_extension(x509.AuthorityKeyIdentifier.from_issuer_public_key((issuer or self).key.public_key()), False)
        )
        if usage:
            usages = x509.KeyUsage(signs, signs, enciphers, False, False, issues, issues, False, False)
            builder = builder.add_extension(usages, True)
        if timestamps:
            builder = builder.add_extension(x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING]), True)
        if usage == "ocsp":
            builder = builder.add_extension(x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.OCSP_SIGNING]), False)
        if name == LOOPBACK:
            address = x509.IPAddress(ipaddress.ip_address(name))
            builder = builder.add_extension(x509.SubjectAlternativeName([address]), False)
        for extension in _pointers(issuer.url, sources) if issuer and issuer.url else ():
            builder = builder.add_extension(extension, False)
        self.certificate = builder.sign((issuer or self).key, hashes.SHA256())

    @property
    def issuers(self):
        return [self.issuer, *self.issuer.issuers] if self.issuer else []

    @property
    def pem(self):
        return self.certificate.public_bytes(PEM)

    @property
    def p12(self):
        return self.key_file(self.issuers)

    def key_file(self, issuers):
        lock = serialization.BestAvailableEncryption(PASSWORD.encode())
        others = [issuer.certificate for issuer in issuers]
        return pkcs12.serialize_key_and_certificates(b"key", self.key, self.certificate, others, lock)

    def private(self, encoding):
        return self.key.private_bytes(encoding, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())

    def revoke(self, when, reason=x509.ReasonFlags.key_compromise):
        self.issuer.revoked[self.certificate.serial_number] = when, reason

    def revocation_list(self, now, key=None):
        """Issued a day ago, and good for six more."""
        builder = x509.CertificateRevocationListBuilder().issuer_name(self.certificate.subject)
        builder = builder.last_update(now - datetime.timedelta(1)).next_update(now + datetime.timedelta(6))
        for serial, (when, reason) in self.revoked.items():
            entry = x509.RevokedCertificateBuilder(serial, when).add_extension(x509.CRLReason(reason), False)
            builder = builder.add_revoked_certificate(entry.build())
        return builder.sign(key or self.key, hashes.SHA256()).public_bytes(DER)

    def ocsp_response(self, request, now):
        asked = ocsp.load_der_ocsp_request(request)
        when, reason = self.revoked.get(asked.serial_number, (None, None))
        status = ocsp.OCSPCertStatus.REVOKED if when else ocsp.OCSPCertStatus.GOOD
        about = asked.issuer_name_hash, asked.issuer_key_hash, asked.serial_number, asked.hash_algorithm
        builder = ocsp.OCSPResponseBuilder().add_response_by_hash(
            *about, status, now, now + datetime.timedelta(1), when, reason
        )
        responder = Identity("架空の OCSP 応答者", self, usage="ocsp", sources=())
        builder = builder.responder_id(ocsp.OCSPResponderEncoding.HASH, responder.certificate)
        return builder.certificates([responder.certificate]).sign(responder.key, hashes.SHA256()).public_bytes(DER)


def _pointers(url, sources):
    if "crl" in sources:
        point = x509.DistributionPoint([x509.UniformResourceIdentifier(f"{url}crl")], None, None, None)
        yield x509.CRLDistributionPoints([point])
    methods = {"ocsp": x509.AuthorityInformationAccessOID.OCSP, "issuer": x509.AuthorityInformationAccessOID.CA_ISSUERS}
    if named := [source for source in sources if source in methods]:
        yield x509.AuthorityInformationAccess(
            x509.AccessDescription(methods[source], x509.UniformResourceIdentifier(url + source)) for source in named
        )


class _Handler(http.server.BaseHTTPRequestHandler):
    def body(self):
        return self.rfile.read(int(self.headers["Content-Length"] or 0))

    def answer(self, status, content=b"no", content_type="text/plain"):
        self.send_response(status)
        self.send_header("Content-Type", content_type)
        self.end_headers()
        self.wfile.write(content)

    def admits(self, header, credentials):
        return not credentials or self.headers[header] == f"Basic {base64.b64encode(credentials.encode()).decode()}"

    def log_message(self, *_):
        pass


@contextlib.contextmanager
def _serving(handler, tls=None):
    server = http.server.ThreadingHTTPServer((LOOPBACK, 0), handler)
    if tls:
        server.socket = tls.wrap_socket(server.socket, server_side=True)
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    try:
        yield f"{'https' if tls else 'http'}://{LOOPBACK}:{server.server_port}/"
    finally:
        server.shutdown()
        server.server_close()


@contextlib.contextmanager
def dead_server():
    """A port of our own on which nothing listens."""
    with socket.socket() as held:
        held.bind((LOOPBACK, 0))
        yield f"http://{LOOPBACK}:{held.getsockname()[1]}/"


@contextlib.contextmanager
def published(authority, clock=real_time):
    """Serves an authority's revocation list, OCSP responses and certificate."""

    class Handler(_Handler):
        def do_GET(self):
            if authority.is_down:
                self.answer(503)
            elif self.path == "/crl":
                self.answer(200, authority.revocation_list(clock()), "application/pkix-crl")
            else:
                self.answer(200, authority.certificate.public_bytes(DER), "application/pkix-cert")

        def do_POST(self):
            self.answer(200, authority.ocsp_response(self.body(), clock()), "application/ocsp-response")

    with _serving(Handler) as authority.url:
        yield authority


def stamper(identity, when=None):
    from pyhanko.sign.timestamps import DummyTimeStamper
    from pyhanko_certvalidator.registry import SimpleCertificateStore

    own, *others = (asn1.Certificate.load(each.certificate.public_bytes(DER)) for each in (identity, *identity.issuers))
    key = keys.PrivateKeyInfo.load(identity.private(DER))
    return DummyTimeStamper(own, key, SimpleCertificateStore.from_certs(others), fixed_dt=when)


@contextlib.contextmanager
def timestamp_server(identity, clock=real_time, credentials=None, tls=None):
    """It answers at `/`. At `/page` is a web page, at `/refusing` a refusal, and elsewhere an error."""

    class Handler(_Handler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.body())
            if not self.admits("Authorization", credentials):
                self.answer(401)
            elif self.path == "/":
                reply = stamper(identity, clock()).request_tsa_response(request)
                self.answer(200, reply.dump(), "application/timestamp-reply")
            elif self.path == "/refusing":
                self.answer(200, bytes.fromhex("30053003020102"), "application/timestamp-reply")  # status: rejection
            else:
                self.answer(200 if self.path == "/page" else 500)

    with _serving(Handler, tls) as url:
        yield url


def tls_of(authority, folder):
    identity = Identity(LOOPBACK, authority, sources=())
    (folder / "tls.pem").write_bytes(identity.private(PEM) + identity.pem)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(folder / "tls.pem")
    return context


@contextlib.contextmanager
def proxy(credentials=None):
    """Yields its URL, and the list of what passed. It leads nowhere but to loopback."""
    passed = []

    class Handler(_Handler):
        def lets_pass(self, host):
            allowed = self.admits("Proxy-Authorization", credentials)
            if allowed and host == LOOPBACK:
                passed.append(f"{self.command} {self.path}")
                return True
            self.answer(403 if allowed else 407)
            return False

        def do_GET(self):
            target, body = urlsplit(self.path), self.body()
            if self.lets_pass(target.hostname):
                with contextlib.closing(http.client.HTTPConnection(LOOPBACK, target.port)) as onward:
                    onward.request(self.command, target.path, body, dict(self.headers))
                    reply = onward.getresponse()
                    self.answer(reply.status, reply.read(), reply.headers["Content-Type"])

        do_POST = do_GET

        def do_CONNECT(self):
            host, _, port = self.path.partition(":")
            if not self.lets_pass(host):
                return
            with socket.create_connection((LOOPBACK, int(port))) as onward, contextlib.suppress(OSError):
                self.answer(200, b"")
                other_end = {self.connection: onward, onward: self.connection}
                while (ready := select.select(list(other_end), [], [], 5)[0]) and (data := ready[0].recv(65536)):
                    other_end[ready[0]].sendall(data)

    with _serving(Handler) as url:
        yield url, passed
