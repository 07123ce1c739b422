import { LinkedBlockingDeque } from "../dist/index.js";

const subject = {
  type: LinkedBlockingDeque,
  module: new URL("../dist/index.js", import.meta.url),
  interfaces: ["BlockingDeque"],
  capacity: "optional",
};

export default [subject];
