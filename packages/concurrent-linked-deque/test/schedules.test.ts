import { ageBlocks, ageWord, testSchedules } from "@threadq/checker";
import { Word } from "../src/anchor.js";

testSchedules({
  module: new URL("../dist/index.js", import.meta.url),
  name: "ConcurrentLinkedDeque",
  lockFree: true,
  age(handle, { churn }) {
    // Each churned element takes two versions, so the anchor passes 2³¹ or 2³² within the scenario.
    const version = 2 ** (31 + (churn % 2)) - 2 * churn - 3;
    new Int32Array(handle.buffer)[Word.Laps] = version >>> 30;
    return [...ageBlocks(handle), ageWord("versions", handle.buffer, Word.Anchor + 1, version)];
  },
  // A call starts from the attachment's own last commit, on plain reads, so each thread needs a call before it.
  scenarios: [
    [
      ["pollFirst()", "pollFirst()"],
      ["pollLast()", "pollLast()"],
    ],
    [
      ["offerLast(5)", "offerLast(6)", "pollFirst()"],
      ["pollLast()", "offerFirst(7)"],
    ],
    [["pollFirst()", "pollFirst()"], ["iterateBack()"]],
  ].map((threads) => ({ threads, before: ["offerMany([1,2,3,4])"], grows: true, fine: true })),
});
