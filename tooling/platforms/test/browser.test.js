import { describe, expect, test } from "vitest";
import { inPage } from "../src/browser/site.js";
import { browsers } from "../src/browsers.js";
import { classes, subjects } from "../src/subjects.js";
import { transcript } from "../src/suites/calls.js";
import { canHoldLock } from "../src/suites/helper.js";
import { expectPassed, useBrowser, useSuites } from "./support.js";

const site = await useSuites();

describe.for(browsers)("$name", (browser) => {
  const open = useBrowser(browser);
  const ask = (...request) => site.ask(open, ...request);

  test("Atomics.waitAsync is missing only where it is meant to be", async () => {
    expect([await ask("isolated", "hasWaitAsync"), await ask("no-wait-async", "hasWaitAsync")]).toEqual([true, false]);
  });

  test("the content security policy is in force, and a violation would fail a test", async () => {
    const page = await open(`${site.url}/isolated/`);
    await expect(page.evaluate(() => globalThis.ask("compile"))).rejects.toThrow(/EvalError|CSP|security policy/i);
    await expect.poll(() => page.errors.join(), { timeout: 30_000 }).toContain("broke the content security policy");
    page.excuseErrors();
  });

  test.for([
    ["is missing", "missing.js", /could not start|404/],
    ["throws", "broken.js", /cannot load/],
  ])("a test fails at once if a worker's script %s", async ([, script, message]) => {
    const page = await open(`${site.url}/isolated/`);
    const forEver = (script) => new Promise(() => new Worker(script, { type: "module" }));
    await expect(page.evaluate(forEver, script)).rejects.toThrow(message);
    page.excuseErrors();
  });

  describe.for(subjects.map((subject) => [subject.title, subject]))("%s", ([, subject]) => {
    test("keeps the contract between the main thread and Web Workers", async () => {
      const suites = [
        "clock",
        "contract",
        "values",
        "traffic",
        "mainThread",
        "pipelines",
        "leases",
        "unreportedDeaths",
      ];
      expectPassed(await ask("isolated", "run", inPage(subject), suites));
    });

    test("gives the main thread what it gives Node, from every method that does not block", async () => {
      expect(await ask("isolated", "transcript", inPage(subject))).toEqual(await transcript(subject));
    });

    if (subject.is("BlockingQueue")) {
      test("waits without Atomics.waitAsync", async () => {
        expectPassed(await ask("no-wait-async", "run", inPage(subject), ["clock", "values", "traffic"]));
      });
    }
  });

  test("without isolation every package loads, and every constructor names the two headers", async () => {
    const page = await open(`${site.url}/not-isolated/`);
    for (const subject of classes) {
      const { name, module } = inPage(subject);
      // As text, since vitest rewrites the imports in this file.
      await page.evaluate(
        `import("${site.url}/not-isolated/${module}").then((all) => void (globalThis.Type = all.${name}))`,
      );
      const constructed = page.evaluate(
        (...args) => void new globalThis.Type(...args),
        ...(subject.bounded ? [1] : []),
      );
      await expect(constructed, name).rejects.toThrow(/Opener-Policy: same-origin.*Embedder-Policy: require-corp/);
    }
  });

  test("a worker that used attach, and is terminated with a lock, stalls the queue", async () => {
    expectPassed(await ask("isolated", "run", inPage(classes.find(canHoldLock)), ["stall"]));
  });
});
