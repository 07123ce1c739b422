/**
 * Web Streams and Node streams that read from and write to any `Channel`.
 * @packageDocumentation
 */
export { toReadable, toWritable } from "./node.js";
export type { WritableOptions } from "./sink.js";
export { toReadableStream, toWritableStream } from "./web.js";
export { QueueClosedError, QueueFailedError } from "@threadq/blocking-api";
export type { Channel } from "@threadq/blocking-api";
export { DeliveryError } from "@threadq/queue-api";
