// How each contender produces and consumes. All use ioredis, and carry the same small objects.
import { RedisBlockingQueue, RedisReliableQueue } from "@threadq/redis";
import { Redis } from "ioredis";
import type { RedisJob } from "../job.js";

export interface Load extends RedisJob {
  url: string;
  /** The queue's name, which is new for each pass. */
  name: string;
}

export interface Producer {
  put(elements: unknown[]): Promise<unknown>;
  /** Follows the last element. */
  finish?(): Promise<unknown>;
  close(): Promise<unknown>;
}

interface Contender {
  producer(load: Load): Promise<Producer>;
  /** Resolves, once it is ready, to a function that ends it. */
  consumer(load: Load, receive: (element: unknown) => void): Promise<() => Promise<unknown>>;
}

export const inParallel = (count: number, lane: () => Promise<void>): Promise<unknown> =>
  Promise.all(Array.from({ length: count }, lane));

const clientOf = (url: string, options = {}): Redis => new Redis(url, { lazyConnect: true, ...options });

function producerOf(queue: RedisBlockingQueue<unknown>): Producer {
  return {
    put: (elements) => (elements.length === 1 ? queue.putAsync(elements[0]) : queue.putAllAsync(elements)),
    finish: () => queue.closeAsync(),
    close: () => queue.disconnect(),
  };
}

const plain: Contender = {
  producer: async ({ url, name }) => producerOf(await RedisBlockingQueue.open(clientOf(url), name)),
  async consumer({ url, name, calls, batch }, receive) {
    const queue = await RedisBlockingQueue.open(clientOf(url), name);
    const lanes = inParallel(calls, async () => {
      if (batch === 1) for (let element; (element = await queue.pollAsync(Infinity));) receive(element);
      else for await (const elements of queue.consumeBatchesAsync(batch)) elements.forEach(receive);
    });
    return () => lanes.then(() => queue.disconnect());
  },
};

const leased: Contender = {
  producer: async ({ url, name }) => producerOf(await RedisReliableQueue.open(clientOf(url), name)),
  async consumer({ url, name, calls, batch }, receive) {
    const queue = await RedisReliableQueue.open(clientOf(url), name);
    const work = queue.workAsync(receive, { concurrency: calls * batch });
    return () => work.then(() => queue.disconnect());
  },
};

/** A pipeline answers only once each of its `BLPOP`s has an element, so the producer ends with one of these for each. */
const END = "";

const lists: Contender = {
  async producer({ url, name, calls, consumers }) {
    const client = clientOf(url, { enableAutoPipelining: calls > 1 });
    await client.connect();
    return {
      put: (elements) => client.rpush(name, ...elements.map((element) => JSON.stringify(element))),
      finish: () => client.rpush(name, ...Array<string>(calls * consumers).fill(END)),
      close: () => client.quit(),
    };
  },
  async consumer({ url, name, calls, batch }, receive) {
    const client = clientOf(url, { enableAutoPipelining: calls > 1 });
    await client.connect();
    const lanes = inParallel(calls, async () => {
      for (;;) {
        const texts =
          batch === 1
            ? [(await client.blpop(name, 0))![1]]
            : (await client.blmpop(0, 1, name, "LEFT", "COUNT", batch))![1];
        for (const text of texts) {
          if (text === END) return;
          receive(JSON.parse(text));
        }
      }
    });
    return () => lanes.then(() => client.quit());
  },
};

/** At its fastest: finished jobs are not kept, and concurrent additions are pipelined. */
const bullmq: Contender = {
  async producer({ url, name, calls }) {
    const { Queue } = await import("bullmq");
    const connection = new Redis(url, { enableAutoPipelining: calls > 1 });
    const queue = new Queue(name, { connection, defaultJobOptions: { removeOnComplete: true } });
    await queue.waitUntilReady();
    return {
      put: (elements) =>
        elements.length === 1
          ? queue.add("job", elements[0])
          : queue.addBulk(elements.map((data) => ({ name: "job", data }))),
      close: () => queue.close().then(() => connection.quit()),
    };
  },
  async consumer({ url, name, calls, batch }, receive) {
    const { Worker } = await import("bullmq");
    const connection = new Redis(url, { maxRetriesPerRequest: null, enableAutoPipelining: calls * batch > 1 });
    const worker = new Worker(name, async ({ data }) => receive(data), { connection, concurrency: calls * batch });
    await worker.waitUntilReady();
    return () => worker.close().then(() => connection.quit());
  },
};

export const CONTENDERS: Record<RedisJob["subject"], Contender> = {
  RedisBlockingQueue: plain,
  "RPUSH and BLPOP": lists,
  RedisReliableQueue: leased,
  BullMQ: bullmq,
};
