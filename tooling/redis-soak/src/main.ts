// `npm run soak:redis -- [--cuts N] [--kills N]`
import { parseArgs } from "node:util";
import { CLIENTS, startServer, type ClientName } from "@threadq/redis-lab";
import { soakCuts } from "./cuts.js";
import { soakKills } from "./kills.js";
import { seeded } from "./random.js";

const { values } = parseArgs({
  options: { cuts: { type: "string", default: "200" }, kills: { type: "string", default: "200" } },
});
const [cuts, kills, seed] = [values.cuts, values.kills, process.env.SEED ?? `${Date.now() % 1_000_000}`].map((text) => {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  console.error(`--cuts, --kills and SEED must be whole numbers, not "${text}".`);
  return process.exit(2);
});

const random = seeded(seed);
const server = await startServer();
try {
  console.log(`${await server.version()}, SEED=${seed}`);
  for (const library of Object.keys(CLIENTS) as ClientName[]) {
    for (const side of ["producer", "consumer"] as const) {
      const elements = await soakCuts(server, { library, side, cuts }, random);
      console.log(
        `${library}: ${cuts} of the ${side}'s replies dropped; ${elements} elements arrived once and in order`,
      );
    }
  }
  const { jobs, interrupted, redeliveries, problems } = await soakKills(server, kills, random);
  console.log(
    `${kills} consumers killed in ${interrupted} handlers; ${jobs} jobs done, with ${redeliveries} redeliveries`,
  );
  for (const problem of problems.slice(0, 20)) console.error(problem);
  console.log(problems.length > 0 ? `${problems.length} problems` : "No job was lost, repeated or out of order.");
  process.exitCode = problems.length > 0 ? 1 : 0;
} finally {
  await server.stop();
}
