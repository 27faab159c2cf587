"""Fictional certificates, and a timestamp server on loopback."""

import contextlib
import datetime
import http.server
import threading

from asn1crypto import keys, tsp
from asn1crypto import x509 as asn1
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12

PASSWORD = "合言葉"
DER = serialization.Encoding.DER


class Identity:
    def __init__(self, name, issuer=None, days=(-1, 365), timestamps=False):
        self.key, self.issuer = rsa.generate_private_key(65537, 2048), issuer
        subject, now = (
            x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)]),
            datetime.datetime.now(datetime.UTC),
        )
        signs = issuer is not None
        builder = (
            x509.CertificateBuilder(issuer.certificate.subject if issuer else subject, subject, self.key.public_key())
            .serial_number(x509.random_serial_number())
            .not_valid_before(now + datetime.timedelta(days[0]))
            .not_valid_after(now + datetime.timedelta(days[1]))
            .add_extension(x509.BasicConstraints(not signs, None), True)
            .add_extension(x509.KeyUsage(signs, signs, False, False, False, not signs, not signs, False, False), True)
        )
        if timestamps:
            builder = builder.add_extension(x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING]), True)
        self.certificate = builder.sign((issuer or self).key, hashes.SHA256())

    @property
    def pem(self):
        return self.certificate.public_bytes(serialization.Encoding.PEM)

    @property
    def p12(self):
        lock = serialization.BestAvailableEncryption(PASSWORD.encode())
        return pkcs12.serialize_key_and_certificates(
            b"key", self.key, self.certificate, [self.issuer.certificate], lock
        )


@contextlib.contextmanager
def timestamp_server(identity):
    from pyhanko.sign.timestamps import DummyTimeStamper
    from pyhanko_certvalidator.registry import SimpleCertificateStore

    key = identity.key.private_bytes(DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    own, root = (asn1.Certificate.load(each.certificate.public_bytes(DER)) for each in (identity, identity.issuer))
    stamper = DummyTimeStamper(own, keys.PrivateKeyInfo.load(key), SimpleCertificateStore.from_certs([root]))

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            self.send_response(200 if self.path == "/" else 500)
            self.send_header("Content-Type", "application/timestamp-reply" if self.path == "/" else "text/plain")
            self.end_headers()
            self.wfile.write(stamper.request_tsa_response(request).dump() if self.path == "/" else b"no")

        def log_message(self, *_):
            pass

    server = http.server.HTTPServer(("127.0.0.1", 0), Handler)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    try:
        yield f"http://127.0.0.1:{server.server_port}/"
    finally:
        server.shutdown()
        server.server_close()
