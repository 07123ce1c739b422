import { createRequire } from "node:module";
import { Cluster, Redis } from "ioredis";
import type * as NodeRedis from "redis";
import { PRIMARY_NAME } from "./sentinel.js";
import { HOST } from "./server.js";

/** It takes long to load, and many tests do without it. */
const nodeRedis = (): typeof NodeRedis => createRequire(import.meta.url)("redis") as typeof NodeRedis;

interface Client {
  duplicate(...args: never[]): unknown;
}

/** Makes clients with their library's defaults. None is connected, so none needs closing. */
export interface Clients {
  single(port: number, options?: { username?: string; password?: string; keyPrefix?: string }): Client;
  cluster(port: number, options?: { keyPrefix?: string }): Client;
  sentinel(port: number): Client;
}

export type ClientName = "ioredis" | "node-redis";

export const CLIENTS: Record<ClientName, Clients> = {
  ioredis: {
    single: (port, options) => new Redis(port, HOST, { lazyConnect: true, ...options }),
    cluster: (port, options) => new Cluster([{ host: HOST, port }], { lazyConnect: true, ...options }),
    sentinel: (port) => new Redis({ sentinels: [{ host: HOST, port }], name: PRIMARY_NAME, lazyConnect: true }),
  },
  "node-redis": {
    single: (port, options) => nodeRedis().createClient({ url: `redis://${HOST}:${port}`, ...options }),
    cluster: (port, options) =>
      nodeRedis().createCluster({ rootNodes: [{ url: `redis://${HOST}:${port}` }], ...options }),
    sentinel: (port) => nodeRedis().createSentinel({ sentinelRootNodes: [{ host: HOST, port }], name: PRIMARY_NAME }),
  },
};
