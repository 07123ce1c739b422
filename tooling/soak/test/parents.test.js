import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { prepare } from "@threadq/contract/subject";
import { Actor } from "../dist/staged/actor.js";
import { unfair } from "./queues.js";

const subject = prepare(unfair);

describe("a worker's own worker that holds the lock", () => {
  async function expectRecovery(parents, kill) {
    const queue = subject.create({ items: [1] });
    const { worker } = await Actor.stopped(subject, queue, { call: ["contains", 1], stopIn: "equals", parents });
    expect(queue.poll(1)).toBeUndefined();
    kill(worker);
    expect(await queue.takeAsync()).toBe(1);
  }

  test("is terminated by its parent", () => expectRecovery([true], (parent) => parent.postMessage("terminate")));

  test.each([
    ["parent, which loaded the package", [true]],
    ["parent, which did not load the package", [false]],
    ["grandparent", [true, true]],
    ["grandparent, when only that loaded the package", [true, false]],
    ["grandparent, when only the parent loaded the package", [false, true]],
  ])("dies with its %s", (_, parents) => expectRecovery(parents, (ancestor) => ancestor.terminate()));

  test("keeps it when workers that started just before and after its parent die", async () => {
    const queue = subject.create({ items: [1] });
    const bystander = () => new Actor(subject, subject.create(), { call: ["take"] });
    const before = bystander();
    const holding = Actor.stopped(subject, queue, { call: ["contains", 1], stopIn: "equals", parents: [false] });
    const after = bystander();
    await holding;
    await Promise.all([before.worker.terminate(), after.worker.terminate()]);
    expect(queue.poll(50)).toBeUndefined();
  });
});

describe("a worker that was started before the package was loaded, and dies holding the lock", () => {
  async function run(...args) {
    const program = fileURLToPath(new URL("./fixtures/early-worker.js", import.meta.url));
    const { stdout } = await promisify(execFile)(process.execPath, [program, ...args], { timeout: 50_000 });
    return stdout.trim();
  }

  test("is recovered from after watch(worker)", async () => expect(await run("watch")).toBe("got the element"));

  test("keeps the lock without it", async () => expect(await run()).toBe("timed out"));
});
