// Failure, batches, eviction and statistics between threads.
import assert from "node:assert/strict";
import { waits } from "../blocking/calls.js";
import { ascending, range, type PreparedSubject } from "../subject.js";
import { open, sharedWords, until, type AddScenario } from "./pool.js";

export function endings(subject: PreparedSubject, scenario: AddScenario): void {
  scenario("fail wakes every blocked call on another thread with the cause", async (attach) => {
    const thread = await attach(subject.create());
    for (const call of waits(subject)) {
      const queue = call.open();
      await thread.run("attach", queue.share());
      const { result } = await thread.wait(call.method, ...call.args(Infinity));
      queue.fail(new Error("disk full"));
      await assert.rejects(result, { name: "QueueFailedError", message: /disk full/ }, call.method);
      assert.deepEqual(queue.toArray(), call.residents);
    }
  });

  scenario("when threads fail a queue at once, all see the same cause, and it is one of theirs", async (attach) => {
    const threads = [await attach(subject.create()), await attach(subject.create())];
    for (const _ of range(20)) {
      const [queue, arrivals] = [subject.create(), sharedWords(1)];
      const causes = ["a".repeat(5000), "b".repeat(5000)];
      for (const thread of threads) await thread.run("attach", queue.share());
      const [first, second] = await Promise.all(
        threads.map((thread, i) => thread.run("failTogether", arrivals, causes[i])),
      );
      assert.ok(first === second && causes.includes(first as string), "the causes differ");
    }
  });

  for (const end of ["close", "fail", "interrupt"] as const) {
    scenario(
      `consumeBatches lingers for another thread's elements, and yields them before ${end} ends it`,
      async (attach) => {
        const queue = subject.create();
        const { result } = await (await attach(queue)).park("consumeInBatches", 3);
        for (const element of range(5)) {
          await queue.putAsync(element);
          await until(() => queue.stats().size === 0);
        }
        await until(() => queue.stats().waitingTakers === 1);
        queue[end]("broken");
        const last = { close: [], fail: ["QueueFailedError"], interrupt: ["InterruptedError"] }[end];
        assert.deepEqual(await result, [[0, 1, 2], [3, 4], ...last]);
      },
    );
  }

  scenario("stats counts the calls that wait on other threads", async (attach) => {
    const queue = subject.create({ name: "jobs" });
    const [blocked, pending, observer] = [await attach(queue), await attach(queue), await attach(queue)];
    const takes = [await blocked.wait("take"), await pending.wait("takeAsync")];
    const { name, waitingTakers } = (await observer.call("stats")) as ReturnType<typeof queue.stats>;
    assert.deepEqual([name, waitingTakers], ["jobs", 2]);
    await queue.putAllAsync([1, 2]);
    await Promise.all(takes.map(({ result }) => result));
    const { inserted, removed, waitingTakers: left } = queue.stats();
    assert.deepEqual([inserted, removed, left], [2, 2, 0]);
  });

  if (subject.stores) {
    scenario(
      "while a thread holds the lock, stats names it, fail works and the async twins do not block",
      async (attach) => {
        const [queue, gate] = [subject.create({ items: [1] }), sharedWords(2)];
        const holding = (await attach(queue)).run("holdLock", subject.portable, gate);
        await until(() => Atomics.load(gate, 1) === 1);
        const { lockedBy, size } = await queue.statsAsync();
        const twins = Promise.all([queue.sizeAsync(), queue.peekAsync()]);
        await queue.failAsync("broken");
        assert.equal(queue.stats().state, "failed");
        open(gate);
        const threadId = await holding;
        // Where deaths are not reported, as in browsers and Deno, the queue numbers the threads itself.
        if (threadId !== undefined && !process.versions.deno) assert.equal(lockedBy, threadId);
        assert.deepEqual(
          [typeof lockedBy, size, await twins, queue.stats().lockedBy],
          ["number", 1, [1, 1], undefined],
        );
      },
    );
  }

  if (!subject.evicts) return;
  scenario("under offerEvicting on two threads, each element is evicted, taken or left, once", async (attach) => {
    const queue = subject.create({ capacity: 2 });
    const [first, second, taker] = [await attach(queue), await attach(queue), await attach(queue)];
    const taken = taker.run("consumeAll");
    const evicted = await Promise.all([first.run("evict", 0, 5000), second.run("evict", 5000, 5000)]);
    queue.close();
    assert.deepEqual(ascending([...evicted.flat(), ...((await taken) as number[])]), range(10_000));
  });
}
