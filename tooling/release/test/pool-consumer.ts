// A user's program for the thread pool. It compiles only if the types of tasks are inferred.
import { join } from "node:path";
import { expect, test } from "vitest";
import { run, writeFiles } from "./support.js";

export const POOL = "thread-pool";

const main = (specifier: string, task: string) => `
  import { resolve } from "node:path";
  import { ThreadPool } from "${specifier}";
  const file = resolve("${task}");
  const pool = new ThreadPool<typeof import("./${task}")>(file, { threads: 1 });
  export const generic = <In, Out>(any: ThreadPool<In, Out>, input: In): Promise<Out> => any.run(input);
  export async function misuse(plain: ThreadPool<string, number>, one: ThreadPool<(n: number) => string>) {
    // @ts-expect-error The input is another task's.
    await pool.run(1, { name: "shout" });
    // @ts-expect-error There is no such task.
    await pool.run(1, { name: "limit" });
    // @ts-expect-error The output is a string.
    (await pool.run("a", { name: "shout" })) satisfies number;
    // @ts-expect-error The input is a string.
    await plain.run(1);
    (await plain.run("a", { name: "any" })) satisfies number;
    (await one.run(1)) satisfies string;
  }
  void (async () => {
    const outputs: [number, ...string[]] = [await pool.run(7)];
    for await (const output of pool.map(["a", "b"], { name: "shout" })) outputs.push(output);
    console.log(JSON.stringify(outputs));
  })();`;

export function writePoolConsumer(directory: string, specifier: string) {
  const task = `
    import type { TaskContext } from "${specifier}";
    export default (n: number, context: TaskContext) => (context.aborted ? 0 : n * n);
    export const shout = async (text: string) => text.toUpperCase();
    export const limit = 5;`;
  writeFiles(directory, {
    "main.mts": main(specifier, "task.mjs"),
    "main.cts": main(specifier, "task.cjs"),
    "task.mts": task,
    "task.cts": task,
    "browser.ts": `
      import { serve, ThreadPool } from "${specifier}";
      void new ThreadPool<number, number>(() => new Worker("worker.js")).run(1);
      serve((n: number, context) => (context.signal.aborted ? 0 : n));`,
  });
}

/** Runs what `testConsumers` has compiled. */
export function testPoolConsumer(parent: string) {
  test.for(["main.mjs", "main.cjs"])("thread-pool runs tasks under node %s", async (file) => {
    expect(JSON.parse(await run(join(parent, POOL), process.execPath, [file], 50_000))).toEqual([49, "A", "B"]);
  });
}
