import { describeValue } from "@threadq/queue-api";

declare const opaque: unique symbol;

/**
 * Stands for one insertion into a {@link ConcurrentLinkedDeque}. It is opaque: keep it, and pass it to `removeToken`
 * in any thread. It survives `postMessage` and can be an element of a shared queue. It holds no shared memory.
 */
export interface ConcurrentLinkedDequeToken {
  /** @hidden */
  readonly [opaque]: true;
}

/** What a token really is. */
export interface Ticket {
  /** The identity of the deque. */
  readonly deque: number;
  readonly node: number;
  readonly generation: number;
  /** Generations recur after 2³¹ uses of a block, and a token may be kept that long. Keys never do. */
  readonly key: number;
  /** A hash of the rest. An altered token could otherwise name a node that is not linked yet. */
  readonly seal: number;
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function sealOf(deque: number, node: number, generation: number, key: number): number {
  // 30 bits are a small integer in every engine.
  return mix(mix(mix(mix(mix(0, deque), node), generation), key), key / 2 ** 32) >> 2;
}

export function issueToken(deque: number, node: number, generation: number, key: number): ConcurrentLinkedDequeToken {
  const ticket: Ticket = { deque, node, generation, key, seal: sealOf(deque, node, generation, key) };
  return ticket as unknown as ConcurrentLinkedDequeToken;
}

/** Returns a copy of the token's fields, or throws a `TypeError` unless the deque with this identity issued it. */
export function readToken(token: unknown, identity: number): Ticket {
  const { deque, node, generation, key, seal } = (token ?? {}) as Ticket;
  const isToken =
    Number.isInteger(deque) &&
    Number.isInteger(node) &&
    Number.isInteger(generation) &&
    Number.isInteger(key) &&
    seal === sealOf(deque, node, generation, key);
  if (isToken && deque === identity) return { deque, node, generation, key, seal };
  const given = isToken ? "another deque's" : describeValue(token);
  throw new TypeError(`removeToken takes a token that this deque returned on insertion, unaltered, not ${given}.`);
}
