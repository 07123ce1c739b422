export const BLOCK_FRAMES = 128;
export const BLOCKS = 200;
export const SAMPLE_RATE = 48_000;

/** One block of a rising tone, so that no two are alike. */
export function toneBlock(index: number): Float32Array {
  return Float32Array.from({ length: BLOCK_FRAMES }, (_, frame) => {
    const seconds = (index * BLOCK_FRAMES + frame) / SAMPLE_RATE;
    return Math.sin(2 * Math.PI * 440 * seconds * (1 + seconds));
  });
}
