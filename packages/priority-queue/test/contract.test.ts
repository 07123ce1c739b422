import { describeContract } from "@threadq/contract";
import { PriorityQueue } from "@threadq/priority-queue";
import { expect, test } from "vitest";
import { codeLoadedBy } from "../../queue-api/test/support.js";

describeContract({ type: PriorityQueue, order: "priority" });

test("loads no shared-memory code", () => {
  const code = codeLoadedBy("@threadq/priority-queue", import.meta.url);
  expect(code).toContain("AbstractQueue = class");
  expect(code).not.toMatch(/SharedArrayBuffer|Atomics|shared-memory-core/);
});
