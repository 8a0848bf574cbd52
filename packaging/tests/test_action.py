"""Runs the step of action.yml as a runner would, with a stand-in for GitHub's API on loopback."""

import json
import os
import re
import signal
import subprocess
import sys
import threading
from collections.abc import Iterator
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from support import (
    CRATE,
    PATIENCE_SECONDS,
    ROOT,
    WHEEL,
    Endpoint,
    run,
    write_failing_case,
    write_waiting_case,
)

FOLDER = ROOT / "packaging/action"
ACTION = YAML(typ="safe").load(FOLDER / "action.yml")
(STEP,) = ACTION["runs"]["steps"]
SHELL = ["bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", STEP["run"]]
TOKEN = "a-token"
ONE_CASE = "--builtin --exact snapshot-blob/if-none-match-current"


def evaluate(text: str, context: dict[str, str]) -> str:
    return re.sub(r"\$\{\{ (\S+) \}\}", lambda name: context[name[1]], text)


class Runner:
    def __init__(self, folder: Path, environment: dict[str, str]) -> None:
        self.files = {
            name: folder / name
            for name in ("GITHUB_OUTPUT", "GITHUB_PATH", "GITHUB_STEP_SUMMARY")
        }
        self.github = {
            "github.token": TOKEN,
            "github.action_repository": "",
            "github.action_ref": "",
        }
        self.variables = {
            **environment,
            **{name: str(path) for name, path in self.files.items()},
            # This python3 has pip.
            "PATH": f"{Path(sys.executable).parent}:{environment['PATH']}",
            "GITHUB_ACTION_PATH": str(FOLDER),
            "RUNNER_TEMP": str(folder),
        }

    def prepare(self, **inputs: str) -> dict[str, str]:
        """Returns the step's environment."""
        assert inputs.keys() <= ACTION["inputs"].keys()
        for path in self.files.values():
            path.write_text("")
        context = dict(self.github)
        for name, declared in ACTION["inputs"].items():
            context[f"inputs.{name}"] = inputs.get(
                name, evaluate(declared.get("default", ""), self.github)
            )
        return self.variables | {
            name: evaluate(value, context) for name, value in STEP["env"].items()
        }

    def step(self, status: int, /, package: str = str(WHEEL), **inputs: str) -> str:
        """Returns the log."""
        result = run(SHELL, status, env=self.prepare(package=package, **inputs))
        assert self.outputs()["status"] == str(status)
        return result.stdout + result.stderr

    def outputs(self) -> dict[str, str]:
        written = re.findall(
            r"(\w+)<<(\S+)\n(.*?)\n\2\n", self.read("GITHUB_OUTPUT"), re.DOTALL
        )
        values = {name: value for name, _, value in written}
        context = {
            f"steps.{STEP['id']}.outputs.{name}": values.get(name, "")
            for name in ACTION["outputs"]
        }
        return {
            name: evaluate(output["value"], context)
            for name, output in ACTION["outputs"].items()
        }

    def read(self, name: str) -> str:
        return self.files[name].read_text()


@pytest.fixture
def runner(tmp_path: Path, bare: dict[str, str]) -> Runner:
    return Runner(tmp_path, bare)


class GitHub(BaseHTTPRequestHandler):
    """The private repository owner/blobspec, with the release v1."""

    def do_GET(self) -> None:
        is_known = self.headers["Authorization"] == f"Bearer {TOKEN}"
        url = f"http://{self.headers['Host']}"
        assets = [
            {"name": "blobspec-1-py3-none-win_amd64.whl", "url": f"{url}/missing"},
            {"name": WHEEL.name, "url": f"{url}/asset"},
        ]
        if self.path == "/storage":
            self.answer(400 if is_known else 200, WHEEL.read_bytes())
        elif not is_known:
            self.answer(401)
        elif self.path == "/repos/owner/blobspec/releases/tags/v1":
            self.answer(200, json.dumps({"assets": assets}).encode())
        elif (
            self.path == "/asset"
            and self.headers["Accept"] == "application/octet-stream"
        ):
            self.answer(302)
        else:
            self.answer(404)

    def answer(self, status: int, body: bytes = b"") -> None:
        self.send_response(status)
        if status == 302:
            self.send_header("Location", "/storage")
        self.end_headers()
        self.wfile.write(body)


@pytest.fixture
def hosted(runner: Runner) -> Iterator[Runner]:
    """A runner that took the action from owner/blobspec@main."""
    with HTTPServer(("127.0.0.1", 0), GitHub) as server:
        threading.Thread(target=server.serve_forever, args=[0.05]).start()
        runner.variables["GITHUB_API_URL"] = f"http://127.0.0.1:{server.server_port}"
        runner.github |= {
            "github.action_repository": "owner/blobspec",
            "github.action_ref": "main",
        }
        yield runner
        server.shutdown()


def test_shards_run_and_merge(runner: Runner, endpoint: Endpoint) -> None:
    passed = 0
    for index in (1, 2):
        shard = {"shard": f"{index}/2", "out": f"shard-{index}", "summary": "false"}
        runner.step(0, endpoint=endpoint.url, args="--tag\nessential", **shard)
        assert runner.read("GITHUB_STEP_SUMMARY") == ""
        passed += int(runner.outputs()["passed"])

    runner.step(0, package=str(WHEEL.parent), merge="shard-*")
    outputs = runner.outputs()
    assert int(outputs["passed"]) == int(outputs["applicable"]) == passed > 50
    assert json.loads(outputs["scores"])["essential"]["passed"] == passed
    assert Path(outputs["report"], "report.md").read_text() in runner.read(
        "GITHUB_STEP_SUMMARY"
    )
    later_step = run(
        ["blobspec", "--version"], env={"PATH": runner.read("GITHUB_PATH").strip()}
    )
    assert later_step.stdout == f"blobspec {CRATE['version']}\n"


def test_each_status_is_kept_and_an_old_report_is_not_shown(
    runner: Runner, tmp_path: Path
) -> None:
    failing = f"--builtin --cases {write_failing_case(tmp_path)}"
    log = runner.step(1, args=failing)
    assert re.search(r"::stop-commands::(\S+)\n.*mine.*\n::\1::\n", log, re.DOTALL)
    assert (runner.outputs()["passed"], runner.outputs()["applicable"]) == ("0", "1")
    assert "mine" in runner.read("GITHUB_STEP_SUMMARY")

    runner.step(2, args=failing, baseline="missing.yaml")
    assert runner.read("GITHUB_STEP_SUMMARY") == runner.outputs()["report"] == ""


def test_no_shell_reads_an_input(runner: Runner) -> None:
    runner.step(0, args=f"""{ONE_CASE} --name "$(echo a) 'b'; *" """, out="$HOME `c`")
    assert (
        json.loads(Path("$HOME `c`/report.json").read_text())["run"]["name"]
        == "$(echo a) 'b'; *"
    )


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"args": "--name 'open"}, "cannot split `args`"),
        ({"args": "--out=here"}, "as `out`"),
        ({"summary": "yes"}, "true or false"),
        ({"merge": "a", "shard": "1/2"}, "`merge` runs no case"),
        ({"package": "missing.whl"}, "missing.whl is neither"),
        ({"package": "."}, "no wheel of blobspec"),
        ({"package": "", "release": "v2"}, "no release v2 of owner/blobspec"),
        ({"package": "", "release": "v1", "token": "expired"}, "401"),
        ({"package": ""}, "no cargo"),
    ],
)
def test_a_bad_input_is_named(
    hosted: Runner, inputs: dict[str, str], message: str
) -> None:
    assert re.search(
        f"^::error::.*{re.escape(message)}", hosted.step(2, **inputs), re.MULTILINE
    )


def test_the_wheel_comes_from_the_release_of_the_ref(hosted: Runner) -> None:
    hosted.github["github.action_ref"] = "v1"
    hosted.step(0, package="", args=ONE_CASE)


def test_with_no_release_it_compiles(hosted: Runner) -> None:
    """Its source is this checkout, whose release build is there already."""
    ours = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith(("GITHUB_", "RUNNER_"))
    }
    hosted.variables |= ours | {"no_proxy": "127.0.0.1"}
    log = hosted.step(0, package="", args=ONE_CASE)
    assert "::notice::Compiling" in log


def test_a_cancelled_job_cleans_up(
    runner: Runner, endpoint: Endpoint, tmp_path: Path
) -> None:
    arguments = f"--cases {write_waiting_case(tmp_path)}"
    environment = runner.prepare(
        package=str(WHEEL), endpoint=endpoint.url, args=arguments
    )
    with subprocess.Popen(SHELL, env=environment) as step:
        endpoint.wait_for_a_case()
        step.send_signal(signal.SIGINT)
        assert step.wait(PATIENCE_SECONDS) == 130
    assert not endpoint.containers()
