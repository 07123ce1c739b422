// A worker of the lease soak. It leases and settles jobs until it is killed, or the queue is closed and drained.
import { parentPort, workerData } from "node:worker_threads";
import { load, type PortableSubject } from "@threadq/contract/subject";
import { verify } from "../elements.js";
import { Random } from "../random.js";
import type { Handle } from "../subject.js";
import { layTripwire, type Wire } from "../tripwire.js";
import { Books, Seat } from "./books.js";
import { lending, requireSettled, type Lease } from "./calls.js";

export interface Job {
  subject: PortableSubject;
  handle: Handle;
  books: SharedArrayBuffer;
  seat: number;
  seed: number;
  wire: Wire | undefined;
  survives: boolean;
}

const MAX_BATCH = 4;
/** The survivor is slow, so that the victims get most of the jobs. */
const SURVIVOR_MS = 5;

const never = new Int32Array(new SharedArrayBuffer(4));
const rest = (ms: number): void => void Atomics.wait(never, 0, 0, ms);

const { handle, seat, seed, wire, survives, ...job } = workerData as Job;
const subject = await load(job.subject);
const attached = subject.type.attach(handle);
const queue = lending(attached);
const books = new Books(job.books);
const random = new Random(seed);

const ASKS: ((max: number) => Lease | Lease[] | undefined | Promise<unknown>)[] = [
  () => queue.takeLease(),
  () => queue.pollLease(1),
  (max) => queue.takeLeases(max),
  (max) => queue.takeLeasesAsync(max),
];

async function settle(lease: Lease, id: number): Promise<void> {
  const isAsync = random.below(4) === 0;
  if (random.below(8) === 0) {
    books.giveUp(id, seat);
    return requireSettled(isAsync ? await lease.nackAsync(id) : lease.nack());
  }
  books.finish(id);
  requireSettled(isAsync ? await lease.ackAsync() : lease.ack());
  books.acknowledge(id, seat);
}

if (wire) {
  layTripwire(subject, attached, wire, new Random(~seed), (locked) => {
    books.set(seat, Seat.Trip, locked ? 2 : 1);
    rest(Infinity);
  });
}
parentPort!.postMessage("ready");
try {
  for (;;) {
    const max = 1 + random.below(MAX_BATCH);
    books.set(seat, Seat.Asking, max);
    const leases = [(await random.pick(ASKS)(max)) ?? []].flat() as Lease[];
    const ids = leases.map(({ value }) => verify(value));
    leases.forEach(({ attempt }, i) => books.deliver(ids[i], attempt, seat));
    books.set(seat, Seat.Asking, 0);
    books.set(seat, Seat.Leases, books.get(seat, Seat.Leases) + leases.length);
    // A job takes time, or few deaths would find one in hand.
    if (!wire) rest(survives ? SURVIVOR_MS : random.below(3));
    for (const [i, lease] of leases.entries()) await settle(lease, ids[i]);
  }
} catch (error) {
  if ((error as Error).name !== "QueueClosedError") throw error;
}
