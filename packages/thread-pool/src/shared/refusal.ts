/**
 * Rewords a queue's refusal of an input or an output, whose advice about codecs and `maxBytes` a pool's user cannot
 * follow. Any other error, such as a getter's, is returned as it is.
 */
export function explainRefusal(error: unknown, part: "input" | "output"): unknown {
  if (!(error instanceof Error)) return error;
  const uncopied = /^The element's (.*?), which cannot /s.exec(error.message);
  if (uncopied) {
    return new TypeError(
      `The task's ${uncopied[1]}, which cannot be copied to another thread. Replace it with plain data. ` +
        "Ports and shared buffers go through workerData.",
    );
  }
  const sizes = /^The element takes (\d+) bytes.* holds (\d+) at most/.exec(error.message);
  if (!sizes) return error;
  return new RangeError(
    `The task's ${part} takes ${sizes[1]} bytes, and a pool carries ${sizes[2]} at most. ` +
      "Split it, or put it in a shared buffer that goes through workerData.",
  );
}
