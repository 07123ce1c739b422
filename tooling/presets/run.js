// Runs a workspace tool on a machine that has only Node and npm: `node run.js [--skip-types] TOOL ARGS...`.
// pnpm comes through npx, and installs the workspace first whenever it is out of date.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
const command = process.argv.slice(2);
/** @type {NodeJS.ProcessEnv} */
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" };
if (command[0] === "--skip-types") {
  command.shift();
  env.THREADQ_SKIP_TYPES = "1";
}

const { status, error } = spawnSync("npx", ["--yes", packageManager, "exec", ...command], {
  env,
  stdio: "inherit",
  shell: process.platform === "win32",
});
if (error) throw error;
process.exit(status ?? 1);
