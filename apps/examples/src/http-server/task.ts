import type { TaskContext } from "@threadq/thread-pool";

function isPrime(n: number): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return true;
}

/** The loop never yields, and still sees that its client has gone. */
export default function countPrimes(below: number, context: TaskContext): number {
  let count = 0;
  for (let n = 2; n < below && !context.aborted; n++) if (isPrime(n)) count++;
  return count;
}
