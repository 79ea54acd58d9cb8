import { defineGenerators, type Random } from 'tsjudge';
import problem from './problem';

/** Three odd values never add up to 0, so having few even ones keeps the answer short while no search ends early. */
function mostlyOdd(halves: number[], random: Random): number[] {
  return random.shuffle(halves.map((half, i) => 2 * half + (i < 4 ? 0 : 1)));
}

export default defineGenerators(problem, {
  'all values differ': (n, random) => {
    const reach = Math.ceil(n / 2);
    return [mostlyOdd(random.distinctInts(n, -reach, reach), random)];
  },
  'each triple in many ways': (n, random) => {
    const reach = Math.ceil(Math.sqrt(n));
    return [mostlyOdd(random.ints(n, -reach, reach), random)];
  },
});
