/**
 * The buffer, allocator, codec, locks, waiting and recovery behind the shared queues. Install a queue's own package
 * instead of this one: it exports everything here that is meant for users.
 * @packageDocumentation
 */
export { taken } from "./calls/results.js";
export type { Codec, Coder } from "./codec/index.js";
export { HandOffEngine } from "./engine/hand-off-engine.js";
export { SignalEngine } from "./engine/signal-engine.js";
export { lockFreeBlueprint, LockFreeQueue, NodeCursor, NodeList } from "./lock-free/index.js";
export { Ahead, claimLines } from "./memory/cache-lines.js";
export { payloadCost, type Marker } from "./memory/heap.js";
export { Area, Cell, Flag, Header, Node } from "./memory/layout.js";
export { borrowTray, returnTray, Tray } from "./memory/tray.js";
export type { QueueHandle } from "./queue/handle.js";
export type { AnyOptions, AttachOptions, SharedQueueOptions } from "./queue/options.js";
export { SharedBlockingQueue } from "./queue/shared-blocking-queue.js";
// @public, for knip: no structure imports it, but all of them inherit from it.
export { SharedQueue } from "./queue/shared-queue.js";
export { Site } from "./queue/site.js";
export { LinkedStore } from "./store/linked-store.js";
export { checkRank, RankedCoder } from "./ranked/ranked-coder.js";
export { RankedStore } from "./ranked/ranked-store.js";
export { End, lockingBlueprint, Outcome, Store, type StoreSite } from "./store/store.js";
export { runGuarded } from "./threads/cut-short.js";
export { Side, State, Waiter } from "./sync/lines.js";
export type { WatchedWorker } from "./threads/workers.js";
