import type { RedisJob } from "../sample/job.js";
import { type Contender, type Metric, ours, peer, type Scenario } from "./scenario.js";

export const PLAIN = "RedisBlockingQueue";
export const LEASED = "RedisReliableQueue";
export const LISTS = "RPUSH and BLPOP";
const BULK = "BullMQ with addBulk";
export const EVERY_BULLMQ = ["BullMQ", BULK];

const metrics: Metric[] = [
  { key: "rate", label: "elements/s", unit: "/s", better: "higher" },
  { key: "requests", label: "requests", better: "lower", uncompared: true },
  { key: "commands", label: "commands", better: "lower", uncompared: true },
  { key: "server", label: "server µs", better: "lower", uncompared: true },
];

const job = (subject: RedisJob["subject"], shape: Partial<RedisJob>): RedisJob => {
  return { kind: "redis", subject, calls: 1, batch: 1, consumers: 1, ...shape };
};

/** Queues that lease and acknowledge do more than those that do not, so each kind has a division. */
function scenario(name: string, title: string, shape: Partial<RedisJob>, more: Contender[] = []): Scenario {
  const leasing = [ours(LEASED, job(LEASED, shape)), peer("BullMQ", job("BullMQ", shape)), ...more];
  const contenders = [
    ours(PLAIN, job(PLAIN, shape)),
    peer(LISTS, job(LISTS, shape)),
    ...leasing.map((contender) => ({ ...contender, division: "leases" })),
  ];
  return { id: `redis/${name}`, title, metrics, baseline: LISTS, contenders };
}

export const redis: Scenario[] = [
  scenario("concurrent", "On Redis, 100 concurrent calls", { calls: 100 }, [peer(BULK, job("BullMQ", { batch: 100 }))]),
  scenario("single", "On Redis, one call at a time", {}),
  scenario("batch", "On Redis, batches of 100", { batch: 100 }),
  ...[4, 16].map((consumers) => ({
    ...scenario(`${consumers}-consumers`, `On Redis, one call at a time to ${consumers} consumers`, { consumers }),
    rounds: 1,
  })),
];
