// What a sample costs in eval, beside tsc and then Node; and eval's memory as the samples grow in number.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/source-hash.mjs';
import { BIN, folder, mediansInTurns, runNode } from './measure.mjs';

const ROUNDS = 3;
const SAMPLES = 200;
const BASELINE_SAMPLES = 8;

const task = {
  name: 'evens',
  language: 'ts',
  prompt: '// Gives the even numbers, in rising order.\nfunction evens(values: number[]): number[] {\n',
  tests: `declare var require: any;
const assert = require('node:assert');
function test() {
  assert.deepEqual(evens([4, 1, 2]), [2, 4]);
  assert.deepEqual(evens([]), []);
}
test();`,
};
const completion = (i) => `  return values.filter((value) => value % 2 === 0).sort((a, b) => a - b); // ${i}\n}\n`;

function evalArgs(count, sampleOf, ...flags) {
  const lines = Array.from({ length: count }, (_, i) => `${JSON.stringify(sampleOf(i))}\n`);
  writeFileSync(join(folder, 'samples.jsonl'), lines.join(''));
  rmSync(join(folder, 'results.jsonl'), { force: true });
  return [BIN, 'eval', 'samples.jsonl', '--tasks', 'tasks.jsonl', '--results', 'results.jsonl', ...flags];
}

async function evalAll(...flags) {
  const printed = await runNode(evalArgs(SAMPLES, (i) => ({ task_id: 'evens', completion: completion(i) }), ...flags));
  if (!printed.includes(`${SAMPLES}  accepted`)) throw new Error(`eval did not pass them all:\n${printed}`);
}

async function tscThenNode() {
  let next = 0;
  const lane = async () => {
    while (next < BASELINE_SAMPLES) {
      const name = join('baseline', `sample-${next++}`);
      writeFileSync(join(folder, `${name}.ts`), task.prompt + completion(next) + task.tests);
      await runNode([join(root, 'node_modules/typescript/bin/tsc'), '--target', 'esnext', `${name}.ts`]);
      await runNode([`${name}.js`]);
    }
  };
  await Promise.all([lane(), lane()]);
}

/** The most that the judge's own process held. Samples that do not parse need no box, so 100,000 take a minute. */
async function peakMb(count) {
  let [kb, sampling] = [0, undefined];
  const onStart = (child) => {
    sampling = setInterval(() => {
      const status = child.exitCode === null ? readFileSync(`/proc/${child.pid}/status`, 'latin1') : '';
      kb = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? kb);
    }, 50);
  };
  const sampleOf = (i) => ({ task_id: 'in-js', completion: completion(i).slice(0, -2) });
  await runNode(evalArgs(count, sampleOf), { onStart }).finally(() => clearInterval(sampling));
  return Math.round(kb / 1024);
}

mkdirSync(join(folder, 'baseline'));
const inJs = { name: 'in-js', language: 'js', prompt: 'function evens(values) {\n', tests: 'evens([]);' };
writeFileSync(join(folder, 'tasks.jsonl'), `${JSON.stringify(task)}\n${JSON.stringify(inJs)}\n`);
const ms = await mediansInTurns(ROUNDS, { plain: () => evalAll(), typed: () => evalAll('--typecheck'), tscThenNode });
const baselineMs = ms.tscThenNode / BASELINE_SAMPLES;
const row = (allMs) => ({
  ms: Math.round(allMs / SAMPLES),
  'tsc, then Node': Math.round(baselineMs),
  'times faster': Number(((baselineMs * SAMPLES) / allMs).toFixed(1)),
  target: 20,
});
console.table({ 'each sample': row(ms.plain), 'each sample, --typecheck': row(ms.typed) });
if (process.platform === 'linux')
  console.log('Peak memory in MB, by the number of samples:', {
    10000: await peakMb(10_000),
    100000: await peakMb(100_000),
  });
