/** No word offset is greater. An engine that knows this of an index checks no sum with it for overflow or sign. */
const OFFSET_MASK = 0x1fffffff;

/** Copies an even `count` of words between two buffers. */
export function copyWords(source: Int32Array, from: number, target: Int32Array, to: number, count: number): void {
  // A subarray costs about as much as copying this many words one by one.
  if (count > 96) return target.set(source.subarray(from, from + count), to);
  let i = from & OFFSET_MASK;
  let j = to & OFFSET_MASK;
  if (count & 2) {
    target[j++] = source[i++];
    target[j++] = source[i++];
  }
  // Each turn of a loop checks both arrays again.
  for (let left = count; left >= 4; left -= 4, i += 4, j += 4) {
    i &= OFFSET_MASK;
    j &= OFFSET_MASK;
    target[j] = source[i];
    target[j + 1] = source[i + 1];
    target[j + 2] = source[i + 2];
    target[j + 3] = source[i + 3];
  }
}
