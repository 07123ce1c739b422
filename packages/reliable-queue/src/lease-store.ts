/*
 * Three lists of nodes under one lock: the queued elements, the leased ones and the dead letters. An element keeps its
 * node for life, so a lease copies it once, as a take does, and giving it back needs no memory.
 *
 *   Queued ── leased to a thread ─┬─ Queued again, at the head
 *                                 ├─ DeadLetter
 *                                 └─ Acknowledged
 *
 * A node's `Holder` word says which list it belongs in, and each of these changes commits with one write to that word.
 * The move between lists follows. `Moving` names the node from before the commit until the move is over, so that a repair
 * finds it even when it is in no list, and finishes the move.
 *
 * Every death begins a recovery epoch. The first look at the store in an epoch takes back the leases of dead threads. It
 * need not wake anyone, since a new epoch makes every waiter look again.
 */
import {
  Area,
  Cell,
  End,
  Header,
  LinkedNodes,
  LinkedStore,
  payloadCost,
  type Marker,
  type RecordBuffer,
} from "@threadq/shared-memory-core/internal";

const enum Word {
  MaxAttempts = Header.Own,
  LeasedList = Area.PutState + 8,
  /** A cell, or 0. */
  Moving = Area.PutState + 16,
  /** This and `DeadLetters` are derived counts. */
  Leased = Area.PutState + 17,
  /** The last epoch in which the leases of the dead were taken back. */
  Epoch = Area.PutState + 18,
  DeadLetterList = Area.ColdState,
  DeadLetters = Area.ColdState + 8,
}

/** Word offsets from a cell. */
const enum Field {
  Holder = -4,
  /** How often the element has been leased. */
  Attempts = -3,
  /** A dead letter needs no key, and has a second cell there for its reason. */
  Reason = Cell.Key,
}

/** Any greater value is the id of the thread that has the lease. */
const enum Holder {
  Acknowledged = -2,
  DeadLetter = -1,
  Queued = 0,
}

/** A reason that is stored as an integer. Any other is a note. */
export const enum Cause {
  HolderEnded,
  NoMemory,
}

/** A thread's claim on a leased element. The store sets `cell` to 0 in the step that settles it. */
export interface Loan {
  cell: number;
}

const GREATEST_ATTEMPTS = 2 ** 31 - 1;

export class LeaseStore extends LinkedStore {
  /** A job lies between a worker's calls. */
  override readonly expectsRuns = false;
  private readonly leases = new LinkedNodes(this.region, this.heap, Word.LeasedList);
  private readonly letters = new LinkedNodes(this.region, this.heap, Word.DeadLetterList);

  get maxAttempts(): number {
    return this.region.words[Word.MaxAttempts];
  }

  /** Only before the queue is shared. */
  set maxAttempts(count: number) {
    this.region.words[Word.MaxAttempts] = Math.min(count, GREATEST_ATTEMPTS);
  }

  /** The number of leases that are out. With no lock it is a hint. */
  leased(): number {
    return Atomics.load(this.region.words, Word.Leased);
  }

  /** With no lock it is a hint. */
  deadLetters(): number {
    return Atomics.load(this.region.words, Word.DeadLetters);
  }

  /** Whether nothing is queued or leased. */
  isIdle(): boolean {
    return !this.expectsReturns() && this.list.at(End.First) === 0;
  }

  override expectsReturns(): boolean {
    return this.region.words[Word.Leased] > 0;
  }

  override knownRoom(): number {
    return super.knownRoom() - this.region.words[Word.Leased];
  }

  override lookForRoom(wanted: number): void {
    this.reclaim();
    super.lookForRoom(wanted);
  }

  override lookForElements(wanted: number): void {
    this.reclaim();
    super.lookForElements(wanted);
  }

  override count(): number {
    this.reclaim();
    return super.count();
  }

  override seek(key: number, end: End): number {
    this.reclaim();
    return super.seek(key, end);
  }

  /** Leases up to `max` of the known elements to this thread. The two numbers of each record are its cell and attempt. */
  lend(records: RecordBuffer, max: number): void {
    const w = this.region.words;
    const { ranks } = records;
    for (let left = Math.min(max, this.knownElements()); left > 0; left--) {
      const cell = this.list.at(End.First);
      const write = this.heap.read(cell, records);
      w[Word.Moving] = cell;
      w[cell + Field.Holder] = this.memory.registry.self; // commit
      ranks[records.ranked++] = cell;
      ranks[records.ranked++] = ++w[cell + Field.Attempts];
      records.write = write;
      records.count++;
      w[Area.Removals]++;
      this.list.unlink(cell);
      this.place(cell);
    }
  }

  acknowledge(loan: Loan): void {
    const { cell } = loan;
    this.settle(loan, Holder.Acknowledged);
    this.list.free(cell);
  }

  /** Puts the element back at the head. */
  requeue(loan: Loan): void {
    this.settle(loan, Holder.Queued);
  }

  /** Makes the element a dead letter. Its reason is the first record of `reason`, if there is memory for that. */
  reject(loan: Loan, reason: RecordBuffer): void {
    const { heap } = this;
    const words = payloadCost(reason.words[reason.read]);
    if (heap.has(words) || heap.replenish(words)) heap.fill(loan.cell + Field.Reason, reason);
    else this.setCause(loan.cell, Cause.NoMemory);
    this.settle(loan, Holder.DeadLetter);
  }

  /** Removes up to `max` dead letters, oldest first. Each adds a record to both buffers, and a number to `attempts`. */
  drainDeadLetters(max: number, values: RecordBuffer, reasons: RecordBuffer, attempts: number[]): void {
    const { heap, letters } = this;
    const w = this.region.words;
    this.reclaim();
    // Copying can fail, so nothing is removed until all is copied.
    for (let cell = letters.at(End.First); cell !== 0 && attempts.length < max; cell = letters.next(cell, End.First)) {
      heap.copy(cell, values);
      heap.copy(cell + Field.Reason, reasons);
      attempts.push(w[cell + Field.Attempts]);
    }
    for (let left = attempts.length; left > 0; left--) {
      const cell = letters.at(End.First);
      letters.unlink(cell);
      w[Word.DeadLetters]--;
      heap.freePayload(cell + Field.Reason);
      letters.free(cell);
    }
  }

  /** With no lock: whether a thread may have died since the last `reclaim`. */
  mayHaveOrphans(): boolean {
    return this.memory.registry.epoch() !== Atomics.load(this.region.words, Word.Epoch);
  }

  /** Takes back the leases of dead threads, unless that was done in this epoch. */
  reclaim(): void {
    const epoch = this.memory.registry.epoch();
    if (epoch !== this.region.words[Word.Epoch]) this.reclaimIn(epoch);
  }

  override repair(): number {
    const w = this.region.words;
    const lists = [this.list, this.leases, this.letters];
    const cell = w[Word.Moving];
    if (cell !== 0) {
      for (const list of lists) list.repair();
      const found = lists.find((list) => cellsOf(list).includes(cell));
      if (found !== this.listFor(cell)) {
        found?.unlink(cell);
        this.place(cell);
      }
      w[Word.Moving] = 0;
    }
    w[Word.Leased] = this.leases.repair();
    w[Word.DeadLetters] = this.letters.repair();
    return super.repair();
  }

  override mark(marker: Marker): void {
    super.mark(marker);
    this.leases.mark(marker);
    this.letters.mark(marker);
    for (const cell of cellsOf(this.letters)) marker.payload(cell + Field.Reason);
  }

  protected override link(length: number, value: number, end: End): void {
    const w = this.region.words;
    const cell = this.list.create(length, value, end);
    w[cell + Field.Holder] = Holder.Queued;
    w[cell + Field.Attempts] = 0;
    this.list.link(cell, end);
  }

  private reclaimIn(epoch: number): void {
    const w = this.region.words;
    const orphans = cellsOf(this.leases).filter((cell) => this.memory.registry.isDead(w[cell + Field.Holder]));
    const returning: number[] = [];
    for (const cell of orphans) {
      if (w[cell + Field.Attempts] < this.maxAttempts) returning.push(cell);
      else {
        this.setCause(cell, Cause.HolderEnded);
        this.settle({ cell }, Holder.DeadLetter);
      }
    }
    // Each goes in front of the last, so that they keep their order.
    for (const cell of returning.reverse()) this.requeue({ cell });
    w[Word.Epoch] = epoch;
  }

  private setCause(cell: number, cause: Cause): void {
    const w = this.region.words;
    w[cell + Field.Reason + Cell.Length] = 0;
    w[cell + Field.Reason + Cell.Value] = cause;
  }

  private settle(loan: Loan, holder: Holder): void {
    const w = this.region.words;
    const { cell } = loan;
    // First, since a loan that outlived its commit could free a node twice.
    loan.cell = 0;
    w[Word.Moving] = cell;
    w[cell + Field.Holder] = holder; // commit
    this.leases.unlink(cell);
    w[Word.Leased]--;
    this.place(cell);
  }

  /** Ends the move of a cell that is in no list. */
  private place(cell: number): void {
    const w = this.region.words;
    const list = this.listFor(cell);
    if (list === this.list) {
      list.assignKey(cell, End.First);
      list.link(cell, End.First);
      w[Area.Insertions]++;
    } else if (list !== undefined) {
      list.link(cell, End.Last);
      w[list === this.leases ? Word.Leased : Word.DeadLetters]++;
    }
    w[Word.Moving] = 0;
  }

  private listFor(cell: number): LinkedNodes | undefined {
    const holder: Holder = this.region.words[cell + Field.Holder];
    if (holder > Holder.Queued) return this.leases;
    return holder === Holder.Queued ? this.list : holder === Holder.DeadLetter ? this.letters : undefined;
  }
}

function cellsOf(list: LinkedNodes): number[] {
  const cells: number[] = [];
  for (let cell = list.at(End.First); cell !== 0; cell = list.next(cell, End.First)) cells.push(cell);
  return cells;
}
