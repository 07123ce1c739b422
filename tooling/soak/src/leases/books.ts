// What the threads of the lease soak write down about each job and each worker, and the rules that they check as they do.

const enum Job {
  /** The seat of the worker that has the job, or 0. */
  Holder,
  /** The attempt of its latest delivery. */
  Attempt,
  State,
  Words,
}

const enum State {
  Open,
  /** A worker has finished it, and may have died before its `ack` took effect. */
  Finished,
  Acknowledged,
}

export const enum Seat {
  /** Set before the worker is terminated. */
  Doomed,
  /** How many leases its open call may take. */
  Asking,
  /** 1 if a tripwire has stopped it, and 2 if that was under the lock. */
  Trip,
  /** The leases that it has received. */
  Leases,
  Words,
}

const enum Total {
  /** Deliveries of a job that a dead worker had. */
  Repeats,
  /** Attempts that no worker saw. */
  Unseen,
  Words,
}

export const MAX_JOBS = 2 ** 21;
export const MAX_ATTEMPTS = 3;

export class Books {
  readonly #words: Int32Array;

  constructor(readonly buffer: SharedArrayBuffer) {
    this.#words = new Int32Array(buffer);
  }

  /** Seats count from 1. */
  static create(seats: number): Books {
    return new Books(new SharedArrayBuffer(4 * seatAt(seats + 1)));
  }

  get repeats(): number {
    return Atomics.load(this.#words, Total.Repeats);
  }

  get unseen(): number {
    return Atomics.load(this.#words, Total.Unseen);
  }

  get(seat: number, word: Seat): number {
    return Atomics.load(this.#words, seatAt(seat) + word);
  }

  set(seat: number, word: Seat, value: number): void {
    Atomics.store(this.#words, seatAt(seat) + word, value);
  }

  /** Throws unless the job is new, was given back, or was held by a worker that has been killed. */
  deliver(id: number, attempt: number, seat: number): void {
    const words = this.#words;
    const holder = Atomics.exchange(words, jobAt(id) + Job.Holder, seat);
    this.#requireFree(id, holder);
    const before = Atomics.exchange(words, jobAt(id) + Job.Attempt, attempt);
    if (attempt <= before || attempt > MAX_ATTEMPTS)
      throw new Error(`Job ${id} had attempt ${attempt} after ${before}.`);
    if (holder !== 0) Atomics.add(words, Total.Repeats, 1);
    Atomics.add(words, Total.Unseen, attempt - before - 1);
  }

  /** Comes before a `nack`. */
  giveUp(id: number, seat: number): void {
    if (Atomics.exchange(this.#words, jobAt(id) + Job.Holder, 0) !== seat) throw takenFromLiving(id);
  }

  /** Comes before an `ack`. */
  finish(id: number): void {
    Atomics.store(this.#words, jobAt(id) + Job.State, State.Finished);
  }

  acknowledge(id: number, seat: number): void {
    Atomics.store(this.#words, jobAt(id) + Job.State, State.Acknowledged);
    if (Atomics.load(this.#words, jobAt(id) + Job.Holder) !== seat) throw takenFromLiving(id);
  }

  /** Once all threads have stopped: throws unless each of the jobs from 1 to `count` was finished or is a dead letter. */
  audit(count: number, deadLetters: number[]): void {
    const words = this.#words;
    const dead = new Set(deadLetters);
    if (dead.size < deadLetters.length) throw new Error("A job became a dead letter twice.");
    for (const id of dead) {
      this.#requireFree(id, words[jobAt(id) + Job.Holder]);
      Atomics.add(words, Total.Unseen, MAX_ATTEMPTS - words[jobAt(id) + Job.Attempt]);
    }
    for (let id = 1; id <= count; id++) {
      if (words[jobAt(id) + Job.State] === State.Open && !dead.has(id)) throw new Error(`Job ${id} was lost.`);
    }
  }

  #requireFree(id: number, holder: number): void {
    if (Atomics.load(this.#words, jobAt(id) + Job.State) === State.Acknowledged) {
      throw new Error(`Job ${id} was repeated after its ack.`);
    }
    if (holder !== 0 && !this.get(holder, Seat.Doomed)) throw takenFromLiving(id);
  }
}

const jobAt = (id: number): number => Total.Words + id * Job.Words;
const seatAt = (seat: number): number => jobAt(MAX_JOBS + 1) + seat * Seat.Words;
const takenFromLiving = (id: number): Error => new Error(`Job ${id} was repeated while a living worker had it.`);
