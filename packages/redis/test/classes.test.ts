import { setTimeout } from "node:timers/promises";
import { expectRejection, range, SEED } from "@threadq/contract";
import { CLIENTS } from "@threadq/redis-lab";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  RedisBlockingDeque,
  RedisBlockingQueue,
  RedisDelayQueue,
  RedisPriorityQueue,
  RedisReliableQueue,
} from "../dist/index.js";
import { CLASSES, collect, keyOf, newName, onServer, outcome, untilAsleep, useServer } from "./support.js";

const MIB = 1024 * 1024;
const raw = { name: "raw", encode: (bytes) => bytes, decode: (bytes) => bytes };

onServer("the classes", () => {
  const lab = useServer();
  let client;
  const open = (Class, options?, name = newName()) =>
    lab.open(Class, (client ??= CLIENTS.ioredis.single(lab.shared.port)), name, options);
  /** Counts by the numbers of the queue's sessions, which other tests' heartbeats do not touch. */
  async function requestsOf(queue, action) {
    const key = keyOf((await queue.statsAsync()).name, "receipts");
    const sessions = (await lab.shared.admin.hkeys(key)).filter((field) => !field.endsWith(":reply"));
    const total = async () => (await lab.shared.admin.hmget(key, ...sessions)).reduce((sum, n) => sum + Number(n), 0);
    const before = await total();
    await action();
    return (await total()) - before;
  }

  describe("RedisBlockingDeque", () => {
    test("calls at both ends that are made together act as if made in turn", async () => {
      const deque = await open(RedisBlockingDeque);
      const ends = fc.array(fc.boolean(), { maxLength: 12 });
      const property = fc.asyncProperty(ends, ends, async (puts, takes) => {
        const model = [];
        puts.forEach((first, i) => (first ? model.unshift(i) : model.push(i)));
        await Promise.all([
          deque.clearAsync(),
          ...puts.map((first, i) => (first ? deque.putFirstAsync(i) : deque.offerLastAsync(i))),
        ]);
        const taken = await Promise.all(takes.map((first) => (first ? deque.pollFirstAsync() : deque.pollLastAsync())));
        expect(taken).toEqual(takes.map((first) => (first ? model.shift() : model.pop())));
      });
      await fc.assert(property, { seed: SEED, numRuns: 40 });
    });

    test("both ends wait, for elements and for room", async () => {
      const deque = await open(RedisBlockingDeque, { capacity: 2 });
      const takes = Promise.all([deque.takeLastAsync(), deque.takeFirstAsync()]);
      expect(await deque.pollFirstAsync(5)).toBeUndefined();
      await deque.putAllAsync([1, 2]);
      expect(await takes).toEqual([2, 1]);
      const puts = Promise.all([deque.putLastAsync(3), deque.putLastAsync(4), deque.putFirstAsync(5)]);
      expect(await deque.offerFirstAsync(6, 5)).toBe(false);
      expect(await deque.takeLastAsync()).toBe(4);
      await puts;
      expect(await deque.pollManyAsync(5)).toEqual([5, 3]);
    });
  });

  describe("RedisPriorityQueue", () => {
    test("any priorities leave in exact order, and ties first in, first out", async () => {
      const queue = await open(RedisPriorityQueue, { priority: ([rank]) => rank });
      const rank = fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(0, -0, 1, 1 + 2 ** -52, Infinity, -Infinity));
      const property = fc.asyncProperty(fc.array(rank, { maxLength: 200, size: "max" }), async (ranks) => {
        const items = ranks.map((each, i) => [each, ranks.length - i]);
        await queue.putAllAsync(items);
        const sorted = items.toSorted(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
        expect(await queue.peekAsync()).toEqual(sorted[0]);
        expect(await queue.pollManyAsync(Infinity)).toEqual(sorted);
      });
      await fc.assert(property, { seed: SEED, numRuns: 20 });
    });

    test("without a priority it orders numbers and dates, and keeps equal ones", async () => {
      const queue = await open(RedisPriorityQueue);
      await queue.putAllAsync([3, 1, 3, -2.5]);
      expect(await queue.pollManyAsync(9)).toEqual([-2.5, 1, 3, 3]);
      await queue.putAllAsync([new Date(9), new Date(2)]);
      expect(await queue.takeAsync()).toEqual(new Date(2));
      for (const bad of ["a", {}, NaN, new Date(NaN)])
        await expect(queue.putAsync(bad)).rejects.toThrow(/only numbers and dates/);
    });

    test("a handle without the priority function can take but not insert", async () => {
      const name = newName();
      const producer = await open(RedisPriorityQueue, { priority: (job) => job.rank }, name);
      const consumer = await open(RedisPriorityQueue, {}, name);
      await expect(consumer.putAsync(1)).rejects.toThrow("Pass { priority } to open()");
      await expect(producer.putAsync({})).rejects.toThrow("priority must return a number");
      await producer.putAsync({ rank: 1 });
      expect(await consumer.pollManyAsync(5)).toEqual([{ rank: 1 }]);
    });
  });

  describe("RedisDelayQueue", () => {
    test("what is not due is counted and can be peeked at, but not taken", async () => {
      const queue = await open(RedisDelayQueue, { capacity: 2 });
      await queue.scheduleAsync("never", Infinity);
      await queue.scheduleAtAsync("later", new Date(Date.now() + 3_600_000));
      expect([await queue.pollAsync(), await queue.pollAsync(5), await queue.offerAsync("full")]).toEqual([
        undefined,
        undefined,
        false,
      ]);
      expect([await queue.sizeAsync(), await queue.peekAsync()]).toEqual([2, "later"]);
    });

    test("deadlines leave in order, none early, also after a close", async () => {
      const queue = await open(RedisDelayQueue, { deadline: ({ at }) => at });
      const now = Date.now();
      const items = [30, 10, 20, 10, -5].map((ms, id) => ({ id, at: now + ms }));
      await queue.putAllAsync(items);
      await queue.closeAsync();
      const ids = [];
      for await (const { id, at } of queue.consumeAsync()) ids.push(Date.now() >= at ? id : "early");
      expect(ids).toEqual([4, 1, 3, 2, 0]);
    });

    test("a sooner element cuts a taker's sleep short, and a later one does not wake it", async () => {
      const name = newName();
      const [producer, consumer] = [
        await open(RedisDelayQueue, { delay: (ms) => ms }, name),
        await open(RedisDelayQueue, {}, name),
      ];
      await producer.putAsync(3_600_000);
      const taken = consumer.takeAsync();
      await untilAsleep(lab.shared, name, "takers");
      await lab.shared.admin.config("RESETSTAT");
      await producer.putAsync(7_200_000);
      expect(await lab.shared.admin.info("commandstats")).not.toContain("spublish");
      const start = performance.now();
      await producer.putAsync(20);
      expect(await lab.shared.admin.info("commandstats")).toContain("spublish");
      expect(await taken).toBe(20);
      expect(performance.now() - start).toBeGreaterThanOrEqual(19);
      await expect(consumer.putAsync(1)).rejects.toThrow("Pass { delay } to open()");
    });

    test("a bad time is refused", async () => {
      const queue = await open(RedisDelayQueue);
      await expectRejection(queue.scheduleAsync(1, "5"), "TypeError");
      await expectRejection(queue.scheduleAsync(1, NaN), "RangeError");
      await expectRejection(queue.scheduleAtAsync(1, "tomorrow"), "TypeError");
      await expectRejection(queue.scheduleAtAsync(1, new Date(NaN)), "RangeError");
      expect(await queue.sizeAsync()).toBe(0);
    });
  });

  describe.for(CLASSES)("$name", (Class) => {
    test("a batch may be larger than one script takes", async () => {
      const queue = await open(Class);
      expect(await queue.offerManyAsync(range(8500))).toBe(8500);
      expect(await queue.takeManyAsync(2200)).toEqual(range(2200));
      expect(await queue.pollManyAsync(Infinity)).toEqual(range(6300, 2200));
      expect(await queue.statsAsync()).toMatchObject({ size: 0, inserted: 8500, removed: 8500 });
    });

    test("calls that are not awaited take effect in call order", async () => {
      const queue = await open(Class);
      const calls = [
        queue.putAsync(1),
        queue.sizeAsync(),
        queue.clearAsync(),
        queue.putAsync(2),
        queue.putAsync(3),
        queue.peekAsync(),
        queue.pollAsync(),
        queue.sizeAsync(),
        queue.closeAsync(),
        queue.putAsync(4),
      ];
      const results = await Promise.all(calls.map(outcome));
      expect(results.pop().name).toBe("QueueClosedError");
      expect(results.filter((result) => result !== undefined)).toEqual([1, 2, 2, 1]);
    });

    test("producers and consumers with handles of their own pass everything through a small queue", async () => {
      const name = newName();
      const handles = await Promise.all(range(6).map(() => open(Class, { capacity: 3 }, name)));
      const consumed = handles.slice(3).map((queue) => collect(queue.consumeAsync()));
      await Promise.all(handles.slice(0, 3).map((queue, i) => queue.putAllAsync(range(50, 50 * i))));
      await handles[0].closeAsync();
      expect((await Promise.all(consumed)).flat().sort((a, b) => a - b)).toEqual(range(150));
    });
  });

  describe("requests", () => {
    test("calls that are made together share one, and acknowledgements ride on the next take", async () => {
      const queue = await open(RedisReliableQueue);
      const many = (call) => Promise.all(range(100).map(call));
      expect(await requestsOf(queue, () => many((i) => queue.putAsync(i)))).toBe(1);
      await queue.putAllAsync(range(900));
      await queue.closeAsync();
      expect(await requestsOf(queue, () => queue.workAsync(() => {}, { concurrency: 100 }))).toBeLessThanOrEqual(12);
    });

    test("a batch's array, and the elements of a small one, may be reused at once", async () => {
      const queue = await open(RedisBlockingQueue);
      const [small, large] = [[{ n: 1 }], range(1500)];
      const calls = [queue.putAllAsync(small), queue.offerManyAsync(large)];
      small[0].n = 2;
      large.length = 0;
      await Promise.all(calls);
      expect(await queue.pollManyAsync(Infinity)).toEqual([{ n: 1 }, ...range(1500)]);
    });

    test("a sleeping handle sends nothing", async () => {
      const name = newName();
      const queue = await open(RedisBlockingQueue, {}, name);
      const taken = queue.takeAsync();
      await untilAsleep(lab.shared, name, "takers");
      // The look that follows the subscription, and on a slow machine a heartbeat.
      expect(await requestsOf(queue, () => setTimeout(150))).toBeLessThanOrEqual(3);
      await queue.putAsync(1);
      await taken;
    });

    test("a handle that keeps being woken in vain answers few of the messages, and is still served", async () => {
      const name = newName();
      const queue = await open(RedisBlockingQueue, {}, name);
      const taken = queue.takeAsync();
      await untilAsleep(lab.shared, name, "takers");
      const began = performance.now();
      const sent = await requestsOf(queue, async () => {
        for (let i = 0; i < 1000; i++) await lab.shared.admin.spublish(keyOf(name, "meta"), "takers");
      });
      // After the first few, its pauses are of 16 ms or more.
      expect(sent).toBeGreaterThan(0);
      expect(sent).toBeLessThanOrEqual(10 + (performance.now() - began) / 14);
      await queue.putAsync(1);
      expect(await taken).toBe(1);
    });

    test("a batch that gets a little further at each message never pauses", async () => {
      const queue = await open(RedisBlockingQueue, { capacity: 1 });
      const put = queue.putAllAsync(range(60));
      // Only the pause draws a random number while the connection is sound.
      const random = vi.spyOn(Math, "random");
      onTestFinished(() => random.mockRestore());
      for (const i of range(60)) expect(await queue.takeAsync()).toBe(i);
      await put;
      expect(random.mock.calls.length).toBeLessThan(20);
    });

    test("the waiters of a full queue are not all sent again for each place", async () => {
      const queue = await open(RedisBlockingQueue, { capacity: 1000, codec: raw });
      const element = new Uint8Array(1000);
      await queue.putAllAsync(Array(1000).fill(element));
      const puts = range(1000).map(() => outcome(queue.putAsync(element)));
      const before = await lab.shared.info("total_net_input_bytes");
      for (const i of range(100)) await Promise.all([queue.takeAsync(), puts[i]]);
      expect((await lab.shared.info("total_net_input_bytes")) - before).toBeLessThan(6 * MIB);
    });

    test("an endless source is read a request ahead at most, is closed, and does not hold up a close", async () => {
      const queue = await open(RedisBlockingQueue);
      let [read, isClosed] = [0, false];
      function* endless() {
        try {
          for (;;) yield read++;
        } finally {
          isClosed = true;
        }
      }
      const put = outcome(queue.putAllAsync(endless()));
      await queue.closeAsync();
      expect([(await put).name, isClosed]).toEqual(["QueueClosedError", true]);
      expect(read - (await queue.sizeAsync())).toBeLessThanOrEqual(1000);
    });

    test("an element of 16 MiB passes, and a larger one is refused before it is sent", async () => {
      const queue = await open(RedisBlockingQueue, { codec: raw });
      const sent = await requestsOf(queue, () =>
        expectRejection(queue.putAsync(new Uint8Array(16 * MIB + 1)), "RangeError"),
      );
      expect(sent).toBe(0);
      await queue.putAsync(new Uint8Array(16 * MIB));
      expect((await queue.takeAsync()).length).toBe(16 * MIB);
    });

    test("large elements travel a few at a time, and small ones together again afterwards", async () => {
      const queue = await open(RedisBlockingQueue, { codec: raw });
      const large = Array(6).fill(new Uint8Array(2 * MIB));
      expect(await requestsOf(queue, () => queue.putAllAsync(large))).toBe(6);
      expect(await requestsOf(queue, async () => expect(await queue.takeManyAsync(6)).toHaveLength(6))).toBe(3);
      await queue.putAllAsync(Array(500).fill(new Uint8Array(1)));
      expect(await requestsOf(queue, () => queue.takeManyAsync(500))).toBe(1);
    });

    test("no signal fires for a lease whose ack meets a renewal", async () => {
      const queue = await open(RedisReliableQueue, { leaseMs: 3000 });
      await queue.putAsync("job");
      const lease = await queue.takeLeaseAsync();
      const { signal } = lease;
      // The server holds the ack back until a renewal has queued up behind it, and then answers both at once.
      await lab.shared.admin.client("PAUSE", 1200, "WRITE");
      expect([await lease.ackAsync(), signal.aborted]).toEqual([true, false]);
    });

    test("settled leases leave nothing behind on the server", async () => {
      const name = newName();
      const queue = await open(RedisReliableQueue, { maxAttempts: 2 }, name);
      await queue.putAllAsync(range(2500));
      await queue.closeAsync();
      await queue.workAsync((n) => (n % 2 ? Promise.reject("odd") : n), { concurrency: 1500 });
      expect((await queue.drainDeadLettersAsync()).map(({ value }) => value).sort((a, b) => a - b)).toEqual(
        range(1250).map((n) => 2 * n + 1),
      );
      await queue.disconnect();
      expect(await lab.shared.admin.keys(keyOf(name, "*"))).toEqual([keyOf(name, "meta")]);
    });
  });
});
