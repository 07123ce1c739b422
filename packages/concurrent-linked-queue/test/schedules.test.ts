import { ageBlocks, blockReads, testSchedules } from "@threadq/checker";
import { Period, Word } from "../src/queue-list.js";

testSchedules({
  module: new URL("../dist/index.js", import.meta.url),
  name: "ConcurrentLinkedQueue",
  lockFree: true,
  age: ageBlocks,
  // The root is the block before the heap.
  racyReads: blockReads(Word.Next, Word.Root),
  // A consumer unlinks the nodes behind it once in a period, which the churn brings within the scenario.
  scenarios: [
    [["poll()", "poll()"], ["poll()", "offer(3)"], ["peek()"]],
    [
      ["pollMany(2)", "offer(3)"],
      ["remove(2)", "iterate()"],
    ],
  ].map((threads) => ({
    threads,
    before: ["offer(1)", "offer(2)"],
    churn: Period.Unlink - 1,
    grows: true,
    report: "prompt",
  })),
});
