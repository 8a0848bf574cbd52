"""Shows that an upgrade keeps a user's job green, and that a real change still turns it red.

The job is Azurite 3.37.0 at BLOBSPEC_ENDPOINT, with the baseline that each release wrote for it.

usage: python check.py PATH_TO_BLOBSPEC
"""

import http.client
import json
import os
import subprocess
import sys
import tempfile
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import urlsplit

RELEASES = Path(__file__).resolve().parents[2] / "tests/releases"
ENDPOINT = os.environ["BLOBSPEC_ENDPOINT"]
# It passes on Azurite, and no later release has changed it.
OLD_CASE = "set-blob-metadata/if-match-stale"


class IgnoresConditions(BaseHTTPRequestHandler):
    """Passes requests on to Azurite, and answers 200 in place of each 412."""

    def forward(self) -> None:
        body = self.rfile.read(int(self.headers.get("content-length", 0)))
        connection = http.client.HTTPConnection(urlsplit(ENDPOINT).netloc, timeout=30)
        connection.request(self.command, self.path, body or None, dict(self.headers))
        answer = connection.getresponse()
        self.send_response_only(200 if answer.status == 412 else answer.status)
        for name, value in answer.getheaders():
            if name.lower() not in ("transfer-encoding", "connection"):
                self.send_header(name, value)
        self.end_headers()
        self.wfile.write(answer.read())
        connection.close()

    do_GET = do_HEAD = do_PUT = do_DELETE = forward


def run(binary: str, baseline: Path, *arguments: str) -> tuple[int, dict[str, str]]:
    """Returns the exit status, and the baseline's verdict on each case that has one."""
    with tempfile.TemporaryDirectory() as out:
        command = [binary, "run", "--baseline", str(baseline), "--out", out, *arguments]
        status = subprocess.run(command, check=False).returncode
        cases = json.loads(Path(out, "report.json").read_text())["cases"]
    return status, {c["id"]: c["baseline"]["status"] for c in cases if "baseline" in c}


def check(binary: str, release: str) -> None:
    baseline = RELEASES / release / "azurite-3.37.0.yaml"
    status, _ = run(binary, baseline)
    if status != 0:
        sys.exit(f"The baseline of {release} is no longer green")

    with ThreadingHTTPServer(("127.0.0.1", 0), IgnoresConditions) as proxy:
        threading.Thread(target=proxy.serve_forever, daemon=True).start()
        url = f"http://127.0.0.1:{proxy.server_port}/devstoreaccount1"
        ending = run(binary, baseline, OLD_CASE, "--exact", "--endpoint", url)
        proxy.shutdown()
    if ending != (1, {OLD_CASE: "new"}):
        sys.exit(f"A fault in {OLD_CASE} did not turn the run red: {ending}")
    print(f"The baseline of {release} is green, and red with a fault in an old case")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    for folder in sorted(RELEASES.iterdir()):
        check(sys.argv[1], folder.name)
