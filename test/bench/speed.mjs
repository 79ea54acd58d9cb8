// How long a verdict takes, beside the usual ways of getting one.
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { prepareBaselines } from './baselines.mjs';
import { BIN, cold, folder, median, mediansInTurns, peakMb, runNode, SET_SOLUTION, startNode } from './measure.mjs';

const ROUNDS = 15;
const FOLDER_ROUNDS = 3;
const FOLDER_SIZE = 40;

let copies = 0;

/** No two sources are alike, so that nothing could be won by remembering one. */
function writeSolution(path) {
  writeFileSync(join(folder, path), `${readFileSync(SET_SOLUTION, 'utf8')}// ${++copies}\n`);
  return path;
}

function submit(...flags) {
  return [BIN, 'submit', writeSolution('missing-integer.ts'), ...flags];
}

function submitFolder() {
  mkdirSync(join(folder, 'missing-integer'), { recursive: true });
  for (let i = 0; i < FOLDER_SIZE; i++) writeSolution(`missing-integer/student-${i}.ts`);
  return [BIN, 'submit', 'missing-integer', '--no-diagnose'];
}

async function saveToVerdictMs(...flags) {
  const child = startNode(submit('--watch', ...flags));
  const ended = once(child, 'close');
  const verdict = async () => {
    const [text] = await Promise.race([once(child.stdout, 'data'), ended]);
    if (!String(text).includes('accepted')) throw new Error(`--watch gave no accepted verdict, but: ${text}`);
  };
  try {
    await verdict();
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
      await pause(400);
      const startMs = performance.now();
      writeSolution('missing-integer.ts');
      await verdict();
      times.push(performance.now() - startMs);
    }
    return median(times);
  } finally {
    child.kill();
    await ended;
  }
}

const baselines = await prepareBaselines();
const ownTimes = [];
const one = await mediansInTurns(ROUNDS, {
  plain: () => runNode(submit('--no-diagnose')),
  diagnosed: () => runNode(submit()),
  vitest: () => runNode(baselines.vitestArgs),
  cold: () => runNode(submit('--no-diagnose'), cold()),
  node: () => runNode(['-e', '0']),
  own: async () => ownTimes.push(await baselines.ownMs()),
});
const many = await mediansInTurns(FOLDER_ROUNDS, {
  tsjudge: () => runNode(submitFolder()),
  processes: () => baselines.processPerCase(FOLDER_SIZE),
});
const ownMs = median(ownTimes);
const floorMs = one.node + ownMs;

const row = (ms, baseline, baselineMs, target) => ({
  ms: Math.round(ms),
  baseline,
  'its ms': Math.round(baselineMs),
  'times faster': Number((baselineMs / ms).toFixed(2)),
  ...(target && { target }),
});
console.table({
  'submit --no-diagnose': row(one.plain, 'vitest run', one.vitest, 2.5),
  submit: row(one.diagnosed, 'vitest run', one.vitest, 1.5),
  'submit --no-diagnose, cold cache': row(one.cold, 'vitest run', one.vitest, 1.2),
  [`each of ${FOLDER_SIZE} files`]: row(
    many.tsjudge / FOLDER_SIZE,
    'a process per case',
    many.processes / FOLDER_SIZE,
    6,
  ),
  '--watch --no-diagnose': row(await saveToVerdictMs('--no-diagnose'), "the solution's own time", ownMs),
  '--watch': row(await saveToVerdictMs(), "the solution's own time", ownMs),
});
console.log(`The baselines run ${baselines.caseCount} cases; tsjudge runs its random ones as well.`);
console.log(`The floor, one start of node and the solution's own time: ${Math.round(floorMs)} ms`);
console.log('Peak memory in MB, all processes together:', {
  submit: await peakMb(submit()),
  folder: await peakMb(submitFolder()),
  vitest: await peakMb(baselines.vitestArgs),
});
