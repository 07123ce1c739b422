import type { TaskContext } from "@threadq/thread-pool";

const mark = (context: TaskContext, cell: number): number => Atomics.add(context.workerData as Int32Array, cell, 1);

export default (input: unknown): unknown => input;

export const later = (input: unknown): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, 2, input));

export function raise(): never {
  throw Object.assign(new RangeError("too far"), { code: "FAR" });
}

export function crash(): Promise<never> {
  setTimeout(raise);
  return new Promise(() => {});
}

export function spin(_: unknown, context: TaskContext): void {
  mark(context, 0);
  while (!context.aborted);
  mark(context, 1);
}

export async function listen(_: unknown, context: TaskContext): Promise<void> {
  const aborted = new Promise((resolve) => context.signal.addEventListener("abort", resolve));
  mark(context, 0);
  await aborted;
  mark(context, 1);
}

export function startTimer(_: unknown, context: TaskContext): void {
  setTimeout(() => mark(context, 0), 20);
}
