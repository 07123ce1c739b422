/**
 * The interfaces of double-ended queues, a skeleton for new implementations, and the reversed view.
 * @packageDocumentation
 */
export { AbstractDeque } from "./abstract-deque.js";
export { requireIndex } from "./position.js";
export { ReversedDeque } from "./reversed-deque.js";
export type { Deque, DirectDeque } from "./types.js";
