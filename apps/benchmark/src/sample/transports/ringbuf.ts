import { RingBuffer } from "ringbuf.js";
import { BATCH, CAPACITY, type Route } from "../job.js";
import { backOff } from "../sleep.js";
import { sharedBy, type Transport } from "./transport.js";

type Elements = Int32Array | Uint8Array;

function pushAll(ring: RingBuffer, elements: Elements, length: number): void {
  for (let done = 0, misses = 0; done < length;) {
    const pushed = ring.push(elements, length - done, done);
    done += pushed;
    backOff((misses = pushed ? 0 : misses + 1));
  }
}

function popSome(ring: RingBuffer, elements: Elements, length: number, offset: number): number {
  for (let misses = 1; ; misses++) {
    const popped = ring.pop(elements, length, offset);
    if (popped > 0) return popped;
    backOff(misses);
  }
}

/** Integers, through arrays that are allocated once. */
function integerTransport(batch: number): Transport {
  // `push` copies a whole array with `set`, which costs more for one element than its loop does. A spare slot avoids
  // it.
  const scratch = new Int32Array(Math.max(2, batch));
  return {
    ordered: true,
    open: (pairs) => sharedBy(pairs, { ring: RingBuffer.getStorageForCapacity(CAPACITY, Int32Array) }),
    sender(end, cargo) {
      const ring = new RingBuffer(end.ring!, Int32Array);
      return (from, to) => {
        for (let id = from; id < to; id += batch) {
          const length = Math.min(batch, to - id);
          for (let i = 0; i < length; i++) scratch[i] = cargo.make(id + i) as number;
          pushAll(ring, scratch, length);
        }
      };
    },
    receiver(end) {
      const ring = new RingBuffer(end.ring!, Int32Array);
      return (tally, count) => {
        while (tally.count < count) {
          const length = popSome(ring, scratch, batch, 0);
          for (let i = 0; i < length; i++) tally.accept(scratch[i]);
        }
      };
    },
  };
}

/** The ring holds only numbers, so this adds what a user would: UTF-8 behind a length byte, and JSON for objects. */
function textTransport(json: boolean): Transport {
  const frame = Buffer.alloc(256);
  const popAll = (ring: RingBuffer, length: number): void => {
    for (let done = 0; done < length;) done += popSome(ring, frame, length - done, done);
  };
  return {
    ordered: true,
    open: (pairs) => sharedBy(pairs, { ring: RingBuffer.getStorageForCapacity(CAPACITY * 128, Uint8Array) }),
    sender(end, cargo) {
      const ring = new RingBuffer(end.ring!, Uint8Array);
      return (from, to) => {
        for (let id = from; id < to; id++) {
          const element = cargo.make(id);
          frame[0] = frame.write(json ? JSON.stringify(element) : (element as string), 1);
          pushAll(ring, frame, frame[0] + 1);
        }
      };
    },
    receiver(end) {
      const ring = new RingBuffer(end.ring!, Uint8Array);
      return (tally, count) => {
        while (tally.count < count) {
          popAll(ring, 1);
          const length = frame[0];
          popAll(ring, length);
          const text = frame.toString("utf8", 0, length);
          tally.accept(json ? JSON.parse(text) : text);
        }
      };
    },
  };
}

/** ringbuf.js, which serves one producer and one consumer and cannot wait. */
export function ringbufTransport({ calls }: Route & { via: "ringbuf" }): Transport {
  if (calls === "text" || calls === "json") return textTransport(calls === "json");
  return integerTransport(calls === "batch" ? BATCH : 1);
}
