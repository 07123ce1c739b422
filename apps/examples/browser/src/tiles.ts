import type { QueueHandle } from "@threadq/array-blocking-queue";

/** The part of the complex plane that a picture shows. */
export interface View {
  /** The point at the top left corner. */
  re: number;
  im: number;
  /** The distance between two pixels. */
  step: number;
}

/** A rectangle of a picture, in pixels. */
export interface Tile {
  /** Tells the tiles of the current picture from those of an abandoned one. */
  picture: number;
  view: View;
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface RenderedTile extends Tile {
  pixels: Uint8ClampedArray<ArrayBuffer>;
}

/** The only message that a worker ever gets. */
export interface Handles {
  jobs: QueueHandle<Tile>;
  results: QueueHandle<RenderedTile>;
}

const SIDE = 60;

/** Cuts a picture into tiles, those nearest its centre first. */
export function cut(picture: number, view: View, width: number, height: number): Tile[] {
  const tiles: Tile[] = [];
  for (let y = 0; y < height; y += SIDE) {
    for (let x = 0; x < width; x += SIDE) {
      tiles.push({ picture, view, x, y, width: Math.min(SIDE, width - x), height: Math.min(SIDE, height - y) });
    }
  }
  const distance = ({ x, y }: Tile): number => Math.hypot(x + (SIDE - width) / 2, y + (SIDE - height) / 2);
  return tiles.sort((a, b) => distance(a) - distance(b));
}
