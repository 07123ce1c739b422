import { ArrayBlockingQueue } from "@threadq/array-blocking-queue";
import { render } from "./mandelbrot.js";
import type { Handles } from "./tiles.js";

self.onmessage = ({ data }: MessageEvent<Handles>): void => {
  const jobs = ArrayBlockingQueue.attach(data.jobs);
  const results = ArrayBlockingQueue.attach(data.results);
  // A worker may block: it sleeps while there is no job, and while the page is behind with painting.
  for (const tile of jobs.consume()) results.put({ ...tile, pixels: render(tile) });
};
