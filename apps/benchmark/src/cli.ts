import { join, resolve } from "node:path";
import { InvalidArgumentError, Option, program } from "commander";
import { catalogue } from "./catalogue/index.js";
import { showProgress, terminalReport } from "./report/terminal.js";
import { verdicts } from "./report/verdicts.js";
import { commitOf, withTwins } from "./run/checkout.js";
import { Launcher } from "./run/launch.js";
import { BUSY, readRun, type Run, writeText } from "./run/results.js";
import { runRounds } from "./run/rounds.js";
import { appPath, describeMachine, findNewerNode, otherLoad, redisVersion, ROOT, STORED } from "./run/runtimes.js";
import { select } from "./run/select.js";
import type { Effort } from "./sample/job.js";

/** Where a run that is to be published keeps its samples as it goes. */
const LATEST = appPath("latest.json");

// Two threads spend about half a second of a core compiling, while they fill both. A shorter wait ends on a plateau.
const FULL: Effort = { warmUpMs: 500, measureMs: 300, scale: 1 };
const QUICK: Effort = { warmUpMs: 100, measureMs: 100, scale: 1 };

interface Options {
  only?: string;
  against?: string;
  quick?: boolean;
  rounds?: number;
  warmUp?: number;
  measure?: number;
  scale?: number;
  budget: number;
  timeout: number;
  newerNode?: string;
  json?: string;
  publish?: boolean;
  into?: string;
  progress: boolean;
}

function positive(text: string): number {
  const value = Number(text);
  if (!(value > 0 && value < Infinity)) throw new InvalidArgumentError("It must be a number above 0.");
  return value;
}

function whole(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number above 0.");
  return Number(text);
}

/** npm runs a script in the root, and tells in INIT_CWD where the user was. */
function userPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? "", path);
}

function toJson(run: Run): string {
  return `${JSON.stringify({ ...run, targets: verdicts(run.scenarios) })}\n`;
}

async function publish(run: Run, root = ROOT): Promise<void> {
  const documents = await import("./report/documents.js");
  for (const file of await documents.publish(run, root)) console.error(`Wrote ${file}`);
}

/** Throws, before any time is spent, unless the run could be published. A trial into another folder may be any run. */
async function checkPublishable(run: Run, filters: string[], options: Options): Promise<void> {
  if (options.into !== undefined) return;
  if (filters.length > 0 || options.only !== undefined || options.quick || options.scale !== undefined) {
    throw new Error("A published run is a whole one, so --publish takes no filter, --only, --quick or --scale.");
  }
  if (run.otherLoad > BUSY) {
    throw new Error(
      `Other programs use ${Math.round(run.otherLoad * 100)}% of the processors, so nothing is published.`,
    );
  }
  await (await import("./report/documents.js")).render(run);
}

async function measure(filters: string[], options: Options): Promise<void> {
  const preset = options.quick ? QUICK : FULL;
  const { warmUp = preset.warmUpMs, measure = preset.measureMs, scale = preset.scale } = options;
  const chosen = select(filters, options.only, options.quick === true);
  const selected = options.against === undefined ? chosen : withTwins(chosen, options.against, filters.length > 0);
  const newerNode = findNewerNode(options.newerNode);
  const redis = selected.some(({ id }) => id.startsWith("redis/")) ? await redisVersion() : undefined;
  const run: Run = {
    startedAt: new Date().toISOString(),
    commit: commitOf(ROOT),
    seconds: 0,
    settings: { warmUpMs: warmUp, measureMs: measure, scale },
    otherLoad: await otherLoad(2 * measure),
    machine: { ...describeMachine(newerNode), redis },
    scenarios: {},
  };
  if (options.publish) await checkPublishable(run, filters, options);

  const { json = options.publish && options.into === undefined ? LATEST : undefined } = options;
  const save = (): void => {
    run.seconds = Math.round((Date.now() - Date.parse(run.startedAt)) / 1000);
    if (json !== undefined && json !== "-") writeText(userPath(json), toJson(run));
  };
  const rounds = options.rounds ?? (options.quick ? 1 : undefined);
  const plan = { scenarios: selected, rounds, budgetMs: options.budget * 60_000 };
  const launcher = new Launcher(run.settings, options.timeout, newerNode);
  for (run.scenarios of runRounds(plan, launcher, options.progress ? showProgress : () => {})) save();
  showProgress("");
  run.otherLoad = Math.max(run.otherLoad, await otherLoad(2 * measure));
  save();

  process.stdout.write(json === "-" ? toJson(run) : `${terminalReport(run)}\n`);
  if (options.publish) await publish(run, options.into);

  const failed = selected.some(({ id, contenders }) =>
    contenders.some(({ name, ours }) => ours && run.scenarios[id][name].problem?.kind === "failed"),
  );
  if (failed) process.exitCode = 1;
}

program
  .name("npm run bench --")
  .description("Measures the queues, the pool and the queues on Redis beside their peers, and judges the targets.");

program
  .argument("[filters...]", "run the scenarios whose id matches one of these regular expressions")
  .option("-o, --only <pattern>", "run the contenders whose name matches this regular expression")
  .option("--against <folder>", "also run our classes from this other built checkout, as contenders", userPath)
  .option("-q, --quick", "one short round of the contenders that decide a target")
  .option("-r, --rounds <count>", "samples of each contender (default: 1, 3 or 7, by scenario)", whole)
  .option("--budget <minutes>", "after the first round, leave out the samples that would end later", positive, 20)
  .option(
    "--warm-up <ms>",
    `warm up until the speed has not risen for this long per producer (default: ${FULL.warmUpMs})`,
    positive,
  )
  .option("--measure <ms>", `length of each sample (default: ${FULL.measureMs})`, positive)
  .option("--scale <factor>", "multiply the fixed numbers of elements, for a smoke test", positive)
  .option("--timeout <seconds>", "how long a sample may overrun before it has failed", positive, 30)
  .addOption(new Option("--newer-node <path>", "Node 22 or later, for the channel scenarios").env("THREADQ_NEWER_NODE"))
  .option(
    "--json <file>",
    'write every sample and verdict as JSON, as the run goes; "-" prints it in place of the tables',
  )
  .option("--publish", "make this run the stored one, and regenerate the documents and charts from it")
  .option("--into <folder>", "as a trial, write what --publish or render would under this folder", userPath)
  .option("--no-progress", "report no progress on stderr")
  .action(measure);

program
  .command("list")
  .description("list the scenarios and their contenders")
  .action(() => {
    for (const { id, title, contenders } of catalogue) {
      console.log(`${id}: ${title}\n  ${contenders.map(({ name }) => name).join(" · ")}`);
    }
  });

program
  .command("render")
  .description("regenerate the documents and charts from a run's JSON, which becomes the stored one")
  .argument("[json]", "what a run saved (default: results.json)", userPath)
  .action((json = join(ROOT, STORED)) => publish(readRun(json), program.opts<Options>().into));

try {
  await program.parseAsync();
} catch (error) {
  program.error(`error: ${error instanceof Error ? error.message : error}`);
}
