// Installs whatever the platform tests lack. It needs only Node and npm, and uses micromamba where there is one.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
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

function fromCondaForge({ conda, version, directory }) {
  const channel = ["--override-channels", "--channel", "conda-forge"];
  return succeeds([
    "micromamba",
    "create",
    "--yes",
    "--quiet",
    "--prefix",
    directory,
    ...channel,
    `${conda}=${version}`,
  ]);
}

function fromNpm({ command, version, directory }) {
  mkdirSync(directory, { recursive: true });
  // Each package's install script puts the binary for this machine in place.
  const manifest = { private: true, dependencies: { [command]: version }, allowScripts: { [command]: true } };
  writeFileSync(join(directory, "package.json"), JSON.stringify(manifest));
  symlinkSync("node_modules/.bin", join(directory, "bin"));
  const install = ["npm", "install", "--prefix", directory, "--no-package-lock", "--no-audit", "--no-fund"];
  return succeeds(install, { cwd: directory });
}

function installRuntime(runtime) {
  const { command, version, conda, directory } = runtime;
  const useConda = conda !== undefined && succeeds(["micromamba", "--version"], { stdio: "ignore" });
  console.log(`Installing ${command}@${version} from ${useConda ? "conda-forge" : "npm"} in ${directory}`);
  rmSync(directory, { recursive: true, force: true });
  const install = useConda ? fromCondaForge : fromNpm;
  if (!install(runtime) || !isInstalled(runtime)) fail(`Could not install ${command}@${version}.`);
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
