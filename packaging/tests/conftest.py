import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import pytest

from support import BINARY, TARBALL, WHEEL, Command, Endpoint, run


@pytest.fixture(scope="session")
def home(tmp_path_factory: pytest.TempPathFactory) -> Path:
    return tmp_path_factory.mktemp("a user")


@pytest.fixture(scope="session")
def bare(home: Path) -> dict[str, str]:
    """An environment with no cargo, no cached package, and no way to a registry."""
    tools = home / "tools"
    tools.mkdir()
    for name in ("node", "npm", "npx", "sh", "bash", "realpath", "dirname"):
        path = shutil.which(name)
        assert path, f"{name} is missing"
        (tools / name).symlink_to(path)
    (tools / "python3").symlink_to(Path(sys.executable).resolve())
    return {
        "HOME": str(home),
        "PATH": str(tools),
        "PIP_NO_INDEX": "1",
        "UV_OFFLINE": "1",
        "npm_config_offline": "true",
        "npm_config_ignore_scripts": "true",
        "npm_config_update_notifier": "false",
        "npm_config_progress": "false",
    }


@pytest.fixture(scope="session")
def project(home: Path, bare: dict[str, str]) -> Path:
    """A Node project with the npm package installed."""
    folder = home / "project"
    run(
        ["npm", "install", "--prefix", folder, shutil.copy(TARBALL, home)],
        env=bare,
        cwd=home,
    )
    return folder


@pytest.fixture(scope="session")
def commands(home: Path, bare: dict[str, str], project: Path) -> dict[str, Command]:
    """Each way to start an installed blobspec."""
    wheel = shutil.copy(WHEEL, home)
    run([sys.executable, "-m", "venv", "--without-pip", home / "venv"])
    pip: Command = [sys.executable, "-m", "pip", "--python", home / "venv/bin/python"]
    run([*pip, "install", wheel], env=bare, cwd=home)
    npx: Command = ["npx", "--prefix", project]
    return {
        "pip": [home / "venv/bin/blobspec"],
        "uvx": [Path(sys.executable).with_name("uvx"), "--from", wheel, "blobspec"],
        "npm": [project / "node_modules/.bin/blobspec"],
        "npx": [*npx, "blobspec"],
        # Where sh is bash, no shell stays between npx and the launcher.
        "npx-bash": [*npx, "--script-shell", "bash", "blobspec"],
        "npx-file": ["npx", "--yes", "--package", home / TARBALL.name, "blobspec"],
    }


@pytest.fixture
def endpoint() -> Iterator[Endpoint]:
    serve: Command = [BINARY, "serve", "--port", "0"]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, text=True) as server:
        assert server.stdout
        yield Endpoint(server.pid, server.stdout.readline().strip())
        server.kill()


@pytest.fixture(autouse=True)
def outside_the_checkout(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
