import { ConcurrentLinkedQueue } from "../dist/index.js";

export default [
  {
    type: ConcurrentLinkedQueue,
    module: new URL("../dist/index.js", import.meta.url),
  },
];
