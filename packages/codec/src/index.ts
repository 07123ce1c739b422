/**
 * Turns values into bytes and back, for threadq's queues.
 * @packageDocumentation
 */
export type { Codec } from "./types.js";
