// The cost of a verdict on missing-integer, with the greatest length of its input at ten times the last.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/source-hash.mjs';
import { BIN, cold, folder, mediansInTurns, peakMb, runNode, SET_SOLUTION } from './measure.mjs';

const LENGTHS = [10_000, 100_000, 1_000_000];
const ROUNDS = 5;

function submitAt(length) {
  const problems = join(folder, `problems-${length}`);
  cpSync(join(root, 'problems', 'missing-integer'), join(problems, 'missing-integer'), { recursive: true });
  const path = join(problems, 'missing-integer', 'problem.ts');
  const spec = readFileSync(path, 'utf8');
  const bounds = 'int(-1_000_000, 1_000_000), { min: 1, max: 100_000 }';
  if (!spec.includes(bounds)) throw new Error('The bounds of missing-integer are not where they were.');
  writeFileSync(path, spec.replace(bounds, `int(-1_000_000, 2_000_000), { min: 1, max: ${length} }`));
  return [BIN, 'submit', SET_SOLUTION, '--no-diagnose', '--problems', problems];
}

const commands = LENGTHS.map(submitAt);
const times = await mediansInTurns(
  ROUNDS,
  Object.fromEntries(
    commands.flatMap((args, i) => [
      [`warm ${i}`, () => runNode(args)],
      [`cold ${i}`, () => runNode(args, cold())],
    ]),
  ),
);
const rows = [];
for (const [i, length] of LENGTHS.entries()) {
  const columns = (cache) => ({
    [`${cache} ms`]: Math.round(times[`${cache} ${i}`]),
    ...(i > 0 && { [`${cache} growth`]: Number((times[`${cache} ${i}`] / times[`${cache} ${i - 1}`]).toFixed(1)) }),
  });
  rows.push({ length, ...columns('warm'), ...columns('cold'), 'peak MB': await peakMb(commands[i]) });
}
console.table(rows, ['length', 'warm ms', 'warm growth', 'cold ms', 'cold growth', 'peak MB']);
