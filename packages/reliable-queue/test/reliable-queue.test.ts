import { expect, test } from "vitest";
import { ReliableQueue } from "../dist/index.js";

test.for([7, "text", { id: 1 }])("every blocking form lends %o", (value) => {
  const queue = new ReliableQueue([value, value, value, value]);
  const leases = [queue.takeLease(), queue.pollLease()!, queue.pollLease(5)!, ...queue.takeLeases(9)];
  expect(leases.map((lease) => [lease.value, lease.attempt, lease.ack()])).toEqual(Array(4).fill([value, 1, true]));
  expect([queue.pollLease(), queue.pollLease(1), queue.takeLeases(0)]).toEqual([undefined, undefined, []]);
});
