// Terminates Web Workers at random moments of their calls, and examines what each leaves. A victim has a queue to itself,
// which nobody touches before the examination, so the queue's lock words tell whether it died holding a lock.
import assert from "node:assert/strict";
import type { AnyQueue } from "@threadq/contract/any-queue";
import { open, sharedWords, until } from "@threadq/contract/pool";
import { bufferOf, load, range, type PortableSubject, type PreparedSubject } from "@threadq/contract/subject";
import { LOCK_WORDS } from "@threadq/soak/layout";
import { dismissHelpers, Helper } from "./helper.js";
import { describeError } from "./run.js";
import { elementOf, lending, Note, unranked } from "./victim.js";
import { untilNoneIsHeld } from "./web-locks.js";

/** Chromium takes two seconds to stop a worker, so many wait together. */
const AT_ONCE = 30;
/** Far longer than a recovery takes, on any machine. */
const WEDGED_MS = 20_000;

interface Toll {
  terminated: number;
  /** These three count the deaths that could have done harm. */
  inCall: number;
  withLock: number;
  withLease: number;
  faults: string[];
}

interface Victim {
  subject: PreparedSubject;
  queue: AnyQueue<Int32Array>;
  notes: Int32Array;
}

async function hire(subject: PreparedSubject): Promise<Victim> {
  const queue = subject.createAny<Int32Array>({ maxBytes: 2 ** 17, ...unranked(subject) });
  const helper = await new Helper(subject).play("victim", queue, "attachAsync", sharedWords(Note.Words));
  return { subject, queue, notes: helper.gate };
}

/** Removes everything, and counts a lease that the victim had left. */
async function drain({ subject, queue }: Victim, toll: Toll): Promise<Int32Array[]> {
  if (subject.is("BlockingQueue")) await queue.sizeAsync({ signal: AbortSignal.timeout(WEDGED_MS) });
  if (!subject.is("ReliableChannel")) return queue.pollMany(Infinity);
  await until(() => lending(queue).stats().leased === 0);
  const leases = await lending(queue).takeLeasesAsync(Infinity);
  if (leases[0].attempt > 1) toll.withLease++;
  return leases.map((lease) => (lease.ack(), lease.value));
}

async function examine(victim: Victim, toll: Toll): Promise<void> {
  const { subject, queue, notes } = victim;
  const left = await drain(victim, toll);
  if (subject.stores) {
    // The last call may have taken effect without being noted.
    const [first, end] = [left[0][0], left[0][0] + left.length];
    const unnoted = [first - notes[Note.Removed], end - notes[Note.Inserted]];
    assert.ok(["0,0", "0,1", "1,0"].includes(String(unnoted)), `calls are unaccounted for: ${unnoted}`);
    assert.deepEqual(left, range(left.length, first).map(elementOf));
  }
  // More than the memory holds, unless it is reused.
  for (const element of range(subject.stores ? 1000 : 1).map(elementOf)) {
    const taken = subject.stores ? undefined : queue.pollAsync(WEDGED_MS);
    assert.ok(queue.offer(element), "the queue takes no element");
    assert.deepEqual(taken ? await taken : queue.poll(), element);
  }
}

async function terminateTogether(subjects: PreparedSubject[], toll: Toll): Promise<void> {
  const victims = await Promise.all(subjects.map(hire));
  for (const { notes } of victims) open(notes);
  await until(() => victims.every(({ subject, notes }) => !subject.stores || Atomics.load(notes, Note.Removed) > 0));
  await dismissHelpers();
  await untilNoneIsHeld();
  for (const { subject, queue, notes } of victims) {
    const words = new Int32Array(bufferOf(queue));
    toll.terminated++;
    toll.inCall += notes[Note.InCall];
    if (subject.is("BlockingQueue") && LOCK_WORDS.some((lock) => words[lock] !== 0)) toll.withLock++;
  }
  await Promise.all(
    victims.map((victim) =>
      examine(victim, toll).catch((error: Error) =>
        toll.faults.push(`${victim.subject.title}: ${describeError(error)}`),
      ),
    ),
  );
}

/** Terminates workers, which take the subjects in turn, until `count` have died in a call or there is a fault. */
export async function terminateMany(portables: PortableSubject[], count: number): Promise<Toll> {
  const subjects = await Promise.all(portables.map(load));
  const toll: Toll = { terminated: 0, inCall: 0, withLock: 0, withLease: 0, faults: [] };
  while (toll.inCall < count && toll.faults.length === 0) {
    const serials = range(AT_ONCE, toll.terminated);
    await terminateTogether(
      serials.map((serial) => subjects[serial % subjects.length]),
      toll,
    );
  }
  return toll;
}
