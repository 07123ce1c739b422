import { once } from "node:events";
import { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout } from "node:timers/promises";
import { ArrayBlockingQueue } from "@threadq/array-blocking-queue";
import { SynchronousQueue } from "@threadq/synchronous-queue";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { DeliveryError, QueueFailedError, toReadable, toReadableStream } from "../dist/index.js";

const holding = (...items) => new ArrayBlockingQueue({ capacity: 8, items });
const waitingOn = (queue) => expect.poll(() => queue.stats().waitingTakers, { interval: 1 }).toBe(1);

function warnings() {
  const spy = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return spy;
}

/** Each pipes a queue to a `write` that may be slow. */
const PIPES = {
  pipeline: (queue, write, signal) =>
    pipeline(
      toReadable(queue),
      new Writable({
        objectMode: true,
        highWaterMark: 1,
        write: (e, _, done) => Promise.resolve(write(e)).then(() => done(), done),
      }),
      { signal },
    ),
  pipeTo: (queue, write, signal) => toReadableStream(queue).pipeTo(new WritableStream({ write }), { signal }),
};

describe.for(Object.entries(PIPES))("%s", ([, pipe]) => {
  test("delivers everything in order, falsy elements too, and ends with the queue", async () => {
    const queue = holding();
    const [sent, seen] = [[0, "", false, NaN, ...Array(100).keys()], []];
    await Promise.all([pipe(queue, (e) => void seen.push(e)), queue.putAllAsync(sent).then(() => queue.close())]);
    expect(seen).toEqual(sent);
  });

  test("delivers what a failed queue holds, and then reports the failure", async () => {
    const queue = holding(1, 2);
    queue.fail("broken");
    const seen = [];
    const error = await pipe(queue, (e) => void seen.push(e)).catch((error) => error);
    expect(error).toBeInstanceOf(QueueFailedError);
    expect([seen, error.cause]).toEqual([[1, 2], "broken"]);
  });

  test.for([
    ["fail", "QueueFailedError"],
    ["interrupt", "InterruptedError"],
  ])("%s ends its wait with a %s", async ([method, name]) => {
    const queue = holding();
    const piped = pipe(queue, () => {});
    await waitingOn(queue);
    queue[method]("broken");
    await expect(piped).rejects.toMatchObject({ name });
  });

  test("removes nothing after an abort, and leaves the queue open", async () => {
    const queue = holding();
    const controller = new AbortController();
    const piped = pipe(queue, () => {}, controller.signal);
    await waitingOn(queue);
    controller.abort();
    await expect(piped).rejects.toMatchObject({ name: "AbortError" });
    queue.add(1);
    await setTimeout(5);
    expect(queue.stats()).toMatchObject({ size: 1, waitingTakers: 0, state: "open" });
  });

  test("leaves the elements in the queue while its destination is busy, and when that fails", async () => {
    const queue = holding(1, 2, 3);
    let reject;
    const piped = pipe(queue, () => new Promise((_, no) => (reject = no)));
    await expect.poll(() => reject).toBeDefined();
    await setTimeout(5);
    expect(queue.toArray()).toEqual([2, 3]);
    reject(new Error("disk full"));
    await expect(piped).rejects.toThrow("disk full");
    expect(queue.toArray()).toEqual([2, 3]);
  });
});

describe.for([toReadable, toReadableStream].map((adapter) => [adapter.name, adapter]))("%s", ([, adapter]) => {
  test("removes only what is asked for, and leaving a loop leaves the rest", async () => {
    const queue = holding(1, 2, 3, 4);
    const stream = adapter(queue);
    await setTimeout(5);
    expect(queue.size()).toBe(4);
    for await (const element of stream) {
      await setTimeout(5);
      expect(queue.peek()).toBe(element + 1);
      if (element === 2) break;
    }
    expect(queue.toArray()).toEqual([3, 4]);
  });

  test("refuses what is no channel", () => {
    for (const wrong of [undefined, null, [], holding().share(), Promise.resolve(holding())]) {
      expect(() => adapter(wrong)).toThrow(/needs a Channel/);
    }
  });
});

describe("a Node readable that is destroyed", () => {
  test("after a match gives the element to its error listeners", async () => {
    const warn = warnings();
    const queue = new SynchronousQueue();
    const readable = toReadable(queue).on("data", () => expect.unreachable());
    await waitingOn(queue);
    expect(queue.offer("matched")).toBe(true);
    const cause = new Error("stop");
    const [error] = await once(readable.destroy(cause), "error");
    expect(error).toBeInstanceOf(DeliveryError);
    expect(error).toMatchObject({ elements: ["matched"], cause });
    expect(warn.mock.calls).toEqual([[error]]);
  });

  test("while paused holds one element, and warns of it if nobody listens for errors", async () => {
    const warn = warnings();
    const queue = holding();
    const readable = toReadable(queue).resume();
    await waitingOn(queue);
    readable.pause();
    queue.addAll([1, 2, 3]);
    await expect.poll(() => readable.readableLength).toBe(1);
    await setTimeout(5);
    await new Promise((resolve) => readable.destroy().on("close", resolve));
    expect(warn.mock.calls).toMatchObject([[{ elements: [1] }]]);
    expect(queue.toArray()).toEqual([2, 3]);
  });

  test("with nothing in hand closes quietly", async () => {
    const warn = warnings();
    const queue = holding(1);
    const readable = toReadable(queue).resume();
    await waitingOn(queue);
    await once(readable.destroy(), "close");
    expect([warn.mock.calls, queue.stats().waitingTakers]).toEqual([[], 0]);
  });
});

describe("a Web readable", () => {
  test("that is cancelled after a match rejects with the element", async () => {
    const queue = new SynchronousQueue();
    const reader = toReadableStream(queue).getReader();
    const read = reader.read();
    await waitingOn(queue);
    expect(queue.offer("matched")).toBe(true);
    await expect(reader.cancel("stop")).rejects.toMatchObject({
      name: "DeliveryError",
      elements: ["matched"],
      cause: "stop",
    });
    expect((await read).done).toBe(true);
  });

  /** A stream whose reader left while it waited, after which two elements came. */
  async function deserted() {
    const queue = holding();
    const stream = toReadableStream(queue);
    const reader = stream.getReader();
    reader.read().catch(() => {});
    await waitingOn(queue);
    reader.releaseLock();
    queue.addAll([1, 2]);
    await expect.poll(() => queue.size()).toBe(1);
    await setTimeout(5);
    return { queue, stream };
  }

  test("keeps the element of a reader that left for the next", async () => {
    const { queue, stream } = await deserted();
    queue.close();
    const seen = [];
    for await (const element of stream) seen.push(element);
    expect(seen).toEqual([1, 2]);
  });

  test("reports that element if it is cancelled instead", async () => {
    const { queue, stream } = await deserted();
    await expect(stream.cancel()).rejects.toMatchObject({ elements: [1] });
    expect(queue.toArray()).toEqual([2]);
  });
});
