import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { BlockingQueue } from "@threadq/blocking-api";

// Loaded on demand, so that a process holds only the code it measures, and a package that is not built stops no other.
const packages = {
  ArrayDeque: () => import("@threadq/array-deque"),
  LinkedList: () => import("@threadq/linked-list"),
  PriorityQueue: () => import("@threadq/priority-queue"),
  ArrayBlockingQueue: () => import("@threadq/array-blocking-queue"),
  LinkedBlockingQueue: () => import("@threadq/linked-blocking-queue"),
  LinkedBlockingDeque: () => import("@threadq/linked-blocking-deque"),
  ConcurrentLinkedQueue: () => import("@threadq/concurrent-linked-queue"),
  ConcurrentLinkedDeque: () => import("@threadq/concurrent-linked-deque"),
  LinkedTransferQueue: () => import("@threadq/linked-transfer-queue"),
  PriorityBlockingQueue: () => import("@threadq/priority-blocking-queue"),
  DelayQueue: () => import("@threadq/delay-queue"),
  SynchronousQueue: () => import("@threadq/synchronous-queue"),
};

export type ClassName = keyof typeof packages;
export type SharedName = Exclude<ClassName, "ArrayDeque" | "LinkedList" | "PriorityQueue">;

export const CLASSES = Object.keys(packages) as ClassName[];
export const SHARED = CLASSES.filter(isShared);

export function isShared(name: ClassName): name is SharedName {
  return name !== "ArrayDeque" && name !== "LinkedList" && name !== "PriorityQueue";
}

export function isLockFree(name: ClassName): boolean {
  return name.startsWith("Concurrent");
}

export function isHeap(name: ClassName): boolean {
  return name.startsWith("Priority") || name === "DelayQueue";
}

/** The widest interface. Callers use only the methods that the class they named has. */
export type AnyQueue = BlockingQueue<unknown> & { share(): object };

interface AnyClass {
  new (options?: object): AnyQueue;
  attach(handle: object): AnyQueue;
}

/** The contender cannot run on this machine, which is no fault of its own. */
export class Unavailable extends Error {}

/** The environment variable that names another checkout, whose packages a process and its threads then measure. */
export const CHECKOUT = "THREADQ_BENCH_CHECKOUT";

/** Imports a package with `own`, or from `folder` of the other checkout. `name` is what it is wanted for. */
export async function importPackage<Exports>(
  name: string,
  folder: string,
  own: () => Promise<Exports>,
): Promise<Exports> {
  const checkout = process.env[CHECKOUT];
  try {
    return await (checkout ? import(pathToFileURL(join(checkout, "packages", folder, "dist/index.js")).href) : own());
  } catch (error) {
    if ((error as { code?: string }).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new Unavailable(`${name} is not built`, { cause: error });
  }
}

export async function load(name: ClassName): Promise<AnyClass> {
  const folder = name.replace(/\B[A-Z]/g, "-$&").toLowerCase();
  return (await importPackage<Record<string, unknown>>(name, folder, packages[name]))[name] as AnyClass;
}

/** Makes queues with default options. Only `ArrayBlockingQueue`, which must have a capacity, is given one. */
export async function factory(name: ClassName, options?: object): Promise<(capacity: number) => AnyQueue> {
  const Class = await load(name);
  return (capacity) => new Class(name === "ArrayBlockingQueue" ? { capacity, ...options } : options);
}
