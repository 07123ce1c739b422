import type { Queue } from "@threadq/queue-api";
import type { QueueHandle } from "@threadq/shared-memory-core";
import type { AnyQueue, Options, QueueClass } from "./any-queue.js";

/** What a class can implement besides `Queue`. */
export type InterfaceName =
  "Deque" | "DirectDeque" | "BlockingQueue" | "BlockingDeque" | "TransferQueue" | "ReliableChannel";

/** What varies between implementations. Everything else is the contract. */
export interface Subject {
  /** The class. */
  type: new (...args: never[]) => Queue<unknown>;
  /** Each brings the suites of the interfaces that it extends. */
  interfaces?: InterfaceName[];
  /** "fifo" by default. */
  order?: "fifo" | "priority" | "delay";
  /** "unbounded" by default. */
  capacity?: "unbounded" | "optional" | "required" | "zero";
  /** A shared class's built ES module, which other threads load. Leave it out for a one-thread class. */
  module?: string | URL;
  /** Cloneable options for every queue, such as `{ fair: true }`. */
  options?: Pick<Options, "capacity" | "fair" | "maxBytes">;
}

/** A subject as plain data, for {@link load} in another thread or process. */
export interface PortableSubject extends Required<Omit<Subject, "type" | "module">> {
  /** The name of the class, under which `module` exports it. */
  name: string;
  module: string | undefined;
}

/** A subject with the facts and factories that the suites use. */
export interface PreparedSubject extends Omit<PortableSubject, "interfaces"> {
  type: QueueClass;
  title: string;
  shared: boolean;
  /** Whether elements leave, and are traversed, in the order of insertion. */
  ordered: boolean;
  /** Whether the class takes a capacity. */
  bounded: boolean;
  /** Whether it holds elements, as a queue of capacity zero does not. */
  stores: boolean;
  /** Whether an insertion can find the queue full. */
  fills: boolean;
  /** Whether it has `offerEvicting`. A queue that lends does not, since it may be full of leases alone. */
  evicts: boolean;
  is(name: InterfaceName): boolean;
  portable: PortableSubject;
  /** A queue in which ascending numbers leave in the order of insertion. */
  create(extra?: Options): AnyQueue;
  /** A queue in which an insertion must wait. It holds `residents`. */
  createFull(): AnyQueue;
  residents: number[];
  /** A second attachment to a queue made by `create`, as another thread would get it. */
  reopen(queue: AnyQueue): AnyQueue;
  /** A queue that accepts values of any kind. */
  createAny<E = unknown>(extra?: Options<NoInfer<E>>): AnyQueue<E>;
  /** Opens a queue made by `createAny`. */
  attachAny<E>(handle: QueueHandle<E>, extra?: Options<NoInfer<E>>): AnyQueue<E>;
  /** Makes a traversal of numbers comparable: it is sorted if the class promises no order. */
  seen(elements: Iterable<number>): number[];
}

/** Returns a queue that holds `items` and has room for 16 elements in all. */
export type MakeQueue = (items?: number[]) => AnyQueue;

const PARENTS: Record<InterfaceName, InterfaceName[]> = {
  Deque: [],
  DirectDeque: ["Deque"],
  BlockingQueue: [],
  BlockingDeque: ["BlockingQueue", "Deque"],
  TransferQueue: ["BlockingQueue"],
  ReliableChannel: [],
};

const ROOMY = 1024;

/** Adds to a subject the facts and factories that the suites use. */
export function prepare(subject: Subject): PreparedSubject {
  const type = subject.type as QueueClass;
  const { order = "fifo", capacity = "unbounded", options = {} } = subject;
  const interfaces = new Set((subject.interfaces ?? []).flatMap((name) => [name, ...PARENTS[name]]));
  const shared = subject.module !== undefined;
  const base = { ...(capacity === "required" && { capacity: ROOMY }), ...options };
  // Under these every value has the same rank, so a shared priority queue takes anything, first in, first out.
  const unranked = order !== "priority" ? {} : shared ? { priority: () => 0 } : { compare: () => 0 };
  const ordered = order === "fifo";
  const bounded = capacity === "optional" || capacity === "required";
  const create = (extra?: Options): AnyQueue => new type({ ...base, ...extra });
  const { name } = type;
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
    fills: capacity !== "unbounded",
    evicts: bounded && !("takeLease" in type.prototype),
    is: (name) => interfaces.has(name),
    portable: { name, module, order, capacity, options, interfaces: [...interfaces] },
    create,
    createFull: () => (bounded ? create({ capacity: 1, items: [0] }) : create()),
    residents: bounded ? [0] : [],
    reopen: (queue) => type.attach(structuredClone(queue.share())),
    createAny: (extra) => new type({ ...base, ...unranked, ...extra }),
    attachAny: (handle, extra) => type.attach(handle, { ...unranked, ...extra }),
    seen: (elements) => (ordered ? [...elements] : ascending(elements)),
  };
}

/** Rebuilds a prepared subject from its `portable` form. */
export async function load(portable: PortableSubject): Promise<PreparedSubject> {
  return prepare({ ...portable, type: (await import(portable.module!))[portable.name] });
}

interface Shareable {
  share(): object;
}

/** The memory behind a shared queue: the buffers in its handle. */
export function buffersOf(queue: Shareable): SharedArrayBuffer[] {
  return Object.values(queue.share()).filter((value) => value instanceof SharedArrayBuffer);
}

/** The queue's own buffer. A handle's other memory serves many queues. */
export const bufferOf = (queue: Shareable): SharedArrayBuffer =>
  (queue.share() as { buffer: SharedArrayBuffer }).buffer;

export const bytesOf = (queue: Shareable): number => bufferOf(queue).byteLength;

/** Moves the ends of an empty queue `steps` slots on, so that a ring wraps during the test. */
export function rotate(queue: AnyQueue, steps: number): AnyQueue {
  for (let i = 0; i < steps; i++) {
    queue.add(i);
    queue.remove();
  }
  return queue;
}

/** The states in which a suite meets an empty queue. */
export function layouts(subject: PreparedSubject): [title: string, make: MakeQueue][] {
  const filled =
    (empty: () => AnyQueue): MakeQueue =>
    (items) => {
      const queue = empty();
      for (const item of items ?? []) queue.add(item);
      return queue;
    };
  return [
    ["new", filled(() => subject.create())],
    ["rotated", filled(() => rotate(subject.create(subject.bounded ? { capacity: 16 } : {}), 14))],
  ];
}

export const range = (length: number, from = 0): number[] => Array.from({ length }, (_, i) => from + i);

export const ascending = (numbers: Iterable<number>): number[] => [...numbers].sort((a, b) => a - b);

/** Seeds the property tests. */
export const SEED = Number(process.env.SEED ?? 20_240_229);
