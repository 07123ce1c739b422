import type { BlockingDeque, Channel, TransferQueue } from "@threadq/blocking-api";
import type { DirectDeque } from "@threadq/deque-api";
import type { Comparator } from "@threadq/queue-api";
import type { QueueHandle, SharedBlockingQueue, SharedQueueOptions, WatchedWorker } from "@threadq/shared-memory-core";

type ClassMembers<E> = Pick<SharedBlockingQueue<E>, "closeAfter" | "consumeBatches" | "fail" | "stats">;
type OwnMembers<E> = Omit<TransferQueue<E> & DirectDeque<E> & Channel<E> & ClassMembers<E>, keyof BlockingDeque<E>>;
type IntoMethods<E> = Pick<SharedBlockingQueue<E>, `${"take" | "poll"}Into${"" | "Async"}`>;

/**
 * A queue under test, typed with the methods of every interface. Which of them it really has is known only at run time,
 * so a suite asks its subject before it uses more than `Queue`.
 */
export interface AnyQueue<E = number> extends BlockingDeque<E>, OwnMembers<E>, IntoMethods<E> {
  clone(): AnyQueue<E>;
  fail(cause: unknown): void;
  offerEvicting(element: E): E | undefined;
  reversed(): AnyQueue<E>;
  putAllAsync: Channel<E>["putAllAsync"];
  offerEvicting(element: E): E | undefined;
  share(): QueueHandle<E>;
  watch(worker: WatchedWorker): void;
}

/** The options of every class that the suites pass. */
export interface Options<E = number> extends SharedQueueOptions<E> {
  capacity?: number;
  fair?: boolean;
  compare?: Comparator<E>;
  priority?: (element: E) => number;
}

/** A class under test. Only a shared one has `attach`. */
export interface QueueClass {
  new <E = number>(source?: number | Iterable<E> | Options<E>): AnyQueue<E>;
  attach<E>(handle: QueueHandle<E>, options?: Options<E>): AnyQueue<E>;
  attachAsync<E>(handle: QueueHandle<E>, options?: Options<E>): Promise<AnyQueue<E>>;
}

export type Method = keyof AnyQueue & string;

/** Calls a method that a table or a message names. The arguments are not checked, since many are wrong on purpose. */
export function invoke<E, M extends Method>(
  queue: AnyQueue<E>,
  method: M,
  ...args: unknown[]
): ReturnType<AnyQueue<E>[M]>;
export function invoke(queue: object, method: string, ...args: unknown[]): unknown;
export function invoke(queue: object, method: string, ...args: unknown[]): unknown {
  return (queue as Record<string, (...args: unknown[]) => unknown>)[method](...args);
}

/** Named things to do to a queue, each of which becomes a test. */
export type Actions<E = number> = Record<string, (queue: AnyQueue<E>) => unknown>;
