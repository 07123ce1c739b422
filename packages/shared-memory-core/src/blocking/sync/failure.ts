/*
 * The cause of a queue's failure. It has a small buffer of its own, so that failing needs no lock and no free memory.
 *
 * Each thread that fails the queue writes its cause to a stretch that it has reserved, and then tries to make it the
 * first. One that dies halfway wastes only that stretch.
 */
import { clock, QueueFailedError } from "@threadq/blocking-api";
import { aboutQueue } from "@threadq/queue-api";
import { encodeNote, readNote, writeNote } from "../../memory/notes.js";

const enum Word {
  /** Where the first cause is, or 0. */
  First = 0,
  /** The words that have been reserved. */
  Reserved = 1,
  Notes = 2,
}

export const FAILURE_BYTES = 8 * 1024;
/** How long a thread that found no room waits for those that took it. */
const WAIT_MS = 100;

/** Records `cause`, unless there is one. */
export function recordFailure(buffer: SharedArrayBuffer, cause: unknown): void {
  const words = new Int32Array(buffer);
  const isRecorded = (): boolean => Atomics.load(words, Word.First) !== 0;
  if (isRecorded()) return;
  const note = encodeNote(cause);
  const size = 1 + Math.ceil(note.length / 4);
  const at = Word.Notes + (Atomics.add(words, Word.Reserved, size) >>> 0);
  if (at + size > words.length) {
    for (const deadline = clock.now() + WAIT_MS; !isRecorded() && clock.now() < deadline;);
    return;
  }
  writeNote(words, at, note);
  Atomics.compareExchange(words, Word.First, 0, at); // commit
}

export function failureOf(buffer: SharedArrayBuffer, name: string | undefined): QueueFailedError {
  const words = new Int32Array(buffer);
  const at = Atomics.load(words, Word.First);
  const cause = at === 0 ? undefined : readNote(words, at);
  const text = (cause as { message?: unknown } | undefined)?.message ?? cause;
  const reason = typeof text === "string" ? ` (${text.slice(0, 200)})` : "";
  return new QueueFailedError(aboutQueue(name, `The queue has failed${reason}. This error's cause is the reason.`), {
    cause,
  });
}
