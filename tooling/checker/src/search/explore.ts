import type { Stage } from "../stage.js";
import { Follower, Gambler, isKill, isPreemption, type Choice } from "./choosers.js";
import type { Random } from "./random.js";

export interface Search {
  preemptions?: number;
  kills: number;
  /** The most schedules to play. */
  limit: number;
}

export interface Failure {
  reason: string;
  schedule: Choice[];
  kills: number;
}

interface Result {
  schedules: number;
  /** Whether no schedule within the bounds was left out. */
  complete?: boolean;
  failure?: Failure;
}

/**
 * Plays every schedule of the stage's scenario with at most that many preemptions and deaths, those with the fewest
 * choices first. Where `limit` leaves no room for all, it plays a random share.
 */
export function exhaust(stage: Stage, random: Random, { preemptions = 0, kills, limit }: Search): Result {
  let schedules = 0;
  let complete = true;
  for (let level: Choice[][] = [[]]; level.length > 0;) {
    const branches: { schedule: Choice[]; branch: Choice }[] = [];
    for (const schedule of level) {
      const mayPreempt = schedule.filter(([, action]) => isPreemption(action)).length < preemptions;
      const follower = new Follower(schedule, kills, (action) => mayPreempt || !isPreemption(action));
      const reason = stage.play(follower);
      schedules++;
      if (reason) return { schedules, failure: { reason, schedule, kills } };
      if (!follower.followed)
        throw new Error(`The code under test is not deterministic: ${JSON.stringify(stage.scenario)}`);
      for (const branch of follower.branches) branches.push({ schedule, branch });
    }
    complete &&= branches.length <= limit - schedules;
    level = random.some(branches, limit - schedules).map(({ schedule, branch }) => [...schedule, branch]);
  }
  return { schedules, complete };
}

/** Plays `limit` random schedules with up to `kills` deaths. */
export function sample(stage: Stage, random: Random, { kills, limit }: Search): Result {
  let length = 50;
  for (let schedules = 1; schedules <= limit; schedules++) {
    const gambler = new Gambler(random, length, random.pick([2, 3, 5, 9, 20]), kills);
    const reason = stage.play(gambler);
    const { schedule, points } = gambler;
    if (reason) return { schedules, failure: { reason, schedule, kills } };
    // A run with a death has fewer points than one without, so the estimate leans to the longer ones.
    length = Math.ceil(points > length ? (length + points) / 2 : (7 * length + points) / 8);
  }
  return { schedules: limit };
}

export const deathsIn = (schedule: Choice[]): number => schedule.filter(([, action]) => isKill(action)).length;
