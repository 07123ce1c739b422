// What a queue that lends needs of a platform.
import assert from "node:assert/strict";
import type { AddScenario } from "@threadq/contract/pool";
import type { PreparedSubject } from "@threadq/contract/subject";
import { Helper } from "./helper.js";
import { lending } from "./victim.js";

export function leases(subject: PreparedSubject, scenario: AddScenario): void {
  if (!subject.is("ReliableChannel")) return;

  scenario("a worker's jobs are retried, and end as dead letters with their errors", async () => {
    const queue = subject.create();
    const jobs = lending(queue);
    await new Helper(subject).play("jobber", queue);
    await jobs.putAllAsync([1, -2, 3]);
    assert.equal(await jobs.joinAsync(), true);
    jobs.close();
    const letters = await jobs.drainDeadLettersAsync();
    assert.deepEqual(
      letters.map(({ value, attempts, reason }) => [value, attempts, (reason as Error).name]),
      [[-2, 3, "RangeError"]],
    );
  });
}

/** For a platform that gives proof of a worker's death. */
export function orphanedLeases(subject: PreparedSubject, scenario: AddScenario): void {
  if (!subject.is("ReliableChannel")) return;

  scenario("the lease of a terminated worker goes to a waiting taker", async () => {
    const queue = subject.create({ items: [1] });
    const { worker } = await new Helper(subject).play("leaseholder", queue, "attachAsync");
    const next = lending(queue).takeLeaseAsync();
    void worker.terminate();
    const { value, attempt } = await next;
    assert.deepEqual([value, attempt], [1, 2]);
  });
}
