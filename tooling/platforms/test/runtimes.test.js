import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { beforeAll, describe, test } from "vitest";
import { isInstalled, runtimes } from "../src/runtimes.js";
import { classes, subjects } from "../src/subjects.js";
import { canHoldLock } from "../src/suites/helper.js";
import { expectPassed, INSTALL } from "./support.js";

const MAIN = fileURLToPath(new URL("../dist/runtime-main.js", import.meta.url));
const TERMINATIONS = 10;
const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

describe.for(runtimes)("$name", (runtime) => {
  beforeAll(() => {
    if (!isInstalled(runtime)) throw new Error(`${runtime.command} ${runtime.version} is missing. ${INSTALL}`);
  });

  /** The process must also end by itself. */
  async function run({ portable }, request, signal) {
    const args = [...runtime.args, MAIN, JSON.stringify({ portable, ...request })];
    const { stdout } = await promisify(execFile)(runtime.binary, args, { env, signal, killSignal: "SIGKILL" });
    expectPassed(JSON.parse(stdout));
  }

  const common = ["clock", "contract", "values", "pipelines", "leases"];
  const request = runtime.reportsDeaths
    ? { suites: [...common, "reportedDeaths", "orphanedLeases"], terminations: TERMINATIONS }
    : { suites: [...common, "unreportedDeaths"] };
  for (const subject of subjects) test(subject.title, ({ signal }) => run(subject, request, signal));

  if (runtime.reportsDeaths) return;
  test("a worker that is terminated with a lock stalls the queue", ({ signal }) =>
    run(classes.find(canHoldLock), { suites: ["stall"] }, signal));
});
