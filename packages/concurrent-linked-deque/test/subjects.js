import { ConcurrentLinkedDeque } from "../dist/index.js";

export default [
  {
    type: ConcurrentLinkedDeque,
    module: new URL("../dist/index.js", import.meta.url),
    interfaces: ["DirectDeque"],
  },
];
