// Installs whatever the platform tests lack. Each runtime comes from its makers or from conda-forge.
import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { browsers, type Browser } from "./browsers.js";
import { isInstalled, runtimes, type Runtime } from "./runtimes.js";

/** Reports a platform that cannot be installed. The others still are. */
function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

function succeeds([command, ...args]: string[], options?: SpawnSyncOptions): boolean {
  return spawnSync(command, args, { stdio: "inherit", ...options }).status === 0;
}

function fromCondaForge({ conda, version, directory }: Runtime): boolean {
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

function fromNpm({ command, version, directory }: Runtime): boolean {
  mkdirSync(directory, { recursive: true });
  // Each package's install script puts the binary for this machine in place.
  const manifest = { private: true, dependencies: { [command]: version }, allowScripts: { [command]: true } };
  writeFileSync(join(directory, "package.json"), JSON.stringify(manifest));
  symlinkSync("node_modules/.bin", join(directory, "bin"));
  const install = ["npm", "install", "--prefix", directory, "--no-package-lock", "--no-audit", "--no-fund"];
  return succeeds(install, { cwd: directory });
}

function installRuntime(runtime: Runtime): void {
  const { command, version, conda, directory } = runtime;
  if (conda && !succeeds(["micromamba", "--version"], { stdio: "ignore" })) {
    return fail(
      `Cannot install ${command}@${version}: it comes from conda-forge, and micromamba is not on PATH. ` +
        `Install micromamba, or put that version at ${runtime.binary}.`,
    );
  }
  console.log(`Installing ${command}@${version} from ${conda ? "conda-forge" : "npm"} in ${directory}`);
  rmSync(directory, { recursive: true, force: true });
  const install = conda ? fromCondaForge : fromNpm;
  if (!install(runtime) || !isInstalled(runtime)) fail(`Could not install ${command}@${version}.`);
}

function installBrowser({ name, variable, apt: debianPackage }: Browser): void {
  console.log(`Installing ${name} with apt-get`);
  const apt = [
    ...(process.getuid?.() === 0 ? [] : ["sudo"]),
    "env",
    "DEBIAN_FRONTEND=noninteractive",
    "apt-get",
    "-qq",
  ];
  if (!succeeds([...apt, "update"]) || !succeeds([...apt, "install", "--no-install-recommends", debianPackage])) {
    fail(`Could not install ${name}. Put one on PATH, or set ${variable} to its executable.`);
  }
}

for (const runtime of runtimes) if (!isInstalled(runtime)) installRuntime(runtime);
for (const browser of browsers) if (!browser.find()) installBrowser(browser);
