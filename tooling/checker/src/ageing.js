// The counters of the core that only ever count up, by word offset. Memory and roster layouts are not exported.
const INTERRUPTS = 10;
const LOCK_RELEASES = [33, 65];
const ALARMS = 3;
const bellsOf = (slot) => [16 + slot * 8 + 3, 16 + slot * 8 + 4];

/** A subject's `prepare` for the blocking classes: puts those counters one step before overflow. */
export function ageCounters({ buffer, roster }) {
  const age = (memory, offsets) => offsets.forEach((at) => (new Int32Array(memory)[at] = 2 ** 31 - 1));
  age(buffer, [INTERRUPTS, ...LOCK_RELEASES]);
  age(roster, [ALARMS, ...[1, 2, 3, 4, 5, 6].flatMap(bellsOf)]);
}

const FIRST_GENERATION = 81;
const BLOCK_WORDS = 16;
const HAND = 32;

/** The same for the lock-free classes: every unused block is one or two uses from its generation's overflow or zero. */
export function ageBlocks({ buffer }) {
  const words = new Int32Array(buffer);
  const generations = [2 ** 31 - 2, -2, 2 ** 31 - 4, -4];
  for (let at = FIRST_GENERATION, i = 0; at < words.length; at += BLOCK_WORDS) words[at] ||= generations[i++ % 4];
  words[HAND] = -1;
}
