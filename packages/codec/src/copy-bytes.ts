type Fill = (this: Uint8Array, value: Uint8Array, start: number, end: number) => unknown;

const enum Longest {
  /** A subarray costs about as much as copying this many bytes one by one. */
  CopiedByHand = 64,
  /** Up to here `set` is as fast as `fill`. */
  Set = 2048,
}

/**
 * Node's `Buffer.fill`, which given bytes is a `memcpy`. `set` goes word by word once either side is shared, and takes
 * four times as long. Deno's is a loop in JavaScript.
 */
function nativeFill(): Fill | undefined {
  const host = globalThis as { Buffer?: { prototype: { fill?: Fill; latin1Slice?: unknown } }; Deno?: unknown };
  const methods = host.Buffer?.prototype;
  if (methods?.latin1Slice === undefined || host.Deno !== undefined) return undefined;
  try {
    const trial = new Uint8Array(4);
    methods.fill!.call(trial, Uint8Array.of(1, 2), 1, 3);
    return trial.join() === "0,1,2,0" ? methods.fill : undefined;
  } catch {
    return undefined;
  }
}

const fill = /* @__PURE__ */ nativeFill();

/** Copies `count` bytes between two buffers. Neither array may be of a subclass, whose code could then run. */
export function copyBytes(source: Uint8Array, from: number, target: Uint8Array, to: number, count: number): void {
  if (count <= Longest.CopiedByHand) {
    for (let i = 0; i < count; i++) target[to + i] = source[from + i];
    return;
  }
  const part = count === source.length ? source : source.subarray(from, from + count);
  if (count <= Longest.Set || fill === undefined) target.set(part, to);
  else fill.call(target, part, to, to + count);
}
