import { fileURLToPath } from "node:url";
import { createServer } from "vite";
import { afterAll, describe, expect, test } from "vitest";
import { browsers } from "../src/browsers.js";
import { useBrowser } from "./support.js";

const root = fileURLToPath(new URL("../../../apps/examples/browser", import.meta.url));
const server = await (await createServer({ root, logLevel: "error", server: { port: 0 } })).listen();
afterAll(() => server.close());

/** Runs in the page: compares the canvas with the same view rendered in one piece, by this thread. */
async function inspect([re, im, span]) {
  const { render } = await globalThis.mandelbrot;
  const canvas = document.querySelector("#picture");
  const { width, height } = canvas;
  const step = span / height;
  const view = { re: re - (width / 2) * step, im: im + (height / 2) * step, step };
  const wanted = new Uint32Array(render({ view, x: 0, y: 0, width, height }).buffer);
  const painted = new Uint32Array(canvas.getContext("2d").getImageData(0, 0, width, height).data.buffer);
  const black = painted.filter((pixel) => pixel === 0xff000000).length;
  return { wrong: painted.filter((pixel, i) => pixel !== wanted[i]).length, blackArea: black * step ** 2 };
}

async function finished(page, view) {
  await page.waitForSelector("#picture[aria-busy=false]");
  // As text, since vitest rewrites the imports in this file.
  await page.evaluate('void (globalThis.mandelbrot = import("/src/mandelbrot.ts"))');
  return page.evaluate(inspect, view);
}

describe.for(browsers)("in $name", (browser) => {
  const open = useBrowser(browser);

  test("the workers paint the picture that one thread would", async () => {
    const page = await open(server.resolvedUrls.local[0]);
    expect(await finished(page, [-0.7781, 0.1354, 0.0062])).toMatchObject({ wrong: 0 });
    expect(await page.evaluate(() => document.querySelector("#tiles").textContent)).toBe("220 / 220");
  });

  test("a click in the middle of a picture is heeded, and no tile of the old one stays", async () => {
    const page = await open(server.resolvedUrls.local[0]);
    await page.evaluate(async () => {
      // The page paints at most a queue's worth of tiles a frame, so the picture is under way at the next one.
      document.querySelector("#out").click();
      const tiles = Object.assign(document.querySelector("#tiles"), { textContent: "" });
      while (!tiles.textContent) await new Promise(requestAnimationFrame);
      if (document.querySelector("#picture").ariaBusy !== "true") throw new Error("The picture is already complete.");
      document.querySelector("#whole").click();
    });
    const { wrong, blackArea } = await finished(page, [-0.7, 0, 2.5]);
    expect(wrong).toBe(0);
    // The area of the Mandelbrot set.
    expect(blackArea).toBeCloseTo(1.5066, 1);
  });
});
