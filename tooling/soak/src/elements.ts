// Elements of mixed kinds and sizes, each a function of its id, so that any thread can tell a damaged one.
import { isDeepStrictEqual } from "node:util";
import { hash } from "./random.js";

type Shaped = { id: number } & Record<string, unknown>;
export type Element = number | string | ArrayBufferView | Shaped;

/** Tells the surviving consumer to stop. No producer has this id. */
export const STOP = 0;

const LARGEST = 24 * 1024;
const OFFSETS = 4096;

// Payloads are slices of these, which leaves a thread most of its time to die inside the queue's code.
const noise = new Uint8Array(new Uint32Array((LARGEST + OFFSETS) / 4).map((_, i) => hash(i)).buffer);
const text = Buffer.from(noise).toString("base64", 0, 2 * OFFSETS);

const FRAMES: (new (buffer: ArrayBuffer) => ArrayBufferView)[] = [Uint8Array, Int16Array, Float32Array, Float64Array];

/** A typed array whose first four bytes are the id. */
function frameOf(id: number, offset: number, size: number): ArrayBufferView {
  const { buffer } = noise.slice(offset, offset + 8 * (1 + (size % 256)));
  new DataView(buffer).setInt32(0, id);
  return new FRAMES[offset % FRAMES.length](buffer);
}

/** The last shape has a key that varies, so threads keep meeting shapes that they have not seen. */
const SHAPES: ((id: number, word: string, size: number) => Shaped)[] = [
  (id, word, size) => ({ id, name: word, urgent: size % 2 === 0 }),
  (id, word, size) => ({ x: size / 7, y: -size, id, tags: [word, null, size] }),
  (id, word, size) => ({ id, sent: { at: new Date(size), headers: new Map([[word, BigInt(size)]]) } }),
  (id, word, size) => ({ id, [`key${size % 500}`]: `${word}é😀` }),
];

export function elementOf(id: number): Element {
  const bits = hash(id);
  const [kind, offset, size] = [bits % 16, (bits >>> 4) % OFFSETS, bits >>> 16];
  if (id === STOP || kind < 3) return id;
  if (kind < 7) return `${id} ${text.slice(offset, offset + (size % 200))}`;
  if (kind < 10) return SHAPES[offset % SHAPES.length](id, text.slice(offset, offset + (size % 20)), size);
  if (kind < 12) return frameOf(id, offset, size);
  return { id, bytes: noise.subarray(offset, offset + (size % (kind < 14 ? 1024 : LARGEST))) };
}

function idOf(element: Element): number {
  if (ArrayBuffer.isView(element)) return new DataView(element.buffer, element.byteOffset).getInt32(0);
  return typeof element === "object" ? element.id : parseInt(String(element));
}

/** The id of an element that came out of a queue. Throws unless it is exactly as it went in. */
export function verify(element: Element): number {
  const id = idOf(element);
  if (!isDeepStrictEqual(element, elementOf(id))) throw new Error(`Element ${id} is corrupted.`);
  return id;
}

/** `STOP` goes first, which leaves elements behind for a check of their order. */
export const priorityOf = (id: number): number => (id === STOP ? -1 : hash(~id) % 64);

/** The options that cannot cross threads, by name. */
export const FUNCTIONS: Record<Functions, object> = {
  none: {},
  priority: { priority: (element: Element): number => priorityOf(idOf(element)) },
  compare: { compare: (a: Element, b: Element): number => priorityOf(idOf(a)) - priorityOf(idOf(b)) },
  delay: { delay: (element: Element): number => (priorityOf(idOf(element)) < 48 ? 0 : 0.5) },
};

export type Functions = "none" | "priority" | "compare" | "delay";
