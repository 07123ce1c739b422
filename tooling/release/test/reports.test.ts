import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { API_DIRECTORY, apiReports } from "../src/api-reports.js";
import { SIZES_GUIDE, sizesGuide } from "../src/sizes.js";

const STALE = "is stale: run `npm run reports` and commit the result";

test("the API reports are current", { timeout: 240_000 }, async () => {
  const reports = await apiReports();
  expect(readdirSync(API_DIRECTORY), `The set of reports ${STALE}`).toEqual([...reports.keys()].sort());
  for (const [file, text] of reports) {
    expect.soft(readFileSync(join(API_DIRECTORY, file), "utf8"), `${file} ${STALE}`).toBe(text);
  }
});

test("the guide to sizes has every structure, right to within 5% or 0.2 kB", async () => {
  const FIGURE = / +([\d.]+) kB \|/g;
  const figures = (text: string) => Array.from(text.matchAll(FIGURE), (match) => Number(match[1]));
  const [written, measured] = [readFileSync(SIZES_GUIDE, "utf8"), await sizesGuide()];

  expect(written.replace(FIGURE, ""), `sizes.md ${STALE}`).toBe(measured.replace(FIGURE, ""));
  const drifted = figures(measured).filter((kB, i) => Math.abs(kB - figures(written)[i]) > Math.max(kB * 0.05, 0.21));
  expect(drifted, `sizes.md ${STALE}`).toEqual([]);
});
