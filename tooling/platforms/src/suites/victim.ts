// What a worker does until it is terminated at a random moment, and what it may leave behind.
import type { AnyQueue, Options } from "@threadq/contract/any-queue";
import type { PreparedSubject } from "@threadq/contract/subject";
import type { ReliableQueue } from "@threadq/reliable-queue";

/** The words in which a victim tells how far it has got. */
export const Note = { Gate: 0, InCall: 1, Inserted: 2, Removed: 3, Words: 4 } as const;

/** The number of elements that it keeps queued. */
const BACKLOG = 4;

/** Long enough to take several blocks, so that a death can tear it. */
export const elementOf = (serial: number): Int32Array => new Int32Array(64).fill(serial);

/** Under these a priority queue is first in, first out. */
export const unranked = ({ order }: PreparedSubject): Options<Int32Array> =>
  order === "priority" ? { priority: () => 0 } : {};

export const lending = <E>(queue: AnyQueue<E>): ReliableQueue<E> => queue as unknown as ReliableQueue<E>;

/** Inserts and removes numbered elements for ever. */
export function churn(subject: PreparedSubject, queue: AnyQueue<Int32Array>, notes: Int32Array): never {
  const remove = subject.is("ReliableChannel") ? () => lending(queue).pollLease()?.ack() : () => queue.poll();
  // Atomic notes would take much of the time, and so many of the deaths.
  function note(word: number, call: () => unknown): void {
    notes[Note.InCall] = 1;
    const hadEffect = call();
    notes[Note.InCall] = 0;
    if (hadEffect) notes[word]++;
  }
  const element = elementOf(0);
  const insert = (): boolean => queue.offer(element);
  for (let round = 0; ; round++) {
    element.fill(notes[Note.Inserted]);
    note(Note.Inserted, insert);
    if (round >= BACKLOG) note(Note.Removed, remove);
  }
}
