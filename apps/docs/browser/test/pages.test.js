import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { LAPTOP, PHONE, SITE, useSite } from "./support.js";

const open = useSite();
const pages = readdirSync(SITE, { recursive: true }).filter((name) => name.endsWith(".html"));
/** These have styles of their own. The example runs only where it is isolated, so the live page's test measures it. */
const STANDALONE = ["404.html", "live/tiles/index.html"];
const themed = pages.filter((path) => !STANDALONE.includes(path));

/**
 * Runs in a page of the site, and puts the content of each of `paths` in the place of its own. The rest is the same on
 * every page, and this is several times quicker than loading each.
 */
async function findOverflows(paths) {
  const found = { pages: [], code: [] };
  const overflows = ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth;
  const urls = paths.map((path) => new URL(path, location.href));
  const texts = await Promise.all(urls.map(async (url) => (await fetch(url)).text()));
  for (const [at, path] of paths.entries()) {
    const content = new DOMParser().parseFromString(texts[at], "text/html").querySelector(".col-content");
    // An icon's size is that of its frame, and drawing it is slow.
    for (const icon of content.querySelectorAll("use")) icon.remove();
    const images = [...content.querySelectorAll("img")];
    for (const image of images) image.src = new URL(image.getAttribute("src"), urls[at]);
    document.querySelector(".col-content").replaceWith(content);
    await Promise.all(images.map((image) => image.decode()));
    if (overflows(document.documentElement)) found.pages.push(path);
    if ([...content.querySelectorAll("pre")].some(overflows)) found.code.push(path);
  }
  return found;
}

/** Opens the home page, with a page beside it that both checks must catch. */
async function openHome(device) {
  const wide = '<div class="col-content"><pre style="width: 2000px"><div style="width: 3000px">wide</div></pre></div>';
  const page = await open("", { ...device, intercept: ({ url }, response) => url === "/wide" && response.end(wide) });
  await page.waitForSelector(".col-content");
  await page.waitForLoadState();
  return page;
}

test("no page scrolls sideways at 390 px", async () => {
  expect(themed.length).toBeGreaterThan(200);
  const page = await openHome(PHONE);
  expect((await page.evaluate(findOverflows, [...themed, "wide"])).pages).toEqual(["wide"]);
  await page.goto(`${page.root}ArrayBlockingQueue`);
  await page.waitForSelector("li a");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("no code is cut off at 1280 px on the home page, in a guide or on a package's page", async () => {
  const paths = themed.filter((path) => /^(index|modules\/|documents\/[A-Z])/.test(path));
  expect(paths).toContain("index.html");
  const page = await openHome(LAPTOP);
  expect(await page.evaluate(findOverflows, [...paths, "wide"])).toEqual({ pages: ["wide"], code: ["wide"] });
});

test("the menu leads to the live page, and to an example's worker", async () => {
  const page = await open("");
  const menu = page.locator("#tsd-nav-container");
  expect(
    await menu
      .getByText("Live demo")
      .locator("..")
      .evaluate(({ href }) => href),
  ).toBe(`${page.root}live/index.html`);
  await menu.getByText("Examples", { exact: true }).click();
  await page.waitForURL(/Examples\.html$/);
  await menu.getByText("sha256").click();
  await page.waitForURL(/sha256_main\.ts\.html$/);
  await menu.getByText("worker.ts").filter({ visible: true }).click();
  await page.waitForURL(/sha256_worker\.ts\.html$/);
  expect(await page.textContent("pre")).toContain("attach");
});

test.for([
  ["classes/old/_threadq_queues.DelayQueue.html", "classes/_threadq_delay-queue.DelayQueue.html"],
  ["getting-started", "documents/Getting_started.html"],
])("the unknown address %s leads home, and to the page that was meant", async ([unknown, meant]) => {
  const page = await open(unknown);
  expect((await fetch(page.root + unknown)).status).toBe(404);
  expect(await page.textContent("h1")).toBe("Page not found");
  expect(await page.getAttribute("li a", "href")).toBe(page.root + meant);
  await page.getByText("home page", { exact: true }).first().click();
  await page.waitForURL(`${page.root}index.html`);
});
