import type { PreparedSubject } from "@threadq/contract/subject";
import type { Random } from "./random.js";
import { hasLocks } from "./subject.js";
import type { Wire } from "./tripwire.js";
import { traitsOf, type Way } from "./ways.js";

/** How a round's victims end, and the tripwire of each. */
export interface Plan {
  way: Way;
  wires: (Wire | undefined)[];
  pauseMs: number;
}

const WIRES: (Wire | undefined)[] = [undefined, undefined, undefined, "anywhere", "anywhere", "under a lock"];
/** How many rounds of plain termination go with one of each other way. Thirty terminations then meet every way. */
const PLAIN_ROUNDS = 5;
const SHORT_PAUSE_MS = 50;

/** Plans rounds until `terminations` victims have ended. Only the first pause lasts `longPauseMs`. */
export function* schedule(
  subject: PreparedSubject,
  random: Random,
  { terminations, ways, longPauseMs = SHORT_PAUSE_MS }: { terminations: number; ways: Way[]; longPauseMs?: number },
): Generator<Plan> {
  const nextWay = random.deal(ways.flatMap((way) => Array<Way>(way === "terminate" ? PLAIN_ROUNDS : 1).fill(way)));
  const nextWire = random.deal(WIRES);
  const played = new Set<Way>(["terminate"]);

  function wireFor(way: Way): Wire | undefined {
    if (way === "error listener") return undefined;
    // A way matters most when its victim holds a lock, so even a short run has that once for each.
    const wire = played.has(way) ? nextWire.next().value : "under a lock";
    if (wire === undefined) return traitsOf(way).wired && "anywhere";
    return hasLocks(subject) ? wire : "anywhere";
  }

  for (let left = terminations; left > 0;) {
    const way = nextWay.next().value;
    // With several victims, one can die while it repairs what another left.
    const length = traitsOf(way).alone ? 1 : Math.min(1 + random.below(3), left);
    const pauseMs = way === "pause" && !played.has(way) ? longPauseMs : SHORT_PAUSE_MS;
    yield { way, wires: Array.from({ length }, () => wireFor(way)), pauseMs };
    played.add(way);
    left -= length;
  }
}
