import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const HOME = fileURLToPath(new URL("../.runtimes", import.meta.url));
// Bun would follow the workspace's `paths` from a built package to the sources of those that it imports.
const EMPTY_TSCONFIG = fileURLToPath(new URL("../tsconfig.bun.json", import.meta.url));

interface Traits {
  /** Its conda-forge package. Without one, its makers publish it on npm under the name of its command. */
  conda?: string;
  /** What goes before a script's path. */
  args: string[];
  /** Whether a worker's exit is proof that it has stopped. */
  reportsDeaths: boolean;
}

export interface Runtime extends Traits {
  name: string;
  command: string;
  version: string;
  /** Each has its own, since two share a command. */
  directory: string;
  binary: string;
}

function runtime(name: string, command: string, version: string, traits: Partial<Traits>): Runtime {
  const directory = join(HOME, name);
  const binary = join(directory, "bin", command);
  return { name, command, version, directory, binary, args: [], reportsDeaths: true, ...traits };
}

export const runtimes = [
  runtime("node22", "node", "22.22.3", { conda: "nodejs" }),
  runtime("node24", "node", "24.16.0", { conda: "nodejs" }),
  runtime("bun", "bun", "1.5.0", { args: ["--no-install", `--tsconfig-override=${EMPTY_TSCONFIG}`] }),
  runtime("deno", "deno", "2.9.6", { args: ["run", "--allow-read", "--allow-env", "--no-lock"], reportsDeaths: false }),
];

/** Whether the pinned version is in place and starts. */
export function isInstalled({ binary, version }: Runtime): boolean {
  const { stdout } = spawnSync(binary, ["--version"], { encoding: "utf8" });
  return stdout?.match(/\d+\.\d+\.\d+/)?.[0] === version;
}
