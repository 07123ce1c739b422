import type { CargoName } from "../sample/cargo.js";
import type { CostJob } from "../sample/job.js";
import { ARRAY } from "./between-threads.js";
import { type Contender, type Metric, ours, peer, type Scenario } from "./scenario.js";

export const WITH_SCHEMA = `${ARRAY} with a schema`;
export const CODEC_PEERS = ["msgpackr", "avsc"] as const;

const metrics: Metric[] = [
  { key: "sender", label: "sender's lead", better: "higher" },
  { key: "receiver", label: "receiver's lead", better: "higher" },
];

function workload(
  name: string,
  title: string,
  cargo: CargoName,
  calls: CostJob["calls"] = "single",
  more: (job: CostJob) => Contender[] = () => [],
): Scenario {
  const job: CostJob = { kind: "cost", via: "queue", cargo, calls };
  const contenders = [ours(ARRAY, job), ...more(job), peer("receiveMessageOnPort", { ...job, via: "port" })];
  return { id: `cost/${name}`, title, metrics, contenders };
}

/** Formats that are told the fields beforehand are no rivals of one that takes any value. */
function formats(job: CostJob): Contender[] {
  return [
    ours(WITH_SCHEMA, { ...job, codec: "schema" }),
    ...CODEC_PEERS.map((codec) => peer(`${ARRAY} with ${codec}`, { ...job, codec })),
  ].map((contender) => ({ ...contender, division: "known fields" }));
}

export const cost: Scenario[] = [
  workload("integers", "Integers", "integers"),
  workload("strings", "Strings", "strings"),
  workload("objects", "Objects", "objects", "single", formats),
  workload("shapes", "Four shapes of object in rotation", "shapes"),
  workload("string-batches", "Strings, 256 at a time", "strings", "batch"),
  workload("object-batches", "Objects, 256 at a time", "objects", "batch"),
  workload("promises", "Objects, putAsync and takeAsync", "objects", "async"),
  workload("frames", "Frames of 64 KiB, put and takeInto", "frames", "into"),
];
