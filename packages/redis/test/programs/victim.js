// Leases two elements, and is killed.
import { RedisReliableQueue } from "../../dist/index.js";
import { clientOf } from "./client.js";

const [library, port, name] = process.argv.slice(2);
const queue = await RedisReliableQueue.open(await clientOf(library, port), name, { leaseMs: 300 });
await queue.takeLeasesAsync(2);
process.kill(process.pid, "SIGKILL");
