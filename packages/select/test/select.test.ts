// What `select` and `selectAsync` have in common.
import { once } from "node:events";
import { createRequire } from "node:module";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ConcurrentLinkedQueue } from "@threadq/concurrent-linked-queue";
import { ReliableQueue } from "@threadq/reliable-queue";
import { INTERNALS, LAYOUT_VERSION } from "@threadq/shared-memory-core/internal";
import { InterruptedError, QueueClosedError, QueueFailedError, QueueStalledError } from "../dist/index.js";
import { ArrayBlockingQueue, LinkedBlockingDeque, LinkedBlockingQueue } from "./fixtures/classes.js";
import { KINDS, oneOfEach } from "./fixtures/kinds.js";
import { FORMS, holdLocks, remotely, startWorker } from "./support.js";

const holding = (...items) => new LinkedBlockingQueue(items);
const closed = (queue) => (queue.close(), queue);

describe.each(Object.entries(FORMS))("%s", (_, choose) => {
  describe.each(Object.entries(KINDS))("with a queue of kind %s", (key, make) => {
    test("removes exactly one element, from the first queue that has one", async () => {
      const queues = { empty: make(), first: make(), second: make() };
      const puts = [queues.second.putAsync(2), queues.first.putAsync(1)];
      expect(await choose(queues)).toEqual({ key: "first", value: 1 });
      expect(await choose(queues, { timeout: 0 })).toEqual({ key: "second", value: 2 });
      expect(await choose(queues, { timeout: 0 })).toBeUndefined();
      await Promise.all(puts);
    });

    test("is woken by another thread's put", async () => {
      const queues = oneOfEach();
      expect(await choose(queues, {}, () => remotely(queues[key], "put", 7))).toEqual({ key, value: 7 });
    });

    test("waits out its timeout, and removes nothing afterwards", async () => {
      const queue = make();
      const start = performance.now();
      expect(await choose({ queue }, { timeout: 5 })).toBeUndefined();
      expect(performance.now() - start).toBeGreaterThanOrEqual(5);
      remotely(queue, "put", 1);
      expect(await queue.takeAsync()).toBe(1);
    });

    test("gets the element that a taker in front of it leaves", async () => {
      const queue = make();
      const taken = queue.takeAsync();
      const { value } = await choose({ queue }, {}, () => remotely(queue, "putAll", [1, 2, 3]));
      expect([value, await taken, await queue.takeAsync()].sort()).toEqual([1, 2, 3]);
    });

    test("passes over a closed queue, and throws once another thread closes the last", async () => {
      const queues = { ended: closed(make()), open: make() };
      expect(await choose(queues, {}, () => remotely(queues.open, "put", 1))).toEqual({ key: "open", value: 1 });
      await expect(choose(queues, {}, () => remotely(queues.open, "close"))).rejects.toThrow(QueueClosedError);
      await expect(choose(queues, { timeout: 0 })).rejects.toThrow(QueueClosedError);
    });

    test.each(["open", "closed"])("throws the failure of a queue that was %s when it began to wait", async (state) => {
      const queues = { idle: make(), failing: state === "open" ? make() : closed(make()) };
      const fail = () => remotely(queues.failing, "fail", new RangeError("bad row"));
      const error = await choose(queues, {}, fail).catch((each) => each);
      expect(error).toBeInstanceOf(QueueFailedError);
      expect(error.cause).toEqual(new RangeError("bad row"));
    });

    test("is interrupted through any of its queues, though another has an element by then", async () => {
      const queues = { other: holding(), queue: make() };
      const meanwhile = () => (queues.other.put(1), queues.queue.interrupt());
      await expect(choose(queues, {}, meanwhile)).rejects.toThrow(InterruptedError);
      expect(await choose(queues)).toEqual({ key: "other", value: 1 });
    });

    test("is no waiting consumer, and leaves no waiter behind", async () => {
      const queue = make();
      const used = [];
      for (let i = 0; i < 60; i++) {
        const meanwhile = () => (expect(queue.stats().waitingTakers).toBe(0), queue.interrupt());
        await expect(choose({ other: holding(), queue }, {}, meanwhile)).rejects.toThrow(InterruptedError);
        used.push(queue.stats().bytesUsed);
      }
      expect(Math.max(...used.slice(30))).toBeLessThanOrEqual(Math.max(...used.slice(0, 30)));
    });
  });

  test("follows the order of Object.keys", async () => {
    expect(await choose({ b: holding("b"), 2: holding("2"), 1: holding("1") })).toEqual({ key: "1", value: "1" });
  });

  test("does not choose an element over one that an earlier queue got before it", async () => {
    const [control, jobs] = [holding(), holding()];
    const { store } = control[INTERNALS].engine;
    // Both arrive just after it has seen the first queue empty.
    vi.spyOn(store, "estimate").mockImplementationOnce(() => (control.put("stop"), jobs.put("job"), 0));
    expect(await choose({ control, jobs })).toEqual({ key: "control", value: "stop" });
  });

  test("with fair, chooses evenly among the queues that have an element, wherever the empty ones are", async () => {
    const full = () => holding(...Array(3000).fill(0));
    const queues = { a: full(), x: holding(), y: holding(), z: holding(), b: full(), c: full() };
    const counts = { a: 0, b: 0, c: 0 };
    for (let i = 0; i < 3000; i++) counts[(await choose(queues, { fair: true })).key]++;
    // That is nearly eight standard deviations.
    for (const count of Object.values(counts)) expect(Math.abs(count - 1000)).toBeLessThan(200);
  });

  test("takes from the front of a reversed deque, and from a queue that is given twice", async () => {
    const deque = new LinkedBlockingDeque([1, 2, 3]);
    expect(await choose({ back: deque.reversed(), front: deque })).toEqual({ key: "back", value: 3 });
    expect(deque.toArray()).toEqual([1, 2]);
  });

  test("delivers what a closed or failed queue still holds", async () => {
    const queues = { closed: closed(holding(1)), failed: holding(2), later: holding(3) };
    queues.failed.fail("why");
    expect([(await choose(queues)).value, (await choose(queues)).value]).toEqual([1, 2]);
    await expect(choose(queues)).rejects.toMatchObject({ name: "QueueFailedError", cause: "why" });
    expect(queues.later.size()).toBe(1);
  });

  test("takes a delayed element when it is due, even from a closed queue", async () => {
    const delay = KINDS.delay();
    const start = performance.now();
    delay.schedule(1, 20);
    delay.close();
    expect(await choose({ idle: holding(), delay })).toEqual({ key: "delay", value: 1 });
    expect(performance.now() - start).toBeGreaterThan(19);
  });

  test("passes over a delay that is not due, and is woken by a sooner one", async () => {
    const queues = { delay: KINDS.delay(), jobs: holding(1) };
    queues.delay.schedule(2, 1e7);
    expect(await choose(queues)).toEqual({ key: "jobs", value: 1 });
    const sooner = () => remotely(queues.delay, "schedule", 3, 5);
    expect(await choose(queues, {}, sooner)).toEqual({ key: "delay", value: 3 });
  });

  test("is reached by a transfer, and not by a plain offer or tryTransfer", async () => {
    const { synchronous, transfer } = oneOfEach();
    const answers = [];
    const meanwhile = () => {
      answers.push(transfer.hasWaitingConsumer(), synchronous.offer(1), transfer.tryTransfer(2));
      remotely(transfer, "transfer", 3);
    };
    expect(await choose({ synchronous, transfer }, {}, meanwhile)).toEqual({ key: "transfer", value: 3 });
    expect(answers).toEqual([false, false, false]);
  });

  test("leaves the putter of a second hand-off queue waiting", async () => {
    const [a, b] = [KINDS.synchronous(), KINDS.synchronous()];
    const puts = [];
    const meanwhile = () => puts.push(a.putAsync(1), b.putAsync(2));
    expect(await choose({ a, b }, {}, meanwhile)).toEqual({ key: "a", value: 1 });
    expect([b.stats().waitingPutters, b.poll()]).toEqual([1, 2]);
    await Promise.all(puts);
  });

  test("waits on a closed ReliableQueue until its leases are settled", async () => {
    const jobs = new ReliableQueue([1, 2]);
    const leases = jobs.takeLeases(2);
    jobs.close();
    expect(await choose({ jobs }, {}, () => leases[0].nack())).toEqual({ key: "jobs", value: 1 });
    await expect(choose({ jobs }, {}, () => leases[1].ack())).rejects.toThrow(QueueClosedError);
  });

  test("finds the element that a dead thread had leased", async () => {
    const jobs = new ReliableQueue([1]);
    await once(startWorker("borrower", jobs.share()), "exit");
    expect(await choose({ jobs, later: holding(2) }, { timeout: 0 })).toEqual({ key: "jobs", value: 1 });
  });

  describe("while another thread holds a queue's locks", () => {
    test.each(["linked", "synchronous"])("an empty %s queue does not hold up the others", async (kind) => {
      const queues = { held: KINDS[kind](), jobs: holding(1) };
      await holdLocks(queues.held);
      expect(await choose(queues)).toEqual({ key: "jobs", value: 1 });
      expect(await choose(queues, { timeout: 0 })).toBeUndefined();
      expect(await choose(queues, {}, () => queues.jobs.put(2))).toEqual({ key: "jobs", value: 2 });
    });

    test.each(["linked", "synchronous"])("an element of a %s queue keeps its turn", async (kind) => {
      const queues = { held: KINDS[kind](), jobs: holding(2, 3) };
      const put = queues.held.putAsync(1);
      const release = await holdLocks(queues.held);
      expect(await choose(queues, { timeout: 5 })).toBeUndefined();
      expect(await choose(queues, { fair: true })).toEqual({ key: "jobs", value: 2 });
      expect(await choose(queues, { timeout: 0 }, release)).toEqual({ key: "held", value: 1 });
      await put;
    });

    test("an interruption ends the wait for them", async () => {
      const held = holding(1);
      await holdLocks(held);
      await expect(choose({ held }, {}, () => held.interrupt())).rejects.toThrow(InterruptedError);
    });

    test.runIf(process.env.MODE === "long").each([[[]], [[1]]])("it throws after 10 s, given %j", async (items) => {
      const queues = { held: holding(...items), jobs: holding() };
      await holdLocks(queues.held);
      await expect(choose(queues)).rejects.toThrow(QueueStalledError);
      queues.jobs.put(2);
      expect(await choose(queues, { fair: true })).toEqual({ key: "jobs", value: 2 });
    });
  });

  test("works on queues of the CommonJS build", async () => {
    const require = createRequire(import.meta.url);
    const { ArrayBlockingQueue: Required } = require("@threadq/array-blocking-queue");
    const { SynchronousQueue } = require("@threadq/synchronous-queue");
    expect(Required).not.toBe(ArrayBlockingQueue);
    const queues = { esm: holding(), array: new Required(1), synchronous: new SynchronousQueue() };
    for (const key of Object.keys(queues)) {
      expect(await choose(queues, {}, () => remotely(queues[key], "put", { key }))).toEqual({ key, value: { key } });
    }
    await expect(choose(queues, {}, () => remotely(queues.array, "fail", 1))).rejects.toThrow(QueueFailedError);
  });

  test("works on queues of different thread registries", async () => {
    const stranger = startWorker("stranger", LAYOUT_VERSION);
    onTestFinished(async () => void (await stranger.terminate()));
    const [own, foreign] = [holding(), LinkedBlockingQueue.attach((await once(stranger, "message"))[0])];
    expect(foreign[INTERNALS].engine.registry).not.toBe(own[INTERNALS].engine.registry);
    for (const queues of [
      { own, foreign },
      { foreign, own },
    ]) {
      expect(await choose(queues, {}, () => stranger.postMessage(1))).toEqual({ key: "foreign", value: 1 });
      expect(await choose(queues, {}, () => remotely(own, "put", 2))).toEqual({ key: "own", value: 2 });
    }
  });

  test.each([
    ["nothing", () => [undefined], /object of queues.*not undefined/],
    ["a bare queue", (jobs) => [jobs], /not a queue/],
    ["no queues", () => [{}], /at least one queue/],
    ["a handle", (jobs) => [{ jobs, raw: jobs.share() }], /"raw".*attached first/],
    ["a lock-free queue", (jobs) => [{ jobs, free: new ConcurrentLinkedQueue() }], /"free".*lock-free/],
    ["a missing queue", (jobs) => [{ jobs, gone: null }], /"gone"/],
    ["a number for options", (jobs) => [{ jobs }, 5], /such as \{ timeout \}/],
    ["a timeout of NaN", (jobs) => [{ jobs }, { timeout: NaN }], /timeout/i],
    ["a fair that is no boolean", (jobs) => [{ jobs }, { fair: 1 }], /fair must be/],
  ])("refuses %s, and removes nothing", async (_, argumentsFor, message) => {
    const jobs = holding(1);
    await expect(choose(...argumentsFor(jobs))).rejects.toThrow(message);
    expect(jobs.size()).toBe(1);
  });
});
