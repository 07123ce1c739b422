/**
 * The same queues across processes and machines, on Redis 7 or later or on Valkey, through your own client.
 * @packageDocumentation
 */
export { OutcomeUnknownError } from "./connection/errors.js";
export type { RedisClient, RedisQueueOptions } from "./queues/options.js";
export { RedisBlockingDeque } from "./queues/redis-blocking-deque.js";
export { RedisBlockingQueue } from "./queues/redis-blocking-queue.js";
export type { RedisChannel } from "./queues/redis-channel.js";
export { RedisDelayQueue, type RedisDelayQueueOptions } from "./queues/redis-delay-queue.js";
export { RedisPriorityQueue, type RedisPriorityQueueOptions } from "./queues/redis-priority-queue.js";
export { RedisReliableQueue, type RedisReliableQueueOptions } from "./queues/redis-reliable-queue.js";
export { InterruptedError, QueueClosedError, QueueFailedError } from "@threadq/blocking-api";
export type { AsyncLease, AsyncQueue, Channel, QueueStats, ReliableChannel, WaitOptions } from "@threadq/blocking-api";
export type { Codec } from "@threadq/codec";
export { DeliveryError, IllegalStateError, QueueError, QueueMemoryError } from "@threadq/queue-api";
