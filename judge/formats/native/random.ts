import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { hashOf } from '../../platform/hash';
import { rootPicker, type TreeShape, treeOf } from './tree-shapes';

/** Seeded randomness for generators. All bounds are included. */
export interface Random {
  int(min: number, max: number): number;
  ints(count: number, min: number, max: number): number[];
  /** Different integers, in random order. */
  distinctInts(count: number, min: number, max: number): number[];
  /** A number from 0 up to, but not including, 1. */
  float(): number;
  /** True with this probability. */
  chance(probability: number): boolean;
  pick<T>(items: ArrayLike<T>): T;
  /** A shuffled copy. */
  shuffle<T>(items: readonly T[]): T[];
  text(length: number, alphabet: string): string;
  /** A binary tree, level by level, whose in-order walk gives these values. */
  tree<T>(values: readonly T[], shape?: TreeShape): (T | null)[];
}

/** A seed of its own for each named use, so that adding a test leaves the others' cases as they were. */
export function seedFor(...names: (string | number)[]): number {
  return Number.parseInt(hashOf(...names.map(String)).slice(0, 8), 16) | 0;
}

export function createRandom(seed: number): Random {
  const source = xoroshiro128plus(seed);
  // The generator's first outputs still show the seed.
  for (let i = 0; i < 8; i++) source.next();
  const int = (min: number, max: number): number => {
    if (!(Number.isInteger(min) && Number.isInteger(max) && min <= max)) {
      throw new RangeError(`random.int(${min}, ${max}) needs two integers, the lesser first`);
    }
    return uniformInt(source, min, max);
  };
  const pick = <T>(items: ArrayLike<T>): T => items[int(0, items.length - 1)];
  const shuffle = <T>(items: readonly T[]): T[] => {
    const shuffled = [...items];
    for (let i = shuffled.length - 1; i > 0; i--) {
      const j = int(0, i);
      [shuffled[i], shuffled[j]] = [shuffled[j], shuffled[i]];
    }
    return shuffled;
  };
  return {
    int,
    pick,
    shuffle,
    ints: (count, min, max) => times(count, () => int(min, max)),
    distinctInts(count, min, max) {
      if (count > max - min + 1)
        throw new RangeError(`there are not ${count} different integers from ${min} to ${max}`);
      // Floyd's sampling takes `count` draws, however full the range gets.
      const chosen = new Set<number>();
      for (let top = max - count + 1; top <= max; top++) {
        const value = int(min, top);
        chosen.add(chosen.has(value) ? top : value);
      }
      return shuffle([...chosen]);
    },
    tree: (values, shape = 'random') => treeOf(values, rootPicker(shape, int)),
    float: () => uniformFloat64(source),
    chance: (probability) => uniformFloat64(source) < probability,
    text(length, alphabet) {
      const letters = [...alphabet];
      return times(length, () => pick(letters)).join('');
    },
  };
}

/** A list of `count` items, each made from its index. */
export function times<T>(count: number, make: (index: number) => T): T[] {
  const items: T[] = [];
  for (let i = 0; i < count; i++) items.push(make(i));
  return items;
}
