import { ageCounters, testSchedules } from "@threadq/checker";

const subject = {
  module: new URL("../dist/index.js", import.meta.url),
  name: "LinkedBlockingDeque",
  capacity: "optional",
  age: ageCounters,
};

testSchedules(subject);
