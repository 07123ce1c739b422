import fc from "fast-check";

const word = fc.oneof(
  fc.integer(),
  fc.nat(300),
  fc.constantFrom(-1, 0x7fffffff, -0x80000000),
  fc.tuple(fc.constantFrom(1, 2, 1000, 2 ** 28, 2 ** 29 - 1), fc.nat(7)).map(([payload, tag]) => (payload << 3) | tag),
);

/** Functions that change, insert, drop or repeat a few words. */
export const damage = fc
  .array(fc.tuple(fc.nat(5), fc.nat(), fc.nat(), word), { minLength: 1, maxLength: 3 })
  .map((edits) => (bytes: Uint8Array) => {
    const words = [...new Int32Array(bytes.slice().buffer)];
    for (const [how, first, second, value] of edits) {
      const [at, other] = [first % (words.length || 1), second % (words.length || 1)];
      if (how === 0) words[at] = value;
      else if (how === 1) words[at] ^= 1 << (second % 32);
      else if (how === 2) words.splice(at, 0, value);
      else if (how === 3) words.splice(at, 1);
      else if (how === 4) words.splice(at, 0, ...words.slice(other, other + 8));
      else words.length = at;
    }
    return new Uint8Array(Int32Array.from(words).buffer);
  });
