import { describeContract } from "@threadq/contract";
import { ArrayDeque } from "@threadq/array-deque";
import { expect, test } from "vitest";
import { codeLoadedBy } from "../../queue-api/test/support.js";

describeContract({ type: ArrayDeque, interfaces: ["Deque"] });

test("loads no shared-memory code", () => {
  const code = codeLoadedBy("@threadq/array-deque", import.meta.url);
  expect(code).toContain("AbstractQueue = class");
  expect(code).not.toMatch(/SharedArrayBuffer|Atomics|shared-memory-core/);
});
