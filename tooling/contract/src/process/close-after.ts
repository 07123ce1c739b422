// `closeAfter` for a caller whose event loop runs. One that is blocked is in programs.ts, where a hang can be ended.
import { Worker } from "node:worker_threads";
import { expect, onTestFinished, test } from "vitest";
import type { AnyQueue } from "../any-queue.js";
import { collect } from "../channel/subject.js";
import { expectError, expectRejection } from "../expectations.js";
import { ascending, type PreparedSubject } from "../subject.js";
import { open, sharedWords } from "../threads/pool.js";
import { startWorker } from "./start-worker.js";

const exitOf = (worker: Worker): Promise<unknown> => new Promise((resolve) => worker.once("exit", resolve));
const causeOf = async (queue: AnyQueue): Promise<unknown> =>
  (await expectRejection(queue.takeAsync(), "QueueFailedError")).cause;

const OWN_ERROR = { name: "RangeError", message: "too wide", code: "E_WIDE" };
const exitCode = (code: number): object => ({ message: expect.stringContaining(`exit code ${code}`) });

export function closeAfter(subject: PreparedSubject): void {
  /** A worker that ends cleanly once `finish` is called. */
  function waiting(queue: AnyQueue): { worker: Worker; finish(): Promise<unknown> } {
    const gate = sharedWords(1);
    const worker = startWorker(subject, queue, "returns", { gate });
    onTestFinished(async () => void (await worker.terminate()));
    return { worker, finish: () => (open(gate), exitOf(worker)) };
  }

  test("the queue closes once the last worker has ended, with all that they put", async () => {
    const queue = subject.create();
    const last = waiting(queue);
    const others = [
      startWorker(subject, queue, "returns", { puts: [1, 2] }),
      startWorker(subject, queue, "exitsWith0", { puts: [3] }),
    ];
    // Any iterable will do, and a worker that is named twice counts once.
    queue.closeAfter([...others, others[0], last.worker].values());
    const received = collect(queue.consumeAsync());
    await Promise.all(others.map(exitOf));
    expect(queue.isClosed()).toBe(false);
    await last.finish();
    expect([ascending(await received), queue.stats().state]).toEqual([[1, 2, 3], "closed"]);
  });

  test.for([
    ["throws", OWN_ERROR],
    ["exitsWith7", exitCode(7)],
  ] as const)("the queue fails as soon as one worker %s, though another still runs", async ([ending, cause]) => {
    const queue = subject.create();
    const other = waiting(queue);
    // An error event that nobody listened for would fail this file.
    queue.closeAfter([other.worker, startWorker(subject, queue, ending)]);
    expect(await causeOf(queue)).toMatchObject(cause);
    await other.worker.terminate();
    expect(await causeOf(queue)).toMatchObject(cause);
  });

  test("termination fails the queue, even before the worker has started", async () => {
    const [early, late] = [subject.create(), subject.create()];
    const workers = [waiting(early).worker, startWorker(subject, late, "returns", { puts: [1], gate: sharedWords(1) })];
    early.closeAfter([workers[0]]);
    late.closeAfter([workers[1]]);
    void workers[0].terminate();
    await late.takeAsync();
    await workers[1].terminate();
    expect(await causeOf(late)).toMatchObject(exitCode(1));
    expect(await causeOf(early)).toBeInstanceOf(Error);
  });

  test("a worker that cannot load, or runs out of memory, fails the queue with Node's error", async () => {
    const [missing, starved] = [subject.create(), subject.create()];
    missing.closeAfter([new Worker(new URL("./no-such-worker.js", import.meta.url))]);
    starved.closeAfter([
      startWorker(subject, starved, "hogsMemory", { resourceLimits: { maxOldGenerationSizeMb: 16 } }),
    ]);
    expect(await causeOf(missing)).toMatchObject({ code: expect.stringContaining("MODULE_NOT_FOUND") });
    expect(await causeOf(starved)).toMatchObject({ code: "ERR_WORKER_OUT_OF_MEMORY" });
  });

  test("each call is a group of its own, and a worker may be in several", async () => {
    const [queue, other] = [subject.create(), subject.create()];
    const [first, second] = [waiting(queue), waiting(queue)];
    queue.closeAfter([first.worker]);
    queue.closeAfter([second.worker]);
    other.closeAfter([first.worker, second.worker]);
    await first.finish();
    expect([queue.stats().state, other.stats().state]).toEqual(["closed", "open"]);
    await second.worker.terminate();
    expect([queue.stats().state, other.stats().state]).toEqual(["failed", "failed"]);
  });

  test("a worker that had ended already counts as it ended", async () => {
    const [clean, broken] = [subject.create(), subject.create()];
    const workers = [
      startWorker(subject, clean, "returns"),
      startWorker(subject, broken, "throws").on("error", () => {}),
    ];
    await Promise.all(workers.map(exitOf));
    clean.closeAfter([workers[0]]);
    broken.closeAfter(workers);
    expect([clean.stats().state, await causeOf(broken)]).toMatchObject(["closed", OWN_ERROR]);
  });

  test("an empty group closes at once, and what is no group of workers is refused", () => {
    const queue = subject.create();
    const { worker } = waiting(queue);
    for (const wrong of [undefined, worker, [worker, {}], [null], "worker"])
      expectError(() => queue.closeAfter(wrong as never), "TypeError");
    expect(queue.isClosed()).toBe(false);
    queue.closeAfter([]);
    expect(queue.stats().state).toBe("closed");
  });
}
