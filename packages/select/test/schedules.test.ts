import { testSchedules } from "@threadq/checker";

const module = new URL("./fixtures/checked.js", import.meta.url);

// One subject for each way of serving waiters.
testSchedules(
  ...[
    { name: "SynchronousQueue", capacity: "zero" },
    { name: "LinkedTransferQueue" },
    { name: "ArrayBlockingQueue", capacity: "required", options: { fair: true } },
    { name: "LinkedBlockingQueue", capacity: "optional" },
    { name: "DelayQueue", order: "delay" },
  ].map((subject) => ({ ...subject, module, selects: true })),
);
