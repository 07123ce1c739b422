// `npm run reports`: rewrites the API reports and the guide to sizes.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { API_DIRECTORY, apiReports } from "./api-reports.js";
import { SIZES_GUIDE, sizesGuide } from "./sizes.js";
import { ROOT } from "./workspace.js";

const [guide, reports] = await Promise.all([sizesGuide(), apiReports()]);
writeFileSync(SIZES_GUIDE, guide);
rmSync(API_DIRECTORY, { recursive: true, force: true });
mkdirSync(API_DIRECTORY);
for (const [file, text] of reports) writeFileSync(join(API_DIRECTORY, file), text);
console.log(`Wrote ${relative(ROOT, SIZES_GUIDE)} and ${reports.size} reports in ${relative(ROOT, API_DIRECTORY)}.`);
