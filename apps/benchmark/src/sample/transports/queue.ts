import type { Cargo } from "../cargo.js";
import { type AnyQueue, factory, isHeap, isLockFree, load, type SharedName } from "../classes.js";
import { BATCH, CAPACITY, type Route } from "../job.js";
import { backOff } from "../sleep.js";
import { makeBatch, type Receive, type Send, sharedBy, type Transport } from "./transport.js";

type QueueRoute = Route & { via: "queue" };

/** The plain way to insert into a class and to wait for its next element. */
interface SingleCalls {
  put(element: unknown): unknown;
  take(): unknown;
}

export function singleCalls(name: SharedName, queue: AnyQueue): SingleCalls {
  if (!isLockFree(name)) return queue;
  return {
    put: (element) => queue.offer(element),
    take() {
      for (let misses = 1; ; misses++) {
        const element = queue.poll();
        if (element !== undefined) return element;
        backOff(misses);
      }
    },
  };
}

function sender({ queue: name, calls }: QueueRoute, queue: AnyQueue, cargo: Cargo): Send {
  if (calls === "batch") {
    return (from, to) => {
      for (let id = from; id < to; id += BATCH) queue.putAll(makeBatch(cargo, id, Math.min(to, id + BATCH)));
    };
  }
  if (calls === "async") {
    return async (from, to) => {
      for (let id = from; id < to; id++) await queue.putAsync(cargo.make(id));
    };
  }
  const single = singleCalls(name, queue);
  return (from, to) => {
    for (let id = from; id < to; id++) single.put(cargo.make(id));
  };
}

function receiver({ queue: name, calls }: QueueRoute, queue: AnyQueue): Receive {
  if (calls === "batch") {
    return (tally, count) => {
      while (tally.count < count) {
        for (const element of queue.takeMany(Math.min(BATCH, count - tally.count))) tally.accept(element);
      }
    };
  }
  if (calls === "async") {
    return async (tally, count) => {
      while (tally.count < count) tally.accept(await queue.takeAsync());
    };
  }
  if (calls === "consumeAsync") {
    return async (tally, count) => {
      for await (const element of queue.consumeAsync()) {
        tally.accept(element);
        if (tally.count === count) break;
      }
    };
  }
  const single = singleCalls(name, queue);
  return (tally, count) => {
    while (tally.count < count) tally.accept(single.take());
  };
}

/** One queue that all threads share. */
export async function queueTransport(route: QueueRoute): Promise<Transport> {
  const Class = await load(route.queue);
  const create = await factory(route.queue, route.fair ? { fair: true } : undefined);
  return {
    ordered: !isHeap(route.queue),
    open: (pairs) => sharedBy(pairs, { handles: [create(CAPACITY).share()] }),
    sender: (end, cargo) => sender(route, Class.attach(end.handles![0]), cargo),
    receiver: (end) => receiver(route, Class.attach(end.handles![0])),
  };
}

/** Queues of several classes, used in rotation by one pair of threads, so that the code they share sees them all. */
export async function rotatingTransport({ queues: names }: Route & { via: "queues" }): Promise<Transport> {
  const classes = await Promise.all(names.map(load));
  const factories = await Promise.all(names.map((name) => factory(name)));
  const attach = (handles: object[]): SingleCalls[] =>
    handles.map((handle, i) => singleCalls(names[i], classes[i].attach(handle)));
  return {
    ordered: true,
    open: (pairs) => sharedBy(pairs, { handles: factories.map((create) => create(CAPACITY).share()) }),
    sender(end, cargo) {
      const queues = attach(end.handles!);
      return (from, to) => {
        for (let id = from; id < to; id++) queues[id % queues.length].put(cargo.make(id));
      };
    },
    receiver(end) {
      const queues = attach(end.handles!);
      return (tally, count) => {
        while (tally.count < count) tally.accept(queues[tally.count % queues.length].take());
      };
    },
  };
}
