// Gets each signal to blobspec exactly once: the first interrupt starts its clean-up, and a second
// abandons it.
//
// A Ctrl-C goes to the whole process group, so blobspec has it already. A `kill` of the launcher
// alone must be passed on. Node cannot tell the two apart, so a shell in the same group is the
// witness: if it still answers after a signal, the group did not get that signal.

import { spawn } from "node:child_process";
import { constants } from "node:os";

/** @typedef {import("node:child_process").ChildProcess} ChildProcess */

/** @type {NodeJS.Signals[]} */
const RELAYED = ["SIGINT", "SIGTERM", "SIGHUP"];
// Its input ends only when the launcher was killed, and then it stops the orphan.
const WITNESS = 'while read -r _; do echo; done; kill "$1"';
// npm is in the group too, and sends the launcher a copy of what it got.
const COPY_WINDOW_MS = 500;
const PARENT_POLL_MS = 200;

/** @param {() => ChildProcess} start */
export function relaySignals(start) {
  if (process.platform === "win32") {
    // The console tells each of its processes, and Node ends its children when it dies.
    process.on("SIGINT", () => {});
    start();
    return;
  }

  /** @type {ChildProcess | undefined} */
  let witness;
  /** @type {NodeJS.Signals[]} */
  let undecided = [];
  let groupSignalledAt = -Infinity;

  /** @param {NodeJS.Signals} signal */
  function relay(signal) {
    if (performance.now() - groupSignalledAt < COPY_WINDOW_MS) return;
    if (witness?.pid) {
      undecided.push(signal);
      witness.stdin?.write("\n");
    } else {
      child.kill(signal);
    }
  }

  function summonWitness() {
    witness = spawn("/bin/sh", ["-c", WITNESS, "sh", String(child.pid)], {
      stdio: ["pipe", "pipe", "ignore"],
      env: {},
    });
    // With no shell there is no pid, and every signal is passed on.
    witness.on("error", () => {});
    witness.stdin?.on("error", () => {});
    witness.stdout?.on("data", (answers) => {
      for (const signal of undecided.splice(0, answers.length)) {
        child.kill(signal);
      }
    });
    witness.on("exit", (_, signal) => {
      witness = undefined;
      if (!signal) return;
      groupSignalledAt = performance.now();
      undecided = [];
      summonWitness();
    });
  }

  for (const signal of RELAYED) process.on(signal, relay);
  const child = start();
  if (!child.pid) return;
  summonWitness();
  child.prependListener("exit", () => witness?.kill("SIGKILL"));
  onLosingNpx(() => {
    if (groupSignalledAt === -Infinity) relay("SIGTERM");
  });
}

/**
 * npx passes a SIGTERM only to the shell between it and the launcher, and dash just dies of it.
 * @param {() => void} act
 */
function onLosingNpx(act) {
  const { npm_command: command, npm_lifecycle_script: script } = process.env;
  if (command !== "exec" || !/^["']?blobspec["']?$/.test(script ?? "")) return;
  const parent = process.ppid;
  const timer = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(timer);
    act();
  }, PARENT_POLL_MS);
}

/**
 * @param {number | null} status
 * @param {NodeJS.Signals | null} signal
 */
export function exitAs(status, signal) {
  if (!signal) process.exit(status);
  process.removeAllListeners(signal);
  // Node does not die of SIGPIPE, and starts its debugger on SIGUSR1.
  if (signal !== "SIGUSR1") process.kill(process.pid, signal);
  process.exit(128 + constants.signals[signal]);
}
