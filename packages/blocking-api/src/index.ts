/**
 * The interfaces of queues that can wait, by blocking or through promises, and the errors of waiting.
 * @packageDocumentation
 */
export { addAbortListener, removeAbortListener, signalOf } from "./abort.js";
export { asyncConsumer } from "./async-consumer.js";
export { captureAsyncContext, type AsyncContext } from "./async-context.js";
export type { AsyncQueue, WaitOptions } from "./async-queue.js";
export { isAsyncOnly, putAllFrom } from "./async-source.js";
export { asyncBatchesOf, batchesOf } from "./batches.js";
export type { BlockingDeque } from "./blocking-deque.js";
export type { BlockingQueue } from "./blocking-queue.js";
export type { Channel, QueueStats } from "./channel.js";
export { clock, hasTimers, refuseToWait } from "./clock.js";
export { InterruptedError, QueueClosedError, QueueFailedError, QueueStalledError } from "./errors.js";
export { perThread } from "./per-thread.js";
export type { AsyncLease, ReliableChannel } from "./reliable-channel.js";
export { builtIn, isNode } from "./runtime.js";
export { TIME_SLICE_MS, TimeSlice } from "./time-slice.js";
export { checkTimeout } from "./timeout.js";
export { Timer } from "./timer.js";
export type { TransferQueue } from "./transfer-queue.js";
export { WorkContext, workOn } from "./work.js";
