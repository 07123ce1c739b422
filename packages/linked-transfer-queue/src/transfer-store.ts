/*
 * A waiting transfer's element is in the list like any other, and its waiter holds the element's key. Waiters are
 * therefore in the order of their elements.
 *
 * Whoever removes such an element must first match the waiter. Its owner withdraws by the same compare-exchange,
 * without the lock, so exactly one of them wins. An element whose waiter is decided or refused no longer counts: a
 * removal drops it, and a look at the store sweeps first if there may be one.
 */
import {
  End,
  Header,
  LinkedStore,
  Side,
  type RecordBuffer,
  type WaitQueues,
} from "@threadq/shared-memory-core/internal";

/** Set by a transfer that has withdrawn. */
const WITHDRAWALS = Header.Own;

export class TransferStore extends LinkedStore {
  /** Set by the policy, which creates the wait queues after the store. */
  waiters!: WaitQueues;
  private statusSwept = 0;

  override count(): number {
    this.dropWithdrawn();
    return super.count();
  }

  override seek(key: number, end: End): number {
    this.dropWithdrawn();
    return super.seek(key, end);
  }

  override remove(records: RecordBuffer, max: number, end: End): void {
    if (this.waiters.cursor(Side.Put) === 0) return super.remove(records, max, end);
    // A withdrawn element must not be the reason for a refusal.
    if (records.target !== undefined) this.dropWithdrawn();
    // Decoding can fail and a match cannot be undone, so these elements leave as records.
    records.reader = records.batch = undefined;
    while (records.count < max && this.knownElements() > 0) {
      const cell = this.head(End.First);
      if (!this.heap.suits(cell, records)) return;
      // Copying can fail too, so a trial copy makes the room first.
      this.heap.read(cell, records);
      if (this.claim(cell)) super.remove(records, 1, end);
      else this.drop(cell);
    }
  }

  override discardFrom(cell: number, end: End, max: number, judge: (cell: number) => boolean | undefined): number {
    let claimed = 0;
    super.discardFrom(cell, end, Infinity, (at) => {
      const verdict = claimed < max ? judge(at) : undefined;
      if (verdict && this.claim(at)) claimed++;
      return verdict;
    });
    return claimed;
  }

  /** Inserts the only record, leaving it unread, and returns its key. There must be memory. */
  append(records: RecordBuffer): number {
    const { read } = records;
    this.lookForRoom(1);
    this.insert(records, End.Last);
    records.read = read;
    records.count = 1;
    return this.keyOf(this.head(End.Last));
  }

  /** With no lock. */
  noteWithdrawal(): void {
    Atomics.store(this.region.words, WITHDRAWALS, 1);
  }

  mayHoldWithdrawn(): boolean {
    return Atomics.load(this.region.words, WITHDRAWALS) !== 0 || this.waiters.status() !== this.statusSwept;
  }

  /** Removes the element with this key, if it is still there. */
  dropKey(key: number): void {
    const cell = this.list.seek(key, End.First);
    if (cell !== 0 && this.keyOf(cell) === key) this.drop(cell);
  }

  private drop(cell: number): void {
    super.discardFrom(cell, End.First, 1, () => true);
  }

  /** Completes the transfer of a cell that is about to leave, if it has one. False if that was withdrawn. */
  private claim(cell: number): boolean {
    const { waiters } = this;
    const firstKey = this.keyOf(this.head(End.First));
    while (waiters.cursor(Side.Put) !== 0 && waiters.keyOf(waiters.cursor(Side.Put)) < firstKey)
      waiters.advance(Side.Put);
    const key = this.keyOf(cell);
    let waiter = waiters.cursor(Side.Put);
    while (waiter !== 0 && waiters.keyOf(waiter) < key) waiter = waiters.next(waiter);
    return waiter === 0 || waiters.keyOf(waiter) !== key || waiters.match(waiter); // commit
  }

  private dropWithdrawn(): void {
    if (!this.mayHoldWithdrawn()) return;
    Atomics.store(this.region.words, WITHDRAWALS, 0);
    this.statusSwept = this.waiters.status();
    this.waiters.sweep();
  }
}
