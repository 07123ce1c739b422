import { ArrayBlockingQueue } from "@threadq/array-blocking-queue";
import { recordFrame, show } from "./dashboard.js";
import { cut, type Handles, type RenderedTile, type Tile, type View } from "./tiles.js";

const canvas = document.querySelector<HTMLCanvasElement>("#picture")!;
const context = canvas.getContext("2d")!;
const { width, height } = canvas;

const jobs = new ArrayBlockingQueue<Tile>(32);
const results = new ArrayBlockingQueue<RenderedTile>(32);

const workers = Math.min(navigator.hardwareConcurrency, 8);
for (let i = 0; i < workers; i++) {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  worker.postMessage({ jobs: jobs.share(), results: results.share() } satisfies Handles);
}
show("workers", String(workers));

interface Picture {
  id: number;
  view: View;
  tiles: number;
  painted: number;
  started: number;
  feeding: AbortController;
}

let current: Picture | undefined;

/** Drops what is left of the current picture, and asks for the one centred on `re + im·i`. */
async function draw(re: number, im: number, step: number): Promise<void> {
  current?.feeding.abort();
  jobs.clear();
  const id = (current?.id ?? 0) + 1;
  const view = { re: re - (width / 2) * step, im: im + (height / 2) * step, step };
  const tiles = cut(id, view, width, height);
  const feeding = new AbortController();
  current = { id, view, tiles: tiles.length, painted: 0, started: performance.now(), feeding };
  canvas.ariaBusy = "true";
  context.fillStyle = "#0b0e17a0";
  context.fillRect(0, 0, width, height);
  try {
    // The main thread must not block, so it waits for room with the async form.
    await jobs.putAllAsync(tiles, { signal: feeding.signal });
  } catch (error) {
    if (!feeding.signal.aborted) throw error;
  }
}

/** Paints the tiles that have arrived since the last frame. */
function paint(now: number): void {
  requestAnimationFrame(paint);
  recordFrame(now);
  for (const tile of results.pollMany(32)) {
    if (tile.picture !== current?.id) continue;
    context.putImageData(new ImageData(tile.pixels, tile.width), tile.x, tile.y);
    show("tiles", `${++current.painted} / ${current.tiles}`);
    show("time", `${((performance.now() - current.started) / 1000).toFixed(2)} s`);
    canvas.ariaBusy = String(current.painted < current.tiles);
  }
}

/** Centres on the pixel at `x`, `y` and magnifies by `factor`. */
function zoom(x: number, y: number, factor: number): void {
  const { re, im, step } = current!.view;
  void draw(re + x * step, im - y * step, step / factor);
}

canvas.onclick = ({ offsetX, offsetY }) => {
  const scale = width / canvas.clientWidth;
  zoom(offsetX * scale, offsetY * scale, 3);
};
document.getElementById("out")!.onclick = () => zoom(width / 2, height / 2, 1 / 3);
document.getElementById("whole")!.onclick = () => draw(-0.7, 0, 2.5 / height);

void draw(-0.7781, 0.1354, 0.0062 / height);
requestAnimationFrame(paint);
