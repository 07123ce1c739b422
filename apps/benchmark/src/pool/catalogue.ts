export const OURS = "ThreadPool";
export const PISCINA = "piscina";
export const TINYPOOL = "tinypool";

/** What piscina's documentation offers for speed. Each figure of "best settings" is that of the best, or the defaults. */
export const PISCINA_SETTINGS = {
  "piscina, pipelined": { concurrentTasksPerWorker: 256 },
  "piscina, pipelined, no atomics": { concurrentTasksPerWorker: 256, atomics: "disabled" },
  "piscina, pipelined, one thread": { concurrentTasksPerWorker: 256, minThreads: 1, maxThreads: 1 },
} as const;

export type Contender = typeof OURS | typeof PISCINA | typeof TINYPOOL | keyof typeof PISCINA_SETTINGS;

export const TUNED = Object.keys(PISCINA_SETTINGS) as Contender[];
export const CONTENDERS: Contender[] = [OURS, PISCINA, ...TUNED, TINYPOOL];

export const MEASURES = {
  many: { title: "Small tasks, 256 in flight", unit: "tasks/s", better: "higher" },
  one: { title: "Small tasks, one at a time", unit: "tasks/s", better: "higher" },
  short: { title: "Tasks of 100 µs", unit: "tasks/s", better: "higher" },
  long: { title: "Tasks of 10 ms", unit: "tasks/s", better: "higher" },
  buffers: { title: "1 MB there and back", unit: "tasks/s", better: "higher" },
  cpu: { title: "Main-thread CPU for a small task", unit: "µs", better: "lower" },
  startUp: { title: "From import to the first answer", unit: "ms", better: "lower" },
} as const;

export type Measure = keyof typeof MEASURES;

/** What one process measures of one contender. */
export type Sample = Partial<Record<Measure, number>>;

/** One sample a round. */
export type Samples = Record<Contender, Sample[]>;

/** How many times as good the pool must be. "Level" allows a twentieth for noise. */
export const TARGETS: { measure: Measure; against: "defaults" | "best settings"; lead: number }[] = [
  { measure: "many", against: "defaults", lead: 15 },
  { measure: "many", against: "best settings", lead: 6 },
  { measure: "one", against: "defaults", lead: 0.95 },
  { measure: "long", against: "defaults", lead: 0.95 },
];
