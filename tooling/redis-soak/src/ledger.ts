// Each process notes what it is about to do and what it has done in a file of its own, which outlives a kill.
import { openSync, readdirSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";

/**
 * A producer notes `offered` before a put and `accepted` after it. A consumer notes `leased` when its handler begins,
 * `done` when it ends, and `acked` if the server has confirmed that.
 */
export type Event = "offered" | "accepted" | "leased" | "done" | "acked";

export interface Entry {
  event: Event;
  /** The producer's name and the job's number there, as in `p3-17`. */
  job: string;
  attempt: number;
}

export type Note = (event: Event, job: string, attempt?: number) => void;

export function openLedger(directory: string, name: string): Note {
  const file = openSync(join(directory, name), "a");
  return (event, job, attempt = 0) => void writeSync(file, `${event} ${job} ${attempt}\n`);
}

/** The entries of each process, in its order. */
export function readLedgers(directory: string): Entry[][] {
  return readdirSync(directory).map((name) => {
    const lines = readFileSync(join(directory, name), "utf8").split("\n").slice(0, -1);
    return lines.map((line) => {
      const [event, job, attempt] = line.split(" ");
      return { event: event as Event, job, attempt: Number(attempt) };
    });
  });
}
