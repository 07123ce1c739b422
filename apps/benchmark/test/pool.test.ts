import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { CONTENDERS } from "../src/pool/catalogue.ts";
import { PoolReport } from "../src/pool/report.ts";

test("every pool does every workload", () => {
  const cli = fileURLToPath(new URL("../dist/pool.js", import.meta.url));
  const output = execFileSync(process.execPath, [cli, "--smoke"], { encoding: "utf8" });
  const rates = output.split("\n").filter((line) => line.includes("(tasks/s)"));
  expect(rates.map((line) => line.match(/(?<=.)\| \d/g).length)).toEqual([4, 4, 4, 4, 4]);
});

test("the report takes piscina's best settings row by row, and says where peers win", () => {
  const samples = Object.fromEntries(CONTENDERS.map((name) => [name, [{ many: 10, startUp: 80 }]]));
  samples.ThreadPool = [{ many: 200, startUp: 60 }];
  samples["piscina, pipelined"] = [{ many: 50, startUp: 90 }];
  samples.tinypool = [{ many: 10, startUp: 30 }];
  const report = new PoolReport(samples);
  expect(report.headline()).toContain("20 times piscina's defaults, and 4 times its best");
  expect(report.targets()).toMatch(/20× +\| met .*\n.* 4× +\| missed/);
  expect(report.losses().match(/^- .*/gm)).toEqual(["- From import to the first answer: tinypool, by 2×."]);
});
