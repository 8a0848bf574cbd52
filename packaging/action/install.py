"""Gets blobspec: from a given wheel, from a release's wheel, or else by compiling it."""

import json
import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import quote
from urllib.request import Request, urlopen

SOURCE = Path(__file__).resolve().parents[2]
BINARY = "blobspec.exe" if os.name == "nt" else "blobspec"
# The word that marks a wheel for each system.
SYSTEMS = {"Linux": "linux", "Darwin": "macosx", "Windows": "win"}
TIMEOUT_SECONDS = 60


def install(home: Path, package: str, release: str, token: str) -> Path:
    """Returns the path of the binary, which is somewhere below `home`."""
    if package:
        return from_wheels(Path(package), home)
    repository = os.environ.get("ACTION_REPOSITORY", "")
    tag = release or os.environ.get("ACTION_REF", "")
    if repository and tag and download_wheels(repository, tag, token, home / "wheels"):
        return from_wheels(home / "wheels", home)
    if release:
        where = repository or "an action that is used by its path"
        raise ValueError(
            f"there is no release {release} of {where} with a wheel for this runner"
        )
    return from_source(home)


def from_wheels(path: Path, home: Path) -> Path:
    if path.is_dir():
        what = ["--find-links", str(path.resolve()), "blobspec"]
    elif path.is_file() and path.suffix == ".whl":
        what = [str(path.resolve())]
    else:
        raise ValueError(
            f"`package` must be a .whl file or a folder, and {path} is neither"
        )
    # pip knows which wheel fits this machine and its glibc.
    pip = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    flags = ["--no-index", "--no-deps", "--only-binary=:all:", "--target", str(home)]
    environment = {**os.environ, "PIP_ROOT_USER_ACTION": "ignore"}
    if subprocess.call([*pip, "install", *flags, *what], env=environment):
        raise ValueError(f"pip found no wheel of blobspec for this runner in {path}")
    return home / "bin" / BINARY


def download_wheels(repository: str, tag: str, token: str, folder: Path) -> bool:
    """Returns whether the release exists, and has any wheel for this system."""
    api = os.environ["GITHUB_API_URL"]
    url = f"{api}/repos/{repository}/releases/tags/{quote(tag, safe='')}"
    try:
        assets = json.loads(fetch(url, "application/vnd.github+json", token))["assets"]
    except HTTPError as error:
        if error.code == 404:
            return False
        raise ValueError(f"cannot read the release {tag}: {error}") from error
    system = SYSTEMS.get(platform.system(), platform.system().lower())
    wheels = [asset for asset in assets if Path(asset["name"]).match(f"*{system}*.whl")]
    folder.mkdir()
    for wheel in wheels:
        content = fetch(wheel["url"], "application/octet-stream", token)
        (folder / Path(wheel["name"]).name).write_bytes(content)
    return bool(wheels)


def fetch(url: str, media_type: str, token: str) -> bytes:
    request = Request(url, headers={"Accept": media_type})
    if token:
        # An asset redirects to another host, which must not see the token.
        request.add_unredirected_header("Authorization", f"Bearer {token}")
    with urlopen(request, timeout=TIMEOUT_SECONDS) as response:
        return bytes(response.read())


def from_source(home: Path) -> Path:
    if not shutil.which("cargo"):
        raise ValueError(
            "there is no wheel, and no cargo to compile with; set `package` or `release`"
        )
    print(
        "::notice::Compiling blobspec, which takes minutes. Set `package` or `release` to skip that."
    )
    target = SOURCE / "target"
    build = ["cargo", "build", "--release", "--locked", "--target-dir", str(target)]
    subprocess.run(build, cwd=SOURCE, check=True)
    return Path(shutil.copy(target / "release" / BINARY, home))
