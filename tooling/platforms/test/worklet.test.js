import { describe, test } from "vitest";
import { inPage } from "../src/browser/site.js";
import { browsers } from "../src/browsers.js";
import { subjects } from "../src/subjects.js";
import { expectPassed, useBrowser, useSuites } from "./support.js";

const site = await useSuites();

describe.for(browsers)("an AudioWorklet in $name", (browser) => {
  const open = useBrowser(browser);

  test.for(subjects)("uses a $title", async (subject) => {
    expectPassed(await site.ask(open, "isolated", "run", inPage(subject), ["worklet"]));
  });
});
