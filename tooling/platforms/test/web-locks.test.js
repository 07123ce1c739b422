import { describe, expect, test } from "vitest";
import { inPage } from "../src/browser/site.js";
import { browsers } from "../src/browsers.js";
import { classes, subjects } from "../src/subjects.js";
import { canHoldLock } from "../src/suites/helper.js";
import { expectPassed, useBrowser, useSuites } from "./support.js";

const VICTIMS = 100;
const site = await useSuites();
const lends = (subject) => subject.is("ReliableChannel");
const blocks = (subject) => subject.is("BlockingQueue");

describe.for(browsers)("attachAsync in $name", (browser) => {
  const open = useBrowser(browser);
  const ask = (...request) => site.ask(open, ...request);
  const locking = inPage(classes.find(canHoldLock));

  test("tells of a worker's death, and never of a live worker's", async () => {
    expectPassed(await ask("isolated", "run", locking, ["webLocks"]));
  });

  test("does so without Atomics.waitAsync", async () => {
    expectPassed(await ask("no-wait-async", "run", locking, ["terminatedHolder"]));
  });

  test("returns a dead worker's lease", async () => {
    expectPassed(await ask("isolated", "run", inPage(classes.find(lends)), ["orphanedLeases"]));
  });

  test.for([
    ["blocking", (subject) => blocks(subject) && !lends(subject), ["withLock"]],
    ["lock-free", (subject) => !blocks(subject), []],
    ["reliable", lends, ["withLock", "withLease"]],
  ])(`${VICTIMS} workers terminated in mid-call wedge no %s queue`, async ([kind, isOfKind, hits], { annotate }) => {
    const toll = await ask("isolated", "terminateMany", subjects.filter(isOfKind).map(inPage), VICTIMS);
    await annotate(`${kind}: ${JSON.stringify(toll)}`);
    expect(toll.faults).toEqual([]);
    expect(toll.inCall).toBeGreaterThanOrEqual(VICTIMS);
    for (const hit of hits) expect(toll[hit], hit).toBeGreaterThan(0);
  });
});
