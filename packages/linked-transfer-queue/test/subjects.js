import { LinkedTransferQueue } from "../dist/index.js";

const subject = {
  type: LinkedTransferQueue,
  module: new URL("../dist/index.js", import.meta.url),
  interfaces: ["TransferQueue"],
};

export default [subject];
