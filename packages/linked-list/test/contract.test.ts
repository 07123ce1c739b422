import { describeContract } from "@threadq/contract";
import { LinkedList } from "@threadq/linked-list";
import { expect, test } from "vitest";
import { codeLoadedBy } from "../../queue-api/test/support.js";

describeContract({ type: LinkedList, interfaces: ["DirectDeque"] });

test("loads no shared-memory code", () => {
  const code = codeLoadedBy("@threadq/linked-list", import.meta.url);
  expect(code).toContain("AbstractQueue = class");
  expect(code).not.toMatch(/SharedArrayBuffer|Atomics|shared-memory-core/);
});
