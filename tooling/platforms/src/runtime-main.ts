// The program that another runtime runs: `runtime-main.js REQUEST` prints, as JSON, a result for each scenario.
import { load, type PortableSubject } from "@threadq/contract/subject";
import { soak } from "@threadq/soak/soak";
import { describeError, run, type SuiteName } from "./suites/run.js";

interface Request {
  portable: PortableSubject;
  suites: SuiteName[];
  /** The length of the soak that follows the suites, if any. */
  terminations?: number;
}

const { portable, suites, terminations = 0 } = JSON.parse(process.argv[2]) as Request;
const results = await run(portable, suites);

if (terminations > 0) {
  const { type } = await load(portable);
  const error = await soak({ ...portable, type }, { terminations }).then(
    ({ inCall }) => (inCall > 0 ? undefined : "No thread died in a call."),
    describeError,
  );
  results.push({ title: `${terminations} threads die at random moments, and every element is accounted for`, error });
}

console.log(JSON.stringify(results));
