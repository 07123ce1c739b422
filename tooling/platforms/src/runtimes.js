import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const HOME = fileURLToPath(new URL("../.runtimes", import.meta.url));

/**
 * A runtime that npm has as `command`. Node's makers do not publish it there, so it also names its conda-forge package.
 * Each has its own directory, since two share a command.
 */
function runtime(name, command, version, { conda, args = [], reportsDeaths = true } = {}) {
  const directory = join(HOME, name);
  const binary = join(directory, "bin", command);
  return { name, command, version, conda, args, reportsDeaths, directory, binary };
}

export const runtimes = [
  runtime("node22", "node", "22.22.3", { conda: "nodejs" }),
  runtime("node24", "node", "24.16.0", { conda: "nodejs" }),
  runtime("bun", "bun", "1.5.0", { args: ["--no-install"] }),
  runtime("deno", "deno", "2.9.6", { args: ["run", "--allow-read", "--allow-env", "--no-lock"], reportsDeaths: false }),
];

/** Whether the pinned version is in place and starts. */
export function isInstalled({ binary, version }) {
  const { stdout } = spawnSync(binary, ["--version"], { encoding: "utf8" });
  return stdout?.match(/\d+\.\d+\.\d+/)?.[0] === version;
}
