import { ArrayBlockingQueue } from "@threadq/array-blocking-queue";
import { render } from "./mandelbrot.js";
import type { Handles } from "./tiles.js";

self.onmessage = async ({ data }: MessageEvent<Handles>): Promise<void> => {
  // Unlike `attach`, this lets the queues recover if the worker is terminated.
  const jobs = await ArrayBlockingQueue.attachAsync(data.jobs);
  const results = await ArrayBlockingQueue.attachAsync(data.results);
  // A worker may block: it sleeps while there is no job, and while the page is behind with painting.
  for (const tile of jobs.consume()) results.put({ ...tile, pixels: render(tile) });
};
