import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { findChromium } from "../src/chromium.js";

const OFFLINE = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

export const INSTALL = "Run `npm run install:platforms`.";

/** Starts Chromium for a test file. `open(url)` gives a page, whose uncaught or logged `errors` fail the test. */
export function useChromium() {
  let browser;
  beforeAll(async () => {
    const executablePath = findChromium();
    if (!executablePath) throw new Error(`Chromium is not on PATH, and THREADQ_CHROMIUM is not set. ${INSTALL}`);
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", ...OFFLINE] });
  });
  afterAll(() => browser?.close());

  return async function open(url) {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(url);
    return Object.assign(page, { errors });
  };
}

/** Fails with the title and error of every scenario that failed, or if none ran. */
export function expectPassed(results) {
  expect(results.length).toBeGreaterThan(0);
  const failures = results.filter(({ error }) => error).map(({ title, error }) => `${title}\n${error}`);
  if (failures.length > 0) expect.fail(failures.join("\n\n"));
}
