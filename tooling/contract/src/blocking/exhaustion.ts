import { expect, onTestFinished, test, vi } from "vitest";
import type { AnyQueue } from "../any-queue.js";
import { expectError } from "../expectations.js";
import { bytesOf, range, type PreparedSubject } from "../subject.js";

/** The private parts of a blocking queue in which these tests plant an overflow. */
interface Internals {
  engine: { store: { heap: { freePayload(): void }; inPlace: { decode(): unknown } } };
}

function engineOf(queue: object): Internals["engine"] {
  const key = Object.getOwnPropertySymbols(queue).find(({ description }) => description === "threadq.internals");
  return (Reflect.get(queue, key!) as Internals).engine;
}

/** Runs each action once, the first with the stack used up and each later one with a frame more to spare. */
function atEndOfStack<T>(actions: (() => T)[]): (T | undefined)[] {
  const results: (T | undefined)[] = [];
  (function descend() {
    try {
      descend();
    } catch {
      // The end of the stack.
    }
    const next = results.length;
    if (next === actions.length) return;
    results[next] = undefined;
    results[next] = actions[next]();
  })();
  return results;
}

function overflow(): never {
  throw new RangeError("Maximum call stack size exceeded");
}

/** Running out of heap and of stack. */
export function exhaustion(subject: PreparedSubject): void {
  test("more takers than the memory has waiters for are all served", async () => {
    const queue = subject.create({ maxBytes: 8192, ...(subject.bounded && { capacity: 4 }) });
    const takes = range(300).map(() => queue.takeAsync());
    for (const element of range(300)) await queue.putAsync(element + 0.5);
    expect(await Promise.all(takes)).toEqual(range(300).map((element) => element + 0.5));
  });

  if (!subject.stores) return;

  test("an element that can never fit does not grow the buffer", () => {
    const queue = subject.createAny({ maxBytes: 2 ** 20 });
    const bytes = bytesOf(queue);
    expectError(() => queue.offer(new Uint8Array(2 ** 20)), "RangeError");
    expect(bytesOf(queue)).toBe(bytes);
  });

  test("a removal that overflows the stack after its commit still delivers", () => {
    const queue = subject.create({ items: [1, 2, 3], ...(subject.bounded && { capacity: 3 }) });
    queue.poll();
    // Every store frees the payload after its commit.
    const free = vi.spyOn(engineOf(queue).store.heap, "freePayload").mockImplementationOnce(overflow);
    expect([queue.poll(), free.mock.results[0].type, ...queue.pollMany(9)]).toEqual([2, "throw", 3]);
  });

  test.each(["poll", "pollMany"] as const)("%s that overflows the stack as it decodes loses nothing", (method) => {
    const queue = subject.createAny({ items: ["first"] });
    // A transfer is complete once it is matched, so its element cannot be left for later.
    if (subject.is("TransferQueue")) void queue.transferAsync("second");
    else queue.add("second");
    const decode = vi.spyOn(engineOf(queue).store.inPlace, "decode");
    decode.mockImplementationOnce(() => "first").mockImplementationOnce(overflow);
    const received = [];
    for (let tries = 0; tries < 3; tries++) {
      try {
        received.push(...(method === "poll" ? [queue.poll()] : queue.pollMany(2)));
      } catch (error) {
        expect(error).toBeInstanceOf(RangeError);
      }
    }
    expect(received.filter(Boolean)).toEqual(["first", "second"]);
  });

  // The engine may compile any function as it is called, which takes much stack. No depth provokes that at will.
  test.each<[string, (queue: AnyQueue) => unknown, number[]]>([
    ["offer", (queue) => queue.offer(3), [1, 2, 3]],
    ["putAll", (queue) => queue.putAll([3]), [1, 2, 3]],
    ["poll", (queue) => queue.poll(), [2]],
    ["pollMany", (queue) => queue.pollMany(1), [2]],
    ["remove", (queue) => queue.remove(2), [1]],
  ])("%s that overflows the stack as it unlocks leaves the queue usable", (name, call, rest) => {
    const queue = subject.create({ items: [0, 1, 2], ...(subject.bounded && { capacity: 4 }) });
    queue.poll();
    const release = vi.spyOn(Atomics, "exchange").mockImplementation(overflow);
    onTestFinished(() => release.mockRestore());
    // A call that has moved its element must say so, and not throw.
    if (name === "remove") expectError(() => call(queue), "RangeError");
    else call(queue);
    expect(release).toHaveBeenCalledOnce();
    // This one inherits the lock, and overflows after its repair.
    expectError(() => queue.contains(9), "RangeError");
    release.mockRestore();
    expect(queue.pollMany(9)).toEqual(rest);
  });

  test("a stack overflow in a call leaves the queue usable, and delivers nothing twice", () => {
    const options = { items: [1, 2], maxBytes: 4096, ...(subject.bounded && { capacity: 2 }) };
    const queues = range(800).map(() => subject.create(options));
    const polled = atEndOfStack(queues.map((queue) => () => queue.poll()));
    const outcomes = new Set(queues.map((queue, i) => `${polled[i] ?? "threw"}, leaving ${queue.pollMany(9)}`));
    expect([...outcomes]).toEqual(expect.arrayContaining(["threw, leaving 1,2", "1, leaving 2"]));
    // As after a death, the call's own element may be lost.
    expect(["threw, leaving 1,2", "threw, leaving 2", "1, leaving 2"]).toEqual(expect.arrayContaining([...outcomes]));
  });
}
