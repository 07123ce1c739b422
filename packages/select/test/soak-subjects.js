import * as selected from "./fixtures/selected.js";

const common = { module: new URL("./fixtures/selected.js", import.meta.url), interfaces: ["BlockingQueue"] };

export default [
  { ...common, type: selected.SelectedSynchronousQueue, capacity: "zero" },
  { ...common, type: selected.SelectedArrayBlockingQueue, capacity: "required" },
  { ...common, type: selected.SelectedArrayBlockingQueue, capacity: "required", options: { fair: true } },
  { ...common, type: selected.SelectedLinkedTransferQueue, interfaces: ["TransferQueue"] },
  { ...common, type: selected.SelectedDelayQueue, order: "delay" },
];
