// The names in the stored format, which apps/docs/guides/redis-format.md describes. Queues outlive releases: every later
// one must open what this one wrote.
export const FORMAT = "1";

export type Kind =
  "RedisBlockingQueue" | "RedisBlockingDeque" | "RedisPriorityQueue" | "RedisDelayQueue" | "RedisReliableQueue";

const KEYS = ["meta", "items", "receipts", "sessions"];
const LEASE_KEYS = ["retries", "held", "leases", "grants", "dead"];

/** Braces would change the cluster slot, and UTF-8 has no form for a lone surrogate. */
function escape(text: string): string {
  return text.replace(/[%{}\p{Surrogate}]/gu, (found) => {
    const code = found.charCodeAt(0);
    return `%${code > 0xff ? "u" : ""}${code.toString(16).toUpperCase()}`;
  });
}

/** A queue's keys, in the order in which scripts take them. The first also names the channel that wakes its sleepers. */
export function keysOf(kind: Kind, clientPrefix: string, prefix: string, name: string): string[] {
  const parts = kind === "RedisReliableQueue" ? [...KEYS, ...LEASE_KEYS] : KEYS;
  return parts.map((part) => `${clientPrefix}${escape(prefix)}:{${escape(name)}}:${part}`);
}

export const itemsTypeOf = (kind: Kind): string =>
  kind === "RedisPriorityQueue" || kind === "RedisDelayQueue" ? "zset" : "list";

/** Splits an entry of `dead`. One with a damaged header is all element. */
export function parseDeadLetter(entry: Buffer): { attempts: number; reason: Buffer | undefined; bytes: Buffer } {
  const header = /^(\d{1,9}):(\d{1,9}):/.exec(entry.toString("latin1", 0, 20));
  const end = header ? header[0].length + Number(header[2]) : Infinity;
  if (!header || end > entry.length) return { attempts: 0, reason: undefined, bytes: entry };
  return { attempts: Number(header[1]), reason: entry.subarray(header[0].length, end), bytes: entry.subarray(end) };
}
