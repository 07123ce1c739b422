interface Utf8 {
  /** `text` must have no lone surrogate. */
  encode(text: string): Uint8Array;
  /** Drops a byte order mark, and throws if the bytes are not UTF-8. */
  decode(bytes: Uint8Array): string;
}

/** For an AudioWorklet, which lacks the text classes. The language's own URI functions convert to UTF-8 and back. */
const BY_ESCAPES: Utf8 = {
  encode: (text) =>
    Uint8Array.from(encodeURIComponent(text).match(/%..|./g) ?? [], (part) =>
      part.length === 1 ? part.charCodeAt(0) : parseInt(part.slice(1), 16),
    ),
  decode(bytes) {
    const escapes = Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, "0")}`);
    return decodeURIComponent(escapes.join("")).replace(/^\ufeff/, "");
  },
};

export function utf8(): Utf8 {
  if (typeof TextDecoder === "undefined" || typeof TextEncoder === "undefined") return BY_ESCAPES;
  const encoder = new TextEncoder();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  return { encode: (text) => encoder.encode(text), decode: (bytes) => decoder.decode(bytes) };
}
