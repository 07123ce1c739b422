import { coderFor } from "../src/coder-for.js";
import { RecordBuffer } from "../src/record-buffer.js";

/** A shape table with room for `size` key lists. */
export function shapeTable(size: number) {
  const lists: string[] = [];
  return {
    lists,
    numberOf: (list: string) =>
      lists.includes(list) || lists.length >= size ? lists.indexOf(list) : lists.push(list) - 1,
    keyListOf: (number: number) => lists[number],
  };
}

export const coder = coderFor<any>(undefined, shapeTable(2000));

/** Moves the records to another buffer as a queue does: only their own bytes, to another offset, among rubbish. */
export function carry(from: RecordBuffer): RecordBuffer {
  const to = new RecordBuffer();
  to.reach(from.write + 8);
  to.words.fill(0x5a5a5a5a);
  to.read = to.write = 6;
  for (; from.count > 0; from.skip()) {
    const length = from.words[from.read];
    const start = (from.read + 2) * 4;
    to.bytes.set(from.bytes.subarray(start, start + length), (to.write + 2) * 4);
    if (length === 0) to.addInteger(from.words[from.read + 1]);
    else to.seal(length);
  }
  return to;
}

export function copy(value: unknown, through = coder): any {
  const records = new RecordBuffer();
  through.pack(value, records);
  return through.unpack(carry(records));
}

export function nested(depth: number, wrap: (inner: unknown) => object): unknown {
  let value: unknown = 0;
  while (depth-- > 0) value = wrap(value);
  return value;
}
