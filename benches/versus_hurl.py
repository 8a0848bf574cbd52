"""Runs blobspec and Hurl side by side against nginx on loopback.

usage: python3 benches/versus_hurl.py BLOBSPEC HURL
"""

import sys
import tempfile
from pathlib import Path

from measure import HEADING, free_port, measure, median, server

FILES = 200
GETS = 10
ROUNDS = 15

NGINX = """
daemon off;
pid {folder}/nginx.pid;
events {{}}
http {{
  access_log off;
  keepalive_requests 1000000;
  client_body_temp_path {folder}; proxy_temp_path {folder}; fastcgi_temp_path {folder};
  uwsgi_temp_path {folder}; scgi_temp_path {folder};
  server {{
    listen 127.0.0.1:{port};
    default_type text/plain;
    add_header x-ms-blob-type BlockBlob;
    add_header x-ms-version 2023-11-03;
    add_header ETag '"0x8DB030701C99E74"';
    if ($request_method = PUT) {{ return 201; }}
    if ($request_method = DELETE) {{ return 202; }}
    return 200 hello;
  }}
}}
"""

CASE_STEP = """\
      - request: GET /${{container}}/blob-{get}
        expect:
          status: 200
          headers:
            x-ms-blob-type: BlockBlob
            x-ms-version: 2023-11-03
            etag: '"0x8DB030701C99E74"'
"""

HURL_ENTRY = """\
GET {container}/blob-{get}
HTTP 200
x-ms-blob-type: BlockBlob
x-ms-version: 2023-11-03
etag: "0x8DB030701C99E74"
"""


def write_files(folder: Path, endpoint: str, count: int) -> None:
    """A case creates and deletes its container by itself; a Hurl file has to say so."""
    folder.mkdir()
    for number in range(count):
        steps = "".join(CASE_STEP.format(get=get) for get in range(GETS))
        case = f"cases:\n  - id: reads\n    title: Ten reads\n    steps:\n{steps}"
        (folder / f"file-{number}.yaml").write_text(case)
        container = f"{endpoint}/container-{number}"
        gets = "".join(
            HURL_ENTRY.format(container=container, get=get) for get in range(GETS)
        )
        (folder / f"file-{number}.hurl").write_text(
            f"PUT {container}?restype=container\nHTTP 201\n{gets}"
            f"DELETE {container}?restype=container\nHTTP 202\n"
        )


def main(blobspec: str, hurl: str) -> None:
    port = free_port()
    endpoint = f"http://127.0.0.1:{port}/devstoreaccount1"
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        config = folder / "nginx.conf"
        config.write_text(NGINX.format(folder=folder, port=port))
        files, tenfold = folder / "files", folder / "tenfold"
        write_files(files, endpoint, FILES)
        write_files(tenfold, endpoint, 10 * FILES)

        def run(cases: Path) -> list[str]:
            # With one folder for both, the small run would pay for replacing the large reports.
            flags = ["--endpoint", endpoint, "--cases", str(cases)]
            return [blobspec, "run", *flags, "--out", f"{cases}-reports"]

        commands = {
            "blobspec": run(files),
            "Hurl": [hurl, "--test", str(files)],
            "Hurl, `--jobs 1`": [hurl, "--test", "--jobs", "1", str(files)],
            "blobspec, ten times the files": run(tenfold),
        }
        with server(["nginx", "-e", "stderr", "-c", config], port):
            # Taking turns spreads the machine's noise over all of them.
            rounds = [[measure(c) for c in commands.values()] for _ in range(ROUNDS)]
    print(HEADING)
    medians = [median(costs) for costs in zip(*rounds, strict=True)]
    for label, cost in zip(commands, medians, strict=True):
        print(cost.row(label))
    ours, theirs = medians[:2]
    print(
        f"\nblobspec uses {ours.cpu_seconds / theirs.cpu_seconds:.2f} of Hurl's CPU time,"
        f" and {ours.peak_mib / theirs.peak_mib:.2f} of its memory."
    )


if __name__ == "__main__":
    if len(sys.argv) != 3:
        raise SystemExit(__doc__)
    main(sys.argv[1], sys.argv[2])
