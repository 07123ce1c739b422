import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { eventually, failureOf, open, runProgram } from "./support.js";

async function collect(outputs, into = []) {
  for await (const output of outputs) into.push(output);
  return into;
}

/** A source that tells how far it was read, and whether it was closed. */
function counted(inputOf, isAsync) {
  const state = { read: 0, isClosed: false };
  function* inputs() {
    try {
      for (;;) yield inputOf(state.read++);
    } finally {
      state.isClosed = true;
    }
  }
  async function* asyncInputs() {
    yield* inputs();
  }
  return [isAsync ? asyncInputs() : inputs(), state];
}

test("yields in order, from arrays, streams and empty sources", async () => {
  const { pool } = open({ threads: 2, concurrency: 4 });
  const inputs = Array.from({ length: 40 }, (_, value) => ({ ms: (value * 7) % 5, value }));
  for (const source of [inputs, Readable.from(inputs)]) {
    expect(await collect(pool.map(source, { name: "later", window: 9 }))).toEqual([...inputs.keys()]);
  }
  expect(await collect(pool.map([]))).toEqual([]);
  expect(await collect(pool.map([null, undefined], { window: 1 }))).toEqual([null, undefined]);
  expect(() => pool.map(5)).toThrow(TypeError);
  expect(() => pool.map([], { window: 0 })).toThrow(RangeError);
});

test("without order, a slow task holds back no other output", async () => {
  const { pool, release } = open({ threads: 2 });
  const outputs = [];
  for await (const output of pool.map([0, "a", "b"], { name: "mixed", ordered: false })) {
    if (outputs.push(output) === 2) release(0);
  }
  expect(outputs).toEqual(["a", "b", 0]);
});

test.for([false, true])("reads one window ahead of a slow task (async source: %s)", async (isAsync) => {
  const { pool, reached, release } = open({ threads: 2 });
  const [source, state] = counted((n) => (n === 0 ? 0 : "quick"), isAsync);
  const outputs = pool.map(source, { name: "mixed", window: 10 });
  const first = outputs.next();
  await reached(7, 9);
  expect(state.read).toBe(10);
  release(0);
  expect(await first).toEqual({ done: false, value: 0 });
  await outputs.return();
  expect(state).toEqual({ read: 10, isClosed: true });
});

test("leaving the loop cancels what has not begun", async () => {
  const { pool, cells, release } = open();
  for await (const _ of pool.map(["first", 0, "a", "b"], { name: "mixed" })) break;
  release(0);
  await pool.close();
  expect(cells[7]).toBe(1);
});

test("an error comes after the outputs before it, and cancels the rest at once", async () => {
  const { pool, cells, release } = open({ threads: 2 });
  const outputs = [];
  const failure = failureOf(collect(pool.map([0, "bad", 2, "never"], { name: "mixed" }), outputs));
  await eventually(() => pool.stats().failed).toBe(3);
  [0, 2].forEach(release);
  expect([(await failure).message, outputs]).toEqual(["bad input", [0]]);
  await pool.close();
  expect(cells[7]).toBe(0);
});

test("a source's error comes after the outputs before it", async () => {
  function* source() {
    yield* [1, 2];
    throw new Error("no more");
  }
  const outputs = [];
  await expect(collect(open().pool.map(source()), outputs)).rejects.toThrow("no more");
  expect(outputs).toEqual([1, 2]);
});

test("a source that never answers holds back neither an output, nor leaving, nor an abort", async () => {
  const { pool } = open();
  async function* source() {
    yield 1;
    await new Promise(() => {});
  }
  for await (const _ of pool.map(source())) break;
  const controller = new AbortController();
  const outputs = pool.map(source(), { signal: controller.signal });
  expect((await outputs.next()).value).toBe(1);
  const next = failureOf(outputs.next());
  setTimeout(() => controller.abort("gone"));
  expect(await next).toBe("gone");
});

test("a million tasks run in order, in flat memory", async () => {
  const { stdout } = await runProgram(
    `
    const pool = new ThreadPool(tasks, { threads: 2 });
    function* inputs() { for (let n = 0; n < 1e6; n++) yield n; }
    const heaps = [];
    let count = 0;
    for await (const output of pool.map(inputs())) {
      if (output !== count++) throw new Error("Out of order.");
      if (count % 2e5 === 0) heaps.push((gc(), process.memoryUsage().heapUsed));
    }
    console.log(JSON.stringify({ count, growth: Math.max(...heaps) - heaps[0] }));`,
    ["--expose-gc"],
  );
  const { count, growth } = JSON.parse(stdout);
  expect(count).toBe(1e6);
  // Less than two bytes for each task.
  expect(growth).toBeLessThan(1.5e6);
});
