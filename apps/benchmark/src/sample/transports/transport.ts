import type { MessagePort } from "node:worker_threads";
import type { Cargo } from "../cargo.js";
import type { Tally } from "../delivery.js";

/** What a thread needs to reach a transport. It travels in `workerData`. */
export interface End {
  port?: MessagePort;
  handles?: object[];
  ring?: SharedArrayBuffer;
}

/** Sends the elements whose ids are `from` up to, but without, `to`. */
export type Send = (from: number, to: number) => void | Promise<void>;

/** Hands elements to the tally until it has `count`. */
export type Receive = (tally: Tally, count: number) => void | Promise<void>;

export interface Transport {
  /** Whether one producer's elements reach one consumer in order. */
  ordered: boolean;
  /** Makes the producer's and the consumer's end for each of `pairs` pairs of threads. */
  open(pairs: number): [End, End][];
  sender(end: End, cargo: Cargo): Send;
  receiver(end: End): Receive;
}

/** The ends of a transport that all threads share. */
export function sharedBy(pairs: number, end: End): [End, End][] {
  return Array.from({ length: pairs }, () => [end, end]);
}

export function makeBatch(cargo: Cargo, from: number, to: number): unknown[] {
  const batch: unknown[] = [];
  for (let id = from; id < to; id++) batch.push(cargo.make(id));
  return batch;
}
