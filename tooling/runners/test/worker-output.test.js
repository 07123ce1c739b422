import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const PROGRAM = fileURLToPath(new URL("./fixtures/printing-worker.js", import.meta.url));
const JOBS = 20;

test.each(["consumeAsync", "writeSync"])(
  "a worker that uses %s prints each line before its loop ends",
  async (pattern) => {
    const child = spawn(process.execPath, [PROGRAM, pattern, String(JOBS)], { stdio: ["pipe", "pipe", "inherit"] });
    onTestFinished(() => void child.kill());
    const exit = once(child, "exit");
    const lines = [];
    for await (const line of createInterface({ input: child.stdout })) {
      if (lines.push(line) === JOBS) child.stdin.end();
    }
    expect(lines).toEqual(Array.from({ length: JOBS }, (_, i) => `job ${i}`));
    expect(await exit).toEqual([0, null]);
  },
);
