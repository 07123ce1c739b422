import { ageBlocks, testSchedules } from "@threadq/checker";

const [VERSION, LAPS] = [65, 70];

testSchedules({
  module: new URL("../dist/index.js", import.meta.url),
  name: "ConcurrentLinkedDeque",
  lockFree: true,
  prepare(handle, { churn }) {
    ageBlocks(handle);
    // Each churned element takes two versions, so the anchor passes 2³¹ or 2³² within the scenario.
    const version = 2 ** (31 + (churn % 2)) - 2 * churn - 3;
    const words = new Int32Array(handle.buffer);
    words[VERSION] = version;
    words[LAPS] = version >>> 30;
  },
});
