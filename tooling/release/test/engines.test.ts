import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packages, ROOT } from "../src/workspace.js";

// Node 21 and 22.0 to 22.2 lack process.getBuiltinModule, through which a queue learns of a worker's death.
test.for([{ name: "the workspace", directory: ROOT }, ...packages])(
  "$name admits only versions of Node in which queues recover",
  ({ directory }) => {
    const { engines } = JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
    expect(engines).toEqual({ node: "^20.19 || >=22.3" });
  },
);
