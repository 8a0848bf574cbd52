"""A proxy on loopback that writes what passes through it as HAR, with every body inline."""

import json
from base64 import b64encode
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from http.client import HTTPConnection
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Lock, Thread
from typing import TextIO
from urllib.parse import urlsplit


def pairs(headers: Iterable[tuple[str, str]]) -> list[dict[str, str]]:
    return [{"name": name, "value": value} for name, value in headers]


def content(body: bytes) -> dict[str, object]:
    return {"size": len(body), "encoding": "base64", "text": b64encode(body).decode()}


class Recorder(ThreadingHTTPServer):
    request_queue_size = 128

    def __init__(self, target: str, out: TextIO) -> None:
        super().__init__(("127.0.0.1", 0), Relay)
        self.target, self.out = target, out
        self.lock, self.separator = Lock(), ""

    def add(self, entry: dict[str, object]) -> None:
        with self.lock:
            self.out.writelines([self.separator, json.dumps(entry)])
            self.separator = ",\n"


class Relay(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    server: Recorder

    def relay(self) -> None:
        started = datetime.now(UTC).isoformat(timespec="microseconds")
        sent = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        with closing(HTTPConnection(self.server.target)) as connection:
            connection.request(self.command, self.path, sent, dict(self.headers))
            answer = connection.getresponse()
            got = answer.read()
        request = {
            "method": self.command,
            "url": f"http://{self.headers['Host']}{self.path}",
            "headers": pairs(self.headers.items()),
            "bodySize": len(sent),
            "postData": content(sent),
        }
        response = {
            "status": answer.status,
            "headers": pairs(answer.getheaders()),
            "content": content(got),
        }
        self.server.add(
            {"startedDateTime": started, "request": request, "response": response}
        )
        self.send_response_only(answer.status)
        for name, value in answer.getheaders():
            if name.lower() != "transfer-encoding":
                self.send_header(name, value)
        if answer.getheader("Content-Length") is None:
            self.send_header("Content-Length", str(len(got)))
        self.end_headers()
        self.wfile.write(got)

    do_DELETE = do_GET = do_HEAD = do_POST = do_PUT = relay


@contextmanager
def recording(url: str, har: Path) -> Iterator[str]:
    """Yields the URL to use in the place of `url`."""
    target = urlsplit(url)
    with har.open("w") as out, Recorder(target.netloc, out) as recorder:
        out.write('{"log": {"version": "1.2", "entries": [\n')
        Thread(target=recorder.serve_forever, args=[0.01]).start()
        try:
            yield f"http://127.0.0.1:{recorder.server_port}{target.path}"
        finally:
            recorder.shutdown()
        out.write("\n]}}\n")
