// The moves of `Heap` for numbers in natural order. Comparing them runs no foreign code and cannot fail, so these
// compare and move in one pass. Being separate functions, they are also compiled for arrays of numbers alone.

const enum Cached {
  /** The top of the heap is read so often that it stays in the cache. */
  Items = 8192,
}

/** Keeps the compiler from dropping reads that only warm the cache. */
const warmed = { sink: 0 };

export function pushNumber(items: number[], value: number): void {
  let hole = items.push(value) - 1;
  while (hole > 0) {
    const parent = (hole - 1) >> 2;
    if (!(value < items[parent])) break;
    items[hole] = items[parent];
    hole = parent;
  }
  items[hole] = value;
}

/** Puts `value` in the subtree of the vacant place `top`, within the first `end` places, by way of a leaf. */
export function sinkNumber(items: number[], top: number, end: number, value: number): void {
  let hole = top;
  let child = (top << 2) | 1;
  for (const stop = end - 3; child < stop; child = (hole << 2) | 1) {
    if (child > Cached.Items && child < (end >> 2) - 4) {
      // Reads the 16 grandchildren, so that the wait for memory overlaps the comparison of their parents.
      const first = (child << 2) | 1;
      warmed.sink = Number(items[first] === items[first + 8]) | Number(items[first] === items[first + 15]);
    }
    const left = (child + Number(items[(child + 1) | 0] < items[child])) | 0;
    const right = (child + 2 + Number(items[(child + 3) | 0] < items[(child + 2) | 0])) | 0;
    const least = left ^ ((left ^ right) & ((Number(items[right] < items[left]) << 31) >> 31));
    items[hole] = items[least];
    hole = least;
  }
  if (child < end) {
    let least = child++;
    for (; child < end; child++) if (items[child] < items[least]) least = child;
    items[hole] = items[least];
    hole = least;
  }
  while (hole > top) {
    const parent = (hole - 1) >> 2;
    if (items[parent] < value) break;
    items[hole] = items[parent];
    hole = parent;
  }
  items[hole] = value;
}
