// All that the checker knows of the core. It comes from the core's source, so that it cannot go out of date unnoticed.
import { pause } from "../../../packages/shared-memory-core/src/threads/backoff.js";
import { builtIn } from "../../../packages/blocking-api/src/runtime.js";
import { perThread } from "../../../packages/blocking-api/src/per-thread.js";

export { Block, Shared } from "../../../packages/shared-memory-core/src/lock-free/layout.js";
export { Area } from "../../../packages/shared-memory-core/src/blocking/heap/layout.js";
export { Header, Status } from "../../../packages/shared-memory-core/src/memory/layout.js";
export { shapeTableWords } from "../../../packages/shared-memory-core/src/memory/shape-table.js";
export type { QueueHandle } from "../../../packages/shared-memory-core/src/attach/handle.js";
export { RELEASES } from "../../../packages/shared-memory-core/src/blocking/sync/locks.js";
export { Slot, slotOf, Word as RegistryWord } from "../../../packages/shared-memory-core/src/threads/registry.js";

/** The function that only burns time. It would be a fifth of a search's cost. */
export const BUSY_WAIT: string = pause.name;
/** The functions whose results belong to one thread: its state, and the built-in modules that hold some of that. */
export const PER_THREAD: readonly string[] = [perThread.name, builtIn.name];
