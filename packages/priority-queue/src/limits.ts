// This file has no imports, which lets the bundler inline its constants.

/** Below this, shrinking would save too little to be worth growing again. */
export const MIN_SHRUNK_LENGTH = 1024;
/** Not far past this V8 cannot grow an array, and trying ends the process. */
export const MAX_LENGTH = 1 << 26;
/** Keeps `changes` a small integer in every engine. */
export const CHANGES_MASK = 0x3fffffff;
