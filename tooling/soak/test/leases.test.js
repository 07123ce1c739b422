import { expect, test } from "vitest";
import { soakLeases } from "../dist/leases/soak.js";
import { Losing, Repeating } from "./fixtures/faulty-leases.js";

const module = new URL("fixtures/faulty-leases.js", import.meta.url);

test.for([
  [Losing, /was lost/],
  [Repeating, /was repeated/],
])("the lease soak fails %o", async ([type, message]) => {
  await expect(soakLeases({ type, module, interfaces: ["BlockingQueue"] }, 4)).rejects.toThrow(message);
});
