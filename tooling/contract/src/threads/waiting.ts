import assert from "node:assert/strict";
import { invoke, type AnyQueue, type Method } from "../any-queue.js";
import { insertions, removals, waits } from "../blocking/calls.js";
import { ascending, buffersOf, range, type PreparedSubject } from "../subject.js";
import { open, pause, sharedWords, until, type AddScenario, type Attach } from "./pool.js";

/** The arguments of the caller at `index` in a wait queue. */
type Arguments = (index: number) => unknown[];

/** Sorts the numbers that other threads returned. */
const sorted = (results: unknown[]): number[] => ascending(results as number[]);

/** Wakes whatever sleeps on any word of the queue's memory. */
function notifyEverywhere(queue: AnyQueue): void {
  for (const buffer of buffersOf(queue)) {
    const words = new Int32Array(buffer, 0, buffer.byteLength >> 2);
    for (let index = 0; index < words.length; index++) Atomics.notify(words, index);
  }
}

/** Puts `count` threads to sleep in one call, one after the other, and returns the promises of their results. */
async function sleepers(
  attach: Attach,
  queue: AnyQueue,
  count: number,
  method: Method,
  args: Arguments = () => [],
): Promise<Promise<unknown>[]> {
  const results = [];
  for (const i of range(count)) results.push((await (await attach(queue)).wait(method, ...args(i))).result);
  return results;
}

function waking(subject: PreparedSubject, scenario: AddScenario): void {
  scenario("every removal, blocking or async, wakes for another thread's element", async (attach) => {
    const queue = subject.create();
    const thread = await attach(queue);
    for (const { method, twin, args, wrap } of removals(subject)) {
      for (const name of [method, twin]) {
        const { result } = await thread.wait(name, ...args(Infinity));
        assert.equal(queue.offer(1), true, name);
        assert.deepEqual(await result, wrap(1), name);
      }
    }
  });

  scenario("three sleeping takers wake for three elements, offered singly or as a batch", async (attach) => {
    for (const offer of [
      (queue: AnyQueue) => range(3).forEach((e) => queue.add(e)),
      (queue: AnyQueue) => queue.offerMany(range(3)),
    ]) {
      const queue = subject.create();
      const results = await sleepers(attach, queue, 3, "take");
      offer(queue);
      assert.deepEqual(sorted(await Promise.all(results)), range(3));
    }
  });

  scenario("a sleeper that left by timeout does not swallow the next one's wake-up", async (attach) => {
    const queue = subject.create();
    const [brief, patient] = await Promise.all([attach(queue), attach(queue)]);
    const expired = brief.call("poll", 20);
    const { result } = await patient.wait("take");
    assert.equal(await expired, undefined);
    queue.add(1);
    assert.equal(await result, 1);
  });

  scenario("a busy thread's pending take does not keep an element from a sleeping taker", async (attach) => {
    const queue = subject.create();
    const busy = await attach(queue);
    const gate = sharedWords(1);
    const pending = await busy.wait("takeAsync");
    const stalled = await busy.park("stall", gate);
    const [slept] = await sleepers(attach, queue, 1, "take");
    queue.add(1);
    // Either the sleeper has it or, in a queue that matches, the busy thread does.
    await until(() => queue.isEmpty());
    queue.add(2);
    const first = await slept;
    open(gate);
    await stalled.result;
    assert.deepEqual(sorted([first, await pending.result]), [1, 2]);
  });

  scenario("a sleeping taker does not poll", async (attach) => {
    const queue = subject.create();
    const thread = await attach(queue);
    const { result } = await thread.wait("take");
    const before = thread.sleeps;
    await pause(100);
    assert.ok(thread.sleeps - before <= 1, `it woke ${thread.sleeps - before} times`);
    queue.add(1);
    assert.equal(await result, 1);
  });

  scenario("stray notifications bring no phantom element and move no deadline", async (attach) => {
    const queue = subject.create();
    const threads = await Promise.all([attach(queue), attach(queue)]);
    const start = performance.now();
    const timed = async (result: Promise<unknown>): Promise<[unknown, boolean]> => [
      await result,
      performance.now() - start >= 60,
    ];
    const polls = [timed(threads[0].call("poll", 60)), timed(threads[1].call("pollAsync", 60))];
    // The notifications go on until both return, so a wait that starts afresh at each would never end.
    await until(() => (notifyEverywhere(queue), !threads.some((thread) => thread.busy)));
    for (const outcome of await Promise.all(polls)) assert.deepEqual(outcome, [undefined, true]);
  });

  scenario("an abort that races an offer leaves the element delivered or queued", async (attach) => {
    const queue = subject.create();
    const turn = sharedWords(1);
    const offered = (await attach(queue)).run("offerOnCue", turn, 300);
    const received: number[] = [];
    for (const round of range(300)) {
      const controller = new AbortController();
      const taken = queue.takeAsync(controller);
      Atomics.store(turn, 0, round + 1);
      Atomics.notify(turn, 0);
      for (const end = performance.now() + (round % 20) / 100; performance.now() < end;);
      controller.abort("late");
      await taken.then(
        (element) => received.push(element),
        (reason) => assert.equal(reason, "late"),
      );
      received.push(...queue.pollMany(Infinity));
    }
    const accepted = await offered;
    assert.deepEqual([...received, ...queue.pollMany(Infinity)], accepted);
  });

  if (subject.fills) {
    scenario("every insertion, blocking or async, wakes when another thread makes room", async (attach) => {
      const queue = subject.createFull();
      const thread = await attach(queue);
      for (const { method, twin, args, done } of insertions(subject)) {
        for (const name of [method, twin]) {
          const { result } = await thread.wait(name, ...args(0, Infinity));
          assert.deepEqual([queue.poll(), await result, queue.toArray()], [0, done, subject.residents], name);
        }
      }
    });
  }

  if (subject.bounded) {
    scenario("clear wakes every sleeping putter that it makes room for", async (attach) => {
      const queue = subject.create({ capacity: 3, items: [9, 9, 9] });
      const results = await sleepers(attach, queue, 3, "put", (i) => [i]);
      queue.clear();
      await Promise.all(results);
      assert.deepEqual(ascending(queue), range(3));
    });
  }

  if (subject.stores) {
    scenario("a putter that sleeps for want of memory wakes when some is freed", async (attach) => {
      const queue = subject.createAny({ maxBytes: 2 ** 20 });
      const element = "x".repeat(100_000);
      const count = queue.offerMany(Array(20).fill(element));
      const { result } = await (await attach(queue, "any")).wait("put", element);
      assert.equal(queue.pollMany(2).length, 2);
      await result;
      assert.equal(queue.size(), count - 1);
    });
  }

  if (!subject.is("TransferQueue")) return;
  scenario("transfer returns only once a batch drain has passed over its element", async (attach) => {
    const queue = subject.create({ items: [0] });
    const thread = await attach(queue);
    const { result } = await thread.wait("transfer", 1);
    assert.deepEqual([queue.add(2), queue.poll(), thread.busy], [true, 0, true]);
    assert.deepEqual([queue.pollMany(9), await result], [[1, 2], undefined]);
  });

  scenario("tryTransfer reaches a consumer that sleeps in another thread", async (attach) => {
    const queue = subject.create();
    const results = await sleepers(attach, queue, 2, "take");
    assert.equal(queue.getWaitingConsumerCount(), 2);
    assert.deepEqual([queue.tryTransfer(1), queue.tryTransfer(2), queue.tryTransfer(3)], [true, true, false]);
    assert.deepEqual(sorted(await Promise.all(results)), [1, 2]);
  });
}

function stopping(subject: PreparedSubject, scenario: AddScenario): void {
  for (const [stop, name] of [
    ["close", "QueueClosedError"],
    ["interrupt", "InterruptedError"],
  ] as const) {
    scenario(`${stop} ends every kind of wait in other threads, and the call has no effect`, async (attach) => {
      const threads = await Promise.all(range(2).map(() => attach(subject.create())));
      for (const call of waits(subject)) {
        const queue = call.open();
        await Promise.all(threads.map((thread) => thread.run("attach", queue.share())));
        const blocked = await threads[0].wait(call.method, ...call.args(Infinity));
        const pending = await threads[1].wait(call.twin, ...call.args(Infinity));
        queue[stop]();
        assert.deepEqual(queue.pollMany(9), call.residents, call.method);
        for (const { result } of [blocked, pending]) {
          if (stop === "close" && call.timed && !call.inserts) assert.deepEqual(await result, call.nothing);
          else await assert.rejects(result, { name }, call.method);
        }
        assert.equal(queue.poll(), undefined, call.method);
      }
    });
  }

  scenario("consume runs until another thread closes the queue", async (attach) => {
    const queue = subject.create();
    const { result } = await (await attach(queue)).park("consumeAll");
    await queue.putAllAsync(range(50));
    queue.close();
    assert.deepEqual(await result, range(50));
  });
}

function fairness(subject: PreparedSubject, scenario: AddScenario): void {
  /** Registers blocking and async callers on several threads, this one included. */
  const lineUp = async (
    attach: Attach,
    queue: AnyQueue,
    method: "take" | "put",
    args: Arguments,
  ): Promise<Promise<unknown>[]> => {
    const results = [];
    for (const [i, kind] of ["", "Async", "here", "", "here", "Async"].entries()) {
      if (kind === "here") results.push(invoke(queue, `${method}Async`, ...args(i)));
      else results.push((await (await attach(queue)).wait(method + kind, ...args(i))).result);
    }
    return results;
  };

  scenario("takers, blocking and async, are served in arrival order, and no poll overtakes them", async (attach) => {
    const queue = subject.create();
    const results = await lineUp(attach, queue, "take", () => []);
    for (const element of range(6)) assert.deepEqual([queue.offer(element), queue.poll()], [true, undefined]);
    assert.deepEqual(await Promise.all(results), range(6));
  });

  scenario("putters, blocking and async, are served in arrival order, and no offer overtakes them", async (attach) => {
    const queue = subject.createFull();
    const results = await lineUp(attach, queue, "put", (i) => [i + 1]);
    // This thread's event loop does not run meanwhile, and its own waiters are served all the same.
    for (const element of [...subject.residents, ...range(6, 1)]) {
      assert.deepEqual([queue.offer(-1), queue.poll()], [false, element]);
    }
    await Promise.all(results);
  });
}

/** Sleeping and waking across threads. */
export function waiting(subject: PreparedSubject, scenario: AddScenario): void {
  waking(subject, scenario);
  stopping(subject, scenario);
  if (subject.options.fair) fairness(subject, scenario);
}
