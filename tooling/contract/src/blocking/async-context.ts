import { AsyncLocalStorage } from "node:async_hooks";
import type { Codec } from "@threadq/shared-memory-core";
import { expect, onTestFinished, test } from "vitest";
import { invoke, type AnyQueue, type Options } from "../any-queue.js";
import { jsonCodec } from "../shared/relay.js";
import { range, type PreparedSubject } from "../subject.js";
import { removals } from "./calls.js";

const CALLERS = ["a", "b", "c"];

function createStorage(): AsyncLocalStorage<string> {
  const storage = new AsyncLocalStorage<string>();
  onTestFinished(() => storage.disable());
  return storage;
}

/** A pending call is resumed by others, and the user's code that it runs must still see its own caller's stores. */
export function asyncContext(subject: PreparedSubject): void {
  const tight = (extra?: Options<unknown>): AnyQueue<unknown> =>
    subject.createAny({ ...(subject.bounded && { capacity: 1 }), ...extra });

  /** Starts a batch for each caller, and checks that each of its elements was made in that caller's context. */
  async function expectOwnContexts(
    storage: AsyncLocalStorage<string>,
    queue: AnyQueue<unknown>,
    insert: () => Promise<unknown>,
  ): Promise<void> {
    const batches = CALLERS.map((caller) => storage.run(caller, insert));
    const taken = [];
    for (const _ of range(2 * CALLERS.length)) taken.push(await storage.run("taker", () => queue.takeAsync()));
    await Promise.all(batches);
    expect(taken).toEqual(CALLERS.flatMap((caller) => [{ caller }, { caller }]));
  }

  test("a generator runs in its caller's context", async () => {
    const [storage, queue] = [createStorage(), tight()];
    function* items(): Generator<unknown> {
      for (const _ of range(2)) {
        // Long enough for the batch to give way to the event loop, even if the queue has room.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
        yield { caller: storage.getStore() };
      }
    }
    await expectOwnContexts(storage, queue, () => queue.putAllAsync(items()));
  });

  test("a generator's clean-up runs in its caller's context, whoever aborts it", async () => {
    const [storage, queue] = [createStorage(), tight()];
    const controller = new AbortController();
    let seen;
    function* items(): Generator<unknown> {
      try {
        for (;;) yield 1;
      } finally {
        seen = storage.getStore();
      }
    }
    const batch = storage.run("owner", () => queue.putAllAsync(items(), controller));
    storage.run("other", () => controller.abort("enough"));
    await expect(batch).rejects.toBe("enough");
    expect(seen).toBe("owner");
  });

  for (const twin of ["putAllAsync", "offerManyAsync"] as const) {
    const insertTwice = (queue: AnyQueue<unknown>, element: unknown): Promise<unknown> =>
      twin === "putAllAsync" ? queue[twin]([element, element]) : queue[twin]([element, element], Infinity);

    test(`a getter that ${twin} reads runs in its caller's context`, async () => {
      const [storage, queue] = [createStorage(), tight()];
      const element = {
        get caller() {
          return storage.getStore();
        },
      };
      await expectOwnContexts(storage, queue, () => insertTwice(queue, element));
    });

    test(`${twin} encodes in its caller's context`, async () => {
      const storage = createStorage();
      const queue = tight({ codec: { ...jsonCodec, encode: () => jsonCodec.encode({ caller: storage.getStore() }) } });
      await expectOwnContexts(storage, queue, () => insertTwice(queue, 1));
    });
  }

  test.each(removals(subject))("$twin decodes in its caller's context", async ({ twin, args }) => {
    const storage = createStorage();
    const codec: Codec<unknown> = { ...jsonCodec, decode: () => storage.getStore() };
    const queue = subject.createAny({ codec });
    const takes = CALLERS.map((caller) => storage.run(caller, () => invoke(queue, twin, ...args(60_000))));
    for (const [i, take] of takes.entries()) {
      storage.run("putter", () => queue.add(1));
      expect([await take].flat()).toEqual([CALLERS[i]]);
    }
  });
}
