/*
 * How workers ended, as they say themselves. A parent that is parked hears no exit event, but can read this.
 *
 * It is one buffer for all the threads of a process, with an entry for each thread number modulo its length. An entry
 * names its thread last, and a reader checks that name again afterwards. Pages that no thread has written take no
 * memory.
 */
import { encodeNote, readNote, writeNote } from "../memory/notes.js";

const enum Entry {
  Thread = 0,
  ExitCode = 1,
  /** The uncaught error, or a length of 0. */
  Note = 2,
  Words = 2048,
  Count = 256,
}

/** `failure` is absent after a clean end. */
export interface Ending {
  readonly failure?: { readonly cause: unknown };
}

export function endingByCode(code: number): Ending {
  if (!code) return {};
  return { failure: { cause: Object.assign(new Error(`A worker ended with exit code ${code}.`), { exitCode: code }) } };
}

/** A new buffer, where the runtime tells a worker of its own end. */
export function createEndings(): SharedArrayBuffer | undefined {
  return typeof process.on === "function" ? new SharedArrayBuffer(Entry.Count * Entry.Words * 4) : undefined;
}

/** Makes this worker write down its end, and then call `announce`. */
export function recordOwnEnding(endings: SharedArrayBuffer, thread: number, announce: () => void): void {
  let note: Uint8Array = new Uint8Array(0);
  process.on("uncaughtExceptionMonitor", (error) => {
    const isHandled = process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback?.();
    if (!isHandled) note = encodeNote(error);
  });
  process.on("exit", (code) => {
    const words = new Int32Array(endings);
    const at = (thread % Entry.Count) * Entry.Words;
    Atomics.store(words, at + Entry.Thread, 0);
    words[at + Entry.ExitCode] = code;
    writeNote(words, at + Entry.Note, note);
    Atomics.store(words, at + Entry.Thread, thread);
    announce();
  });
}

export function readEnding(words: Int32Array, thread: number): Ending | undefined {
  const at = (thread % Entry.Count) * Entry.Words;
  if (Atomics.load(words, at + Entry.Thread) !== thread) return undefined;
  let ending;
  try {
    ending =
      words[at + Entry.Note] > 0
        ? { failure: { cause: readNote(words, at + Entry.Note) } }
        : endingByCode(words[at + Entry.ExitCode]);
  } catch {
    // Another thread is overwriting the entry.
  }
  return Atomics.compareExchange(words, at + Entry.Thread, thread, thread) === thread ? ending : undefined;
}
