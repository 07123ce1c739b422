// One round: traffic starts, the victims die, the survivors carry on and stop, and the books are balanced.
import { setTimeout as sleep } from "node:timers/promises";
import type { PreparedSubject } from "@threadq/contract/subject";
import { audit, type Balance } from "./audit.js";
import { CALLS } from "./calls.js";
import type { Thread } from "./crew.js";
import { priorityOf, STOP, verify, type Functions } from "./elements.js";
import { Trip, type Ledger } from "./ledger.js";
import type { Random } from "./random.js";
import { ROLES, type Assignment, type Role } from "./roles.js";
import { isOutOfMemory, requireRoom } from "./room.js";
import type { AnyQueue } from "./subject.js";
import type { Wire } from "./tripwire.js";

/** The queue that a round is played on. */
export interface Stage {
  queue: AnyQueue;
  functions: Functions;
  /** The bytes that the queue must have room for when it is empty. */
  room: number;
  title: string;
}

export interface Victim {
  thread: Thread;
  wire: Wire | undefined;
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
/** One that does not meet its tripwire lives for this many calls, so that a busy machine trips as many as an idle one. */
const WIRED_CALLS = 64;
/** Or for this long, if its calls keep it waiting. */
const WIRED_MS = 1000;
const VICTIM_ROLES: Role[] = ["producer", "producer", "consumer", "consumer", "remover"];

export class Round {
  readonly #subject: PreparedSubject;
  readonly #stage: Stage;
  readonly #ledger: Ledger;
  readonly #random: Random;
  readonly #roles: Role[] = [];
  #over = false;
  #fail!: (error: unknown) => void;

  constructor(subject: PreparedSubject, stage: Stage, ledger: Ledger, random: Random) {
    this.#subject = subject;
    this.#stage = stage;
    this.#ledger = ledger;
    this.#random = random;
  }

  /** `survivors` has a thread for each of {@link ROLES}. */
  async play(survivors: Thread[], victims: Victim[], patienceMs: number): Promise<Figures> {
    const failure = new Promise<never>((_, reject) => (this.#fail = reject));
    const timer = setTimeout(
      () => this.#fail(new Error(`The survivors are stuck after ${patienceMs} ms.`)),
      patienceMs,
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

  async #run(survivors: Thread[], victims: Victim[]): Promise<Figures> {
    const [produced, consumed, removed] = survivors.map((thread, seat) =>
      this.#assign(thread, { role: ROLES[seat], survives: true }),
    );
    await Promise.all(victims.map((victim) => this.#sacrifice(victim)));
    this.#ledger.settle();
    await Promise.all([produced, removed]);
    await this.#sendStop();
    await consumed;

    const subject = this.#subject;
    const pages = this.#roles.map((role, seat) => ({ ...this.#ledger.pages[seat].read(), takes: role === "consumer" }));
    const leftovers = { inserted: [], removed: await this.#drain(), takes: true };
    const figures = audit([...pages, leftovers], subject.ordered && !subject.is("Deque"));
    await requireRoom(subject, this.#stage.queue, this.#stage.room);
    return {
      ...figures,
      inCall: pages.filter((page) => page.open).length,
      wired: victims.filter(({ wire }) => wire).length,
      tripped: this.#ledger.pages.filter(({ trip }) => trip !== Trip.None).length,
      locked: this.#ledger.pages.filter(({ trip }) => trip === Trip.Locked).length,
    };
  }

  #assign(thread: Thread, part: Pick<Assignment, "role" | "survives" | "wire">): Promise<unknown> {
    const { queue, functions } = this.#stage;
    const seat = this.#roles.push(part.role) - 1;
    const seed = this.#random.below(2 ** 32);
    const done = thread.work({ handle: queue.share(), functions, ledger: this.#ledger.buffer, seat, seed, ...part });
    done.catch(this.#fail);
    return done;
  }

  async #sacrifice({ thread, wire }: Victim): Promise<void> {
    const page = this.#ledger.pages[this.#roles.length];
    const life = wire ? WIRED_MS : this.#random.below(LIFE_MS + 1);
    this.#assign(thread, { role: this.#random.pick(VICTIM_ROLES), survives: false, wire });
    const spent = (): boolean => wire !== undefined && (page.trip !== Trip.None || page.calls > WIRED_CALLS);
    while (page.calls === 0 && !this.#over) await sleep(1);
    for (let ms = 0; ms < life && !spent(); ms++) await sleep(1);
    await thread.terminate();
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
    const ids = queue.pollMany(Infinity).map(verify);
    while (this.#subject.order === "delay" && !queue.isEmpty()) ids.push(verify(await queue.takeAsync()));
    if (ids.length !== size) throw new Error(`size() was ${size} for ${ids.length} elements.`);
    if (this.#subject.order === "priority" && ids.some((id, i) => i > 0 && priorityOf(ids[i - 1]) > priorityOf(id))) {
      throw new Error("The elements are out of the order of their priorities.");
    }
    return ids;
  }

  #describeThreads(survivors: number): string {
    const lines = this.#roles.map((role, seat) => {
      const { open } = this.#ledger.pages[seat].read();
      return `  ${seat < survivors ? "surviving" : "doomed"} ${role}: ${open ? `in ${CALLS[open.call].name}` : "in no call"}`;
    });
    return lines.join("\n");
  }
}
