// Kills workers that hold leases on one queue, and checks that no job is lost and that only their leases are repeated.
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { SHARE_ENV, Worker } from "node:worker_threads";
import { prepare, SEED, type PreparedSubject, type Subject } from "@threadq/contract/subject";
import { elementOf, verify, type Element } from "../elements.js";
import { Random } from "../random.js";
import { largestElement, requireRoom } from "../room.js";
import type { AnyQueue } from "../subject.js";
import type { Wire } from "../tripwire.js";
import { Books, MAX_ATTEMPTS, MAX_JOBS, Seat } from "./books.js";
import { lending } from "./calls.js";
import type { Job } from "./worker.js";

export interface LeaseTotals {
  jobs: number;
  /** Deliveries of a job that a dead worker was known to have. */
  repeats: number;
  /** Attempts that were used up by a worker that died inside its call. */
  unseen: number;
  deadLetters: number;
  tripped: number;
  locked: number;
}

const MAX_BYTES = 2 ** 20;
const WIRES: (Wire | undefined)[] = [undefined, undefined, "anywhere", "under a lock"];
/** Victims that live at the same time. */
const LANES = 6;
/** A victim lives for up to this long after its first lease. */
const LIFE_MS = 3;
/** One with a tripwire lives for this many leases at most. */
const WIRED_LEASES = 64;
const BATCH = 32;
const PATIENCE_MS = 30_000;

class LeaseSoak {
  readonly #subject: PreparedSubject;
  readonly #queue: AnyQueue;
  readonly #terminations: number;
  readonly #books: Books;
  readonly #random: Random;
  readonly #workers = new Set<Worker>();
  readonly #deadLetters: number[] = [];
  readonly #stop = new AbortController();
  #jobs = 0;
  #hired = 0;
  #killed = 0;
  #fail!: (error: unknown) => void;
  #watchdog!: NodeJS.Timeout;

  constructor(subject: PreparedSubject, terminations: number, seed: number) {
    const options = { capacity: 64, maxBytes: MAX_BYTES, maxAttempts: MAX_ATTEMPTS };
    this.#subject = subject;
    this.#queue = new subject.type<Element>(options);
    this.#terminations = terminations;
    this.#books = Books.create(terminations + 1);
    this.#random = new Random(seed);
  }

  async run(): Promise<LeaseTotals> {
    const failure = new Promise<never>((_, reject) => (this.#fail = reject));
    this.#watchdog = setTimeout(() => this.#fail(new Error(`Nothing has moved for ${PATIENCE_MS} ms.`)), PATIENCE_MS);
    try {
      return await Promise.race([this.#play(), failure]);
    } finally {
      this.#stop.abort();
      clearTimeout(this.#watchdog);
      await Promise.all(Array.from(this.#workers, (worker) => worker.terminate()));
    }
  }

  async #play(): Promise<LeaseTotals> {
    const queue = this.#queue;
    const books = this.#books;
    const room = largestElement(queue.clone(), MAX_BYTES);
    const survivor = await this.#hire(this.#terminations + 1, undefined);
    await Promise.all([this.#produce(), ...Array.from({ length: LANES }, () => this.#killInTurn())]);
    await lending(queue).joinAsync({ signal: this.#stop.signal });
    await this.#collectDeadLetters();
    await survivor.terminate();
    books.audit(this.#jobs, this.#deadLetters);
    await requireRoom(this.#subject, queue, room);

    const seats = Array.from({ length: this.#terminations }, (_, i) => i + 1);
    const asked = seats.reduce((sum, seat) => sum + books.get(seat, Seat.Asking), 0);
    const { repeats, unseen } = books;
    if (unseen > asked) throw new Error(`${unseen} attempts reached no worker, and deaths explain ${asked}.`);
    const trips = seats.map((seat) => books.get(seat, Seat.Trip)).filter((trip) => trip > 0);
    const locked = trips.filter((trip) => trip === 2).length;
    return { jobs: this.#jobs, repeats, unseen, deadLetters: this.#deadLetters.length, tripped: trips.length, locked };
  }

  async #produce(): Promise<void> {
    const { signal } = this.#stop;
    while (this.#killed < this.#terminations) {
      if (this.#jobs === MAX_JOBS) throw new Error("The books are full. Ask for fewer terminations.");
      const batch = Array.from({ length: BATCH }, () => elementOf(++this.#jobs));
      await this.#queue.putAllAsync(batch, { signal });
      await this.#collectDeadLetters();
    }
  }

  async #collectDeadLetters(): Promise<void> {
    for (const { value, attempts } of await lending(this.#queue).drainDeadLettersAsync()) {
      if (attempts !== MAX_ATTEMPTS) throw new Error(`A job became a dead letter after ${attempts} attempts.`);
      this.#deadLetters.push(verify(value));
    }
  }

  async #killInTurn(): Promise<void> {
    const books = this.#books;
    const tick = (): Promise<void> => sleep(1, undefined, { signal: this.#stop.signal });
    while (this.#hired < this.#terminations) {
      const seat = ++this.#hired;
      const wire = WIRES[seat % WIRES.length];
      const life = wire ? 0 : this.#random.below(LIFE_MS + 1);
      const worker = await this.#hire(seat, wire);
      while (!books.get(seat, Seat.Trip) && books.get(seat, Seat.Leases) < (wire ? WIRED_LEASES : 1)) await tick();
      for (let ms = 0; ms < life; ms++) await tick();
      books.set(seat, Seat.Doomed, 1);
      await worker.terminate();
      this.#workers.delete(worker);
      this.#killed++;
      this.#watchdog.refresh();
    }
  }

  async #hire(seat: number, wire: Wire | undefined): Promise<Worker> {
    this.#stop.signal.throwIfAborted();
    const workerData: Job = {
      subject: this.#subject.portable,
      handle: this.#queue.share(),
      books: this.#books.buffer,
      seat,
      seed: this.#random.below(2 ** 32),
      wire,
      survives: seat > this.#terminations,
    };
    const worker = new Worker(new URL("./worker.js", import.meta.url), { workerData, env: SHARE_ENV, execArgv: [] });
    this.#workers.add(worker.on("error", this.#fail));
    await once(worker, "message");
    return worker;
  }
}

/** Rejects at the first broken guarantee. The seed fixes the calls and lifetimes, but not how the threads interleave. */
export function soakLeases(subject: Subject, terminations: number, seed: number = SEED): Promise<LeaseTotals> {
  return new LeaseSoak(prepare(subject), terminations, seed).run();
}
