import { RedisBlockingQueue } from "@threadq/redis";
import { Redis } from "ioredis";
import type { Range } from "./work.js";

/** Opens the queues of one run. Any process on any machine that knows the URL and the run's name gets the same ones. */
export async function openQueues(
  url: string,
  run: string,
): Promise<{ ranges: RedisBlockingQueue<Range>; counts: RedisBlockingQueue<number> }> {
  const client = new Redis(url, { lazyConnect: true });
  return {
    ranges: await RedisBlockingQueue.open<Range>(client, `${run}/ranges`, { capacity: 16 }),
    counts: await RedisBlockingQueue.open<number>(client, `${run}/counts`, { capacity: 16 }),
  };
}
