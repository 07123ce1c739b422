/**
 * The interfaces of double-ended queues, a skeleton for new implementations, and the reversed view.
 * @packageDocumentation
 */
export { AbstractDeque, ReversedDeque } from "./abstract-deque.js";
export { deriveDequeMethods } from "./derive.js";
export { requireIndex } from "./position.js";
export type { Deque, DirectDeque } from "./types.js";
