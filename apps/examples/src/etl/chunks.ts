/** Whole lines of UTF-8. One element carries many, since a line is too little work to be worth a hand-over. */
export interface Chunk {
  /** The number of its first line, from 1. */
  line: number;
  bytes: Uint8Array;
}

const NEWLINE = 0x0a;
const LONGEST_LINE_MIB = 16;
const UTF16_MARKS: Record<string, string> = { fffe: "utf-16le", feff: "utf-16be" };

/** Passes UTF-8 through, and converts the UTF-16 with a byte order mark that Windows PowerShell writes. */
async function* asUtf8(file: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let decoder: InstanceType<typeof TextDecoder> | false | undefined;
  for await (const block of file) {
    const mark = block.toString("hex", 0, 2);
    decoder ??= mark in UTF16_MARKS && new TextDecoder(UTF16_MARKS[mark], { fatal: true });
    yield decoder ? Buffer.from(decoder.decode(block, { stream: true })) : block;
  }
  // It throws if the file ends within a character.
  if (decoder) decoder.decode();
}

/** Cuts a file at the last line break of each block. */
export async function* chunksOf(file: AsyncIterable<Buffer>): AsyncGenerator<Chunk> {
  let line = 1;
  let rest: Buffer[] = [];
  for await (const block of asUtf8(file)) {
    const end = block.lastIndexOf(NEWLINE) + 1;
    if (end > 0) {
      yield { line, bytes: Buffer.concat([...rest, block.subarray(0, end)]) };
      for (let at = 0; at < end; at = block.indexOf(NEWLINE, at) + 1) line++;
      rest = [];
    }
    rest.push(block.subarray(end));
    if (rest.reduce((sum, { length }) => sum + length, 0) > LONGEST_LINE_MIB * 2 ** 20) {
      throw new Error(`line ${line} is longer than ${LONGEST_LINE_MIB} MiB. NDJSON has one value on each line.`);
    }
  }
  yield { line, bytes: Buffer.concat(rest) };
}
