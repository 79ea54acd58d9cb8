import { defineGenerators, times } from 'tsjudge';
import problem, { LETTERS } from './problem';

export default defineGenerators(problem, {
  // Nearly every word starts a group, and lengths tell none apart, so a search through the groups costs N each time.
  'unrelated words of one length': (n, random) => [times(n, () => random.text(12, LETTERS))],
  'long words in small groups': (n, random) => {
    const roots = times(Math.ceil(n / 3), () => random.text(random.int(30, 100), LETTERS));
    return [times(n, () => random.shuffle([...random.pick(roots)]).join(''))];
  },
  'short words in large groups': (n, random) => [times(n, () => random.text(random.int(0, 5), 'amz'))],
});
