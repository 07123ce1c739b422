// `npm run bench:redis -- [--publish] [--rounds N] [--ms N] [--consumers N]`
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { startServer } from "@threadq/redis-lab";
import { writeFormatted } from "../report/page.js";
import { appPath, otherLoad } from "../run/runtimes.js";
import { CONTENDERS, type ContenderName } from "./contenders.js";
import { measure, startProcess } from "./measure.js";
import { report, SCENARIOS, type Results, type ScenarioName } from "./report.js";

const BLOCK = /(<!-- generated: redis -->)[^]*?(<!-- end -->)/;
/** The share of the processors that other programs may use when figures are published. */
const BUSY = 0.25;

const { values } = parseArgs({
  options: {
    publish: { type: "boolean" },
    rounds: { type: "string", default: "3" },
    ms: { type: "string", default: "600" },
    consumers: { type: "string", default: "16" },
  },
});

function refuse(problem: string): never {
  console.error(problem);
  process.exit(2);
}

const [rounds, ms, mostConsumers] = (["rounds", "ms", "consumers"] as const).map((name) =>
  /^[1-9]\d*$/.test(values[name]) ? Number(values[name]) : refuse(`--${name} must be an integer of 1 or more.`),
);

async function requireQuiet(): Promise<void> {
  const load = await otherLoad(500);
  if (load > BUSY) refuse(`Other programs use ${Math.round(100 * load)}% of the processors, so nothing is published.`);
}

async function run(): Promise<string> {
  const scenarios = Object.entries(SCENARIOS).filter(([, { consumers }]) => consumers <= mostConsumers);
  const server = await startServer();
  const processes = Array.from(
    { length: 1 + Math.max(...scenarios.map(([, { consumers }]) => consumers)) },
    startProcess,
  );
  const results = {} as Results;
  try {
    // Round 0 warms the code up, and is not kept.
    for (let round = 0; round <= rounds; round++) {
      console.error(round === 0 ? "Warming up" : `Round ${round} of ${rounds}`);
      for (const [scenario, shape] of scenarios) {
        for (const name of Object.keys(CONTENDERS) as ContenderName[]) {
          const sample = await measure(server, processes, name, shape, ms);
          if (round > 0)
            ((results[scenario as ScenarioName] ??= {} as Results[ScenarioName])[name] ??= []).push(sample);
        }
      }
    }
    const versionOf = (name: string): string =>
      `${name} ${createRequire(import.meta.url)(`${name}/package.json`).version}`;
    return report(
      results,
      `Measured on ${new Date().toISOString().slice(0, 10)}: ${cpus()[0].model.trim()}, ${availableParallelism()} cores, ` +
        `Node ${process.versions.node}, ${await server.version()}, ${versionOf("ioredis")}, ${versionOf("bullmq")}. ` +
        `Medians of ${rounds} rounds, in each of which the producer ran for ${ms} ms.`,
    );
  } finally {
    for (const each of processes) each.kill();
    await server.stop();
  }
}

if (values.publish) await requireQuiet();
const text = await run();
console.log(text);
if (values.publish) {
  await requireQuiet();
  const page = appPath("../docs/guides/redis-benchmarks.md");
  await writeFormatted(
    page,
    readFileSync(page, "utf8").replace(BLOCK, (_, open, close) => `${open}\n\n${text}\n\n${close}`),
  );
}
