import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { atCommit, type Contender, type Scenario } from "../catalogue/scenario.js";

/** The short name of the commit in `folder`, marked if the packages have been edited since. */
export function commitOf(folder: string): string {
  const git = (...args: string[]): string =>
    spawnSync("git", args, { cwd: folder, encoding: "utf8" }).stdout?.trim() ?? "";
  const commit = git("rev-parse", "HEAD").slice(0, 7);
  if (commit === "") return "an unknown commit";
  return git("status", "--porcelain", "--", ":/packages") === "" ? commit : `${commit} with edits`;
}

/** The pool and the queues on Redis are always loaded from this checkout. */
const hasTwin = ({ ours, job }: Contender): boolean => ours && job.kind !== "pool" && job.kind !== "redis";

/**
 * Follows each of our queues with a twin that does the same job with the classes of another checkout.
 * @param everywhere false for the scenarios alone that are marked `twinned`.
 */
export function withTwins(scenarios: Scenario[], checkout: string, everywhere: boolean): Scenario[] {
  if (!existsSync(join(checkout, "packages/shared-memory-core/dist"))) {
    throw new Error(`${checkout} is not a built checkout of this project. Run "npm run build" there.`);
  }
  const commit = commitOf(checkout);
  return scenarios.map((scenario) => ({
    ...scenario,
    contenders: scenario.contenders.flatMap((contender) =>
      hasTwin(contender) && (everywhere || scenario.twinned)
        ? [contender, { ...contender, name: atCommit(contender.name, commit), ours: false, checkout }]
        : [contender],
    ),
  }));
}
