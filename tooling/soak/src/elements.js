// Elements of mixed kinds and sizes, each a function of its id, so that any thread can tell a damaged one.
import { hash } from "./random.js";

/** Tells the surviving consumer to stop. No producer has this id. */
export const STOP = 0;

const LARGEST = 24 * 1024;
const OFFSETS = 4096;

// Payloads are slices of these, which leaves a thread most of its time to die inside the queue's code.
const noise = new Uint8Array(new Uint32Array((LARGEST + OFFSETS) / 4).map((_, i) => hash(i)).buffer);
const text = Buffer.from(noise).toString("base64", 0, 2 * OFFSETS);

export function elementOf(id) {
  const bits = hash(id);
  const [kind, offset, size] = [bits % 16, (bits >>> 4) % OFFSETS, bits >>> 16];
  if (id === STOP || kind < 4) return id;
  if (kind < 10) return `${id} ${text.slice(offset, offset + (size % 200))}`;
  return { id, bytes: noise.subarray(offset, offset + (size % (kind < 14 ? 1024 : LARGEST))) };
}

/** Any other object counts as `STOP`, which is due at once. */
function idOf(element) {
  return typeof element === "object" ? (element.id ?? STOP) : parseInt(element);
}

/** The id of an element that came out of a queue. Throws unless every byte is as it went in. */
export function verify(element) {
  const id = idOf(element);
  const sent = elementOf(id);
  const intact =
    typeof sent === "object" ? element.bytes && Buffer.compare(element.bytes, sent.bytes) === 0 : element === sent;
  if (!intact) throw new Error(`Element ${id} is corrupted.`);
  return id;
}

/** `STOP` goes first, which leaves elements behind for a check of their order. */
export const priorityOf = (id) => (id === STOP ? -1 : hash(~id) % 64);

/** The options that cannot cross threads, by name. */
export const FUNCTIONS = {
  none: {},
  priority: { priority: (element) => priorityOf(idOf(element)) },
  compare: { compare: (a, b) => priorityOf(idOf(a)) - priorityOf(idOf(b)) },
  delay: { delay: (element) => (priorityOf(idOf(element)) < 48 ? 0 : 0.5) },
};
