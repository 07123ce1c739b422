import { launch } from "puppeteer-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { serveSuites } from "../src/browser/site.js";

export const INSTALL = "Run `npm run install:platforms`.";

/** Runs in each page. A worker whose script cannot be loaded tells only its `Worker` object, and with no message. */
function reportUnstartedWorkers() {
  globalThis.Worker = class extends Worker {
    constructor(url, options) {
      super(url, options);
      this.addEventListener("error", ({ message }) => message || console.error(`The worker ${url} could not start.`));
    }
  };
}

/**
 * Starts one of `browsers` for a suite. `open(url)` gives a page, whose uncaught or logged `errors` fail the test. Its
 * `evaluate` and `waitForSelector` reject at the first, since what they wait for may then never come.
 */
export function useBrowser({ name, variable, find, launch: options }) {
  let browser;
  beforeAll(async () => {
    const executablePath = find();
    if (!executablePath) throw new Error(`${name} is not on PATH, and ${variable} is not set. ${INSTALL}`);
    // The tests' own time limits apply.
    browser = await launch({ ...options, executablePath, timeout: 0, protocolTimeout: 0 });
  }, 120_000);
  afterAll(() => browser?.close(), 120_000);

  return async function open(url) {
    const page = await browser.newPage();
    page.setDefaultTimeout(0);
    const errors = [];
    let isExcused = false;
    const failed = new Promise((_, reject) => {
      const fail = (text) => (errors.push(text), reject(new Error(text)));
      page.on("pageerror", (error) => fail(error.message));
      page.on("console", (message) => message.type() === "error" && fail(message.text()));
    });
    const unlessFailed = (promise) => Promise.race([promise, failed]);
    onTestFinished(async () => {
      await page.close();
      if (!isExcused) expect(errors).toEqual([]);
    }, 120_000);
    await unlessFailed(page.evaluateOnNewDocument(reportUnstartedWorkers));
    await unlessFailed(page.goto(url));
    return {
      errors,
      excuseErrors: () => (isExcused = true),
      evaluate: (...args) => unlessFailed(page.evaluate(...args)),
      waitForSelector: (selector) => unlessFailed(page.waitForSelector(selector)),
    };
  };
}

/** Fails with the title and error of every scenario that failed, or if none ran. */
export function expectPassed(results) {
  expect(results.length).toBeGreaterThan(0);
  const failures = results.filter(({ error }) => error).map(({ title, error }) => `${title}\n${error}`);
  if (failures.length > 0) expect.fail(failures.join("\n\n"));
}

/** Serves the suites for a test file. `ask(open, setting, request, ...args)` asks a new page of `src/browser/page.ts`. */
export async function useSuites() {
  const site = await serveSuites();
  afterAll(site.close);
  async function ask(open, setting, ...request) {
    const page = await open(`${site.url}/${setting}/`);
    return page.evaluate((request) => globalThis.ask(...request), request);
  }
  return { url: site.url, ask };
}
