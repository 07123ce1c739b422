import { ageCounters, testSchedules } from "@threadq/checker";

const subject = {
  module: new URL("../dist/index.js", import.meta.url),
  name: "LinkedBlockingQueue",
  capacity: "optional",
  age: ageCounters,
};

testSchedules(subject);
