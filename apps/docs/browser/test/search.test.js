import { expect, test } from "vitest";
import { findPackages } from "../../src/workspace.ts";
import { SITE, useSite } from "./support.js";

const open = useSite();
const RESULTS = "#tsd-search-results > li";
const isIndex = ({ url }) => url === "/assets/search-index.js";

async function openSearch(path, options) {
  const page = await open(path, options);
  await page.waitForFunction(() => window.app);
  await page.click("#tsd-search-trigger");
  return page;
}

/** Gives a function from a query to its results. Once the index is there, they follow the input at once. */
async function searcher() {
  const page = await openSearch("documents/Getting_started.html");
  await page.fill("#tsd-search-input", "queue");
  await page.waitForSelector(RESULTS);
  return async (query) => {
    await page.fill("#tsd-search-input", query);
    return page.$$eval(RESULTS, (items) =>
      items.map((item) => ({
        title: item.querySelector(".title").textContent,
        label: item.querySelector(".label").textContent,
        url: item.querySelector("a").href.replace(/.*\/project\//, ""),
      })),
    );
  };
}

test("a method is listed on the classes that users create, then on interfaces, then on base classes", async () => {
  const search = await searcher();
  const structures = findPackages(`${SITE}/../../..`).flatMap(({ structure }) => structure ?? []);
  for (const method of ["pollMany", "peek", "drainTo()"]) {
    const owners = (await search(method)).map(({ title }) => title.split(".")[0]);
    expect(owners.slice(0, structures.length)).toEqual(structures.toSorted());
    expect(owners.indexOf("Queue")).toBeGreaterThan(0);
    expect(owners.indexOf("AbstractQueue")).toBeGreaterThan(owners.indexOf("Queue"));
  }
});

test("the first result is what was asked for", async () => {
  const search = await searcher();
  const wanted = {
    "ArrayBlockingQueue.pollMany": /ArrayBlockingQueue\.html#pollmany$/,
    "delayqueue#take": /\.DelayQueue\.html#take$/,
    "LinkedBlockingDeque takeLastAs": /LinkedBlockingDeque\.html#takelastasync$/,
    "RedisDelayQueue.putAsync": /RedisDelayQueue\.html#putasync$/,
    ArrayBlokingQueue: /\.ArrayBlockingQueue\.html$/,
    ERR_QUEUE_CLOSED: /QueueClosedError\.html$/,
    ERR_QUEUE_EMPTY: /NoSuchElementError\.html$/,
    ERR_POOL_WORKER_LOST: /WorkerLostError\.html$/,
    install: /^index\.html#install$/,
    installing: /^index\.html#install$/,
    installation: /^index\.html#install$/,
    "@threadq/redis": /^modules\/_threadq_redis\.html$/,
    "how do I install it": /^index\.html#install$/,
    "changelog of select": /_threadq_select\.html#changes$/,
    "getting started": /Getting_started\.html$/,
    "live demo": /^live\/index\.html$/,
  };
  for (const [query, url] of Object.entries(wanted)) expect.soft((await search(query))[0]?.url, query).toMatch(url);
});

test("a word of a class's name finds the class and the guides, and not each of its members", async () => {
  const titles = (await (await searcher())("delay")).map(({ title }) => title);
  expect(titles).toContain("DelayQueue");
  expect(titles).not.toContain("DelayQueue.addAll");
  expect(titles.some((title) => title.includes("›"))).toBe(true);
});

test("maintainers' pages are found, but after all the users' pages", async () => {
  const search = await searcher();
  for (const query of ["soak", "changeset", "add a structure"]) {
    const isForMaintainers = (await search(query)).map(({ label }) => label === "for maintainers");
    expect(isForMaintainers, query).toContain(true);
    expect(isForMaintainers, query).toEqual(isForMaintainers.toSorted());
  }
  expect((await search("releases"))[0].label).not.toBe("for maintainers");
});

test("a query is only text", async () => {
  const page = await openSearch("");
  for (const query of ["<zzqx/onzzqx=zzqx()>", ":*^~+-"]) {
    await page.fill("#tsd-search-input", query);
    await page.getByText(`Nothing was found for “${query}”.`).waitFor();
    expect(await page.locator(RESULTS).count()).toBe(0);
  }
});

test.for(["/assets/search-index.js", "/assets/search.js"])(
  "a query typed before %s has loaded gets its results",
  async (late) => {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    const page = await openSearch("", { intercept: ({ url }) => url === late && released });
    await page.keyboard.type("ThreadPool");
    expect(await page.locator(RESULTS).count()).toBe(0);
    release();
    expect(await page.textContent(`${RESULTS} .title`)).toBe("ThreadPool");
  },
);

test("an index that fails to load is reported, and asked for again", async () => {
  let broken = true;
  const intercept = (request, response) => broken && isIndex(request) && response.writeHead(503).end();
  const page = await openSearch("", { intercept });
  await page.getByText("could not be loaded").waitFor();
  broken = false;
  await page.keyboard.type("ThreadPool");
  expect(await page.textContent(`${RESULTS} .title`)).toBe("ThreadPool");
});

test("Enter opens the first result or the selected one, and the dialog closes for one on the same page", async () => {
  const page = await openSearch("index.html");
  await page.keyboard.type("install");
  await page.keyboard.press("Enter");
  await page.waitForSelector("#tsd-search", { state: "hidden" });
  await page.waitForURL(`${page.root}index.html#install`);

  await page.click("#tsd-search-trigger");
  await page.fill("#tsd-search-input", "pollMany");
  await page.waitForSelector(`${RESULTS} a[href$=pollmany]`);
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await page.waitForURL(/ArrayDeque\.html#pollmany$/);
  expect(await page.locator("#pollmany").count()).toBe(1);
});
