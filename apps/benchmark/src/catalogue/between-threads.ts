import type { CargoName } from "../sample/cargo.js";
import { isLockFree, SHARED, type SharedName } from "../sample/classes.js";
import type { FlowJob, LatencyJob, Route } from "../sample/job.js";
import { type Contender, jdk, type Metric, ours, peer, type Scenario } from "./scenario.js";

export const ARRAY = "ArrayBlockingQueue";
export const POST = "postMessage";
export const BLOCKING = SHARED.filter((name) => !isLockFree(name));
const ELEMENTS = ["integers", "strings", "objects"] as const;

type Calls<Via> = (Route & { via: Via; calls: string })["calls"];

function flow(route: Route, cargo: CargoName, extra?: Partial<FlowJob>): FlowJob {
  return { kind: "flow", route, cargo, pairs: 1, ...extra };
}

const queue = (name: SharedName, calls: Calls<"queue"> = "single"): Route => ({ via: "queue", queue: name, calls });
const port = (calls: Calls<"port"> = "single"): Route => ({ via: "port", calls });
const ringbuf = (calls: Calls<"ringbuf">): Route => ({ via: "ringbuf", calls });

function throughput(id: string, title: string, contenders: Contender[]): Scenario {
  const metrics: Metric[] = [{ key: "rate", label: "million elements/s", unit: "/s", factor: 1e6, better: "higher" }];
  return { id, title, metrics, baseline: POST, contenders };
}

/** The two contenders that nearly every scenario has. */
function pair(cargo: CargoName, calls: "single" | "batch" = "single"): Contender[] {
  return [ours(ARRAY, flow(queue(ARRAY, calls), cargo)), peer(POST, flow(port(calls), cargo))];
}

const single = [
  throughput("single/integers", "Integers, one at a time", [
    ...pair("integers"),
    peer("receiveMessageOnPort", flow(port("poll"), "integers")),
    peer("ringbuf.js", flow(ringbuf("single"), "integers")),
    jdk(ARRAY, "flow"),
  ]),
  throughput("single/strings", "Strings, one at a time", [
    ...pair("strings"),
    peer("ringbuf.js with UTF-8", flow(ringbuf("text"), "strings")),
  ]),
  throughput("single/objects", "Objects, one at a time", [
    ...pair("objects"),
    peer("ringbuf.js with JSON", flow(ringbuf("json"), "objects")),
  ]),
].map((scenario): Scenario => ({ ...scenario, rounds: Infinity, twinned: true }));

const batch = [
  throughput("batch/integers", "Integers, 256 at a time", [
    ...pair("integers", "batch"),
    peer("ringbuf.js", flow(ringbuf("batch"), "integers")),
  ]),
  throughput("batch/strings", "Strings, 256 at a time", pair("strings", "batch")),
  throughput("batch/objects", "Objects, 256 at a time", pair("objects", "batch")),
];

const bytes = (["64B", "1KiB", "64KiB"] as const).map((size) =>
  throughput(`bytes/${size}`, `Byte arrays of ${size.replace(/\d+/, "$& ")}`, [
    ...pair(size),
    peer("postMessage with transfer", flow(port("transfer"), size)),
  ]),
);

const asynchronous = [
  throughput("async/main", "Objects from a worker to the main thread, put and consumeAsync", [
    ours(ARRAY, flow(queue(ARRAY, "consumeAsync"), "objects", { consumerOnMain: true })),
    peer(POST, flow(port(), "objects", { consumerOnMain: true })),
  ]),
  throughput("async/workers", "Objects between workers, putAsync and takeAsync", [
    ours(ARRAY, flow(queue(ARRAY, "async"), "objects")),
    peer(POST, flow(port(), "objects")),
  ]),
];

const classes = throughput("classes/integers", "Integers, by class", [
  peer(POST, flow(port(), "integers")),
  ...SHARED.flatMap((name) => [
    ours(name, flow(queue(name), "integers")),
    ...(name === ARRAY ? [] : [jdk(name, "flow")]),
  ]),
  ours(`${ARRAY}, fair`, flow({ via: "queue", queue: ARRAY, calls: "single", fair: true }, "integers")),
]);

const ROTATION: SharedName[] = [
  ARRAY,
  "LinkedBlockingQueue",
  "LinkedBlockingDeque",
  "LinkedTransferQueue",
  "ConcurrentLinkedQueue",
];

const mixed = throughput("mixed/shapes", "Six shapes of value in rotation", [
  ours("five classes in rotation", flow({ via: "queues", queues: ROTATION }, "mixed")),
  ...pair("mixed"),
]);

export function crowded(name: string, pairs: number): string {
  return `${name}, ${pairs}+${pairs}`;
}

/** One contender at several numbers of threads, each measured against its own rate with one pair. */
function crowds(counts: number[], contender: (pairs: number) => Contender): Contender[] {
  return counts.map((pairs) => {
    const { name, ...rest } = contender(pairs);
    return { ...rest, name: crowded(name, pairs), division: String(pairs), baseline: crowded(name, 1) };
  });
}

const threads = throughput("threads/integers", "Integers, by number of producers + consumers", [
  ...crowds([1, 2, 4], (pairs) => peer(POST, flow(port(), "integers", { pairs }))),
  ...crowds([1, 2, 4], (pairs) => jdk(ARRAY, "flow", pairs)),
  ...SHARED.flatMap((name) =>
    crowds(name === ARRAY || name === "ConcurrentLinkedQueue" ? [1, 2, 4] : [1, 4], (pairs) =>
      ours(name, flow(queue(name), "integers", { pairs })),
    ),
  ),
]);

const channel = ELEMENTS.map((cargo): Scenario => {
  const contenders = [...pair(cargo), peer("multithreading", { kind: "channel", cargo })];
  return { ...throughput(`channel/${cargo}`, `On a newer Node: ${cargo}`, contenders), newerNode: true };
});

function roundTrip(id: string, title: string, pauseMs: number, names: SharedName[], more: Contender[]): Scenario {
  const job = (via: LatencyJob["via"]): LatencyJob => ({ kind: "latency", via, pauseMs });
  return {
    id,
    title,
    metrics: [
      { key: "median", label: "median µs", unit: " µs", better: "lower" },
      { key: "p99", label: "99th percentile µs", better: "lower" },
    ],
    baseline: POST,
    contenders: [...names.map((name) => ours(name, job(name))), peer(POST, job("port")), ...more],
  };
}

const latency = [
  roundTrip(
    "latency/busy",
    "Round trips, back to back",
    0,
    [ARRAY, "LinkedBlockingQueue", "SynchronousQueue"],
    [jdk(ARRAY, "latency")],
  ),
  roundTrip("latency/sparse", "Round trips, a millisecond apart", 1, [ARRAY], []),
];

const waiting = (route: Route): FlowJob => flow(route, "integers", { kind: "idle" });

const idle: Scenario = {
  id: "idle/cpu",
  title: "A consumer that waits on an empty queue",
  metrics: [{ key: "cpu", label: "% of a core", better: "lower" }],
  rounds: 1,
  contenders: [
    ...BLOCKING.map((name) => ours(name, waiting(queue(name)))),
    ours(`${ARRAY}, takeAsync`, waiting(queue(ARRAY, "async"))),
    ours("ConcurrentLinkedQueue, polled", waiting(queue("ConcurrentLinkedQueue"))),
  ],
};

export const betweenThreads: Scenario[] = [
  ...single,
  ...batch,
  ...bytes,
  ...asynchronous,
  { ...classes, twinned: true },
  mixed,
  ...latency,
  ...channel,
  idle,
];

export const crowdedThreads: Scenario[] = [threads];
