// The program itself. It knows only `Channel`, so it runs unchanged wherever its queues live.
import type { Channel } from "@threadq/redis";

export interface Range {
  from: number;
  to: number;
}

export interface Queues {
  ranges: Channel<Range>;
  counts: Channel<number>;
}

const RANGE_LENGTH = 20_000;

function isPrime(n: number): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return n >= 2;
}

/** What each worker does. */
export async function work({ ranges, counts }: Queues): Promise<void> {
  for await (const { from, to } of ranges.consumeAsync()) {
    let count = 0;
    for (let n = from; n < to; n++) if (isPrime(n)) count++;
    await counts.putAsync(count);
  }
}

/** Hands out the numbers below `limit`, and adds up the workers' counts. */
export async function countPrimes({ ranges, counts }: Queues, limit: number): Promise<number> {
  async function handOut(): Promise<void> {
    for (let from = 0; from < limit; from += RANGE_LENGTH) {
      await ranges.putAsync({ from, to: Math.min(from + RANGE_LENGTH, limit) });
    }
    await ranges.closeAsync();
  }
  async function addUp(): Promise<number> {
    let total = 0;
    for (let left = Math.ceil(limit / RANGE_LENGTH); left > 0; left--) total += await counts.takeAsync();
    return total;
  }
  const [total] = await Promise.all([addUp(), handOut()]);
  return total;
}
