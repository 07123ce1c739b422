// One round: traffic starts, the victims die, the survivors carry on and stop, and the books are balanced.
import { setTimeout as sleep } from "node:timers/promises";
import type { PreparedSubject } from "@threadq/contract/subject";
import { audit, type Account, type Balance } from "./audit.js";
import { CALLS } from "./calls.js";
import { PLACEMENTS, type Thread } from "./crew.js";
import { priorityOf, STOP, verify, type Element, type Functions } from "./elements.js";
import { ENDINGS } from "./endings.js";
import { UNCAUGHT, WIRED_CALLS } from "./fate.js";
import { secondSeatOf, Trip, type Ledger } from "./ledger.js";
import type { Random } from "./random.js";
import { ROLES, type Assignment, type Role } from "./roles.js";
import { isOutOfMemory, requireRoom } from "./room.js";
import type { Plan } from "./schedule.js";
import type { AnyQueue } from "./subject.js";
import type { Wire } from "./tripwire.js";
import { closes, isVmTimeout } from "./ways.js";

/** The queue that a round is played on. */
export interface Stage {
  queue: AnyQueue;
  functions: Functions;
  /** The bytes that the queue must have room for when it is empty. */
  room: number;
  title: string;
}

export interface Figures extends Balance {
  /** How many victims died inside a call. */
  inCall: number;
  /** How many had a tripwire, how many of those it stopped, and how many of those held a lock. */
  wired: number;
  tripped: number;
  locked: number;
}

/** A victim lives for up to this long after its first call. */
const LIFE_MS = 6;
/** One with a tripwire lives for `WIRED_CALLS`, or for this long if its calls keep it waiting. */
const WIRED_MS = 1000;
const VICTIM_ROLES: Role[] = ["producer", "producer", "consumer", "consumer", "remover"];

/**
 * The consumer has been told that the queue is closed and empty, so no element whose insertion returned may be left.
 */
function requireNoneStranded(pages: Account[], leftovers: number[]): void {
  const accepted = new Set(pages.flatMap((page) => page.inserted));
  const stranded = leftovers.filter((id) => accepted.has(id));
  if (stranded.length > 0) throw new Error(`close() stranded ${stranded.length} elements: ${stranded.slice(0, 10)}.`);
}

export class Round {
  readonly #subject: PreparedSubject;
  readonly #stage: Stage;
  readonly #plan: Plan;
  readonly #ledger: Ledger;
  readonly #random: Random;
  readonly #roles: Role[] = [];
  /** What the parent's listeners have removed. */
  readonly #polled: number[] = [];
  #over = false;
  #fail!: (error: unknown) => void;

  constructor(subject: PreparedSubject, stage: Stage, plan: Plan, ledger: Ledger, random: Random) {
    this.#subject = subject;
    this.#stage = stage;
    this.#plan = plan;
    this.#ledger = ledger;
    this.#random = random;
  }

  /** `survivors` has a thread for each of {@link ROLES}, and `victims` one for each of the plan's wires. */
  async play(survivors: Thread[], victims: Thread[], patienceMs: number): Promise<Figures> {
    const failure = new Promise<never>((_, reject) => (this.#fail = reject));
    const timer = setTimeout(
      () => this.#fail(new Error(`The survivors are stuck after ${patienceMs} ms.`)),
      patienceMs + this.#plan.pauseMs,
    );
    this.#ledger.clear();
    try {
      return await Promise.race([this.#run(survivors, victims), failure]);
    } catch (cause) {
      throw new Error(`${(cause as Error).message}\n${this.#describeThreads(survivors.length)}`, { cause });
    } finally {
      this.#over = true;
      clearTimeout(timer);
    }
  }

  async #run(survivors: Thread[], victims: Thread[]): Promise<Figures> {
    const [produced, consumed, removed] = survivors.map((thread, seat) =>
      this.#assign(thread, { role: ROLES[seat], survives: true }),
    );
    const { way, wires } = this.#plan;
    await Promise.all(victims.map((thread, i) => this.#sacrifice(thread, wires[i])));
    this.#ledger.settle();
    await Promise.all([produced, removed]);
    // A victim whose script timed out has lived until now, so the survivors have got by without its death.
    if (isVmTimeout(way)) await Promise.all(victims.map((thread) => thread.terminate()));
    if (!closes(way)) await this.#sendStop();
    await consumed;

    const subject = this.#subject;
    const pages = this.#ledger.pages.map((page, seat) => ({
      ...page.read(),
      takes: this.#roles[seat] === "consumer",
    }));
    const leftovers = await this.#drain();
    const parent = [this.#polled, leftovers].map((removed): Account => ({ inserted: [], removed, takes: true }));
    // An element that comes back from a lease follows later ones.
    const ordered = subject.ordered && !subject.is("Deque") && !subject.is("ReliableChannel");
    const figures = audit([...pages, ...parent], ordered);
    if (closes(way)) requireNoneStranded(pages, leftovers);
    else await requireRoom(subject, this.#stage.queue, this.#stage.room);
    const tripped = this.#ledger.pages.filter(({ trip }) => trip !== Trip.None).length;
    return {
      ...figures,
      inCall: pages.slice(survivors.length, this.#roles.length).filter((page) => page.open).length,
      // A timeout that comes first is no fault of the wire.
      wired: isVmTimeout(way) ? tripped : wires.filter((wire) => wire).length,
      tripped,
      locked: this.#ledger.pages.filter(({ trip }) => trip === Trip.Locked).length,
    };
  }

  #assign(thread: Thread, part: Pick<Assignment, "role" | "survives" | "wire">): Promise<unknown> {
    const { queue, functions } = this.#stage;
    const seat = this.#roles.push(part.role) - 1;
    const seed = this.#random.below(2 ** 32);
    const { way } = this.#plan;
    const done = thread.work({
      handle: queue.share(),
      functions,
      ledger: this.#ledger.buffer,
      seat,
      seed,
      way,
      ...part,
    });
    done.catch((error: Error) => error.message === UNCAUGHT || this.#fail(error));
    return done;
  }

  #sacrifice(thread: Thread, wire: Wire | undefined): Promise<unknown> {
    const { queue } = this.#stage;
    const { way, pauseMs } = this.#plan;
    const page = this.#ledger.pages[this.#roles.length];
    const life = wire ? WIRED_MS : this.#random.below(LIFE_MS + 1);
    const isSpent = (): boolean => wire !== undefined && (page.trip !== Trip.None || page.calls > WIRED_CALLS);
    return ENDINGS[way]({
      thread,
      queue,
      pauseMs,
      placement: this.#random.pick(PLACEMENTS),
      done: this.#assign(thread, { role: this.#random.pick(VICTIM_ROLES), survives: false, wire }),
      spent: async () => {
        while (page.calls === 0 && !this.#over) await sleep(1);
        for (let ms = 0; ms < life && !isSpent(); ms++) await sleep(1);
      },
      useQueue: () => {
        queue.contains(STOP);
        this.#polled.push(...queue.pollMany(1).map(verify));
      },
    });
  }

  async #sendStop(): Promise<void> {
    const { queue } = this.#stage;
    for (; !this.#over; await sleep(1)) {
      try {
        if (this.#subject.is("BlockingQueue") ? await queue.offerAsync(STOP, 100) : queue.offer(STOP)) return;
      } catch (error) {
        if (!isOutOfMemory(error)) throw error;
      }
    }
  }

  /** Empties the queue, and returns the ids of what it held. */
  async #drain(): Promise<number[]> {
    const { queue } = this.#stage;
    const size = queue.size();
    const elements: Element[] = [];
    // Unlike a poll, this does not throw if the queue has failed.
    queue.drainTo(elements);
    const ids = elements.map(verify);
    while (this.#subject.order === "delay" && !queue.isEmpty()) ids.push(verify(await queue.takeAsync()));
    if (ids.length !== size) throw new Error(`size() was ${size} for ${ids.length} elements.`);
    if (this.#subject.order === "priority" && ids.some((id, i) => i > 0 && priorityOf(ids[i - 1]) > priorityOf(id))) {
      throw new Error("The elements are out of the order of their priorities.");
    }
    return ids;
  }

  #describeThreads(survivors: number): string {
    const lines = this.#roles.map((role, seat) => {
      const [first, second] = [seat, secondSeatOf(seat)].map((each) => this.#ledger.pages[each]);
      const hasTurned = this.#roles[secondSeatOf(seat)] === undefined && second?.calls > 0;
      const { open } = (hasTurned ? second : first).read();
      return `  ${seat < survivors ? "surviving" : "doomed"} ${role}: ${open ? `in ${CALLS[open.call].name}` : "in no call"}`;
    });
    return lines.join("\n");
  }
}
