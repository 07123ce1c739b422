import type { Tile } from "./tiles.js";

const ITERATIONS = 800;
/** Each pixel is the mean of the colours at these offsets. */
const SAMPLES = [
  [0.125, 0.375],
  [0.625, 0.125],
  [0.875, 0.625],
  [0.375, 0.875],
];
/** A cycle of colours, as red, green and blue. */
const PALETTE = [
  [6, 10, 52],
  [30, 104, 200],
  [234, 250, 255],
  [255, 170, 20],
  [74, 16, 40],
];

/** The red, green, blue and alpha bytes of a tile. The set itself is black. */
export function render({ view, x, y, width, height }: Tile): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new Float32Array(width * height * 4);
  for (let i = 0; i < width * height; i++) {
    const column = x + (i % width);
    const row = y + Math.floor(i / width);
    for (const [dx, dy] of SAMPLES) {
      const time = escapeTime(view.re + (column + dx) * view.step, view.im - (row + dy) * view.step);
      if (time !== undefined) addColour(pixels, i * 4, time);
    }
    pixels[i * 4 + 3] = 255;
  }
  return new Uint8ClampedArray(pixels);
}

/** After how many steps, as a fraction, the orbit of a point leaves for good, or `undefined` if it stays. */
function escapeTime(re: number, im: number): number | undefined {
  for (let n = 0, a = 0, b = 0; n < ITERATIONS; n++) {
    const square = a * a + b * b;
    if (square > 256) return Math.max(0, n + 1 - Math.log2(Math.log(square)));
    const next = a * a - b * b + re;
    b = 2 * a * b + im;
    a = next;
  }
  return undefined;
}

function addColour(pixels: Float32Array, at: number, time: number): void {
  const place = Math.log2(1 + time / 90) * 2.4;
  const from = PALETTE[Math.floor(place) % PALETTE.length];
  const to = PALETTE[Math.ceil(place) % PALETTE.length];
  for (let c = 0; c < 3; c++) pixels[at + c] += (from[c] + (to[c] - from[c]) * (place % 1)) / SAMPLES.length;
}
