import { parentPort, Worker } from "node:worker_threads";
import { invoke, type AnyQueue, type Options } from "@threadq/contract/any-queue";
import { load, type PortableSubject, type PreparedSubject } from "@threadq/contract/subject";
import { select } from "@threadq/select";
import type { QueueHandle } from "@threadq/shared-memory-core";
import type { Scope } from "../browser/scope.js";
import { BLOCKS, toneBlock } from "../worklet/tone.js";
import { OPENINGS, type OpeningName } from "./openings.js";
import { churn, lending, unranked } from "./victim.js";

export interface Request {
  role: keyof typeof ROLES;
  opening: OpeningName;
  portable: PortableSubject;
  handle: QueueHandle<number>;
  gate: Int32Array;
  pulse: Int32Array;
}

interface Context {
  request: Request;
  subject: PreparedSubject;
  gate: Int32Array;
  open<E = number>(options?: Options<E>): Promise<AnyQueue<E>>;
  /** Shows that the thread runs, and has got to the point of its role. */
  beat(): void;
}

/** Runs `action` in the middle of a call: with the queue's lock held, if it has one. */
async function midCall({ open }: Context, action: () => void): Promise<void> {
  (await open({ equals: () => (action(), false) })).contains(0);
}

function beatUntilOpen({ gate, beat }: Context): void {
  do beat();
  while (Atomics.wait(gate, 0, 0, 2) === "timed-out");
  // Long enough for the thread that opened the gate to run into the lock.
  Atomics.wait(gate, 0, 1, 2);
}

/** Kept, since a browser may collect a worker that nothing refers to. */
let child: Worker;

const ROLES = {
  holder: (context: Context) => midCall(context, () => beatUntilOpen(context)),
  quitter: (context: Context) => midCall(context, () => (context.beat(), process.exit(1))),
  /** A holder that has told a browser to end it. */
  closer: (context: Context) =>
    midCall(context, () => ((globalThis as unknown as Scope).close(), beatUntilOpen(context))),
  /** Has a worker of its own be the holder. */
  parent({ request }: Context): void {
    child = new Worker(new URL(import.meta.url));
    child.postMessage({ ...request, role: "holder", opening: "attachAsync" } satisfies Request);
  },
  /** Posts the handle of a copy. */
  async creator({ open, beat }: Context): Promise<void> {
    parentPort!.postMessage((await open()).clone().share());
    beat();
  },
  async idler({ open, beat }: Context): Promise<void> {
    await open();
    beat();
  },
  async putter({ open, beat }: Context): Promise<void> {
    const queue = await open();
    beat();
    queue.put(2);
    beat();
  },
  async victim({ subject, open, gate, beat }: Context): Promise<void> {
    const queue = await open(unranked(subject));
    beat();
    Atomics.wait(gate, 0, 0);
    churn(subject, queue, gate);
  },
  async singer({ subject, open, beat }: Context): Promise<void> {
    const queue = await open(unranked(subject));
    beat();
    for (let i = 0; i < BLOCKS; i++) invoke(queue, subject.is("BlockingQueue") ? "put" : "add", toneBlock(i));
  },
  /** Reports in `gate` the element that it got. */
  async selector({ open, gate, beat }: Context): Promise<void> {
    const queues = { idle: (await open()).clone(), fed: await open() };
    beat();
    Atomics.store(gate, 0, select(queues).value);
  },
  thrower({ gate, beat }: Context): void {
    beat();
    Atomics.wait(gate, 0, 0);
    setTimeout(() => {
      throw new RangeError("too wide");
    });
  },
  leaver({ gate, beat }: Context): void {
    beat();
    Atomics.wait(gate, 0, 0);
    process.exit(0);
  },
  async leaseholder({ open, beat }: Context): Promise<void> {
    lending(await open()).takeLease();
    beat();
  },
  /** Fails every negative job. */
  async jobber({ open, beat }: Context): Promise<void> {
    beat();
    lending(await open()).work((value) => {
      if (value < 0) throw new RangeError("negative");
    });
  },
  async taker({ open, beat }: Context): Promise<void> {
    void (await open()).takeAsync();
    beat();
  },
};

parentPort!.on("message", async (request: Request) => {
  const { role, opening, portable, handle, gate, pulse } = request;
  const subject = await load(portable);
  const open: Context["open"] = (options) => OPENINGS[opening](subject.type, handle as never, options);
  await ROLES[role]({ request, subject, gate, open, beat: () => Atomics.add(pulse, 0, 1) });
});
