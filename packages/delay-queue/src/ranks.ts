/*
 * A rank is a time on the queue's clock. A node has no word to spare, so the float's last bit tells a deadline (1) from
 * the end of a delay (0). That bit is worth less than a microsecond for any time within a century.
 */
const bits = new DataView(new ArrayBuffer(8));

function withLastBit(time: number, bit: number): number {
  if (!Number.isFinite(time)) return time;
  bits.setFloat64(0, time, true);
  bits.setInt32(0, (bits.getInt32(0, true) & ~1) | bit, true);
  return bits.getFloat64(0, true);
}

export function deadlineRank(time: number): number {
  return withLastBit(time, 1);
}

/** The time that a rank stands for, which is also the rank of a delay that ends then. */
export function timeOf(rank: number): number {
  return withLastBit(rank, 0);
}

export function isDeadline(rank: number): boolean {
  return timeOf(rank) !== rank;
}
