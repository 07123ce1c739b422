import { prepare, SEED, type PreparedSubject, type Subject } from "@threadq/contract/subject";
import { Crew, type Thread } from "./crew.js";
import { FUNCTIONS, type Element, type Functions } from "./elements.js";
import { Ledger } from "./ledger.js";
import { Random } from "./random.js";
import { ROLES } from "./roles.js";
import { largestElement } from "./room.js";
import { Round, type Figures, type Stage } from "./round.js";
import { schedule } from "./schedule.js";
import { hasLocks } from "./subject.js";
import { closes, waysOf, type Way } from "./ways.js";

export interface Totals extends Figures {
  terminations: number;
  /** The ways that have been played. */
  ways: Set<Way>;
}

interface SoakOptions {
  terminations: number;
  seed?: number;
  /** By default, all that the class can meet. */
  ways?: Way[];
  /** How long the first pause of the process lasts. */
  longPauseMs?: number;
  /** Supplies the threads in place of a {@link Crew}. They can only be terminated. */
  victims?: { hire(): Thread | Promise<Thread> };
  /** How long a round may take before its survivors count as stuck. */
  patienceMs?: number;
  onRound?(totals: Totals): void;
}

const KIB = 1024;
const CAPACITIES: Record<string, (number | undefined)[]> = {
  required: [1, 3, 64, 1024],
  optional: [1, 3, 64, undefined],
};
const ORDERINGS: Record<PreparedSubject["order"], Functions[]> = {
  fifo: ["none"],
  priority: ["priority", "compare"],
  delay: ["delay"],
};
/** Fewer tripwires than this may all miss by chance. */
const FEWEST_WIRED = 10;

function createStage(
  subject: PreparedSubject,
  random: Random,
  { maxBytes, capacity }: { maxBytes: number; capacity?: number },
): Stage {
  const functions = random.pick(ORDERINGS[subject.order]);
  // The ledger knows no dead letters. The lease soak has them.
  const attempts = subject.is("ReliableChannel") && { maxAttempts: 2 ** 30 };
  const options = { maxBytes, ...(subject.bounded && { capacity }), ...attempts };
  const queue = new subject.type<Element>({ ...subject.options, ...options, ...FUNCTIONS[functions] });
  return { queue, room: maxBytes / 4, functions, title: JSON.stringify({ ...options, functions }) };
}

/**
 * Terminates threads that are using queues of one class, and rejects at the first broken guarantee.
 * The seed fixes the queues, calls, elements and lifetimes. The system still chooses how the threads interleave.
 */
export async function soak(description: Subject, options: SoakOptions): Promise<Totals> {
  const { seed = SEED, victims, patienceMs = 30_000, onRound } = options;
  const subject = prepare(description);
  const ways = options.ways ?? (victims ? ["terminate"] : waysOf(subject));
  const random = new Random(seed);
  const ledger = new Ledger();
  const crew = new Crew(subject);
  const totals: Totals = {
    ways: new Set(),
    terminations: 0,
    inCall: 0,
    wired: 0,
    tripped: 0,
    locked: 0,
    delivered: 0,
    lost: 0,
  };
  // Leaks add up in a small queue that serves half of the rounds. The others get a new one, which has yet to grow.
  const veteran = createStage(subject, random, { maxBytes: 256 * KIB, capacity: 64 });
  // Its largest element leaves little to spare, so even a small leak shows.
  veteran.room = largestElement(veteran.queue.clone(), 256 * KIB);
  const newStage = (): Stage =>
    createStage(subject, random, {
      maxBytes: random.pick([256 * KIB, 2048 * KIB]),
      capacity: random.pick(CAPACITIES[subject.capacity] ?? [undefined]),
    });

  try {
    const survivors = await Promise.all(ROLES.map(() => crew.hire()));
    let round = 0;
    for (const plan of schedule(subject, random, { ...options, ways })) {
      const stage = round++ % 2 === 0 && !closes(plan.way) ? veteran : newStage();
      const count = plan.wires.length;
      const doomed = await Promise.all(Array.from({ length: count }, () => (victims ?? crew).hire()));
      // Now and then the victim is an old thread, which runs optimised code.
      const seat = random.below(8 * ROLES.length);
      if (!victims && seat < ROLES.length) [survivors[seat], doomed[0]] = [doomed[0], survivors[seat]];

      const figures = await new Round(subject, stage, plan, ledger, random)
        .play(survivors, doomed, patienceMs)
        .catch((error: Error) => {
          error.message = `${subject.title} ${stage.title}, SEED=${seed}, round ${round} (${plan.way}): ${error.message}`;
          throw error;
        });
      totals.ways.add(plan.way);
      totals.terminations += count;
      for (const name of Object.keys(figures) as (keyof Figures)[]) totals[name] += figures[name];
      onRound?.(totals);
    }
    requireBite(subject, totals);
    return totals;
  } finally {
    await crew.close();
  }
}

/**
 * Throws if the tripwires have stopped too few threads for the soak to mean much, as a change to the core may cause.
 */
function requireBite(subject: PreparedSubject, { wired, tripped, locked }: Totals): void {
  if (wired < FEWEST_WIRED) return;
  if (tripped < wired / 4) throw new Error(`${subject.title}: only ${tripped} of ${wired} tripwires stopped a thread.`);
  if (hasLocks(subject) && locked === 0) {
    throw new Error(`${subject.title}: none of ${wired} tripwires stopped a thread that held a lock.`);
  }
}
