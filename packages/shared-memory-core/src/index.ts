/**
 * The buffer, allocators, locks, waiting and recovery behind the shared queues. Install a queue's own package instead
 * of this one: it exports everything here that is meant for users.
 * @packageDocumentation
 */
export type { Codec } from "@threadq/codec";
export { LockFreeQueue } from "./lock-free/lock-free-queue.js";
export type { QueueHandle } from "./attach/handle.js";
export type { AttachOptions, SharedQueueOptions } from "./attach/options.js";
export { SharedBlockingQueue } from "./blocking/shared-blocking-queue.js";
// @public, for knip: no structure imports it, but all of them inherit from it.
export { SharedQueue } from "./attach/shared-queue.js";
export type { WatchedWorker } from "./threads/workers.js";
