import { prepare, SEED } from "@threadq/contract/subject";
import { Crew } from "./crew.js";
import { FUNCTIONS } from "./elements.js";
import { Ledger } from "./ledger.js";
import { Random } from "./random.js";
import { ROLES } from "./roles.js";
import { largestElement } from "./room.js";
import { Round } from "./round.js";

const KIB = 1024;
const CAPACITIES = { required: [1, 3, 64, 1024], optional: [1, 3, 64, undefined] };
const ORDERINGS = { fifo: ["none"], priority: ["priority", "compare"], delay: ["delay"] };

function createStage(subject, random, { maxBytes, capacity }) {
  const functions = random.pick(ORDERINGS[subject.order]);
  const options = { maxBytes, ...(subject.bounded && { capacity }) };
  const queue = subject.create({ ...options, ...FUNCTIONS[functions] });
  return { queue, room: maxBytes / 4, functions, title: JSON.stringify({ ...options, functions }) };
}

/**
 * Terminates threads that are using queues of one class, and rejects at the first broken guarantee.
 * The seed fixes the queues, calls, elements and lifetimes. The system still chooses how the threads interleave.
 *
 * @param description A subject of the contract suites.
 * @param options.victims Supplies the threads to terminate, as {@link Crew.hire} does.
 * @param options.patienceMs How long a round may take before its survivors count as stuck.
 * @returns How many threads were terminated, how many of those were `inCall` and had `tripped`, and how many
 *   elements were `delivered`, or `lost` with a removal.
 */
export async function soak(description, { terminations, seed = SEED, victims, patienceMs = 30_000, onRound }) {
  const subject = prepare(description);
  const random = new Random(seed);
  const ledger = new Ledger();
  const crew = new Crew(subject);
  const totals = { terminations: 0, inCall: 0, tripped: 0, delivered: 0, lost: 0 };
  // Leaks add up in a small queue that serves half of the rounds. The others get a new one, which has yet to grow.
  const veteran = createStage(subject, random, { maxBytes: 256 * KIB, capacity: 64 });
  // Its largest element leaves little to spare, so even a small leak shows.
  veteran.room = largestElement(veteran.queue.clone(), 256 * KIB);
  const newStage = () =>
    createStage(subject, random, {
      maxBytes: random.pick([256 * KIB, 2048 * KIB]),
      capacity: random.pick(CAPACITIES[subject.capacity] ?? [undefined]),
    });

  try {
    const survivors = await Promise.all(ROLES.map(() => crew.hire()));
    for (let round = 0; totals.terminations < terminations; round++) {
      const stage = round % 2 === 0 ? veteran : newStage();
      // With several victims, one can die while it repairs what another left.
      const count = Math.min(1 + random.below(3), terminations - totals.terminations);
      const doomed = await Promise.all(Array.from({ length: count }, () => (victims ?? crew).hire()));
      // Now and then the victim is an old thread, which runs optimised code.
      const seat = random.below(8 * ROLES.length);
      if (!victims && seat < ROLES.length) [survivors[seat], doomed[0]] = [doomed[0], survivors[seat]];

      const figures = await new Round(subject, stage, ledger, random)
        .play(survivors, doomed, patienceMs)
        .catch((error) => {
          error.message = `${subject.title} ${stage.title}, SEED=${seed}, round ${round}: ${error.message}`;
          throw error;
        });
      totals.terminations += count;
      for (const [name, figure] of Object.entries(figures)) totals[name] += figure;
      onRound?.(totals);
    }
    return totals;
  } finally {
    await crew.close();
  }
}
