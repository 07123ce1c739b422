// `npm run typecheck` checks this file, and nothing runs it.
import { expectTypeOf } from "vitest";
import type { ConcurrentLinkedQueue } from "@threadq/concurrent-linked-queue";
import type { DelayQueue } from "@threadq/delay-queue";
import type { LinkedBlockingDeque } from "@threadq/linked-blocking-deque";
import { select, selectAsync } from "@threadq/select";
import type { SynchronousQueue } from "@threadq/synchronous-queue";

declare const control: SynchronousQueue<"stop">;
declare const jobs: LinkedBlockingDeque<{ id: number }>;
declare const retries: DelayQueue<number>;
declare const lockFree: ConcurrentLinkedQueue<number>;
declare const perhaps: number | undefined;
declare const signal: AbortSignal;

type Either = { key: "control"; value: "stop" } | { key: "jobs"; value: { id: number } };
const queues = { control, jobs };

// The key narrows the value.
const next = select({ control, jobs, retries });
if (next.key === "control") expectTypeOf(next.value).toEqualTypeOf<"stop">();
else if (next.key === "jobs") expectTypeOf(next.value).toEqualTypeOf<{ id: number }>();
else expectTypeOf(next).toEqualTypeOf<{ key: "retries"; value: number }>();

// Only a timeout brings `undefined`.
expectTypeOf(select(queues)).toEqualTypeOf<Either>();
expectTypeOf(select(queues, { fair: true })).toEqualTypeOf<Either>();
expectTypeOf(select(queues, { timeout: 0 })).toEqualTypeOf<Either | undefined>();
expectTypeOf(select(queues, { timeout: perhaps })).toEqualTypeOf<Either | undefined>();
expectTypeOf(selectAsync(queues, { signal, ref: false })).toEqualTypeOf<Promise<Either>>();
expectTypeOf(selectAsync(queues, { signal, timeout: 1 })).toEqualTypeOf<Promise<Either | undefined>>();

// Keys are strings, as those of `Object.keys` are, and may be unknown until run time.
declare const named: Record<string, DelayQueue<number>>;
expectTypeOf(select({ 1: retries })).toEqualTypeOf<{ key: "1"; value: number }>();
expectTypeOf(select(named)).toEqualTypeOf<{ key: string; value: number }>();

// @ts-expect-error A lock-free queue cannot be selected.
select({ lockFree });
// @ts-expect-error A handle must be attached first.
select({ jobs: jobs.share() });
// @ts-expect-error A blocked thread could not hear a signal.
select(queues, { signal });
