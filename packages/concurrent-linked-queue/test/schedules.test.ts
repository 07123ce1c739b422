import { ageBlocks, testSchedules } from "@threadq/checker";

testSchedules({
  module: new URL("../dist/index.js", import.meta.url),
  name: "ConcurrentLinkedQueue",
  lockFree: true,
  prepare: ageBlocks,
  // A consumer unlinks the nodes behind it at every 32nd, which the churn brings within the scenario.
  scenarios: [
    [["poll()", "poll()"], ["poll()", "offer(3)"], ["peek()"]],
    [
      ["pollMany(2)", "offer(3)"],
      ["remove(2)", "iterate()"],
    ],
  ].map((threads) => ({ threads, before: ["offer(1)", "offer(2)"], churn: 31, grows: true, report: "prompt" })),
});
