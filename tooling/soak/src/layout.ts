// All that the soak knows of a queue's buffer. The build bundles this one file, which inlines the core's enums.
import { Area } from "../../../packages/shared-memory-core/src/blocking/heap/layout.js";

/** The words that hold the locks, in the classes that have any. A free lock is 0. */
export const LOCK_WORDS: readonly number[] = [Area.PutLock, Area.TakeLock];
