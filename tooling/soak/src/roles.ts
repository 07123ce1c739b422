// What a thread does for one round. A victim goes on until it is terminated; a survivor ends after the deaths.
import { load, type PortableSubject, type PreparedSubject } from "@threadq/contract/subject";
import { CALLS, type Call, type Kept, type Kind, type Target } from "./calls.js";
import { elementOf, FUNCTIONS, STOP, verify, type Functions } from "./elements.js";
import { firstIdOf, Intent, Ledger, Trip, type Page } from "./ledger.js";
import { Random } from "./random.js";
import { isOutOfMemory } from "./room.js";
import type { AnyQueue, Handle } from "./subject.js";
import { layTripwire, type Wire } from "./tripwire.js";

export const ROLES = ["producer", "consumer", "remover"] as const;
export type Role = (typeof ROLES)[number];

export interface Assignment {
  handle: Handle;
  functions: Functions;
  ledger: SharedArrayBuffer;
  role: Role;
  /** The number of the thread's page in the ledger. */
  seat: number;
  seed: number;
  survives: boolean;
  wire?: Wire;
}

const MAX_BATCH = 8;
/** How many elements the surviving producer must get through after the last death. */
const AFTERMATH = 16;
/** A producer slows down after this many elements, so that a round that drags on cannot fill the ledger. */
const PLENTY = 20_000;

const never = new Int32Array(new SharedArrayBuffer(4));
const rest = (ms: number): void => void Atomics.wait(never, 0, 0, ms);

class Shift {
  readonly queue: AnyQueue;
  readonly ledger: Ledger;
  readonly page: Page;
  readonly random: Random;
  readonly survives: boolean;
  readonly calls: Call[];
  nextId: number;

  constructor(subject: PreparedSubject, { handle, functions, ledger, seat, seed, survives, wire }: Assignment) {
    this.queue = subject.type.attach(handle, FUNCTIONS[functions]);
    this.ledger = new Ledger(ledger);
    this.page = this.ledger.pages[seat];
    this.random = new Random(seed);
    this.nextId = firstIdOf(seat);
    this.survives = survives;
    this.calls = CALLS.filter(({ needs }) => !needs || subject.is(needs));
    if (!wire) return;
    layTripwire(subject, this.queue, wire, new Random(~seed), (locked) =>
      this.page.stopAt(locked ? Trip.Locked : Trip.Unlocked),
    );
  }

  get ending(): boolean {
    return this.survives && this.ledger.settled;
  }

  pick<K extends Kind>(...kinds: K[]): Call<K> {
    return this.random.pick(this.calls.filter(({ kind }) => kinds.includes(kind as K))) as Call<K>;
  }

  async producer(): Promise<void> {
    for (let left = AFTERMATH; left > 0;) {
      const { ending } = this;
      const count = await this.insert(this.pick("insertion", "batchInsertion"));
      if (ending) left -= count;
      if (count === 0) rest(0.05);
      if (this.page.length > PLENTY) rest(1);
    }
  }

  /** Returns how many elements went in. */
  async insert(call: Call<"insertion" | "batchInsertion">): Promise<number> {
    const { queue, page, nextId: id } = this;
    const offered = call.kind === "batchInsertion" ? 1 + this.random.below(MAX_BATCH) : 1;
    const elements = Array.from({ length: offered }, (_, i) => elementOf(id + i));
    const kept: Kept = { id };
    let count = 0;
    // The id of a refused element is not used again, so the audit sees it if it turns up after all.
    this.nextId += offered;
    page.open(Intent.Insert, CALLS.indexOf(call), offered, id);
    try {
      const result = call.kind === "insertion" ? call.run(queue, elements[0], kept) : call.run(queue, elements);
      count = Number((await result) ?? offered);
    } catch (error) {
      if (!isOutOfMemory(error)) throw error;
    }
    for (let i = 0; i < count; i++) page.inserted(id + i);
    page.close();
    if (kept.token !== undefined) this.removeOne(this.pick("redemption"), kept);
    return count;
  }

  async consumer(): Promise<void> {
    const { page } = this;
    for (let ids: number[] = []; !ids.includes(STOP);) {
      const call = this.pick("removal", "batchRemoval");
      const max = call.kind === "batchRemoval" ? 1 + this.random.below(MAX_BATCH) : 1;
      page.open(Intent.Remove, CALLS.indexOf(call), max);
      ids = [(await call.run(this.queue, max)) ?? []].flat().map(verify);
      for (const id of ids) if (id !== STOP) page.removed(id);
      page.close();
      if (ids.length === 0) rest(0.05);
    }
  }

  /** Walks part of the queue, looks at it, and removes an element from its middle. */
  remover(): void {
    for (let ending = false; !ending;) {
      ending = this.ending;
      const target = this.traverse(this.pick("traversal"), 1 + this.random.below(24));
      const look = this.pick("look");
      this.page.open(Intent.Look, CALLS.indexOf(look));
      const seen = look.run(this.queue, target?.element ?? STOP);
      if (seen !== undefined) verify(seen);
      this.page.close();
      if (target) this.removeOne(this.pick("targeted"), target);
      if (this.survives) rest(0.2);
    }
  }

  /** Takes up to `steps` steps, and returns the last element that it saw. */
  traverse(call: Call<"traversal">, steps: number): Target | undefined {
    this.page.open(Intent.Look, CALLS.indexOf(call));
    const iterator = call.run(this.queue);
    const seen = new Set<number>();
    let target: Target | undefined;
    for (let step; seen.size < steps && !(step = iterator.next()).done;) {
      target = { id: verify(step.value), element: step.value, iterator };
      if (seen.has(target.id)) throw new Error(`An iterator yielded element ${target.id} twice.`);
      seen.add(target.id);
    }
    this.page.close();
    return target;
  }

  removeOne<T extends Kept>(call: Call & { run(queue: AnyQueue, target: T): boolean }, target: T): void {
    this.page.open(Intent.RemoveOne, CALLS.indexOf(call), 1, target.id);
    if (call.run(this.queue, target)) this.page.removed(target.id);
    this.page.close();
  }
}

/** Loads a subject's package, and returns the function that carries out an assignment on its queues. */
export async function prepareWork(
  portable: PortableSubject,
): Promise<(assignment: Assignment) => Promise<void> | void> {
  const subject = await load(portable);
  return (assignment) => new Shift(subject, assignment)[assignment.role]();
}
