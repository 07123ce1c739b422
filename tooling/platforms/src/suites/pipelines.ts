// What joins queues into a program: streams, select and closeAfter. Each leans on parts that every runtime writes anew.
import assert from "node:assert/strict";
import type { AnyQueue } from "@threadq/contract/any-queue";
import { open, pause, until, type AddScenario } from "@threadq/contract/pool";
import { ascending, range, type PreparedSubject } from "@threadq/contract/subject";
import { selectAsync } from "@threadq/select";
import { toReadable, toReadableStream, toWritable, toWritableStream } from "@threadq/streams";
import { Helper } from "./helper.js";

const nodeStreams = globalThis.process?.getBuiltinModule("node:stream/promises");

/** Each moves the elements of one queue to another. */
const JOINS: Record<string, (from: AnyQueue, to: AnyQueue, signal?: AbortSignal) => Promise<void>> = {
  "Web Streams": (from, to, signal) => toReadableStream(from).pipeTo(toWritableStream(to), { signal }),
  ...(nodeStreams && {
    "Node streams": (from, to, signal) => nodeStreams.pipeline(toReadable(from), toWritable(to), { signal }),
  }),
};

function streams(subject: PreparedSubject, scenario: AddScenario): void {
  for (const [kind, join] of Object.entries(JOINS)) {
    scenario(`${kind} carry elements from thread to thread, and then the end`, async (attach) => {
      const [from, to] = [subject.create(), subject.create()];
      const [producer, consumer] = [await attach(from), await attach(to)];
      const sent = producer.call("putAll", range(200)).then(() => producer.call("close"));
      const [received] = await Promise.all([consumer.run("consumeAll"), join(from, to), sent]);
      assert.deepEqual(received, range(200));
    });

    scenario(`${kind} carry a failure`, async () => {
      const [from, to] = [subject.create(), subject.create()];
      from.fail(new Error("disk full"));
      await assert.rejects(join(from, to), { name: "QueueFailedError" });
      await assert.rejects(to.takeAsync(), { name: "QueueFailedError", message: /disk full/ });
    });

    scenario(`${kind} remove nothing after an abort`, async () => {
      const [from, controller] = [subject.create(), new AbortController()];
      const joined = join(from, subject.create(), controller.signal);
      await until(() => from.stats().waitingTakers === 1);
      controller.abort();
      await assert.rejects(joined, { name: "AbortError" });
      assert.deepEqual(await Promise.all([from.putAsync(1), from.pollAsync(10_000)]), [undefined, 1]);
    });

    if (!subject.bounded) continue;
    scenario(`${kind} read no further than a full queue lets them`, async () => {
      const [from, to] = [subject.create({ items: range(9) }), subject.createFull()];
      const joined = join(from, to);
      await until(() => to.stats().waitingPutters === 1);
      await pause(10);
      assert.equal(from.size(), 8);
      to.close();
      await assert.rejects(joined, { name: "QueueClosedError" });
    });
  }

  if (subject.fills) {
    scenario("aborting a Web writable withdraws the write that waits", async () => {
      const queue = subject.createFull();
      const writer = toWritableStream(queue).getWriter();
      const written = assert.rejects(writer.write(1), { message: "stop" });
      await until(() => queue.stats().waitingPutters === 1);
      await Promise.all([writer.abort(new Error("stop")), written]);
      assert.deepEqual([queue.stats().state, queue.toArray()], ["failed", subject.residents]);
    });
  }

  if (nodeStreams) return;
  scenario("the adapters for Node's streams name those for Web Streams", async () => {
    await assert.rejects(async () => toReadable(subject.create()), { message: /toReadableStream/ });
    await assert.rejects(async () => toWritable(subject.create()), { message: /toWritableStream/ });
  });
}

function selecting(subject: PreparedSubject, scenario: AddScenario): void {
  scenario("selectAsync gets each element of two other threads once, and ends with their queues", async (attach) => {
    const queues = { low: subject.create(), high: subject.create() };
    assert.equal(await selectAsync(queues, { timeout: 5 }), undefined);
    const threads = [await attach(queues.low), await attach(queues.high)];
    const sent = threads.map((thread, i) =>
      thread.call("putAll", range(100, 100 * i)).then(() => thread.call("close")),
    );
    const received = [];
    while (received.length < 200) {
      const { key, value } = await selectAsync(queues, { fair: true });
      assert.equal(key, value < 100 ? "low" : "high");
      received.push(value);
    }
    await assert.rejects(selectAsync(queues), { name: "QueueClosedError" });
    await Promise.all(sent);
    assert.deepEqual(ascending(received), range(200));
  });

  scenario("select sleeps on a worker until the second of its queues has an element", async () => {
    const queue = subject.create();
    const helper = await new Helper(subject).play("selector", queue);
    await pause(10);
    await queue.putAsync(41);
    await until(() => Atomics.load(helper.gate, 0) === 41);
  });
}

function closingAfter(subject: PreparedSubject, scenario: AddScenario): void {
  async function end(role: "thrower" | "leaver"): Promise<AnyQueue> {
    const queue = subject.create();
    const { worker, gate } = await new Helper(subject).play(role, queue);
    // In a browser, `worker` is a stand-in around the real one.
    queue.closeAfter([(worker as { inner?: object }).inner ?? worker] as never);
    open(gate);
    return queue;
  }

  scenario("closeAfter fails the queue with a worker's uncaught error", async () => {
    await assert.rejects((await end("thrower")).takeAsync(), { name: "QueueFailedError", message: /too wide/ });
  });

  if (!globalThis.process) return;
  scenario("closeAfter closes the queue when its worker has ended", async () => {
    await assert.rejects((await end("leaver")).takeAsync(), { name: "QueueClosedError" });
  });
}

export function pipelines(subject: PreparedSubject, scenario: AddScenario): void {
  if (!subject.is("BlockingQueue")) return;
  for (const register of [streams, selecting, closingAfter]) register(subject, scenario);
}
