// Installs whatever the platform tests lack: the runtimes from npm, and Chromium from apt. It needs only Node and npm.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findChromium } from "./src/chromium.js";
import { isInstalled, runtimes } from "./src/runtimes.js";

function fail(message) {
  console.error(message);
  process.exit(1);
}

function succeeds([command, ...args], options) {
  return spawnSync(command, args, { stdio: "inherit", ...options }).status === 0;
}

function installRuntime(runtime) {
  const { command, version, directory } = runtime;
  console.log(`Installing ${command}@${version} in ${directory}`);
  rmSync(directory, { recursive: true, force: true });
  mkdirSync(directory, { recursive: true });
  // Each package's install script puts the binary for this machine in place.
  const manifest = { private: true, dependencies: { [command]: version }, allowScripts: { [command]: true } };
  writeFileSync(join(directory, "package.json"), JSON.stringify(manifest));
  const install = ["npm", "install", "--prefix", directory, "--no-package-lock", "--no-audit", "--no-fund"];
  if (!succeeds(install, { cwd: directory }) || !isInstalled(runtime)) fail(`Could not install ${command}@${version}.`);
}

function installChromium() {
  console.log("Installing Chromium with apt-get");
  const apt = [
    ...(process.getuid?.() === 0 ? [] : ["sudo"]),
    "env",
    "DEBIAN_FRONTEND=noninteractive",
    "apt-get",
    "-qq",
  ];
  if (!succeeds([...apt, "update"]) || !succeeds([...apt, "install", "--no-install-recommends", "chromium"])) {
    fail("Could not install Chromium. Put one on PATH, or set THREADQ_CHROMIUM to its executable.");
  }
}

for (const runtime of runtimes) if (!isInstalled(runtime)) installRuntime(runtime);
if (!findChromium()) installChromium();
