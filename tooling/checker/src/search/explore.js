import { Follower, Gambler, isKill, isPreemption } from "./choosers.js";

/**
 * Plays every schedule of the stage's scenario with at most that many preemptions and deaths, those with the fewest
 * choices first. Where `limit` leaves no room for all, it plays a random share. Returns `{ schedules, complete, failure }`.
 */
export function exhaust(stage, random, { preemptions, kills, limit }) {
  let schedules = 0;
  let complete = true;
  for (let level = [[]]; level.length > 0;) {
    const branches = [];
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

/** Plays `limit` random schedules with up to `kills` deaths. Returns `{ schedules, failure }`. */
export function sample(stage, random, { kills, limit }) {
  let length = 50;
  for (let schedules = 1; schedules <= limit; schedules++) {
    const gambler = new Gambler(random, { length, kills, preemptions: random.pick([2, 3, 5, 9, 20]) });
    const reason = stage.play(gambler);
    const { schedule, points } = gambler;
    if (reason) return { schedules, failure: { reason, schedule, kills } };
    // A run with a death has fewer points than one without, so the estimate leans to the longer ones.
    length = Math.ceil(points > length ? (length + points) / 2 : (7 * length + points) / 8);
  }
  return { schedules: limit };
}

export const deathsIn = (schedule) => schedule.filter(([, action]) => isKill(action)).length;
