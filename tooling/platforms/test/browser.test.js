import { afterAll, describe, expect, test } from "vitest";
import { inPage, serveSuites } from "../src/browser/site.js";
import { classes, subjects } from "../src/subjects.js";
import { transcript } from "../src/suites/calls.js";
import { canHoldLock } from "../src/suites/helper.js";
import { expectPassed, useChromium } from "./support.js";

const open = useChromium();
const site = await serveSuites();
afterAll(site.close);

async function ask(setting, ...request) {
  const page = await open(`${site.url}/${setting}/`);
  return page.evaluate((request) => globalThis.ask(...request), request);
}

test("Atomics.waitAsync is missing only where it is meant to be", async () => {
  expect([await ask("isolated", "hasWaitAsync"), await ask("no-wait-async", "hasWaitAsync")]).toEqual([true, false]);
});

test("the content security policy is in force, and a violation would fail a test", async () => {
  const page = await open(`${site.url}/isolated/`);
  await expect(page.evaluate(() => globalThis.ask("compile"))).rejects.toThrow("EvalError");
  await expect.poll(() => page.errors.join(), { timeout: 30_000 }).toContain("broke the content security policy");
  page.errors.length = 0;
});

describe.for(subjects.map((subject) => [subject.title, subject]))("%s", ([, subject]) => {
  test("keeps the contract between the main thread and Web Workers", async () => {
    const suites = ["clock", "contract", "values", "traffic", "mainThread", "pipelines", "leases", "unreportedDeaths"];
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
    const type = await page.evaluateHandle(`import("${module}").then((exports) => exports.${name})`);
    const constructed = type.evaluate((Type, argument) => new Type(argument), subject.bounded ? 1 : undefined);
    await expect(constructed, name).rejects.toThrow(/Opener-Policy: same-origin.*Embedder-Policy: require-corp/);
  }
});

test("a worker that is terminated with a lock stalls the queue", async () => {
  expectPassed(await ask("isolated", "run", inPage(classes.find(canHoldLock)), ["stall"]));
});
