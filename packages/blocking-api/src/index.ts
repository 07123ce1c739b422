/**
 * The interfaces of queues that can wait, by blocking or through promises, and the errors of waiting.
 * @packageDocumentation
 */
export type { AsyncQueue, WaitOptions } from "./async-queue.js";
export type { BlockingDeque } from "./blocking-deque.js";
export type { BlockingQueue } from "./blocking-queue.js";
export { InterruptedError, QueueClosedError, QueueStalledError } from "./errors.js";
export { checkTimeout } from "./timeout.js";
export type { TransferQueue } from "./transfer-queue.js";
