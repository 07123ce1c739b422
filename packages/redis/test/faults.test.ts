// What users of such libraries have met. Cuts are made on one side at a time, since duplicates would hide losses.
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { expectRejection, range } from "@threadq/contract";
import { until } from "@threadq/redis-lab";
import { describe, expect, test, vi } from "vitest";
import { RedisBlockingQueue, RedisDelayQueue, RedisReliableQueue } from "../dist/index.js";
import { CLASSES, eachClient, keyOf, newName, onServer, outcome, untilAsleep, useServer } from "./support.js";

const isScript = (text) => /evalsha/i.test(text);
/** A script's reply, and neither an error nor a part of the handshake. */
const isReply = (text) => text.startsWith("*4\r\n");
const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

onServer("faults", () => {
  const lab = useServer();

  eachClient((clients) => {
    /** A queue through a proxy, and the same one directly. */
    async function pair(Class, options = {}, server = lab.shared) {
      const [name, proxy] = [newName(), await lab.proxy(server)];
      const queue = await lab.open(Class, clients.single(proxy.port), name, options);
      const direct = await lab.open(Class, clients.single(server.port), name);
      return { name, proxy, queue, direct };
    }

    /** Repeats `step` with a cut in each, and returns the results. Three cuts in four drop the reply. */
    async function withCuts(proxy, cuts, step) {
      const results = [];
      for (const i of range(cuts)) {
        const cut = i % 4 === 3 ? proxy.dropRequest(isScript) : proxy.dropReply(isReply);
        results.push(await step(i));
        await cut;
      }
      return results.flat();
    }

    describe("a dropped connection", () => {
      const CUTS = 16;

      test.for(CLASSES)("repeats, loses and reorders no insertion in a $name", async (Class) => {
        const { proxy, queue, direct } = await pair(Class);
        await withCuts(proxy, CUTS, (i) => Promise.all(range(3, 3 * i).map((n) => queue.putAsync(n))));
        expect(await direct.pollManyAsync(Infinity)).toEqual(range(3 * CUTS));
      });

      test.for(CLASSES)("repeats, loses and reorders no removal from a $name", async (Class) => {
        const { proxy, queue, direct } = await pair(Class);
        await direct.putAllAsync(range(3 * CUTS + 1));
        const taken = await withCuts(proxy, CUTS, () => Promise.all(range(3).map(() => queue.takeAsync())));
        expect([taken, await direct.sizeAsync()]).toEqual([range(3 * CUTS), 1]);
      });

      test("uses up no attempt, and changes no answer of a settlement, a drain or a clear", async () => {
        const { proxy, queue, direct } = await pair(RedisReliableQueue, { maxAttempts: 1 });
        await direct.putAllAsync(range(17));
        const leases = await withCuts(proxy, 16, () => queue.takeLeaseAsync());
        expect(leases.map(({ value }) => value)).toEqual(range(16));
        expect(await withCuts(proxy, 16, (i) => (i < 8 ? leases[i].ackAsync() : leases[i].nackAsync()))).toEqual(
          Array(16).fill(true),
        );
        await queue.drainDeadLettersAsync(0);
        expect((await withCuts(proxy, 8, () => queue.drainDeadLettersAsync(1))).map(({ value }) => value)).toEqual(
          range(8, 8),
        );

        const held = proxy.holdReply(isReply);
        const cleared = queue.clearAsync();
        await held;
        await direct.putAsync("after the clear");
        proxy.cut();
        await cleared;
        expect(await direct.pollManyAsync(5)).toEqual(["after the clear"]);
      });

      test("costs a waiting take nothing", async () => {
        const { name, proxy, queue, direct } = await pair(RedisBlockingQueue);
        const taken = queue.takeAsync();
        await untilAsleep(lab.shared, name, "takers");
        proxy.cut();
        await direct.putAllAsync([1, 2]);
        expect([await taken, await direct.pollAsync()]).toEqual([1, 2]);
      });

      test("may leave a request on its way, which has no effect when it arrives late", async () => {
        const { proxy, queue, direct } = await pair(RedisBlockingQueue);
        await queue.putAsync(0);
        const first = proxy.strandRequest(isScript);
        await queue.putAsync(1);
        expect(await (await first)()).toMatch(/^\*4/);
        const second = proxy.strandRequest(isScript);
        await queue.putAsync(2);
        await queue.putAsync(3);
        expect(await (await second)()).toMatch(/^-STALE/);
        expect(await direct.pollManyAsync(9)).toEqual([0, 1, 2, 3]);

        // A poll that found nothing must not find something later.
        const third = proxy.strandRequest(isScript);
        expect(await queue.pollAsync()).toBeUndefined();
        await direct.putAsync(4);
        await (
          await third
        )();
        expect(await direct.pollAsync()).toBe(4);
      });
    });

    describe("an abort", () => {
      test("of a take whose reply is on its way comes too late, and loses nothing", async () => {
        const { proxy, queue, direct } = await pair(RedisBlockingQueue);
        await direct.putAllAsync([1, 2]);
        const controller = new AbortController();
        const held = proxy.holdReply(isReply);
        const inFlight = queue.takeAsync({ signal: controller.signal });
        const release = await held;
        const behind = outcome(queue.takeAsync({ signal: controller.signal }));
        controller.abort("stop");
        expect(await behind).toBe("stop");
        release();
        expect([await inFlight, await direct.pollAsync()]).toEqual([1, 2]);
      });

      test("or a timeout that races with an insertion loses nothing", async () => {
        const { queue, direct } = await pair(RedisBlockingQueue);
        const taken = [];
        for (const i of range(60)) {
          const take = i % 2 ? queue.pollAsync(1) : queue.takeAsync({ signal: AbortSignal.timeout(1) }).catch(() => {});
          await setTimeout(i % 3);
          await direct.putAsync(i);
          taken.push((await take) ?? (await direct.pollAsync()));
        }
        expect(taken).toEqual(range(60));
      });
    });

    test("the real length decides whether there is room", async () => {
      const { name, queue } = await pair(RedisBlockingQueue, { capacity: 2 });
      const { admin } = lab.shared;
      await queue.putAllAsync([1, 2]);
      const head = await admin.lpopBuffer(keyOf(name, "items"));
      expect([await queue.offerAsync(3), await queue.offerAsync(4)]).toEqual([true, false]);
      await admin.rpush(keyOf(name, "items"), head, head);
      expect([await queue.takeAsync(), await queue.offerAsync(4), await queue.sizeAsync()]).toEqual([2, false, 3]);
    });

    test("a delay runs on the server's clock, with no help from its producer", async () => {
      const { queue, direct } = await pair(RedisDelayQueue);
      const real = Date.now;
      const now = vi.spyOn(Date, "now").mockImplementation(() => real() + 3_600_000);
      const start = performance.now();
      await queue.scheduleAsync("due", 50);
      await queue.disconnect();
      now.mockImplementation(() => real() - 3_600_000);
      const taken = await direct.pollAsync(10_000);
      now.mockRestore();
      expect([taken, performance.now() - start >= 49]).toEqual(["due", true]);
    });

    test("flushed scripts are sent again", async () => {
      const { queue } = await pair(RedisReliableQueue);
      for (const i of range(3)) {
        await lab.shared.admin.script("FLUSH");
        await queue.putAsync(i);
        const lease = await queue.takeLeaseAsync();
        await lab.shared.admin.script("FLUSH");
        expect([lease.value, await lease.ackAsync()]).toEqual([i, true]);
      }
    });

    test("ten thousand waiters on fifty handles share two connections, which close with the last", async () => {
      const proxy = await lab.proxy(lab.shared);
      const client = clients.single(proxy.port);
      const names = range(25).map(newName);
      const queues = await Promise.all([...names, ...names].map((name) => lab.open(RedisBlockingQueue, client, name)));
      const takes = queues.map((queue) => Promise.all(range(200).map(() => queue.takeAsync())));
      for (const name of names) await untilAsleep(lab.shared, name, "takers");
      expect(proxy.connections).toBe(2);
      await Promise.all(queues.slice(25).map((queue) => queue.putAllAsync(range(400))));
      expect((await Promise.all(takes)).flat()).toHaveLength(10_000);
      await Promise.all(queues.map((queue) => queue.disconnect()));
      await until("the connections have closed", () => proxy.connections === 0);
    });

    test("a worker that blocks its event loop past the lease loses it, and its late ack is refused", async () => {
      const { queue, direct } = await pair(RedisReliableQueue, { leaseMs: 60, maxAttempts: 2 });
      await direct.putAllAsync(["a", "b"]);
      const [a, b] = await queue.takeLeasesAsync(2);
      const { signal } = a;
      block(90);
      expect([await a.ackAsync(), await b.nackAsync(), signal.aborted, b.signal.aborted]).toEqual([
        false,
        false,
        true,
        true,
      ]);
      const again = await direct.takeLeasesAsync(2);
      expect(again.map(({ value, attempt }) => value + attempt)).toEqual(["a2", "b2"]);
      block(90);
      expect(await direct.joinAsync()).toBe(true);
      expect((await direct.drainDeadLettersAsync())[0]).toMatchObject({
        attempts: 2,
        reason: { message: expect.stringMatching(/expired/) },
      });
    });

    test("an event loop that was blocked for longer than outageMs is no outage", async () => {
      const { proxy, queue } = await pair(RedisBlockingQueue, { outageMs: 400 });
      const held = proxy.holdReply(isReply);
      const put = queue.offerAsync(1);
      (await held)();
      block(550);
      expect(await put).toBe(true);
    });

    describe("a session that the server has forgotten", () => {
      const forget = (name) => lab.shared.admin.del(keyOf(name, "receipts"), keyOf(name, "sessions"));

      test("is replaced, unless a request is in doubt", async () => {
        const { name, proxy, queue, direct } = await pair(RedisBlockingQueue);
        await forget(name);
        await queue.putAsync(1);
        const held = proxy.holdReply(isReply);
        const put = queue.putAsync(2);
        await held;
        await forget(name);
        proxy.cut();
        await expectRejection(put, "OutcomeUnknownError");
        await queue.putAsync(3);
        expect(await direct.pollManyAsync(5)).toEqual([1, 2, 3]);
      });

      test("is one that had expired when another handle came", async () => {
        const { name, queue } = await pair(RedisBlockingQueue);
        const { admin } = lab.shared;
        await queue.putAsync(1);
        const old = await admin.zrange(keyOf(name, "sessions"), 0, -1);
        await admin.zadd(keyOf(name, "sessions"), ...old.flatMap((session) => [1, session]));
        await lab.open(RedisBlockingQueue, clients.single(lab.shared.port), name);
        expect([await admin.zcard(keyOf(name, "sessions")), await admin.hlen(keyOf(name, "receipts"))]).toEqual([2, 2]);
        expect(await queue.takeAsync()).toBe(1);
      });
    });

    test("a server that has gone back in time is reported, and served on", async () => {
      const { name, queue } = await pair(RedisBlockingQueue);
      const { admin } = lab.shared;
      const before = await admin.dumpBuffer(keyOf(name, "receipts"));
      await queue.putAsync(1);
      await admin.multi().del(keyOf(name, "items")).restore(keyOf(name, "receipts"), 0, before, "REPLACE").exec();
      const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
      await queue.putAsync(2);
      expect(warn.mock.calls).toEqual([[expect.stringContaining(name), { code: "THREADQ_ROLLBACK" }]]);
      warn.mockRestore();
      expect(await queue.pollManyAsync(5)).toEqual([2]);
    });

    test("a full server refuses insertions, owns up to one that it had accepted, and still drains", async () => {
      const server = await lab.server();
      const { proxy, queue, direct } = await pair(RedisReliableQueue, {}, server);
      await queue.putAsync(1);
      const held = proxy.holdReply(isReply);
      const accepted = queue.putAsync(2);
      await held;
      await server.admin.config("SET", "maxmemory", "1");
      proxy.cut();
      await accepted;
      await expectRejection(queue.putAsync(3), "QueueMemoryError");
      const stranded = proxy.strandRequest(isScript);
      await expectRejection(queue.putAsync(4), "QueueMemoryError");
      const late = await lab.open(RedisReliableQueue, clients.single(server.port), (await queue.statsAsync()).name);
      const lease = await late.takeLeaseAsync();
      expect([lease.value, await lease.ackAsync(), await direct.takeAsync()]).toEqual([1, true, 2]);
      await server.admin.config("SET", "maxmemory", "0");
      await (
        await stranded
      )();
      await queue.putAsync(5);
      expect(await direct.pollManyAsync(5)).toEqual([5]);
    });

    test("a restart with persistence keeps the queue, and one without it is a clear error", async () => {
      for (const persists of [true, false]) {
        const server = await lab.server(persists ? ["appendonly yes", "appendfsync always"] : []);
        const queue = await lab.open(RedisBlockingQueue, clients.single(server.port), newName(), { capacity: 1 });
        await queue.putAsync(1);
        await server.kill();
        const put = outcome(queue.putAsync(2));
        await server.restart();
        if (persists) expect([await queue.takeAsync(), await put, await queue.takeAsync()]).toEqual([1, undefined, 2]);
        else expect((await put).message).toMatch(/no longer on the server/);
      }
    });
  });

  // These wait for heartbeats, so they wait together.
  describe.concurrent("in time", () => {
    eachClient((clients) => {
      async function sleeper(options = {}, Class = RedisBlockingQueue) {
        const [name, proxy] = [newName(), await lab.proxy(lab.shared)];
        const queue = await lab.open(Class, clients.single(proxy.port), name, options);
        const direct = await lab.open(Class, clients.single(lab.shared.port), name);
        const controller = new AbortController();
        const taken = outcome(queue.takeAsync({ signal: controller.signal }));
        await untilAsleep(lab.shared, name, "takers");
        // The look that follows the subscription has been answered after this one.
        await queue.pollAsync();
        return { name, proxy, queue, direct, taken, controller };
      }

      test.for(["subscribers", "all"])(
        "a waiter goes on when the connections of %s are half open, and subscribes again",
        async (which) => {
          const { name, proxy, queue, direct, taken } = await sleeper();
          const next = queue.takeAsync();
          await queue.pollAsync();
          proxy.silence(which);
          await direct.putAsync(1);
          expect(await taken).toBe(1);
          // The server still counts the subscriber that is half open.
          await untilAsleep(lab.shared, name, "takers", 2);
          await direct.putAsync(2);
          expect(await next).toBe(2);
        },
      );

      test("a waiter finds what came while it could not subscribe", async () => {
        const { proxy, direct, taken } = await sleeper();
        proxy.newConnections = "refuse";
        proxy.cut("subscribers");
        await direct.putAsync(1);
        expect(await taken).toBe(1);
      });

      test("a waiter whose keys are deleted gets a clear error", async () => {
        const { name, taken } = await sleeper();
        await lab.shared.admin.del(await lab.shared.admin.keys(keyOf(name, "*")));
        expect(await taken).toMatchObject({
          name: "IllegalStateError",
          message: expect.stringMatching(/deleted or evicted/),
        });
      });

      test("in a silence, a call in flight ends with OutcomeUnknownError whatever its signal, and so do those behind it", async () => {
        const { proxy, queue, direct, taken } = await sleeper({ outageMs: 500 });
        const controller = new AbortController();
        const start = performance.now();
        const stranded = proxy.strandRequest(isScript);
        proxy.newConnections = "silent";
        const inFlight = queue.putAsync("in doubt", { signal: controller.signal });
        await stranded;
        controller.abort("stop");
        const calls = [inFlight, queue.putAsync("behind"), queue.offerManyAsync(["behind"]), queue.closeAsync()];
        await Promise.all(calls.map((call) => expectRejection(call, "OutcomeUnknownError")));
        expect(performance.now() - start).toBeGreaterThanOrEqual(500);
        expect((await taken).name).toBe("OutcomeUnknownError");

        proxy.newConnections = "pass";
        proxy.cut();
        await queue.putAsync("afterwards");
        expect(await direct.pollManyAsync(5)).toEqual(["afterwards"]);
      });

      test("a request that was given up on cannot run after the next one", async () => {
        const { proxy, queue, direct, controller } = await sleeper({ outageMs: 500 });
        controller.abort();
        const stranded = proxy.strandRequest(isScript);
        proxy.newConnections = "refuse";
        await expectRejection(queue.putAsync("given up"), "OutcomeUnknownError");
        proxy.newConnections = "pass";
        await queue.putAsync("next");
        expect(await (await stranded)()).toMatch(/^-NOSESSION/);
        expect(await direct.pollManyAsync(5)).toEqual(["next"]);
      });

      test("while the server is out of reach, calls that were never sent can be aborted, and the handle disconnected", async () => {
        const { proxy, queue, direct, taken, controller } = await sleeper({ outageMs: Infinity });
        proxy.newConnections = "refuse";
        proxy.cut();
        const size = outcome(queue.sizeAsync({ signal: AbortSignal.timeout(100) }));
        expect((await size).name).toBe("TimeoutError");
        const put = outcome(queue.putAsync(1, { signal: controller.signal }));
        await setTimeout(50);
        controller.abort("stop");
        expect([await put, await taken]).toEqual(["stop", "stop"]);
        await queue.disconnect();
        expect(await direct.sizeAsync()).toBe(0);
      });

      test("a batch that meets an outage hands over what it had removed", async () => {
        const { proxy, queue, direct, controller } = await sleeper({ outageMs: 500 });
        controller.abort();
        await direct.putAllAsync(range(1500));
        const cut = proxy.dropRequest((text) => isScript(text) && text.includes("\r\n$3\r\n200\r\n"));
        proxy.newConnections = "refuse";
        const error = await expectRejection(queue.takeManyAsync(1200), "DeliveryError");
        await cut;
        expect([error.elements, error.cause.name]).toEqual([range(1000), "OutcomeUnknownError"]);
      });

      test("a lease is renewed while its holder can reach the server, and its signal fires when not", async () => {
        const { name, proxy, queue, direct, controller } = await sleeper({ leaseMs: 3000 }, RedisReliableQueue);
        controller.abort();
        await direct.putAsync("slow");
        const lease = await queue.takeLeaseAsync();
        const deadline = async () =>
          Number((await lab.shared.admin.zrange(keyOf(name, "leases"), 0, 0, "WITHSCORES")).flat()[1]);
        const first = await deadline();
        await until("it is renewed", async () => (await deadline()) > first);
        // The renewal's reply has come before this one.
        expect([await queue.pollLeaseAsync(), lease.signal.aborted]).toEqual([undefined, false]);
        proxy.newConnections = "refuse";
        proxy.cut();
        const [again, lostAt] = await Promise.all([
          direct.takeLeaseAsync(),
          once(lease.signal, "abort").then(Date.now),
        ]);
        expect(lostAt).toBeGreaterThan(first + 500);
        expect([again.attempt, await lease.ackAsync(), await again.ackAsync()]).toEqual([2, false, true]);
      });

      test("a server that accepts and never answers is an error at open", async () => {
        const proxy = await lab.proxy(lab.shared);
        proxy.newConnections = "silent";
        await expect(RedisBlockingQueue.open(clients.single(proxy.port), "q", { outageMs: Infinity })).rejects.toThrow(
          /did not answer/,
        );
      });
    });
  });
});
