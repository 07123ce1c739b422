// Damages the stored form of every sample value, and takes the results from a real queue. The test caps time and memory.
import { RedisBlockingQueue } from "../../dist/index.js";
import { VALUES } from "../samples/values.js";
import { clientOf } from "./client.js";

const [port, seed] = process.argv.slice(2);
let state = Number(seed) | 0 || 1;
function random(below) {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return (state >>> 0) % below;
}

function checksum(words) {
  let sum = 0x74687131;
  for (const word of words) {
    sum = Math.imul(sum ^ word, 0x9e3779b1);
    sum ^= sum >>> 15;
  }
  return sum;
}

const HUGE = [-1, 2 ** 31 - 1, -(2 ** 31), ...[0, 1, 2, 3, 4, 5, 6, 7].map((tag) => ((2 ** 28) << 3) | tag)];
const EDITS = [
  (words, at) => (words[at] ^= 1 << random(32)),
  (words, at) => (words[at] = HUGE[random(HUGE.length)]),
  (words, at) => (words[at] = random(256)),
  (words, at) => words.splice(at, 1),
  (words, at) => (words.length = at),
  // Arrays of one item, nested far beyond the limit.
  (words, at) => words.splice(at, 0, ...Array(3000).fill((1 << 3) | 4)),
];

function damage(bytes, mendsChecksum) {
  const words = [...new Int32Array(new Uint8Array(bytes).buffer)];
  const sum = words.pop();
  for (let edits = 1 + random(3); edits > 0; edits--) EDITS[random(EDITS.length)](words, random(words.length || 1));
  const result = Buffer.from(Int32Array.from([...words, mendsChecksum ? checksum(words) : sum]).buffer);
  return mendsChecksum ? result : result.subarray(random(2));
}

const client = await clientOf("ioredis", port);
const queue = await RedisBlockingQueue.open(client, "fuzz");
const key = "threadq:{fuzz}:items";
await queue.putAllAsync([...VALUES, VALUES]);
const sound = await client.lpopBuffer(key, 1000);

const counts = { refused: 0, delivered: 0 };
for (let round = 0; round < 30; round++) {
  const batch = Array.from({ length: 200 }, (_, i) => damage(sound[random(sound.length)], i % 2));
  await client.rpush(key, batch);
  await queue.putAsync("goes on");
  for (const { status, reason } of await Promise.allSettled(batch.map(() => queue.takeAsync()))) {
    if (status === "rejected" && reason.name !== "DeliveryError") throw reason;
    counts[status === "rejected" ? "refused" : "delivered"]++;
  }
  if ((await queue.pollAsync()) !== "goes on") throw new Error("The queue did not go on.");
}
if (Object.keys(Object.prototype).length > 0) throw new Error("Object.prototype was changed.");
client.disconnect();
console.log(JSON.stringify({ ...counts, maxRssMiB: process.resourceUsage().maxRSS / 1024 }));
