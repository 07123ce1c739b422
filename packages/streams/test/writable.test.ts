import { once } from "node:events";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout } from "node:timers/promises";
import { ArrayBlockingQueue } from "@threadq/array-blocking-queue";
import { describe, expect, test } from "vitest";
import { toReadable, toReadableStream, toWritable, toWritableStream } from "../dist/index.js";

const waitingOn = (queue) => expect.poll(() => queue.stats().waitingPutters, { interval: 1 }).toBe(1);
const causeOf = (queue) => queue.putAsync(0).catch((error) => error.cause);

const KINDS = {
  Node: {
    adapter: toWritable,
    pipe: (source, queue, options) => pipeline(Readable.from(source, { highWaterMark: 1 }), toWritable(queue, options)),
    join: (from, to) => pipeline(toReadable(from), toWritable(to)),
    /** Starts a write, and returns how to stop the stream. */
    write(writable, element) {
      writable.on("error", () => {}).write(element);
      return (reason) => new Promise((resolve) => writable.destroy(reason).on("close", resolve));
    },
  },
  Web: {
    adapter: toWritableStream,
    pipe: (source, queue, options) => ReadableStream.from(source).pipeTo(toWritableStream(queue, options)),
    join: (from, to) => toReadableStream(from).pipeTo(toWritableStream(to)),
    write(writable, element) {
      const writer = writable.getWriter();
      writer.write(element).catch(() => {});
      return (reason) => writer.abort(reason);
    },
  },
};

describe.for(Object.entries(KINDS))("a %s writable", ([, { adapter, pipe, join, write }]) => {
  async function* breaking() {
    yield 1;
    await setTimeout(1);
    throw new RangeError("the source broke");
  }

  test("inserts everything in order, and its end closes the queue", async () => {
    const queue = new ArrayBlockingQueue(8);
    await pipe([0, "", false, { id: 1 }], queue);
    expect([queue.toArray(), queue.stats().state]).toEqual([[0, "", false, { id: 1 }], "closed"]);
  });

  test("its source's error fails the queue", async () => {
    const queue = new ArrayBlockingQueue(8);
    await expect(pipe(breaking(), queue)).rejects.toThrow("the source broke");
    expect(await causeOf(queue)).toEqual(new RangeError("the source broke"));
    expect(queue.toArray()).toEqual([1]);
  });

  test("a chunk that is no element errors the stream and fails the queue", async () => {
    const queue = new ArrayBlockingQueue(8);
    await expect(pipe([1, () => {}, 3], queue)).rejects.toThrow(TypeError);
    expect([queue.toArray(), await causeOf(queue)]).toEqual([[1], expect.any(TypeError)]);
  });

  test("with close: false it neither closes nor fails the queue", async () => {
    const queue = new ArrayBlockingQueue(8);
    await pipe([0], queue, { close: false });
    await expect(pipe(breaking(), queue, { close: false })).rejects.toThrow("the source broke");
    expect([queue.toArray(), queue.stats().state]).toEqual([[0, 1], "open"]);
  });

  test.for([
    ["close", "QueueClosedError", "closed"],
    ["fail", "QueueFailedError", "failed"],
  ])("a full queue holds its source back, until %s errors it with a %s", async ([method, name, state]) => {
    const queue = new ArrayBlockingQueue(2);
    let read = 0;
    function* endless() {
      for (;;) yield read++;
    }
    const piped = pipe(endless(), queue);
    await waitingOn(queue);
    await setTimeout(5);
    expect(read).toBeLessThanOrEqual(5);
    queue[method]("broken");
    await expect(piped).rejects.toMatchObject({ name });
    expect([queue.toArray(), queue.stats().state]).toEqual([[0, 1], state]);
  });

  test.for([true, false])("stopping it withdraws a waiting write, with close: %s", async (close) => {
    const queue = new ArrayBlockingQueue({ capacity: 1, items: [0] });
    const stop = write(adapter(queue, { close }), 1);
    await waitingOn(queue);
    await stop(new Error("stop"));
    expect(queue.take()).toBe(0);
    await setTimeout(5);
    expect(queue.stats()).toMatchObject({ size: 0, state: close ? "failed" : "open" });
    expect(await causeOf(queue)).toEqual(close ? new Error("stop") : undefined);
  });

  test("stopping it without a reason is no clean end", async () => {
    const queue = new ArrayBlockingQueue(1);
    await write(adapter(queue), 1)();
    expect(await causeOf(queue)).toBeInstanceOf(Error);
  });

  test("a failure travels from queue to queue", async () => {
    const [from, to] = [new ArrayBlockingQueue({ capacity: 1, items: [1] }), new ArrayBlockingQueue(8)];
    from.fail("broken");
    await expect(join(from, to)).rejects.toMatchObject({ cause: "broken" });
    expect([to.toArray(), await causeOf(to)]).toMatchObject([[1], { name: "QueueFailedError", cause: "broken" }]);
  });

  test("bad arguments are refused at once", () => {
    const queue = new ArrayBlockingQueue(1);
    expect(() => adapter(queue.share())).toThrow(/needs a Channel/);
    expect(() => adapter(queue, false)).toThrow(/must be an object/);
    expect(() => adapter(queue, { end: false })).toThrow(/no option "end"/);
    expect(() => adapter(queue, { close: "no" })).toThrow(/true or false/);
  });
});

test("a Node writable that has finished does not fail the queue as it is destroyed", async () => {
  const queue = new ArrayBlockingQueue(1);
  await once(toWritable(queue).end(1), "close");
  expect(queue.stats().state).toBe("closed");
});
