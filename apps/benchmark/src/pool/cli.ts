// `npm run bench:pool` compares the thread pool with piscina and tinypool.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { Option, program } from "commander";
import { appPath, describeMachine, otherLoad } from "../run/runtimes.js";
import { CONTENDERS, PISCINA, TINYPOOL, type Samples } from "./catalogue.js";
import { PoolReport } from "./report.js";
import { compute } from "./task.js";

const FULL = { rounds: 3, measureMs: 350 };
const SMOKE = { rounds: 1, measureMs: 1 };
/** The share of the processors that other programs may use around a run that is published. */
const QUIET = 0.15;

/** The steps of `compute` in a millisecond, at the fastest of several tries. */
function calibrate(): number {
  const steps = 1_000_000;
  const times = Array.from({ length: 20 }, () => {
    const start = performance.now();
    compute(steps);
    return performance.now() - start;
  });
  return Math.round(steps / Math.min(...times));
}

function takeSamples({ rounds, measureMs }: typeof FULL): Samples {
  const samples = Object.fromEntries(CONTENDERS.map((name) => [name, []])) as unknown as Samples;
  const effort = [calibrate(), measureMs].map(String);
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 === 0 ? CONTENDERS : CONTENDERS.toReversed()) {
      const args = [appPath("dist/pool-sample.js"), name, ...effort];
      samples[name].push(JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", timeout: 50_000 })));
    }
  }
  return samples;
}

async function requireQuiet(): Promise<void> {
  const load = await otherLoad(500);
  if (load <= QUIET) return;
  program.error(`error: Other programs use ${Math.round(load * 100)}% of the processors, so nothing is published.`);
}

async function rewrite(file: string, block: string, text: string): Promise<void> {
  const { writeFormatted } = await import("../report/page.js");
  const pattern = new RegExp(`(<!-- generated: ${block} -->)[^]*?(<!-- end -->)`);
  const old = readFileSync(file, "utf8");
  if (!pattern.test(old)) throw new Error(`${file} lacks the block <!-- generated: ${block} --> <!-- end -->.`);
  await writeFormatted(
    file,
    old.replace(pattern, (_, start, end) => [start, text, end].join("\n\n")),
  );
  console.error(`Wrote ${file}`);
}

const { smoke, publish } = program
  .name("npm run bench:pool --")
  .description("Measures ThreadPool beside piscina and tinypool, in about 70 seconds.")
  .option("--smoke", "run each workload only long enough to show that it works")
  .addOption(new Option("--publish", "write the figures into the pool's guide and the README").conflicts("smoke"))
  .parse()
  .opts<{ smoke?: true; publish?: true }>();

if (publish) await requireQuiet();
const settings = smoke ? SMOKE : FULL;
const report = new PoolReport(takeSamples(settings));
const { cpu, cores, node } = describeMachine(undefined);
const { dependencies } = JSON.parse(readFileSync(appPath("package.json"), "utf8"));
const origin =
  `Each figure is the median of ${settings.rounds} rounds, with its range, on Node ${node} and ${cpu} with ${cores} ` +
  `cores, against piscina ${dependencies[PISCINA]} and tinypool ${dependencies[TINYPOOL]}.`;
const figures = [report.table(), origin, report.losses(), report.targets()].join("\n\n");
console.log(figures);

if (publish) {
  await requireQuiet();
  await rewrite(appPath("../docs/guides/thread-pool.md"), "pool", figures);
  await rewrite(appPath("../../README.md"), "pool", report.headline());
}
