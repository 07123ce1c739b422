import { requireElement } from "@threadq/queue-api";
import type { Tray } from "../memory/tray.js";
import { Decoder } from "./decoder.js";
import { Encoder } from "./encoder.js";
import { equalAsCopies } from "./equality.js";
import { Limit } from "./format.js";
import type { Coder } from "./types.js";

const decoder = /* @__PURE__ */ new Decoder();

/** Taken while in use, so that a getter which calls back into a queue gets another. One that throws is dropped. */
let idleEncoder: Encoder | undefined;

/** Copies what `structuredClone` copies. Decoding runs no code of the user's, so it has no `DeliveryError`. */
export class DefaultCoder<E> implements Coder<E> {
  readonly name = undefined;
  readonly equals: (wanted: E, held: E) => boolean = equalAsCopies;

  pack(element: E, tray: Tray): void {
    if (isInt32(element)) tray.addInteger(element);
    else packEncoded(element, tray);
  }

  packMany(array: ArrayLike<E>, from: number, to: number, tray: Tray): void {
    while (from < to) {
      this.pack(array[from++], tray);
      if (tray.write >= Limit.BatchWords) return;
    }
  }

  unpack(tray: Tray): E {
    const at = tray.read;
    const length = tray.words[at];
    tray.skip();
    return (length === 0 ? tray.words[at + 1] : decoder.decode(tray, at + 2, length)) as E;
  }

  unpackRemoved(tray: Tray): E {
    return this.unpack(tray);
  }

  unpackAll(tray: Tray): E[] {
    const elements = new Array<E>(tray.count);
    for (let i = 0; i < elements.length; i++) elements[i] = this.unpack(tray);
    return elements;
  }
}

function isInt32(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value && (value !== 0 || 1 / value > 0);
}

function packEncoded(element: unknown, tray: Tray): void {
  requireElement(element);
  const encoder = idleEncoder ?? new Encoder();
  idleEncoder = undefined;
  encoder.append(element, tray);
  idleEncoder = encoder;
}
