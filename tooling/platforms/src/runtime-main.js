// The program that another runtime runs: `runtime-main.js REQUEST` prints, as JSON, a result for each scenario.
import { soak } from "../../soak/dist/soak.js";
import { load } from "./contract.js";
import { run } from "./suites/run.js";

const { portable, suites, terminations } = JSON.parse(process.argv[2]);
const results = await run(portable, suites);

if (terminations > 0) {
  const { type } = await load(portable);
  const error = await soak({ ...portable, type }, { terminations }).then(
    ({ inCall }) => (inCall > 0 ? undefined : "No thread died in a call."),
    (error) => `${error.message}\n${error.stack}`,
  );
  results.push({ title: `${terminations} threads die at random moments, and every element is accounted for`, error });
}

console.log(JSON.stringify(results));
