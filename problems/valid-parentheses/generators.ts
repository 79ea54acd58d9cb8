import { defineGenerators, type Random } from 'tsjudge';
import problem, { PAIRS } from './problem';

/** Adds pairs until there are `n` brackets, or one fewer. Each goes around all the rest with the given chance. */
function grown(core: string, n: number, wrapChance: number, random: Random): string {
  let s = core;
  while (s === '' || s.length + 2 <= n) {
    const [opener, closer] = random.pick(PAIRS);
    s = random.chance(wrapChance) ? opener + s + closer : s + opener + closer;
  }
  return s;
}

export default defineGenerators(problem, {
  'as deep as can be': (n, random) => [grown('', n, 1, random)],
  'deep, with pairs on the way out': (n, random) => [grown('', n, 0.5, random)],
  'crossed at the deepest place': (n, random) => [grown('[(])'.slice(0, n), n, 0.8, random)],
});
