/*
 * An object's keys as one string, which is half the size of the keys written apart. Each key follows its length: one
 * code unit, or two if the first has its top bit set.
 */

const enum Length {
  Bits = 15,
  Wide = 1 << Bits,
  Mask = Wide - 1,
}

export function joinKeys(keys: readonly string[]): string {
  let text = "";
  for (const key of keys) {
    if (key.length >= Length.Wide) text += String.fromCharCode(Length.Wide | (key.length >> Length.Bits));
    text += String.fromCharCode(key.length & Length.Mask) + key;
  }
  return text;
}

export function splitKeys(text: string): string[] {
  const keys = [];
  for (let at = 0; at < text.length;) {
    let length = text.charCodeAt(at++);
    if (length >= Length.Wide) length = ((length & Length.Mask) << Length.Bits) | text.charCodeAt(at++);
    keys.push(text.slice(at, (at += length)));
  }
  return keys;
}
