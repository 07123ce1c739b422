/*
 * A schedule is a list of `[point, action]`: the points at which something other than the default happens.
 * A chooser makes or follows one. Its `kills` is how many more threads may die, which also decides what is a point.
 */
import { Action } from "../machine/machine.js";

const kindOf = (action) => action & Action.Kind;
export const isKill = (action) => kindOf(action) === Action.Kill;
export const isPreemption = (action) => kindOf(action) === Action.Preempt || kindOf(action) === Action.Tick;

/** Follows a schedule, and lists in `branches` the alternatives that come after its end. */
export class Follower {
  points = 0;
  branches = [];
  #next = 0;

  constructor(schedule, kills, wanted = () => false) {
    Object.assign(this, { schedule, kills, wanted });
  }

  /** Whether the run offered everything that the schedule asked for. */
  get followed() {
    return this.#next === this.schedule.length;
  }

  choose(actions) {
    const point = this.points++;
    if (this.followed) {
      for (const action of actions) if (this.wanted(action)) this.branches.push([point, action]);
      return -1;
    }
    const [at, action] = this.schedule[this.#next];
    if (at !== point || !actions.includes(action)) return -1;
    this.#next++;
    if (isKill(action)) this.kills--;
    return action;
  }
}

/** Preempts about `preemptions` times in a run of `length` points, and kills early enough to use up `kills`. */
export class Gambler {
  points = 0;
  schedule = [];

  constructor(random, { length, preemptions, kills }) {
    Object.assign(this, { random, length, preemptions, kills });
    this.killFrom = random.below(length);
  }

  choose(actions) {
    const { random } = this;
    const point = this.points++;
    const action = random.pick(actions);
    if (isKill(action)) {
      if (point < this.killFrom) return -1;
      this.kills--;
      // The next death often falls within the recovery from this one.
      this.killFrom = point + random.below(this.length);
    } else if (
      isPreemption(action) ? random.below(this.length) >= this.preemptions : random.below(actions.length + 1) === 0
    ) {
      return -1;
    }
    this.schedule.push([point, action]);
    return action;
  }
}
