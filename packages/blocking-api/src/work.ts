import { describeValue, requireFunction } from "@threadq/queue-api";
import { addAbortListener, removeAbortListener, signalOf } from "./abort.js";
import { QueueClosedError } from "./errors.js";
import type { AsyncLease, ReliableChannel } from "./reliable-channel.js";

type WorkArguments<E> = Parameters<ReliableChannel<E>["workAsync"]>;

function checkConcurrency(concurrency: unknown = 1): number {
  if (Number.isSafeInteger(concurrency) && (concurrency as number) >= 1) return concurrency as number;
  const Failure = typeof concurrency === "number" ? RangeError : TypeError;
  throw new Failure(`concurrency must be an integer of 1 or more, not ${describeValue(concurrency)}.`);
}

/**
 * What a handler sees of its lease. A lease makes its signal only when that is read.
 * @internal
 */
export class WorkContext {
  readonly attempt: number;
  readonly #lease: AsyncLease<unknown>;

  constructor(lease: AsyncLease<unknown>) {
    this.attempt = lease.attempt;
    this.#lease = lease;
  }

  get signal(): AbortSignal {
    return this.#lease.signal;
  }
}

/**
 * `workAsync`, for any reliable channel. It leases no more than it can start at once. An abort or an error of the queue
 * stops the leasing, and is reported once every handler that had begun has ended and its lease is settled.
 * @internal
 */
export async function workOn<E>(
  queue: Pick<ReliableChannel<E>, "takeLeasesAsync">,
  handler: WorkArguments<E>[0],
  options: WorkArguments<E>[1],
): Promise<void> {
  requireFunction(handler, "handler");
  const signal = signalOf(options);
  /** The handlers that could start, and that no pending take is for. */
  let free = checkConcurrency(options?.concurrency);
  /** The takes, handlers and settlements in progress. */
  let pending = 0;
  let failure: { error: unknown } | undefined;
  let finish: () => void;
  const finished = new Promise<void>((resolve) => (finish = resolve));
  const stopper = new AbortController();
  const wait = { signal: stopper.signal, ref: options?.ref };

  function fail(error: unknown): void {
    failure ??= { error };
    stopper.abort();
  }

  async function lease(): Promise<void> {
    if (free === 0 || wait.signal.aborted) return;
    const wanted = free;
    free = 0;
    pending++;
    try {
      const leases = await queue.takeLeasesAsync(wanted, wait);
      free += wanted - leases.length;
      // These run even after an abort, since giving them back would use up an attempt.
      for (const each of leases) void run(each);
      void lease();
    } catch (error) {
      if (error instanceof QueueClosedError) stopper.abort();
      else if (!wait.signal.aborted || error !== wait.signal.reason) fail(error);
    }
    if (--pending === 0) finish();
  }

  async function run(held: AsyncLease<E>): Promise<void> {
    pending++;
    let settled: Promise<boolean>;
    try {
      // An async wrapper, so that a handler that throws at once does not lease in the middle of its batch.
      await (async () => handler(held.value, new WorkContext(held)))();
      settled = held.ackAsync();
    } catch (error) {
      settled = held.nackAsync(error);
    }
    // The next take does not wait for the settlement, so that a server receives both in one request.
    free++;
    void lease();
    await settled.catch(fail);
    if (--pending === 0) finish();
  }

  const forward = { aborted: () => fail(signal!.reason) };
  if (signal) addAbortListener(signal, forward);
  // An idle listener keeps the subscription, which each take would otherwise make and cancel.
  const idle = { aborted(): void {} };
  addAbortListener(wait.signal, idle);
  void lease();
  await finished;
  removeAbortListener(wait.signal, idle);
  if (signal) removeAbortListener(signal, forward);
  if (failure) throw failure.error;
}
