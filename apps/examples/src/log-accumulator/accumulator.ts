import type { ConcurrentLinkedQueue } from "@threadq/concurrent-linked-queue";

export interface LogRecord {
  worker: number;
  line: number;
  text: string;
}

const BATCH = 50;

/**
 * The mistake. Each call is atomic, but the pair is not: another thread can take the last record between `isEmpty()`
 * and `poll()`. The `!` hides that from the compiler, and `undefined` ends up in the batch.
 */
export function drainRacily(log: ConcurrentLinkedQueue<LogRecord>, meanwhile: () => void): LogRecord[] {
  const batch: LogRecord[] = [];
  while (!log.isEmpty()) {
    meanwhile();
    batch.push(log.poll()!);
  }
  return batch;
}

/** What to write instead: ask for records, and let the answer say whether there were any. */
export function drain(log: ConcurrentLinkedQueue<LogRecord>, write: (batch: LogRecord[]) => void): void {
  for (let batch = log.pollMany(BATCH); batch.length > 0; batch = log.pollMany(BATCH)) write(batch);
}
