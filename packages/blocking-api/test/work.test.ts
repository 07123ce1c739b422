import { setImmediate } from "node:timers/promises";
import { QueueClosedError, workOn } from "@threadq/blocking-api";
import { expect, test } from "vitest";

/** Lends `values`, and then is closed or, if `open`, waits for an abort. */
function lender(values, { open = false, settle = async () => true } = {}) {
  const log = [];
  const leaseOf = (value) => ({
    value,
    attempt: 1,
    get signal() {
      return log.push("signal");
    },
    ackAsync: () => (log.push(`ack ${value}`), settle()),
    nackAsync: (reason) => (log.push(`nack ${value} ${reason}`), settle()),
  });
  async function takeLeasesAsync(max, { signal }) {
    log.push(`take ${max}`);
    if (values.length > 0) return values.splice(0, max).map(leaseOf);
    if (!open) throw new QueueClosedError();
    return new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
  }
  return { log, takeLeasesAsync };
}

test("each lease is settled before the next is asked for, and no signal is made unread", async () => {
  const queue = lender([1, 2]);
  await workOn(queue, (value) => (value === 2 ? Promise.reject("bad") : undefined));
  expect(queue.log).toEqual(["take 1", "ack 1", "take 1", "nack 2 bad", "take 1"]);
});

test("the next take does not wait for the settlement, but the end does", async () => {
  let release;
  const queue = lender([1], { settle: () => new Promise((resolve) => (release = resolve)) });
  const work = workOn(queue, () => {});
  expect(await Promise.race([work, setImmediate("pending")])).toBe("pending");
  expect(queue.log).toEqual(["take 1", "ack 1", "take 1"]);
  release(true);
  await work;
});

test("a settlement that fails cancels the pending takes, and is the result", async () => {
  const error = new Error("out of reach");
  const queue = lender([1], { open: true, settle: () => Promise.reject(error) });
  await expect(workOn(queue, () => {}, { concurrency: 3 })).rejects.toBe(error);
});
