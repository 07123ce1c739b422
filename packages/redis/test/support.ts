import { CLIENTS, findServer, startProxy, startServer, until } from "@threadq/redis-lab";
import { afterAll, beforeAll, describe } from "vitest";
import * as redis from "../dist/index.js";

export const CLASSES = [
  redis.RedisBlockingQueue,
  redis.RedisBlockingDeque,
  redis.RedisPriorityQueue,
  redis.RedisDelayQueue,
  redis.RedisReliableQueue,
];

/** server.test.ts reports it when these are skipped. */
export const onServer = describe.skipIf(!findServer());
export const eachClient = (register) => describe.each(Object.entries(CLIENTS))("%s", (_, clients) => register(clients));

let names = 0;
export const newName = () => `queue-${++names}`;
export const keyOf = (name, part) => `threadq:{${name}}:${part}`;

/** Has the enclosing suite clean up after its tests, which may be concurrent. */
export function useLab() {
  const queues = [];
  const things = [];
  afterAll(async () => {
    await Promise.all(queues.map((queue) => queue.disconnect()));
    await Promise.all(things.map((thing) => thing.stop()));
  });
  const keep = async (starting) => {
    const thing = await starting;
    things.push(thing);
    return thing;
  };
  return {
    keep,
    server: (settings?) => keep(startServer(settings)),
    proxy: (server) => keep(startProxy(server.port)),
    async open(Class, client, name = newName(), options?) {
      const queue = await Class.open(client, name, options);
      queues.push(queue);
      return queue;
    },
  };
}

/** As `useLab`, with a server for the whole suite in `shared`. */
export function useServer() {
  const lab = { ...useLab(), shared: undefined };
  beforeAll(async () => void (lab.shared = await lab.server()));
  return lab;
}

/** Waits until the server knows that callers of this kind sleep, and has a subscriber to tell. */
export async function untilAsleep(server, name, who, subscribers = 1) {
  const meta = keyOf(name, "meta");
  await until(`${who} sleep`, async () => {
    const [, count] = await server.admin.call("PUBSUB", "SHARDNUMSUB", meta);
    return count >= subscribers && (await server.admin.hexists(meta, who));
  });
}

/** The result of a promise, whichever way it settles. */
export const outcome = (promise) => promise.catch((error) => error);

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}
