#!/usr/bin/env node
// Runs this platform's blobspec, and ends as it does.

import { spawn } from "node:child_process";
import { existsSync, readFileSync, writeSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { exitAs, relaySignals } from "./signals.mjs";

/** @typedef {{path: string, glibc: string | null}} Binary */

/**
 * Exits with blobspec's status for a run that could not start.
 * @param {string} reason
 * @returns {never}
 */
function refuse(reason) {
  const advice =
    "Use a package that was built for this system, or build blobspec here with `cargo install`.";
  writeSync(2, `blobspec: ${reason}.\n${advice}\n`);
  process.exit(2);
}

/** @param {string} path */
function inPackage(path) {
  return fileURLToPath(new URL(path, import.meta.url));
}

/**
 * The loader would exit with 1, which means that cases failed.
 * @param {string} needed
 */
function requireGlibc(needed) {
  Object.assign(process.report, { excludeNetwork: true });
  /** @type {{header?: {glibcVersionRuntime?: string}}} */
  const report = process.report.getReport();
  const found = report.header?.glibcVersionRuntime;
  if (found && isOlder(found, needed)) {
    refuse(`the binary needs glibc ${needed}, and this system has ${found}`);
  }
}

/**
 * @param {string} version
 * @param {string} other
 */
function isOlder(version, other) {
  const [major, minor] = version.split(".").map(Number);
  const [otherMajor, otherMinor] = other.split(".").map(Number);
  return (major - otherMajor || minor - otherMinor) < 0;
}

/** @type {{binaries: Record<string, Binary>}} */
const { binaries } = JSON.parse(
  readFileSync(inPackage("package.json"), "utf8"),
);
const platform = `${process.platform}-${process.arch}`;
const binary = binaries[platform];
if (!binary) {
  const known = Object.keys(binaries).join(", ");
  refuse(`this package has no binary for ${platform}, only for ${known}`);
}
if (binary.glibc) requireGlibc(binary.glibc);
const path = inPackage(binary.path);

/** @param {NodeJS.ErrnoException} error */
function cannotStart(error) {
  // Linux says this of a file that exists when the loader that it names does not.
  const lacksLoader = error.code === "ENOENT" && existsSync(path);
  refuse(
    lacksLoader && binary.glibc
      ? "the binary needs glibc, whose loader this system lacks, as Alpine and NixOS do"
      : `cannot start ${path} (${error.code})`,
  );
}

try {
  relaySignals(() =>
    spawn(path, process.argv.slice(2), { stdio: "inherit" })
      .on("error", cannotStart)
      .on("exit", exitAs),
  );
} catch (error) {
  cannotStart(/** @type {NodeJS.ErrnoException} */ (error));
}
