/**
 * Takes exactly one element from whichever of several shared queues has one.
 * @packageDocumentation
 */
export { select, selectAsync } from "./select.js";
export { InterruptedError, QueueClosedError, QueueFailedError, QueueStalledError } from "@threadq/blocking-api";
export { DeliveryError } from "@threadq/queue-api";
