/** Bulk conversions between strings and bytes. Each call has a fixed cost that only longer strings repay. */
export interface NativeText {
  /** Whether `readAscii` gives one narrow character for any byte, so that it may read past a string's end. */
  readonly readsAnyByte: boolean;
  /** Whether `writeAscii` may be given shared memory. */
  readonly writesShared: boolean;
  /**
   * Writes `text` if it is ASCII, and says whether it was. There must be 4 bytes to spare, with which anything but
   * ASCII comes out longer than the string, even when it is cut short. Any bytes after it may be overwritten.
   */
  writeAscii(bytes: Uint8Array, start: number, text: string): boolean;
  writeUtf16(bytes: Uint8Array, start: number, text: string): void;
  readAscii(bytes: Uint8Array, start: number, end: number): string;
  readUtf16(bytes: Uint8Array, start: number, end: number): string;
}

type Write = (this: Uint8Array, text: string, start: number, length: number) => number;
type Slice = (this: Uint8Array, start: number, end: number) => string;
type BufferMethods = Record<"utf8Write" | "ucs2Write", Write> & Record<"latin1Slice" | "ucs2Slice", Slice>;

/** Uses the undocumented methods behind Node's `Buffer`, if they exist and pass a trial on a plain `Uint8Array`. */
export function bufferText(): NativeText | undefined {
  // A bundler's stand-in for Buffer is slower than the web's own functions, and has none of these methods.
  const methods = (globalThis as { Buffer?: { prototype: unknown } }).Buffer?.prototype;
  try {
    const { utf8Write, ucs2Write, latin1Slice, ucs2Slice } = methods as BufferMethods;
    const text: NativeText = {
      readsAnyByte: true,
      // Deno's methods are made from the web's, which may refuse it.
      writesShared: !("Deno" in globalThis),
      // V8 is twice as fast when it need not watch for the end of the room.
      writeAscii: (bytes, start, text) =>
        utf8Write.call(bytes, text, start, Math.min(bytes.length - start, 3 * text.length + 4)) === text.length,
      writeUtf16: (bytes, start, text) => void ucs2Write.call(bytes, text, start, text.length * 2),
      readAscii: (bytes, start, end) => latin1Slice.call(bytes, start, end),
      readUtf16: (bytes, start, end) => ucs2Slice.call(bytes, start, end),
    };
    return passesTrial(text) ? text : undefined;
  } catch {
    return undefined;
  }
}

function passesTrial(text: NativeText): boolean {
  const bytes = new Uint8Array(16);
  const awkward = "\ufeff\udc00a\ud83d";
  text.writeUtf16(bytes, 4, awkward);
  if (text.readUtf16(bytes, 4, 12) !== awkward || text.readAscii(bytes, 7, 9) !== "\xdca") return false;
  return !text.writeAscii(bytes, 4, "a😀") && text.writeAscii(bytes, 4, "ab") && text.readAscii(bytes, 4, 6) === "ab";
}

/** Writes `text` if it is ASCII, and says whether it was, with no call into the runtime. */
function writeAsciiByHand(bytes: Uint8Array, start: number, text: string): boolean {
  let seen = 0;
  for (let i = 0, { length } = text; i < length; i++) seen |= bytes[(start + i) | 0] = text.charCodeAt(i);
  return seen <= 0x7f;
}

const enum Chunk {
  /** Few enough code units to pass as the arguments of one call. */
  Units = 4096,
}

/** Reads characters of one byte or two, the low one first. */
function readUnits(bytes: Uint8Array, start: number, end: number, width: 1 | 2): string {
  let text = "";
  while (start < end) {
    const units = new Array<number>(Math.min(Chunk.Units, (end - start) / width));
    for (let i = 0; i < units.length; i++, start += width) {
      units[i] = width === 1 ? bytes[start] : bytes[start] | (bytes[start + 1] << 8);
    }
    text += String.fromCharCode.apply(null, units);
  }
  return text;
}

/** Works everywhere, even in an AudioWorklet. */
export function plainText(): NativeText {
  return {
    readsAnyByte: false,
    writesShared: false,
    writeAscii: writeAsciiByHand,
    writeUtf16(bytes, start, text) {
      for (let i = 0; i < text.length; i++) {
        const unit = text.charCodeAt(i);
        bytes[start++] = unit;
        bytes[start++] = unit >> 8;
      }
    },
    readAscii: (bytes, start, end) => readUnits(bytes, start, end, 1),
    readUtf16: (bytes, start, end) => readUnits(bytes, start, end, 2),
  };
}

/** Uses the web's text classes, if they exist. UTF-16 still goes by hand, because `TextDecoder` replaces lone surrogates. */
export function webText(): NativeText | undefined {
  if (typeof TextDecoder === "undefined" || typeof TextEncoder === "undefined") return undefined;
  const decoder = new TextDecoder();
  const encoder = new TextEncoder();
  return {
    ...plainText(),
    writeAscii: (bytes, start, text) =>
      encoder.encodeInto(text, bytes.subarray(start, start + text.length + 4)).written === text.length,
    // A copy, since browsers refuse to decode a view of shared memory.
    readAscii: (bytes, start, end) => decoder.decode(bytes.slice(start, end)),
  };
}

export const nativeText: NativeText =
  /* @__PURE__ */ bufferText() ?? /* @__PURE__ */ webText() ?? /* @__PURE__ */ plainText();
