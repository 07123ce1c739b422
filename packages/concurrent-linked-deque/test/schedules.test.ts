import { ageBlocks, ageWord, blockReads, testSchedules } from "@threadq/checker";
import { Word } from "../src/anchor.js";
import { Link } from "../src/links.js";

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
  racyReads: [
    ...blockReads(Link.Previous),
    {
      reason: "A plain read of the anchor or of a saved end counts only if the anchor then holds.",
      covers: (word) => [Word.Anchor, Word.Anchor + 1, Word.Ends, Word.Ends + 2].includes(word),
    },
    { reason: "A count of laps that is one off gives the same serial number.", covers: (word) => word === Word.Laps },
  ],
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
