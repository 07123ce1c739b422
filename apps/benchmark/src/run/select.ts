import { catalogue } from "../catalogue/index.js";
import type { Scenario } from "../catalogue/scenario.js";
import { decidesTarget } from "../catalogue/targets.js";

/** The scenarios whose id matches any of `filters`, each with the contenders whose name matches `only`. */
export function select(filters: string[], only: string | undefined, targetsOnly: boolean): Scenario[] {
  const patterns = filters.map((filter) => new RegExp(filter, "i"));
  const idle = patterns.findIndex((pattern) => !catalogue.some(({ id }) => pattern.test(id)));
  if (idle >= 0) throw new Error(`No scenario matches "${filters[idle]}". The command "list" shows them all.`);
  const names = new RegExp(only ?? "", "i");
  const selected = catalogue
    .filter(({ id }) => patterns.length === 0 || patterns.some((pattern) => pattern.test(id)))
    .map((scenario) => ({
      ...scenario,
      contenders: scenario.contenders.filter(
        ({ name }) => names.test(name) && (!targetsOnly || decidesTarget(scenario.id, name)),
      ),
    }))
    .filter(({ contenders }) => contenders.length > 0);
  if (selected.length === 0) throw new Error('No contender is left to run. The command "list" shows them all.');
  return selected;
}
