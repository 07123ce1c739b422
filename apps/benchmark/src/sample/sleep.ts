const cell = new Int32Array(new SharedArrayBuffer(4));

export function sleep(ms: number): void {
  Atomics.wait(cell, 0, 0, ms);
}

/**
 * What a user of a non-blocking queue does after `misses` fruitless calls in a row: try again at once while the other
 * side is probably running, and then give up the core, which that side may need.
 */
export function backOff(misses: number): void {
  if (misses > 1000) sleep(0.05);
}
