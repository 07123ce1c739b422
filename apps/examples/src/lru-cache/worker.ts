import { workerData } from "node:worker_threads";
import { LinkedBlockingQueue, type QueueHandle } from "@threadq/linked-blocking-queue";
import { LruCache, type Commons } from "./lru-cache.js";

export interface Setup {
  id: number;
  lookups: number;
  commons: Commons;
  reports: QueueHandle<[id: number, misses: number]>;
}

const KEYS = 5000;

const { id, lookups, commons, reports }: Setup = workerData;
const cache = new LruCache<string>(id, commons);
let misses = 0;

function render(key: number): string {
  misses++;
  return `page ${key}`;
}

// Cubing a uniform number makes the low keys popular.
for (let i = 0; i < lookups; i++) cache.get(Math.floor(Math.random() ** 3 * KEYS), render);
LinkedBlockingQueue.attach(reports).put([id, misses]);
