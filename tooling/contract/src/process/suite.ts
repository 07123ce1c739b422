import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import type { PreparedSubject } from "../subject.js";

const PROGRAMS = fileURLToPath(new URL("./programs.js", import.meta.url));

/** What takes a whole process to see: its lifetime, its heap and a runtime that lacks something. */
export function processes(subject: PreparedSubject): void {
  /** Returns the lines that a program printed. It must exit by itself, with success and without a warning. */
  async function run(name: string, ...flags: string[]): Promise<string[]> {
    const args = [...flags, PROGRAMS, name, JSON.stringify(subject.portable)];
    const options = { timeout: 50_000, env: { ...process.env, FORCE_COLOR: "0" } };
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args, options);
    expect(stderr).toBe("");
    return stdout.trim().split("\n");
  }

  test("without SharedArrayBuffer the import works, and the constructor names both headers", async () => {
    const [imported, message] = await run("withoutSharedMemory");
    expect(imported).toBe("imported");
    expect(message).toContain("Cross-Origin-Opener-Policy");
    expect(message).toContain("Cross-Origin-Embedder-Policy");
  });

  test("it works where code cannot be made from strings, and the process exits by itself", async () => {
    expect(await run("withoutEval", "--disallow-code-generation-from-strings")).toEqual(['{"id":1,"tags":["a"]}']);
  });

  if (!subject.is("BlockingQueue")) return;

  test("a pending take keeps the process alive until its element comes, and no longer", async () => {
    expect(await run("takeLate")).toEqual(["1 2 3"]);
  });

  test("five takers settle when close is the program's last act", async () => {
    expect(await run("closeLast")).toEqual(["AbortError", ...Array(5).fill("QueueClosedError")]);
  });

  test("calls with ref: false do not keep the process alive, and are served while something else does", async () => {
    expect(await run("unreferenced")).toEqual(["1 2 3"]);
  });

  test("closeAfter notices a worker's own end while its caller is blocked in consume or put", async () => {
    const thrown = "QueueFailedError too wide";
    expect(await run("blockedOnWorkers")).toEqual([
      "[9]",
      thrown,
      thrown,
      expect.stringMatching(/^QueueFailedError .*exit code 7/),
      ...(subject.fills ? ["QueueClosedError", thrown] : []),
    ]);
  });

  test("closeAfter refuses a worker whose end nobody saw", async () => {
    expect(await run("endedUnwatched")).toEqual(["TypeError false"]);
  });

  test("without Atomics.waitAsync the async methods work, and do not spin", async () => {
    expect(await run("withoutWaitAsync")).toEqual(["1 2 3", "undefined", "idled"]);
  });

  test("a pending call keeps little memory, however large the elements before it were", async () => {
    const sizes = (await run("pendingCalls", "--expose-gc")).map(Number);
    expect(Math.min(...sizes)).toBeGreaterThan(0);
    expect(Math.max(...sizes)).toBeLessThan(1500);
  });

  test("100,000 abandoned takes leave memory flat, and the next taker wakes", async () => {
    // Optimized code lives on the heap too, and takes up to a megabyte at times of its own choosing.
    const [growth, taken] = await run("abandonedTakes", "--expose-gc", "--no-opt", "--no-maglev");
    const { heap, shared } = JSON.parse(growth);
    expect(heap).toBeLessThan(1_000_000);
    expect([shared, taken]).toEqual([0, "1"]);
  });
}
