"""What the packages hold, and that each runs as the plain binary does."""

import json
import shutil
import sys
import tarfile
import zipfile
from pathlib import Path
from typing import Any

import pytest

from support import (
    BINARY,
    CRATE,
    ROOT,
    TARBALL,
    WHEEL,
    Command,
    run,
    write_failing_case,
)

Commands = dict[str, Command]
Environment = dict[str, str]
LICENCES = ["LICENSE-APACHE", "LICENSE-MIT"]


def unpack(tarball: Path) -> dict[str, bytes]:
    with tarfile.open(tarball) as archive:
        files = {entry.name: archive.extractfile(entry) for entry in archive}
        return {
            name.removeprefix("package/"): file.read()
            for name, file in files.items()
            if file
        }


def test_the_wheel_has_the_metadata_of_the_crate() -> None:
    with zipfile.ZipFile(WHEEL) as wheel:
        files = {Path(name).name: wheel.read(name) for name in wheel.namelist()}
    metadata = files["METADATA"].decode()
    for fact in (
        CRATE["description"],
        CRATE["license"],
        (ROOT / "packaging/README.md").read_text(),
    ):
        assert fact in metadata
    for name in LICENCES:
        assert files[name] == (ROOT / name).read_bytes()
    assert files["blobspec"] == BINARY.read_bytes()


def test_the_npm_package_has_the_metadata_of_the_crate_and_no_script() -> None:
    files = unpack(TARBALL)
    manifest = json.loads(files["package.json"])
    for field in ("name", "version", "description", "license", "keywords"):
        assert manifest[field] == CRATE[field]
    assert not {"scripts", "dependencies", "optionalDependencies"} & manifest.keys()
    for name in LICENCES:
        assert files[name] == (ROOT / name).read_bytes()
    assert files["README.md"].startswith(b"# blobspec")


@pytest.mark.parametrize("way", ["pip", "uvx", "npm", "npx", "npx-file"])
def test_it_runs_the_suite(commands: Commands, bare: Environment, way: str) -> None:
    selection = [] if way in ("pip", "npm") else ["--tag", "essential"]
    run([*commands[way], "run", "--builtin", *selection], env=bare)
    score = json.loads(Path("reports/latest/report.json").read_text())["scores"]["all"]
    assert score["passed"] == score["applicable"] > (50 if selection else 2000)


@pytest.mark.parametrize("way", ["pip", "uvx", "npm", "npx"])
def test_arguments_streams_and_statuses_pass(
    commands: Commands, bare: Environment, tmp_path: Path, way: str
) -> None:
    name = """ a  "b" 'c' * $HOME `d` \\ ; é """
    with write_failing_case(tmp_path).open() as case:
        arguments = ["run", "--builtin", "--cases", "/dev/stdin", "--name", name]
        failed = run([*commands[way], *arguments], status=1, env=bare, stdin=case)
    assert "Running 1 case" in failed.stdout
    assert (
        json.loads(Path("reports/latest/report.json").read_text())["run"]["name"]
        == name
    )

    refused = run([*commands[way], "run", "--jobs", ""], status=2, env=bare)
    assert refused.stdout == ""
    assert "invalid value '' for '--jobs" in refused.stderr


class TestALauncherThatCannotStart:
    @pytest.fixture(autouse=True)
    def copy_the_package(self, project: Path, tmp_path: Path) -> None:
        self.folder = shutil.copytree(
            project / "node_modules/blobspec", tmp_path / "package"
        )
        self.manifest: dict[str, Any] = json.loads(
            (self.folder / "package.json").read_text()
        )
        (self.entry,) = self.manifest["binaries"].values()
        self.binary = self.folder / self.entry["path"]

    def says(self, message: str) -> None:
        (self.folder / "package.json").write_text(json.dumps(self.manifest))
        assert (
            message in run([self.folder / "launcher.mjs", "--version"], status=2).stderr
        )

    def test_on_another_platform(self) -> None:
        self.manifest["binaries"] = {"win32-arm64": self.entry}
        self.says("only for win32-arm64")

    @pytest.mark.skipif(sys.platform != "linux", reason="needs glibc")
    def test_with_an_old_glibc(self) -> None:
        self.entry["glibc"] = "2.100"
        self.says("needs glibc 2.100, and this system has 2.")

    @pytest.mark.skipif(sys.platform != "linux", reason="needs glibc")
    def test_with_no_loader(self) -> None:
        self.binary.write_bytes(
            self.binary.read_bytes().replace(b"/ld-linux", b"/no-linux")
        )
        self.says("needs glibc, whose loader this system lacks")

    def test_with_no_right_to_execute(self) -> None:
        self.binary.chmod(0o644)
        self.says("(EACCES)")


class TestJoiningWheels:
    @pytest.fixture(autouse=True)
    def copy_the_scripts(self, tmp_path: Path) -> None:
        """A copy writes to its own target/dist/."""
        self.build = (
            shutil.copytree(ROOT / "packaging", tmp_path / "packaging") / "build"
        )
        self.dist = tmp_path / "target/dist"
        self.dist.mkdir(parents=True)
        (self.dist / "stale.tgz").touch()

    def wheel(self, tag: str, version: str = "1.0.0rc1") -> str:
        """Its binary is the text of its tag."""
        name = f"blobspec-{version}-py3-none-{tag}.whl"
        suffix = ".exe" if tag.startswith("win") else ""
        with zipfile.ZipFile(name, "w") as wheel:
            wheel.writestr(f"blobspec.data/scripts/blobspec{suffix}", tag)
            wheel.writestr(
                "blobspec.dist-info/METADATA",
                f"Name: blobspec\nVersion: {version}\nKeywords: a\n",
            )
        return name

    def test_one_package_serves_every_platform(self) -> None:
        tags = {
            "linux-x64": "manylinux_2_17_x86_64.manylinux2014_x86_64",
            "linux-arm64": "manylinux_2_17_aarch64.manylinux2014_aarch64",
            "darwin-x64": "macosx_10_12_x86_64",
            "darwin-arm64": "macosx_11_0_arm64",
            "win32-x64": "win_amd64",
            "win32-arm64": "win_arm64",
        }
        wheels = [self.wheel(tag) for tag in tags.values()]
        run([self.build, "--join", *wheels])
        tarball = "blobspec-1.0.0-rc.1.tgz"
        assert {path.name for path in self.dist.iterdir()} == {tarball, *wheels}
        files = unpack(self.dist / tarball)
        binaries = json.loads(files["package.json"])["binaries"]
        assert {
            name: files[entry["path"]].decode() for name, entry in binaries.items()
        } == tags
        assert binaries["linux-arm64"]["glibc"] == "2.17"
        assert binaries["win32-x64"] == {
            "path": "bin/win32-x64/blobspec.exe",
            "glibc": None,
        }

    @pytest.mark.parametrize(
        ("tag", "version", "message"),
        [
            ("win_amd64", "2.0.0", "different versions"),
            ("macosx_14_0_arm64", "1.0.0", "the same platform"),
            ("manylinux_2_17_s390x", "1.0.0", "is no wheel for"),
        ],
    )
    def test_wheels_that_do_not_fit_change_nothing(
        self, tag: str, version: str, message: str
    ) -> None:
        wheels = [self.wheel("macosx_11_0_arm64", "1.0.0"), self.wheel(tag, version)]
        assert message in run([self.build, "--join", *wheels], status=1).stderr
        assert [path.name for path in self.dist.iterdir()] == ["stale.tgz"]
