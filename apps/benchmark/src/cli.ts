import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { InvalidArgumentError, Option, program } from "commander";
import { catalogue } from "./catalogue/index.js";
import { showProgress, terminalReport } from "./report/terminal.js";
import { verdicts } from "./report/verdicts.js";
import { commitOf, withTwins } from "./run/checkout.js";
import { Launcher } from "./run/launch.js";
import { readRuns, type Run, scenariosOf, type Settings, withRun, writeText } from "./run/results.js";
import { runRounds } from "./run/rounds.js";
import { appPath, describeMachine, findNewerNode, otherLoad } from "./run/runtimes.js";
import { select } from "./run/select.js";

const PUBLISHED = appPath("results.json");
const GUIDE = appPath("../docs/guides/benchmarks.md");
const README = appPath("../../README.md");

// Two threads spend about half a second of a core compiling, while they fill both. A shorter wait ends on a plateau.
const FULL: Settings = { rounds: 5, warmUpMs: 500, measureMs: 500, scale: 1 };
const QUICK: Settings = { rounds: 1, warmUpMs: 100, measureMs: 100, scale: 1 };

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

function toJson(runs: Run[]): string {
  return `${JSON.stringify({ runs, targets: verdicts(scenariosOf(runs)) })}\n`;
}

async function publish(runs: Run[], page: string): Promise<void> {
  const { writeFormatted, writeHeadline, writePage } = await import("./report/page.js");
  if (page === GUIDE) {
    await writeFormatted(PUBLISHED, toJson(runs));
    await writeHeadline(README, runs);
  }
  await writePage(page, runs);
  console.error(`Wrote ${page}`);
}

async function measure(filters: string[], options: Options): Promise<void> {
  const preset = options.quick ? QUICK : FULL;
  const {
    rounds = preset.rounds,
    warmUp = preset.warmUpMs,
    measure = preset.measureMs,
    scale = preset.scale,
  } = options;
  const effort = { warmUpMs: warmUp, measureMs: measure, scale };
  const chosen = select(filters, options.only, options.quick === true);
  const selected = options.against === undefined ? chosen : withTwins(chosen, options.against);
  const commit = commitOf(appPath(""));
  const newerNode = findNewerNode(options.newerNode);
  const earlier = options.publish && existsSync(PUBLISHED) ? readRuns(PUBLISHED) : [];

  const loadBefore = await otherLoad(measure);
  const started = new Date();
  const plan = { scenarios: selected, rounds, budgetMs: options.budget * 60_000 };
  const launcher = new Launcher(effort, options.timeout, newerNode);
  const { results: scenarios, completed } = runRounds(plan, launcher, options.progress ? showProgress : () => {});
  showProgress("");
  const run: Run = {
    startedAt: started.toISOString(),
    commit,
    seconds: Math.round((Date.now() - started.getTime()) / 1000),
    settings: { rounds: completed, ...effort },
    otherLoad: Math.max(loadBefore, await otherLoad(measure)),
    machine: describeMachine(newerNode),
    scenarios,
  };

  if (options.json === "-") process.stdout.write(toJson([run]));
  else console.log(terminalReport(run));
  if (options.json && options.json !== "-") writeText(userPath(options.json), toJson([run]));
  if (options.publish) await publish(withRun(earlier, run), GUIDE);

  const failed = selected.some(({ id, contenders }) =>
    contenders.some(({ name, ours }) => ours && scenarios[id][name].problem?.kind === "failed"),
  );
  if (failed) process.exitCode = 1;
}

program.name("npm run bench --").description("Measures every class beside its peers, and judges the targets.");

program
  .argument("[filters...]", "run the scenarios whose id matches one of these regular expressions")
  .option("-o, --only <pattern>", "run the contenders whose name matches this regular expression")
  .option("--against <folder>", "also run our classes from this other built checkout, as contenders", userPath)
  .option("-q, --quick", "one short round of the contenders that decide a target")
  .option("-r, --rounds <count>", `samples of each contender (default: ${FULL.rounds})`, whole)
  .option("--budget <minutes>", "leave out the rounds that would end later than this", positive, 30)
  .option(
    "--warm-up <ms>",
    `warm up until the speed has not risen for this long per producer (default: ${FULL.warmUpMs})`,
    positive,
  )
  .option("--measure <ms>", `length of each sample (default: ${FULL.measureMs})`, positive)
  .option("--scale <factor>", "multiply the fixed numbers of elements, for a smoke test", positive)
  .option("--timeout <seconds>", "how long a sample may overrun before it has failed", positive, 30)
  .addOption(new Option("--newer-node <path>", "Node 22 or later, for the channel scenarios").env("THREADQ_NEWER_NODE"))
  .option("--json <file>", 'write every sample and verdict as JSON; "-" prints it in place of the tables')
  .addOption(
    new Option(
      "--publish",
      "replace these scenarios in results.json, and regenerate the guide and the README's table",
    ).conflicts(["only", "quick", "scale"]),
  )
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
  .command("page")
  .description("regenerate the guide and its charts from a run's JSON, which becomes results.json")
  .argument("[json]", "what --json wrote (default: results.json)", userPath)
  .option("--guide <file>", "rewrite this copy of the guide instead, and leave results.json alone", userPath)
  .action((json = PUBLISHED, { guide = GUIDE }) => publish(readRuns(json), guide));

try {
  await program.parseAsync();
} catch (error) {
  program.error(`error: ${error instanceof Error ? error.message : error}`);
}
