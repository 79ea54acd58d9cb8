import { defineGenerators, type Random, times } from 'tsjudge';
import problem from './problem';

const PAIRS = ['()', '[]', '{}'];

function wrapped(inner: string, depth: number, random: Random): string {
  const pairs = times(depth, () => random.pick(PAIRS));
  const closing = pairs.map((pair) => pair[1]).reverse();
  return pairs.map((pair) => pair[0]).join('') + inner + closing.join('');
}

function nested(pairs: number, random: Random): string {
  const awaited: string[] = [];
  return times(2 * pairs, (i) => {
    if (awaited.length === 2 * pairs - i || (awaited.length > 0 && random.chance(0.5))) return awaited.pop();
    const pair = random.pick(PAIRS);
    awaited.push(pair[1]);
    return pair[0];
  }).join('');
}

export default defineGenerators(problem, {
  // Only one pair can be removed at a time, so each pass over the text gains two characters.
  'one deep nest': (n, random) => [wrapped('', Math.floor(n / 2), random)],
  // The stack changes often while it is deep, which is costly if each change copies it.
  'many pairs in a deep nest': (n, random) => {
    const quarter = Math.floor(n / 4);
    return [wrapped(times(quarter, () => random.pick(PAIRS)).join(''), quarter, random)];
  },
  'nested at random': (n, random) => [nested(Math.floor(n / 2), random)],
  'two pairs cross near the end': (n, random) => {
    if (n < 4) return [random.text(n, '()[]{}')];
    const [first, second] = random.shuffle(PAIRS);
    const crossed = first[0] + second[0] + first[1] + second[1];
    const depth = Math.floor((n - 4) / 20);
    return [nested(Math.floor((n - 4) / 2) - depth, random) + wrapped(crossed, depth, random)];
  },
});
