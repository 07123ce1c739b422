/*
 * A schedule is a list of `[point, action]`: the points at which something other than the default happens.
 * A chooser makes or follows one. Its `kills` is how many more threads may die, which also decides what is a point.
 */
import { Action, type Chooser } from "../machine/machine.js";
import type { Random } from "./random.js";

export type Choice = [point: number, action: number];

const kindOf = (action: number): number => action & Action.Kind;
export const isKill = (action: number): boolean => kindOf(action) === Action.Kill;
export const isPreemption = (action: number): boolean =>
  kindOf(action) === Action.Preempt || kindOf(action) === Action.Tick;

/** Follows a schedule, and lists in `branches` the alternatives that come after its end. */
export class Follower implements Chooser {
  private points = 0;
  readonly branches: Choice[] = [];
  #next = 0;

  constructor(
    readonly schedule: Choice[],
    public kills: number,
    private readonly wanted: (action: number) => boolean = () => false,
  ) {}

  /** Whether the run offered everything that the schedule asked for. */
  get followed(): boolean {
    return this.#next === this.schedule.length;
  }

  choose(actions: number[]): number {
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
export class Gambler implements Chooser {
  points = 0;
  readonly schedule: Choice[] = [];
  private killFrom: number;

  constructor(
    private readonly random: Random,
    private readonly length: number,
    private readonly preemptions: number,
    public kills: number,
  ) {
    this.killFrom = random.below(length);
  }

  choose(actions: number[]): number {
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
