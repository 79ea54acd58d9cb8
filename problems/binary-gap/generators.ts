import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

/** The number with as many bits as `n` that begins with a 1, and has its other bits from `isSet`. */
function withBits(n: number, isSet: (index: number) => boolean): number {
  const bits = times(n.toString(2).length, (i) => (i === 0 || isSet(i) ? '1' : '0'));
  return Number.parseInt(bits.join(''), 2);
}

export default defineGenerators(problem, {
  'random bits': (n, random) => [withBits(n, () => random.chance(0.5))],
  'few ones': (n, random) => [withBits(n, () => random.chance(0.15))],
  'few zeros': (n, random) => [withBits(n, () => random.chance(0.85))],
  'many zeros at the end': (n, random) => [withBits(n, (i) => i < Math.log2(n) / 2 && random.chance(0.4))],
});
