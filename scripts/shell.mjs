// Running other programs, and installing those that are missing.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const targetFolder = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");

/** @param {string} message */
export function say(message) {
  console.log(`\n» ${message}`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/**
 * Runs a program in the project's folder and tells whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function attempt(program, args, options) {
  const env = { ...process.env, ...options?.env };
  return spawnSync(program, args, { cwd: root, stdio: "inherit", ...options, env }).status === 0;
}

/**
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(program, args, options) {
  if (!attempt(program, args, options)) fail(`Failed: ${[program, ...args].join(" ")}`);
}

/**
 * What a program prints, or nothing if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 */
export function output(program, args) {
  const result = spawnSync(program, args, { cwd: root, encoding: "utf8" });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/**
 * Runs a program of an npm package, by its path under node_modules.
 * @param {string} path
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function runPackage(path, args, options) {
  run(process.execPath, [join(root, "node_modules", path), ...args], options);
}

/**
 * The full path of the first of these programs that is on PATH.
 * @param {string[]} names
 */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(existsSync);
}

/** @param {string} debianPackage */
export function isInstalled(debianPackage) {
  return output("dpkg-query", ["-W", "-f=${db:Status-Status}", debianPackage]) === "installed";
}

/**
 * Installs the missing ones of these Debian packages as root, and tells anyone else how to.
 * @param {string[]} packages
 * @param {string} purpose
 * @param {string} otherwise What to do on a system without apt-get.
 */
export function installDebian(packages, purpose, otherwise) {
  if (!which("apt-get")) fail(`To get ${purpose}, ${otherwise}, then try again.`);
  const missing = packages.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  const install = ["install", "-y", "--no-install-recommends", ...missing];
  if (process.getuid?.() !== 0) {
    fail(
      `To get ${purpose}, run this, then try again:\n\n  sudo sh -c 'apt-get update && apt-get ${install.join(" ")}'\n`,
    );
  }
  say(`Installing ${purpose}: ${missing.join(", ")}`);
  // One unreachable package source fails the update, though the others may have what is needed.
  attempt("apt-get", ["update"]);
  run("apt-get", install, { env: { DEBIAN_FRONTEND: "noninteractive" } });
}
