// `npm run soak [-- FILTER] [--terminations N] [--way TEXT]`: soaks each shared class whose title or folder contains
// FILTER.
import { existsSync, readdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { prepare, SEED, type Subject } from "@threadq/contract/subject";
import { soakLeases } from "./leases/soak.js";
import { soak, type Totals } from "./soak.js";
import { waysOf } from "./ways.js";

const PACKAGES = new URL("../../../packages/", import.meta.url);
/** The second lists subjects that no other tool takes for a class. */
const SUBJECT_FILES = ["subjects.js", "soak-subjects.js"];
/** Longer than a call waits for a lock before it throws. */
const LONG_PAUSE_MS = 11_000;

function refuse(problem: string): never {
  console.error(`${problem}\nUsage: [SEED=N] npm run soak -- [FILTER] [--terminations N] [--way TEXT]`);
  process.exit(2);
}

function readCommandLine(): { terminations: number; filter: string; way: string } {
  try {
    const options = {
      terminations: { type: "string", default: "1000" },
      way: { type: "string", default: "" },
    } as const;
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (!/^[1-9]\d*$/.test(values.terminations)) refuse("--terminations must be a positive integer.");
    if (!Number.isInteger(SEED)) refuse("SEED must be an integer.");
    return { way: values.way, terminations: Number(values.terminations), filter: positionals.join(" ").toLowerCase() };
  } catch (error) {
    refuse((error as Error).message);
  }
}

async function findSubjects(): Promise<{ subject: Subject; folder: string; title: string }[]> {
  const found = [];
  for (const folder of readdirSync(PACKAGES)) {
    const file = SUBJECT_FILES.map((name) => new URL(`${folder}/test/${name}`, PACKAGES)).find(existsSync);
    if (!file) continue;
    for (const subject of (await import(file.href)).default as Subject[]) {
      if (subject.module) found.push({ subject, folder, title: prepare(subject).title });
    }
  }
  return found;
}

const { terminations, filter, way } = readCommandLine();
const all = await findSubjects();
const chosen = all.filter(({ folder, title }) => folder.includes(filter) || title.toLowerCase().includes(filter));
if (chosen.length === 0) refuse(`"${filter}" matches none of: ${all.map(({ title }) => title).join(", ")}.`);

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

async function runLeases(subject: Subject, title: string): Promise<void> {
  const start = performance.now();
  try {
    const { jobs, repeats, unseen, deadLetters, tripped, locked } = await soakLeases(subject, terminations);
    console.log(
      `${title}, leases: ${terminations} terminations, ${tripped} at a tripwire, ${locked} of those under the lock; ` +
        `${jobs} jobs, none lost, ${deadLetters} dead letters; ${repeats} repeats of a dead worker's lease, ` +
        `and ${unseen} of a lease that its worker never saw; ${((performance.now() - start) / 1000).toFixed()} s`,
    );
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  }
}

for (const { subject, title } of chosen) {
  const lends = prepare(subject).is("ReliableChannel") && "leases".includes(way);
  if (lends) await runLeases(subject, title);
  const ways = waysOf(prepare(subject)).filter((name) => name.includes(way));
  if (ways.length === 0) {
    if (!lends) console.log(`${title}: no way has "${way}" in its name.`);
    continue;
  }
  const start = performance.now();
  const onRound = (totals: Totals): void => showProgress(`${title}: ${totals.terminations} of ${terminations}`);
  try {
    const { inCall, tripped, locked, delivered, lost } = await soak(subject, {
      terminations,
      ways,
      longPauseMs: LONG_PAUSE_MS,
      onRound,
    }).finally(() => showProgress(""));
    console.log(
      `${title}: ${terminations} terminations, ${inCall} inside a call, ${tripped} at a tripwire, ${locked} of those under a lock; ` +
        `${delivered} elements delivered, ${lost} lost with a dying removal; ${((performance.now() - start) / 1000).toFixed()} s`,
    );
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  }
}
