// What a thread does for one round. A victim goes on until it is terminated; a survivor ends after the deaths.
import { load, type PortableSubject, type PreparedSubject } from "@threadq/contract/subject";
import { CALLS, type Call, type Kept, type Kind, type Target } from "./calls.js";
import { elementOf, FUNCTIONS, STOP, verify, type Functions } from "./elements.js";
import { Fate, Halt } from "./fate.js";
import { firstIdOf, Intent, Ledger, secondSeatOf, type Page } from "./ledger.js";
import { Random } from "./random.js";
import { isOutOfMemory } from "./room.js";
import type { AnyQueue, Handle } from "./subject.js";
import { layTripwire, type Wire } from "./tripwire.js";
import { CAUSE, closes, isVmTimeout, type Way } from "./ways.js";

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
  way: Way;
  survives: boolean;
  wire?: Wire;
}

const MAX_BATCH = 8;
/** How many elements the surviving producer must get through after the last death. */
const AFTERMATH = 16;
/** How many calls a victim makes after its script has timed out. */
const LATER_CALLS = 16;
/** A producer slows down after this many elements, so that a round that drags on cannot fill the ledger. */
const PLENTY = 20_000;

const never = new Int32Array(new SharedArrayBuffer(4));
const rest = (ms: number): void => void Atomics.wait(never, 0, 0, ms);

class Shift {
  readonly queue: AnyQueue;
  readonly ledger: Ledger;
  readonly random: Random;
  readonly assignment: Assignment;
  readonly allCalls: Call[];
  calls: Call[];
  page: Page;
  nextId: number;
  laterWork: Promise<void> | undefined;
  fate: Pick<Fate, "make"> | undefined;

  constructor(subject: PreparedSubject, assignment: Assignment) {
    const { handle, functions, ledger, seat, seed, way, survives, wire } = assignment;
    this.assignment = assignment;
    this.queue = subject.type.attach(handle, FUNCTIONS[functions]);
    this.ledger = new Ledger(ledger);
    this.page = this.ledger.pages[seat];
    this.random = new Random(seed);
    this.nextId = firstIdOf(seat);
    this.calls = this.allCalls = CALLS.filter(({ kind, name, needs }) =>
      kind === "eviction" ? name in this.queue : !needs || subject.is(needs),
    );
    if (survives) return;
    const random = new Random(~seed);
    const fate = (this.fate = new Fate(way, wire, this.page, random));
    if (wire) layTripwire(subject, this.queue, wire, random, (locked) => fate.trip(locked));
    // A timeout covers only what a script does before it returns, and a lease stays with a thread that lives on.
    if (isVmTimeout(way)) this.calls = this.calls.filter(({ name }) => !/Async|Lease/.test(name));
  }

  async work(role: Role): Promise<void> {
    try {
      await this[role]();
    } catch (error) {
      if (!this.isRefusal(error) && !(error instanceof Halt)) throw error;
    }
  }

  /** Makes a call that the page has declared. */
  make<T>(call: () => T): T {
    if (!this.fate) return call();
    try {
      return this.fate.make(call);
    } catch (error) {
      if (error instanceof Halt && this.fate instanceof Fate && this.assignment.way === "vm timeout, then more calls")
        this.goOn();
      throw error;
    }
  }

  /** Takes up any role on a blank page. Its first call comes before a microtask could tidy up after the timeout. */
  goOn(): void {
    this.turnPage();
    this.calls = this.allCalls;
    this.fate = {
      make: (call) => {
        if (this.page.calls <= LATER_CALLS) return call();
        this.page.close();
        throw new Halt();
      },
    };
    this.laterWork = this.work(this.random.pick(ROLES));
    // A failure is reported once the first role has ended.
    this.laterWork.catch(() => {});
  }

  /** Leaves the open call in doubt, as a death would. */
  turnPage(): void {
    this.page = this.ledger.pages[secondSeatOf(this.assignment.seat)];
  }

  /** Whether the parent's `interrupt()`, `close()` or `fail()` has ended a call, which then must have had no effect. */
  isRefusal(error: unknown): boolean {
    const { way } = this.assignment;
    const { name, cause } = error as Error;
    if (way === "fail") return name === "QueueFailedError" && cause === CAUSE;
    return (way === "interrupt" && name === "InterruptedError") || (way === "close" && name === "QueueClosedError");
  }

  /** Closes a refused call. A closed queue also ends the role. */
  refused(error: unknown): void {
    this.page.close();
    if (closes(this.assignment.way)) throw error;
  }

  get ending(): boolean {
    return this.assignment.survives && this.ledger.settled;
  }

  pick<K extends Kind>(...kinds: K[]): Call<K> {
    return this.random.pick(this.calls.filter(({ kind }) => kinds.includes(kind as K))) as Call<K>;
  }

  async producer(): Promise<void> {
    for (let left = AFTERMATH; left > 0;) {
      const { ending } = this;
      const call = this.pick("insertion", "batchInsertion", "eviction");
      const count = call.kind === "eviction" ? this.evict(call) : await this.insert(call);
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
      const result = this.make(() =>
        call.kind === "insertion" ? call.run(queue, elements[0], kept) : call.run(queue, elements),
      );
      count = Number((await result) ?? offered);
    } catch (error) {
      if (!isOutOfMemory(error) && !this.isRefusal(error)) throw error;
      if (this.isRefusal(error)) {
        // These may have inserted a prefix, and do not tell its length.
        if (call.name.startsWith("putAll")) this.turnPage();
        this.refused(error);
        return 0;
      }
    }
    for (let i = 0; i < count; i++) page.inserted(id + i);
    page.close();
    if (kept.token !== undefined) this.removeOne(this.pick("redemption"), kept);
    return count;
  }

  /** Returns how many elements went in. */
  evict(call: Call<"eviction">): number {
    const { queue, page } = this;
    const id = this.nextId++;
    let evicted;
    page.open(Intent.Evict, CALLS.indexOf(call), 1, id);
    try {
      evicted = this.make(() => call.run(queue, elementOf(id)));
    } catch (error) {
      if (!isOutOfMemory(error) && !this.isRefusal(error)) throw error;
      if (this.isRefusal(error)) this.refused(error);
      else page.close();
      return 0;
    }
    page.inserted(id);
    if (evicted !== undefined) page.removed(verify(evicted));
    page.close();
    return 1;
  }

  async consumer(): Promise<void> {
    for (let ids: number[] = []; !ids.includes(STOP);) {
      const call = this.pick("removal", "batchRemoval");
      const max = call.kind === "batchRemoval" ? 1 + this.random.below(MAX_BATCH) : 1;
      const { page } = this;
      page.open(Intent.Remove, CALLS.indexOf(call), max);
      try {
        ids = [(await this.make(() => call.run(this.queue, max))) ?? []].flat().map(verify);
      } catch (error) {
        if (!this.isRefusal(error)) throw error;
        this.refused(error);
        continue;
      }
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
      const seen = this.make(() => look.run(this.queue, target?.element ?? STOP));
      if (seen !== undefined) verify(seen);
      this.page.close();
      if (target) this.removeOne(this.pick("targeted"), target);
      if (this.assignment.survives) rest(0.2);
    }
  }

  /** Takes up to `steps` steps, and returns the last element that it saw. */
  traverse(call: Call<"traversal">, steps: number): Target | undefined {
    this.page.open(Intent.Look, CALLS.indexOf(call));
    const iterator = this.make(() => call.run(this.queue));
    const seen = new Set<number>();
    let target: Target | undefined;
    for (let step; seen.size < steps && !(step = this.make(() => iterator.next())).done;) {
      target = { id: verify(step.value), element: step.value, iterator };
      if (seen.has(target.id)) throw new Error(`An iterator yielded element ${target.id} twice.`);
      seen.add(target.id);
    }
    this.page.close();
    return target;
  }

  removeOne<T extends Kept>(call: Call & { run(queue: AnyQueue, target: T): boolean }, target: T): void {
    this.page.open(Intent.RemoveOne, CALLS.indexOf(call), 1, target.id);
    if (this.make(() => call.run(this.queue, target))) this.page.removed(target.id);
    this.page.close();
  }
}

/** Loads a subject's package, and returns the function that carries out an assignment on its queues. */
export async function prepareWork(portable: PortableSubject): Promise<(assignment: Assignment) => Promise<void>> {
  const subject = await load(portable);
  return async (assignment) => {
    const shift = new Shift(subject, assignment);
    await shift.work(assignment.role);
    await shift.laterWork;
  };
}
