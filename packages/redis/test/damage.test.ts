import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { json } from "@threadq/codec";
import { expectRejection, SEED } from "@threadq/contract";
import { CLIENTS } from "@threadq/redis-lab";
import { expect, test } from "vitest";
import { RedisBlockingQueue, RedisPriorityQueue, RedisReliableQueue } from "../dist/index.js";
import { keyOf, newName, onServer, useServer } from "./support.js";

const bytesOf = (text) => new TextEncoder().encode(text);

onServer("damaged stored bytes", () => {
  const lab = useServer();
  async function open(Class, options?) {
    const name = newName();
    const queue = await lab.open(Class, CLIENTS.ioredis.single(lab.shared.port), name, options);
    return { queue, admin: lab.shared.admin, key: (part) => keyOf(name, part) };
  }

  test.for([undefined, json()])("are a DeliveryError that holds their batch, and the queue goes on", async (codec) => {
    const { queue, admin, key } = await open(RedisBlockingQueue, { codec });
    await admin.rpush(key("items"), "junk");
    await queue.putAsync(1);
    await admin.rpush(key("items"), "", "null");
    await queue.putAllAsync([2, 3]);
    expect((await expectRejection(queue.peekAsync(), "DeliveryError")).message).toContain("still queued");
    const [damaged, sound] = [expectRejection(queue.takeAsync(), "DeliveryError"), queue.takeAsync()];
    expect([(await damaged).elements, await sound]).toEqual([[bytesOf("junk")], 1]);
    expect((await expectRejection(queue.takeManyAsync(3), "DeliveryError")).elements).toEqual([
      bytesOf(""),
      bytesOf("null"),
      2,
    ]);
    expect(await queue.takeAsync()).toBe(3);
  });

  test("may be a member too short for its sequence number", async () => {
    const { queue, admin, key } = await open(RedisPriorityQueue);
    await admin.zadd(key("items"), 0, "x");
    await queue.putAsync(1);
    await expectRejection(queue.takeAsync(), "DeliveryError");
    expect(await queue.takeAsync()).toBe(1);
  });

  test("become a dead letter at once when leased, and the call waits on", async () => {
    const { queue, admin, key } = await open(RedisReliableQueue);
    await admin.rpush(key("retries"), "no count");
    await admin.rpush(key("items"), "junk");
    await queue.putAsync("sound");
    expect((await queue.takeLeaseAsync()).value).toBe("sound");
    await admin.rpush(key("dead"), "1:999999999:short");
    const letters = await queue.drainDeadLettersAsync();
    expect(letters.map(({ value, attempts, reason }) => [value, attempts, reason.name])).toEqual([
      [bytesOf("no count"), 1, "DeliveryError"],
      [bytesOf("junk"), 1, "DeliveryError"],
      [bytesOf("1:999999999:short"), 0, "DeliveryError"],
    ]);
  });

  test("in the cause of a failure leave the queue failed", async () => {
    const { queue, admin, key } = await open(RedisBlockingQueue);
    await queue.failAsync("why");
    await admin.hset(key("meta"), "cause", "junk");
    expect((await expectRejection(queue.takeAsync(), "QueueFailedError")).cause.name).toBe("DeliveryError");
  });

  test("in a key of the wrong type are the server's error, and no hang", async () => {
    const { queue, admin, key } = await open(RedisBlockingQueue);
    await admin.set(key("items"), "junk");
    await expect(queue.putAsync(1)).rejects.toThrow(/WRONGTYPE/);
    await expect(queue.takeAsync()).rejects.toThrow(/WRONGTYPE/);
    await admin.del(key("items"));
    await queue.putAsync(2);
    expect(await queue.statsAsync()).toMatchObject({ size: 1, inserted: 1 });
  });

  test("of any shape cost little time and memory", async () => {
    const program = fileURLToPath(new URL("programs/fuzz.js", import.meta.url));
    const args = ["--max-old-space-size=64", program, `${lab.shared.port}`, `${SEED}`];
    const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 50_000 });
    const { refused, delivered, maxRssMiB } = JSON.parse(stdout);
    expect(refused + delivered).toBe(6000);
    // Half have their checksum mended, so that the decoder behind it is tried. Some of those are other sound values.
    expect([refused > 3000, delivered > 0, maxRssMiB < 300]).toEqual([true, true, true]);
  });
});
