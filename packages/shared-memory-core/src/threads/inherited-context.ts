/*
 * What a thread passes down to its workers, and through them to theirs, whether or not they load this package.
 *
 * A thread ends with any of its ancestors, but only that ancestor's parent hears of it. So a thread names two: the
 * nearest that has loaded the package, and that one's child on the way down, whose end that one will report.
 */
import { isNode } from "@threadq/blocking-api";
import { LAYOUT_VERSION } from "../memory/layout.js";
import { workerThreads } from "./host.js";
import { onWorker } from "./workers.js";

interface InheritedContext {
  registry: SharedArrayBuffer;
  endings: SharedArrayBuffer | undefined;
  thread: number;
  /** One word for each worker of `thread`, which gets that worker's number as soon as it has one. */
  branch: Int32Array;
}

/** The runtime's numbers for threads whose end is this thread's end too, or 0. */
export type Ancestors = readonly [nearest: number, branch: number];

const KEY = `threadq.registry.${LAYOUT_VERSION}`;

/** The registry that this thread inherited, if any, and its ancestors. */
export function inherit(): Partial<Pick<InheritedContext, "registry" | "endings">> & { ancestors: Ancestors } {
  const context = workerThreads?.getEnvironmentData(KEY) as InheritedContext | undefined;
  // Only Node is known to stop a worker's own workers before it reports the exit.
  if (!context || !isNode) return { ...context, ancestors: [0, 0] };
  // Numbers ascend, so one that is not below this thread's is no ancestor's.
  const branch = Atomics.load(context.branch, 0);
  return { ...context, ancestors: [context.thread, branch < workerThreads!.threadId ? branch : 0] };
}

/** Passes `registry` to every worker that this thread starts from now on. */
export function passDown(registry: SharedArrayBuffer, endings: SharedArrayBuffer | undefined, thread: number): void {
  let branch: Int32Array;
  const renew = (): void => {
    branch = new Int32Array(new SharedArrayBuffer(4));
    workerThreads?.setEnvironmentData(KEY, { registry, endings, thread, branch });
  };
  renew();
  if (!isNode) return;
  // This comes after one worker has its copy, and before the next.
  onWorker(({ threadId }) => {
    Atomics.store(branch, 0, threadId);
    renew();
  });
}
