import { signalOf } from "@threadq/blocking-api";
import { describeValue } from "@threadq/queue-api";
import type { MapOptions, RunOptions, ThreadPoolOptions } from "../shared/types.js";

const POOL_OPTIONS = ["threads", "capacity", "concurrency", "workerData", "resourceLimits"];
const RUN_OPTIONS = ["name", "signal", "timeout"];
const MAP_OPTIONS = [...RUN_OPTIONS, "window", "ordered"];

/** For the options that piscina has under another name, or that a pool has no use for. */
const ADVICE = new Map([
  ["minThreads", "Use threads."],
  ["maxThreads", "Use threads."],
  ["maxQueue", "Use capacity."],
  ["concurrentTasksPerWorker", "Use concurrency."],
  ["transferList", "Inputs are copied. Ports and shared buffers go through workerData."],
]);

function checkKeys(owner: string, options: unknown, known: string[]): void {
  if (typeof options !== "object" || options === null) {
    throw new TypeError(`The options of ${owner} must be an object, not ${describeValue(options)}.`);
  }
  if ("aborted" in options) throw new TypeError(`The options of ${owner} are an AbortSignal. Pass it as { signal }.`);
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    throw new TypeError(`${owner} has no option "${key}". ${ADVICE.get(key) ?? `It takes ${known.join(", ")}.`}`);
  }
}

function checkCount(name: string, value: unknown): void {
  if (value === undefined || (Number.isSafeInteger(value) && (value as number) >= 1)) return;
  const Failure = typeof value === "number" ? RangeError : TypeError;
  throw new Failure(`${name} must be an integer of 1 or more, not ${describeValue(value)}.`);
}

function checkType(name: string, value: unknown, type: "string" | "boolean" | "number" | "object"): void {
  if (value === undefined || typeof value === type) return;
  throw new TypeError(`${name} must be ${type === "object" ? "an" : "a"} ${type}, not ${describeValue(value)}.`);
}

function checkTask({ name, timeout }: RunOptions): void {
  checkType("name", name, "string");
  checkType("timeout", timeout, "number");
  if (timeout === undefined || timeout > 0) return;
  throw new RangeError(`timeout must be above 0, not ${describeValue(timeout)}. Leave it out for no limit.`);
}

export function checkPoolOptions(options: ThreadPoolOptions): void {
  checkKeys("ThreadPool", options, POOL_OPTIONS);
  checkCount("threads", options.threads);
  checkCount("concurrency", options.concurrency);
  if (options.capacity !== Infinity) checkCount("capacity", options.capacity);
  checkType("resourceLimits", options.resourceLimits, "object");
}

/** Also throws the reason of a signal that has fired. */
export function readRunOptions(options: RunOptions): RunOptions {
  checkKeys("run()", options, RUN_OPTIONS);
  checkTask(options);
  return { name: options.name, timeout: options.timeout, signal: signalOf(options) };
}

export function checkMapOptions(options: MapOptions): void {
  checkKeys("map()", options, MAP_OPTIONS);
  checkTask(options);
  checkCount("window", options.window);
  checkType("ordered", options.ordered, "boolean");
}
