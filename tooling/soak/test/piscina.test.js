import { once } from "node:events";
import { Piscina } from "piscina";
import { expect, onTestFinished, test } from "vitest";
import { prepare } from "@threadq/contract/subject";
import { soak } from "../dist/soak.js";
import { fair, unfair } from "./queues.js";

const TERMINATIONS = 12;

test.each([
  ["an unfair", unfair],
  ["a fair", fair],
])("%s queue keeps working while a piscina pool's running tasks are aborted", async (_, description) => {
  const filename = new URL("./fixtures/piscina-task.js", import.meta.url).href;
  const pool = new Piscina({ filename, minThreads: 3, maxThreads: 3, execArgv: [] });
  onTestFinished(() => pool.destroy());
  const endings = [];

  // Each of the soak's victims is a task. Aborting it makes the pool terminate its thread, and start another.
  function hire() {
    const controller = new AbortController();
    const thread = new Int32Array(new SharedArrayBuffer(4));
    return {
      work: (assignment) =>
        pool
          .run({ subject: prepare(description).portable, assignment, thread }, { signal: controller.signal })
          .catch((error) => {
            if (!controller.signal.aborted) throw error;
            endings.push(error.name);
          }),
      terminate() {
        const exit = once(
          pool.threads.find(({ threadId }) => threadId === Atomics.load(thread, 0)),
          "exit",
        );
        controller.abort();
        return exit;
      },
    };
  }

  const { inCall, delivered } = await soak(description, { terminations: TERMINATIONS, victims: { hire } });
  expect(endings).toEqual(Array(TERMINATIONS).fill("AbortError"));
  expect(inCall).toBeGreaterThan(0);
  expect(delivered).toBeGreaterThan(0);
});
