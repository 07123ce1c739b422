import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { PHONE, SITE, useSite } from "./support.js";

const open = useSite();
const RACE_IS_OVER = "#live-race[aria-busy=false], #live-status.failed";

/** Answers the request for one of the live page's scripts with `edit` of its text. */
function editing(name, edit) {
  return ({ url }, response) =>
    url === `/live/${name}` &&
    response
      .writeHead(200, { "Content-Type": "text/javascript" })
      .end(edit(readFileSync(join(SITE, "live", name), "utf8")));
}

test("with no special headers, the live page finishes its picture and its race", async () => {
  const page = await open("live", PHONE);
  const { headers } = await fetch(`${page.root}live/`);
  expect([...headers.keys()].filter((name) => name.startsWith("cross-origin"))).toEqual([]);

  await page.waitForSelector(RACE_IS_OVER);
  expect(await page.locator(".col-content [role=status]:visible").allTextContents()).toEqual([
    "Every element arrived once and in order.",
  ]);
  const picture = page.frameLocator("#live-picture iframe");
  expect(await picture.locator("#tiles").textContent()).toBe("220 / 220");
  const { unpainted, colours } = await picture.locator("#picture").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const pixels = new Uint32Array(data.buffer);
    return { unpainted: pixels.filter((pixel) => pixel >>> 24 !== 255).length, colours: new Set(pixels).size };
  });
  expect(unpainted).toBe(0);
  expect(colours).toBeGreaterThan(1000);

  const heats = await page.locator(".heat").all();
  expect(heats).toHaveLength(4);
  for (const heat of heats) {
    const rates = await heat.locator(".rate").allTextContents();
    const [queue, messages] = rates.map((rate) => parseFloat(rate.replaceAll(",", "")));
    expect(queue * messages).toBeGreaterThan(0);
    const lead = (Math.max(queue, messages) / Math.min(queue, messages)).toFixed(1);
    const verdict = lead === "1.0" ? "Level" : `${queue > messages ? "Queue" : "postMessage"} ${lead}× as fast`;
    expect(await heat.locator(".verdict").textContent()).toBe(verdict);
  }
  for (const frame of page.frames()) {
    expect(await frame.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
  }

  // The service worker leaves the rest of the site alone.
  await page.goto(page.root);
  expect(await page.evaluate(() => [crossOriginIsolated, navigator.serviceWorker.controller])).toEqual([false, null]);
});

test("a race in which an element is lost shows no result", async () => {
  const lossy = `{
    const post = MessagePort.prototype.postMessage;
    MessagePort.prototype.postMessage = function (message) { if (message !== 39990) post.call(this, message); };
  }`;
  const page = await open("live/", { intercept: editing("racer.js", (text) => lossy + text) });
  await page.waitForSelector(RACE_IS_OVER);
  expect(await page.textContent("#live-race [role=status]")).toMatch(
    /^The race failed.*Of 40000 elements 39999 arrived, 9 of them wrong/,
  );
  expect((await page.locator(".rate").allTextContents()).join("")).toBe("");
  page.errors.length = 0;
});

describe("where it cannot be isolated, the page says why:", () => {
  const reason = (page) => page.textContent("#live-status.failed");

  test("no service workers", async () => {
    const page = await open("live/", { prepare: () => delete Navigator.prototype.serviceWorker });
    expect(await reason(page)).toMatch(/cannot run here.*this window has none/);
  });

  test("a service worker that is refused", async () => {
    const page = await open("live/", { intercept: editing("coi-serviceworker.js", () => "not a script") });
    expect(await reason(page)).toMatch(/cannot run here.*refused it/);
  });

  test("a service worker that has no effect, after one reload", async () => {
    const inert = editing("coi-serviceworker.js", () => "");
    let loads = 0;
    const intercept = (request, response) => {
      if (request.url === "/live/") loads++;
      return inert(request, response);
    };
    expect(await reason(await open("live/", { intercept }))).toMatch(/did not make it cross-origin isolated/);
    expect(loads).toBe(2);
  });

  test("a file on disk", async () => {
    const page = await open(pathToFileURL(join(SITE, "live/index.html")).href);
    expect(await reason(page)).toMatch(/cannot run here.*HTTPS/);
  });
});
