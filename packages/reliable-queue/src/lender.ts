/*
 * Leases, as their thread sees them. A lease is a removal at the end `LEASE` whose records are unpacked into lease
 * objects, so it waits, times out and keeps its place in the order of calls just as a take does.
 */
import {
  AsyncCalls,
  BlockingCalls,
  type Coder,
  type Engine,
  type RecordBuffer,
} from "@threadq/shared-memory-core/internal";
import { packReason } from "./dead-letters.js";
import type { LeasePolicy } from "./lease-policy.js";
import type { Loan } from "./lease-store.js";
import type { Lease } from "./lease.js";

/** Settles a loan, under the lock. */
type Settlement = (policy: LeasePolicy, loan: Loan) => void;

const acknowledge: Settlement = (policy, loan) => policy.acknowledge(loan);
const requeue: Settlement = (policy, loan) => policy.requeue(loan);

function settleOnce(settlement: Settlement, policy: LeasePolicy, loan: Loan): boolean {
  if (loan.cell === 0) return false;
  settlement(policy, loan);
  return true;
}

/** The leasing calls of one attachment. */
export class Lender<E> {
  readonly calls: BlockingCalls<HeldLease<E>>;
  readonly promises: AsyncCalls<HeldLease<E>>;
  readonly policy: LeasePolicy;

  constructor(
    private readonly engine: Engine,
    private readonly coder: Coder<E>,
  ) {
    this.policy = engine.policy as LeasePolicy;
    // Leases are only ever removed, so their coder needs no more. With no `reader`, decoding waits until the lock is free.
    const leaseCoder = {
      unpackRemoved: (records) => this.unpack(records),
      unpackAll: (records) => this.unpackAll(records),
    } as Coder<HeldLease<E>>;
    this.calls = new BlockingCalls(engine, leaseCoder);
    this.promises = new AsyncCalls(engine, leaseCoder);
  }

  /** Returns whether the loan was still out. `lockMs` is as for `Engine.exclusively`. */
  settle(settlement: Settlement, loan: Loan, lockMs?: number): boolean {
    const action = (): boolean => settleOnce(settlement, this.policy, loan);
    // The first try saves the closures that `exclusively` makes.
    return this.engine.locks.hold(0, action) ?? this.engine.exclusively(action, lockMs);
  }

  private unpack(records: RecordBuffer): HeldLease<E> {
    const loan = { cell: records.firstRank() };
    const attempt = records.firstKind();
    try {
      return new HeldLease(this, loan, this.coder.unpack(records), attempt);
    } catch (error) {
      return undecodable(new HeldLease(this, loan, undefined as E, attempt), error);
    }
  }

  private unpackAll(records: RecordBuffer): HeldLease<E>[] {
    const leases: HeldLease<E>[] = [];
    while (records.count > 0) leases.push(this.unpack(records));
    return leases;
  }
}

/** The error surfaces where the job is handled, so that it uses up the job's attempts and does not stop the worker. */
function undecodable<E>(lease: HeldLease<E>, error: unknown): HeldLease<E> {
  return Object.defineProperty(lease, "value", {
    enumerable: false,
    get(): never {
      throw error;
    },
  });
}

export class HeldLease<E> implements Lease<E> {
  readonly value: E;
  readonly attempt: number;
  readonly #lender: Lender<E>;
  readonly #loan: Loan;
  /** Whether an async settlement has begun. The first call decides, even if it must wait for the lock. */
  #isSettling = false;
  #signal: AbortSignal | undefined = undefined;

  constructor(lender: Lender<E>, loan: Loan, value: E, attempt: number) {
    this.value = value;
    this.attempt = attempt;
    this.#lender = lender;
    this.#loan = loan;
  }

  /** Gives the element back even if this was its last attempt. */
  static giveBack<E>(lease: HeldLease<E>): void {
    lease.#settle(requeue);
  }

  get signal(): AbortSignal {
    return (this.#signal ??= new AbortController().signal);
  }

  ack(): boolean {
    return this.#settle(acknowledge);
  }

  nack(reason?: unknown): boolean {
    return this.#settle(this.#refusal(reason));
  }

  ackAsync(): Promise<boolean> {
    return this.#settleAsync(acknowledge);
  }

  nackAsync(reason?: unknown): Promise<boolean> {
    return this.#settleAsync(this.#refusal(reason));
  }

  #refusal(reason: unknown): Settlement {
    if (this.attempt < this.#lender.policy.store.maxAttempts) return requeue;
    const records = packReason(reason);
    return (policy, loan) => policy.reject(loan, records);
  }

  #settle(settlement: Settlement): boolean {
    return !this.#isSettling && this.#loan.cell !== 0 && this.#lender.settle(settlement, this.#loan);
  }

  async #settleAsync(settlement: Settlement): Promise<boolean> {
    if (this.#isSettling || this.#loan.cell === 0) return false;
    const lender = this.#lender;
    this.#isSettling = true;
    try {
      return await lender.promises.whenUnlocked((lockMs) => lender.settle(settlement, this.#loan, lockMs), undefined);
    } finally {
      this.#isSettling = false;
    }
  }
}
