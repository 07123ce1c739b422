/** Copies `count` words between two buffers. */
export function copyWords(source: Int32Array, from: number, target: Int32Array, to: number, count: number): void {
  // A subarray costs about as much as copying this many words one by one.
  if (count > 96) return target.set(source.subarray(from, from + count), to);
  let i = from | 0;
  let j = to | 0;
  const end = (i + count) | 0;
  // Each turn of a loop checks both arrays again, and each sum without `| 0` is checked for overflow.
  for (; ((end - i) | 0) >= 4; i = (i + 4) | 0, j = (j + 4) | 0) {
    target[j] = source[i];
    target[(j + 1) | 0] = source[(i + 1) | 0];
    target[(j + 2) | 0] = source[(i + 2) | 0];
    target[(j + 3) | 0] = source[(i + 3) | 0];
  }
  for (; i < end; i++, j = (j + 1) | 0) target[j] = source[i];
}
