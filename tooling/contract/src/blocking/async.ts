import { expect, test } from "vitest";
import { invoke, type Actions, type AnyQueue } from "../any-queue.js";
import { expectError, expectPending, expectRejection } from "../expectations.js";
import { range, type PreparedSubject } from "../subject.js";
import { insertions, removals } from "./calls.js";

async function takeEach<E>(queue: AnyQueue<E>, count: number): Promise<E[]> {
  const taken = [];
  while (taken.length < count) taken.push(await queue.takeAsync());
  return taken;
}

export function asyncCalls(subject: PreparedSubject): void {
  const tight = (): AnyQueue => subject.create(subject.bounded ? { capacity: 1 } : {});

  test.each(removals(subject))("$twin waits for an element", async ({ twin, args, wrap }) => {
    const queue = subject.create();
    const taken = invoke(queue, twin, ...args(60_000));
    await expectPending(taken);
    expect(queue.offer(1)).toBe(true);
    expect([await taken, queue.size()]).toEqual([wrap(1), 0]);
  });

  test.each(insertions(subject))("$method throws and $twin rejects for null", async ({ method, twin, args }) => {
    const queue = subject.create();
    expectError(() => invoke(queue, method, ...args(null, 60_000)), "TypeError");
    await expectRejection(invoke(queue, twin, ...args(undefined, 60_000)), "TypeError");
  });

  test("async methods reject rather than throw for bad arguments", async () => {
    const queue = subject.create();
    for (const call of [
      () => queue.putAllAsync(7 as never),
      () => queue.putAllAsync(queue),
      () => queue.offerManyAsync(7 as never, 5),
      () => queue.takeManyAsync("2" as never),
      () => queue.takeAsync({ signal: "abort" as never }),
    ]) {
      await expectRejection(call(), "TypeError");
    }
    await expectRejection(queue.pollManyAsync(NaN, 5), "RangeError");
    expectError(() => queue.putAll(queue), "TypeError");
  });

  test("one thread's pending takes resolve in call order", async () => {
    const queue = tight();
    const resolved: number[][] = [];
    const takes = range(40).map((i) => queue.takeAsync().then((element) => resolved.push([i, element])));
    await queue.putAllAsync(range(40));
    await Promise.all(takes);
    expect(resolved).toEqual(range(40).map((i) => [i, i]));
  });

  test("a later take does not overtake a pending one, even through another attachment", async () => {
    const queue = subject.create();
    const first = queue.takeAsync();
    const puts = [queue.putAsync(1), queue.putAsync(2)];
    const second = subject.reopen(queue).takeAsync();
    expect(await Promise.all([first, second])).toEqual([1, 2]);
    await Promise.all(puts);
  });

  test("one thread's pending puts insert in call order", async () => {
    const queue = tight();
    const puts = range(40).map((i) => queue.putAsync(i));
    expect(await takeEach(queue, 40)).toEqual(range(40));
    await Promise.all(puts);
  });

  test("an insertion copies its element before returning, even if it must wait", async () => {
    const queue = subject.createAny(subject.bounded ? { capacity: 1 } : {});
    const element = { version: 0 };
    const puts = [];
    for (; element.version < 3; element.version++) puts.push(queue.putAsync(element));
    expect(await takeEach(queue, 3)).toEqual(range(3).map((version) => ({ version })));
    await Promise.all(puts);
  });

  test("batches pass through a queue smaller than they are", async () => {
    const queue = tight();
    const sent = queue.putAllAsync(range(30).values()).then(() => queue.offerManyAsync(range(30, 30), Infinity));
    const taken = [];
    while (taken.length < 60) {
      const batch = await queue.takeManyAsync(7);
      expect(range(7, 1)).toContain(batch.length);
      taken.push(...batch);
    }
    expect([taken, await sent]).toEqual([range(60), 30]);
  });

  test("consumeAsync ends when the queue is closed and empty", async () => {
    const queue = tight();
    const produced = queue.putAllAsync(range(20)).then(() => queue.close());
    const consumed = [];
    for await (const element of queue.consumeAsync()) consumed.push(element);
    await produced;
    expect(consumed).toEqual(range(20));
  });

  if (subject.stores) {
    test("an insertion goes in at once if there is room", async () => {
      const queue = subject.create();
      const calls = [queue.putAsync(1), queue.offerAsync(2, 5)];
      expect(subject.seen(queue)).toEqual([1, 2]);
      expect(await Promise.all(calls)).toEqual([undefined, true]);
    });

    test.each(["consume", "consumeAsync"] as const)("%s never reads ahead", async (method) => {
      const queue = subject.create({ items: range(4) });
      for await (const element of queue[method]()) {
        expect(queue.size()).toBe(3 - element);
        if (element === 1) break;
      }
      expect([queue.isClosed(), queue.pollMany(9)]).toEqual([false, [2, 3]]);
    });
  }

  if (subject.fills) {
    test.each(insertions(subject))("$twin waits for room", async ({ twin, args, done }) => {
      const queue = subject.createFull();
      const put = invoke(queue, twin, ...args(1, 60_000));
      await expectPending(put);
      expect(queue.toArray()).toEqual(subject.residents);
      expect(await takeEach(queue, subject.residents.length + 1)).toEqual([...subject.residents, 1]);
      expect(await put).toBe(done);
    });
  }

  if (!subject.bounded) return;

  test("a later put does not overtake a pending one", async () => {
    const queue = subject.createFull();
    const first = queue.putAsync(1);
    queue.poll();
    const second = queue.putAsync(2);
    expect(await takeEach(queue, 2)).toEqual([1, 2]);
    await Promise.all([first, second]);
  });

  const ROOM_MAKERS: Actions = {
    clear: (queue) => queue.clear(),
    drainTo: (queue) => queue.drainTo([]),
    removeIf: (queue) => queue.removeIf((e) => e < 3),
    "remove(e)": (queue) => [1, 2, 0].forEach((e) => queue.remove(e)),
  };
  test.each(Object.entries(ROOM_MAKERS))("%s wakes every putter that it makes room for", async (_, makeRoom) => {
    const queue = subject.create({ capacity: 3, items: range(3) });
    const puts = range(3, 3).map((e) => queue.putAsync(e));
    await expectPending(...puts);
    makeRoom(queue);
    await Promise.all(puts);
    expect(queue.toArray()).toEqual(range(3, 3));
  });
}
