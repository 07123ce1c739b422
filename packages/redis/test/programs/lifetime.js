// Leaves a handle with a lease and with waiters that have `ref: false`, after a wait that must keep the process alive.
import { RedisReliableQueue } from "../../dist/index.js";
import { clientOf } from "./client.js";

const [library, port, name] = process.argv.slice(2);
const queue = await RedisReliableQueue.open(await clientOf(library, port), name, { leaseMs: 200 });
console.log((await queue.takeLeaseAsync()).value);
void queue.takeAsync({ ref: false });
void queue.pollAsync(3_600_000, { ref: false });
void queue.joinAsync({ ref: false });
