// Every release must open the samples of every format that was ever released. Add tests here; change none.
import { readFileSync } from "node:fs";
import { json } from "@threadq/codec";
import { expectRejection } from "@threadq/contract";
import { CLIENTS } from "@threadq/redis-lab";
import { beforeAll, expect, test } from "vitest";
import {
  RedisBlockingDeque,
  RedisBlockingQueue,
  RedisDelayQueue,
  RedisPriorityQueue,
  RedisReliableQueue,
} from "../dist/index.js";
import { CAUSE, JSON_VALUES, VALUES } from "./samples/values.js";
import { keyOf, onServer, useServer } from "./support.js";

const lines = readFileSync(new URL("samples/format-1.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n");
const commands = lines.map((line) => JSON.parse(line));

onServer("the sample of format 1", () => {
  const lab = useServer();
  const open = (Class, name, options?) => lab.open(Class, CLIENTS.ioredis.single(lab.shared.port), name, options);
  beforeAll(async () => {
    for (const [name, ...args] of commands)
      await lab.shared.admin.call(name, ...args.map((arg) => Buffer.from(arg, "latin1")));
  });

  test("holds a value of every type", async () => {
    const values = await (await open(RedisBlockingQueue, "values")).pollManyAsync(Infinity);
    expect(values).toStrictEqual(VALUES);
    const [first, second] = values.find((value) => value[0]?.twice);
    expect(first).toBe(second);
    expect(values.find((value) => value instanceof RangeError)).toMatchObject({
      code: "E_WIDE",
      cause: "narrow",
      stack: CAUSE.stack,
    });
  });

  test("has the very bytes that this release writes, so that earlier ones can read them", async () => {
    await (await open(RedisBlockingQueue, "rewritten")).putAllAsync(VALUES);
    const written = await lab.shared.admin.lrangeBuffer(keyOf("rewritten", "items"), 0, -1);
    const saved = commands.filter(([, key]) => key === keyOf("values", "items")).map(([, , bytes]) => bytes);
    expect(written.map((bytes) => bytes.toString("latin1"))).toEqual(saved);
  });

  test("holds plain JSON, under an escaped name", async () => {
    const stored = await lab.shared.admin.lrange("other:{%7Bjson%7D%25%uD800}:items", 0, -1);
    expect(stored.map((text) => JSON.parse(text))).toEqual(JSON_VALUES);
    const queue = await open(RedisBlockingQueue, "{json}%\ud800", { codec: json(), prefix: "other" });
    expect(await queue.pollManyAsync(9)).toEqual(JSON_VALUES);
  });

  test("holds a closed deque", async () => {
    const deque = await open(RedisBlockingDeque, "deque");
    expect(await deque.statsAsync()).toMatchObject({ size: 2, capacity: 2, inserted: 2, removed: 0, state: "closed" });
    expect([await deque.takeLastAsync(), await deque.takeFirstAsync()]).toEqual(["last", "first"]);
  });

  test("holds a priority queue, whose new ties go behind the old", async () => {
    const queue = await open(RedisPriorityQueue, "priority", { priority: ([rank]) => rank });
    await queue.putAsync([2, "new"]);
    expect((await queue.pollManyAsync(9)).map(([, name]) => name)).toEqual(["least", "half", "z", "a", "new"]);
  });

  test("holds a failed delay queue", async () => {
    const queue = await open(RedisDelayQueue, "delay");
    expect([await queue.pollManyAsync(9), await queue.sizeAsync()]).toEqual([[{ at: 1000 }, { at: 2000 }], 1]);
    expect((await expectRejection(queue.scheduleAsync(1, 0), "QueueFailedError")).cause).toEqual(CAUSE);
  });

  test("holds a reliable queue with an element in every state", async () => {
    const queue = await open(RedisReliableQueue, "reliable");
    const leases = [];
    while (leases.length < 3) leases.push(await queue.takeLeaseAsync());
    expect(leases.map(({ value, attempt }) => `${value} ${attempt}`).sort()).toEqual([
      "fresh 1",
      "leased 2",
      "returned 2",
    ]);
    expect(await queue.drainDeadLettersAsync()).toEqual([
      { value: "expired", attempts: 2, reason: expect.objectContaining({ message: expect.stringMatching(/expired/) }) },
      { value: "refused", attempts: 2, reason: CAUSE },
    ]);
  });
});
