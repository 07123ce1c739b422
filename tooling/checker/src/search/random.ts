import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** Seeded choices. */
export interface Random {
  below(bound: number): number;
  /** `count` of the items, or all if there are no more. Reorders `items`. */
  some<T>(items: T[], count: number): T[];
  pick<T>(items: readonly T[]): T;
  oneIn(odds: number): boolean;
}

export function createRandom(seed: number): Random {
  const generator = xoroshiro128plus(Math.imul(seed, 0x9e3779b1));
  generator.jump();
  const below = (bound: number): number => uniformInt(generator, 0, Math.max(1, bound) - 1);

  function some<T>(items: T[], count: number): T[] {
    if (items.length <= count) return items;
    for (let i = 0; i < count; i++) {
      const j = i + below(items.length - i);
      [items[i], items[j]] = [items[j], items[i]];
    }
    return items.slice(0, count);
  }

  return { below, some, pick: (items) => items[below(items.length)], oneIn: (odds) => below(odds) === 0 };
}
