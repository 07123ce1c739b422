import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { findChromium } from "../../../../tooling/platforms/src/chromium.ts";
import { serveSite } from "../../src/server.ts";

export const SITE = fileURLToPath(new URL("../../site", import.meta.url));
export const PHONE = { viewport: { width: 390, height: 800 } };
export const LAPTOP = { viewport: { width: 1280, height: 800 } };
const SUB_PATH = "/some/project/";

/**
 * Serves the built site under a sub-path, and starts Chromium, for one test file. `open` gives a page in a new profile,
 * whose uncaught errors fail the test. Its `intercept` sees each request first, and returns true if it has answered.
 */
export function useSite() {
  let browser;
  beforeAll(async () => {
    const executablePath = findChromium();
    if (!executablePath) throw new Error("Chromium was not found. Run `npm run install:platforms`.");
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-background-networking"] });
  });
  afterAll(() => browser?.close());

  return async function open(path, { intercept, prepare, ...options } = {}) {
    const serve = serveSite(SITE);
    const server = createServer(async (request, response) => {
      if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
      request.url = request.url.slice(SUB_PATH.length - 1);
      if (!(await intercept?.(request, response))) serve(request, response);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const root = `http://127.0.0.1:${server.address().port}${SUB_PATH}`;
    const page = await browser.newPage({ ...LAPTOP, ...options });
    page.setDefaultTimeout(120_000);
    const errors = [];
    page.on("pageerror", ({ message }) => errors.push(message));
    onTestFinished(async () => {
      await page.close();
      server.close().closeAllConnections();
      expect(errors).toEqual([]);
    });
    if (prepare) await page.addInitScript(prepare);
    await page.goto(new URL(path, root).href, { waitUntil: "commit" });
    return Object.assign(page, { root, errors });
  };
}
