import type { ClassName } from "../sample/classes.js";
import type { JavaJob, Job } from "../sample/job.js";

export interface Metric {
  key: string;
  label: string;
  /** What follows a figure that stands without the label, once it is multiplied by `factor`. */
  unit?: string;
  factor?: number;
  better: "higher" | "lower";
  /** Shown, but contenders are not ranked by it. */
  uncompared?: boolean;
}

export interface Contender {
  name: string;
  ours: boolean;
  job: Job;
  /** Contenders are rivals only within a division, such as one number of threads. */
  division?: string;
  /** The contender that its ratio is taken against, in place of the scenario's. */
  baseline?: string;
  /** The folder of another checkout, whose classes do the job. */
  checkout?: string;
}

export interface Scenario {
  /** `section/name`. Filters match it. */
  id: string;
  title: string;
  /** The first is the one that ratios and charts use. */
  metrics: Metric[];
  baseline?: string;
  contenders: Contender[];
  /** The most rounds that it gets unless the command line gives a number. The default is `USUAL_ROUNDS`. */
  rounds?: number;
  /** Our classes get twins from another checkout even in a run of everything, which has no time to give them to all. */
  twinned?: boolean;
  /** Every contender runs on Node 22 or later, because one of them must. */
  newerNode?: boolean;
}

export const USUAL_ROUNDS = 3;

export function ours(name: string, job: Job): Contender {
  return { name, ours: true, job };
}

export function peer(name: string, job: Job): Contender {
  return { name, ours: false, job };
}

/** The name of a contender's twin from another checkout. */
export function atCommit(name: string, commit: string): string {
  return `${name} at ${commit}`;
}

export function jdk(subject: ClassName, workload: JavaJob["workload"], pairs = 1): Contender {
  return peer(`JDK ${subject}`, { kind: "java", workload, subject, pairs });
}

/** Whether `other` is a peer that does the same job as `contender`. Of the JDK's classes, only the namesake does. */
export function isRival(contender: Contender, other: Contender): boolean {
  if (!contender.ours || other.ours || other.division !== contender.division) return false;
  return other.job.kind !== "java" || other.name === `JDK ${contender.name}`;
}
