/* Dead letters and their reasons, to and from records. */
import { DeliveryError } from "@threadq/queue-api";
import { decodeValue, encodeNote, RecordBuffer, type Coder, type Engine } from "@threadq/shared-memory-core/internal";
import { Cause, type LeaseStore } from "./lease-store.js";

const CAUSES: Record<Cause, string> = {
  [Cause.HolderEnded]: "The thread that held the last lease ended without settling it.",
  [Cause.NoMemory]: "The reason could not be kept, since maxBytes was used up. Drain the dead letters, or raise it.",
};

/** A buffer whose only record is a copy of `reason`, or its text. */
export function packReason(reason: unknown): RecordBuffer {
  const note = encodeNote(reason);
  const records = new RecordBuffer();
  records.reach(4 + (note.length >> 2));
  records.bytes.set(note, 8);
  records.seal(note.length);
  return records;
}

function unpackReason(records: RecordBuffer): unknown {
  const { words, bytes, read } = records;
  records.skip();
  const start = (read + 2) * 4;
  if (words[read] === 0) return new Error(CAUSES[words[read + 1] as Cause]);
  return decodeValue(bytes.slice(start, start + words[read]));
}

/** Removes up to `max` dead letters. `lockMs` is as for `Engine.exclusively`. */
export function drainDeadLetters<E>(
  engine: Engine,
  coder: Coder<E>,
  max: number,
  lockMs?: number,
): { value: E; attempts: number; reason: unknown }[] {
  const values = new RecordBuffer();
  const reasons = new RecordBuffer();
  const counts: number[] = [];
  engine.exclusively(() => (engine.store as LeaseStore).drainDeadLetters(max, values, reasons, counts), lockMs);
  const lettersOf = <T>(elements: readonly T[]): { value: T; attempts: number; reason: unknown }[] =>
    elements.map((value, i) => ({ value, attempts: counts[i], reason: unpackReason(reasons) }));
  try {
    return lettersOf(coder.unpackAll(values));
  } catch (error) {
    throw error instanceof DeliveryError ? new DeliveryError(lettersOf(error.elements), error.cause) : error;
  }
}
