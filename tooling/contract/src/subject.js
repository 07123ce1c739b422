/**
 * What varies between implementations. Everything else is the contract.
 *
 * @typedef {object} Subject
 * @property {Function} type The class.
 * @property {string[]} [interfaces] What it implements besides Queue: "Deque", "DirectDeque", "BlockingQueue",
 *   "BlockingDeque" or "TransferQueue". Each brings the suites of the interfaces that it extends.
 * @property {"fifo" | "priority" | "delay"} [order] "fifo" by default.
 * @property {"unbounded" | "optional" | "required" | "zero"} [capacity] "unbounded" by default.
 * @property {string | URL} [module] A shared class's built ES module, which other threads load. Leave it out for a
 *   one-thread class.
 * @property {object} [options] Cloneable options for every queue, such as `{ fair: true }`.
 */

const PARENTS = {
  Deque: [],
  DirectDeque: ["Deque"],
  BlockingQueue: [],
  BlockingDeque: ["BlockingQueue", "Deque"],
  TransferQueue: ["BlockingQueue"],
};

const ROOMY = 1024;

/** Adds to a subject the facts and factories that the suites use. */
export function prepare(subject) {
  const { type, order = "fifo", capacity = "unbounded", options = {} } = subject;
  const interfaces = new Set((subject.interfaces ?? []).flatMap((name) => [name, ...PARENTS[name]]));
  const shared = subject.module !== undefined;
  const base = { ...(capacity === "required" && { capacity: ROOMY }), ...options };
  // Under these every value has the same rank, so a shared priority queue takes anything, first in, first out.
  const unranked = order !== "priority" ? {} : shared ? { priority: () => 0 } : { compare: () => 0 };
  const ordered = order === "fifo";
  const bounded = capacity === "optional" || capacity === "required";
  const create = (extra) => new type({ ...base, ...extra });
  // Bundlers prefix the name of a class that refers to itself.
  const name = type.name.replace(/^_/, "");
  const module = shared ? String(subject.module) : undefined;

  return {
    type,
    order,
    capacity,
    options,
    shared,
    ordered,
    bounded,
    name,
    module,
    title: options.fair ? `fair ${name}` : name,
    stores: capacity !== "zero",
    /** Whether an insertion can find the queue full. */
    fills: capacity !== "unbounded",
    is: (name) => interfaces.has(name),
    /** The subject as plain data, for {@link load} in another thread or process. */
    portable: { name, module, order, capacity, options, interfaces: [...interfaces] },
    /** A queue in which ascending numbers leave in the order of insertion. */
    create,
    /** A queue in which an insertion must wait. It holds `residents`. */
    createFull: () => (bounded ? create({ capacity: 1, items: [0] }) : create()),
    residents: bounded ? [0] : [],
    /** A second attachment to a queue made by `create`, as another thread would get it. */
    reopen: (queue) => type.attach(structuredClone(queue.share())),
    /** A queue that accepts values of any kind. */
    createAny: (extra) => new type({ ...base, ...unranked, ...extra }),
    /** Opens a queue made by `createAny`. */
    attachAny: (handle, extra) => type.attach(handle, { ...unranked, ...extra }),
    /** Makes a traversal of numbers comparable: it is sorted if the class promises no order. */
    seen: (elements) => (ordered ? [...elements] : ascending(elements)),
  };
}

/** Rebuilds a prepared subject from its `portable` form. */
export async function load(portable) {
  return prepare({ ...portable, type: (await import(portable.module))[portable.name] });
}

/** The memory behind a shared queue: the buffers in its handle. */
export function buffersOf(queue) {
  return Object.values(queue.share()).filter((value) => value instanceof SharedArrayBuffer);
}

/** The queue's own buffer. A handle's other memory is of fixed size and serves many queues. */
export const bufferOf = (queue) => buffersOf(queue).find((buffer) => buffer.growable);

export const bytesOf = (queue) => bufferOf(queue).byteLength;

/** Moves the ends of an empty queue `steps` slots on, so that a ring wraps during the test. */
export function rotate(queue, steps) {
  for (let i = 0; i < steps; i++) {
    queue.add(i);
    queue.remove();
  }
  return queue;
}

/** The states in which a suite meets an empty queue, as `[title, make]`. `make(items)` holds up to 16 elements. */
export function layouts(subject) {
  const filled = (empty) => (items) => {
    const queue = empty();
    for (const item of items ?? []) queue.add(item);
    return queue;
  };
  return [
    ["new", filled(() => subject.create())],
    ["rotated", filled(() => rotate(subject.create(subject.bounded ? { capacity: 16 } : {}), 14))],
  ];
}

export const range = (length, from = 0) => Array.from({ length }, (_, i) => from + i);

export const ascending = (numbers) => [...numbers].sort((a, b) => a - b);

/** Seeds the property tests. */
export const SEED = Number(process.env.SEED ?? 20_240_229);
