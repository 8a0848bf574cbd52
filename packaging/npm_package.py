"""Makes the npm package from wheels, so that both have the same binaries and metadata."""

import gzip
import io
import json
import re
import tarfile
import zipfile
from dataclasses import dataclass
from email import message_from_string
from email.message import Message
from pathlib import Path, PurePosixPath

HERE = Path(__file__).resolve().parent
# From the words of a wheel's platform tag to Node's process.platform and process.arch.
SYSTEMS = {
    "manylinux": "linux",
    "musllinux": "linux",
    "macosx": "darwin",
    "win": "win32",
}
PROCESSORS = {"x86_64": "x64", "amd64": "x64", "aarch64": "arm64", "arm64": "arm64"}
TAG = re.compile(rf"-({'|'.join(SYSTEMS)})[^-]*_({'|'.join(PROCESSORS)})\.whl$")


@dataclass
class Wheel:
    platform: str
    oldest_glibc: str | None
    metadata: Message
    licences: dict[str, bytes]
    binary_name: str
    binary: bytes


def read_wheel(path: Path) -> Wheel:
    tag = TAG.search(path.name)
    if not tag or not zipfile.is_zipfile(path):
        raise ValueError(
            f"{path.name} is no wheel for Linux, macOS or Windows on x64 or arm64"
        )
    with zipfile.ZipFile(path) as archive:
        files = {PurePosixPath(name): archive.read(name) for name in archive.namelist()}
    metadata = [data for name, data in files.items() if name.name == "METADATA"]
    binaries = [name for name in files if name.match("*.data/scripts/blobspec*")]
    if len(metadata) != 1 or len(binaries) != 1:
        raise ValueError(f"{path.name} is not a wheel of blobspec")
    glibc = re.search(r"manylinux_(\d+)_(\d+)", path.name)
    return Wheel(
        platform=f"{SYSTEMS[tag[1]]}-{PROCESSORS[tag[2]]}",
        oldest_glibc=f"{glibc[1]}.{glibc[2]}" if glibc else None,
        metadata=message_from_string(metadata[0].decode()),
        licences={
            name.name: data for name, data in files.items() if name.match("licenses/*")
        },
        binary_name=binaries[0].name,
        binary=files[binaries[0]],
    )


def semantic_version(python_version: str) -> str:
    """Undoes Python's spelling of a pre-release, as in 1.0.0rc1 for 1.0.0-rc.1."""
    words = {"a": "alpha", "b": "beta", "rc": "rc", ".dev": "dev"}
    return re.sub(
        r"(a|b|rc|\.dev)(?=\d+$)", lambda word: f"-{words[word[0]]}.", python_version
    )


def describe(wheels: list[Wheel]) -> dict[str, object]:
    metadata = wheels[0].metadata
    urls = dict(url.split(", ", 1) for url in metadata.get_all("Project-URL", []))
    # With `os` and `cpu`, a project's whole `npm ci` would fail on any other platform.
    manifest = {
        "name": metadata["Name"],
        "version": semantic_version(metadata["Version"]),
        "description": metadata["Summary"],
        "keywords": metadata["Keywords"].split(","),
        "license": metadata["License-Expression"] or metadata["License"],
        "homepage": urls.get("Homepage"),
        "repository": urls.get("Source Code"),
        "bin": {"blobspec": "launcher.mjs"},
        "engines": {"node": ">=20"},
        "preferUnplugged": True,
        "binaries": {
            wheel.platform: {"path": binary_path(wheel), "glibc": wheel.oldest_glibc}
            for wheel in wheels
        },
    }
    return {key: value for key, value in manifest.items() if value is not None}


def binary_path(wheel: Wheel) -> str:
    return f"bin/{wheel.platform}/{wheel.binary_name}"


def write(wheel_paths: list[Path], folder: Path) -> None:
    wheels = [read_wheel(path) for path in wheel_paths]
    if len({wheel.metadata["Version"] for wheel in wheels}) != 1:
        raise ValueError("the wheels are of different versions")
    if len({wheel.platform for wheel in wheels}) != len(wheels):
        raise ValueError("two wheels are for the same platform")
    manifest = describe(wheels)
    binaries = {binary_path(wheel): wheel.binary for wheel in wheels}
    files = {
        "package.json": f"{json.dumps(manifest, indent=2)}\n".encode(),
        "README.md": (HERE / "README.md").read_bytes(),
        **wheels[0].licences,
        **{path.name: path.read_bytes() for path in sorted(HERE.glob("npm/*.mjs"))},
        **binaries,
    }
    # Unlike `npm pack`, this needs no Node.js, and keeps the executable bits on Windows.
    target = folder / f"{manifest['name']}-{manifest['version']}.tgz"
    with (
        gzip.GzipFile(target, "wb", compresslevel=6, mtime=0) as compressed,
        tarfile.open(fileobj=compressed, mode="w") as archive,
    ):
        for name, data in files.items():
            entry = tarfile.TarInfo(f"package/{name}")
            entry.size = len(data)
            entry.mode = 0o755 if name in binaries or data.startswith(b"#!") else 0o644
            archive.addfile(entry, io.BytesIO(data))
