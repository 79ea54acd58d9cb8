// `similar` on 300 generated students, 15 of whom copy: where the copies rank, and what the command costs.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { BIN, folder, median, runNode } from './measure.mjs';

const [STUDENTS, COPIES, ROUNDS] = [300, 15, 5];

let state = 1;
function pick(...choices) {
  state = (state * 48_271) % 2_147_483_647;
  return choices[state % choices.length];
}

/** A solution to tape-equilibrium, from a choice at each step. Students who make the same choices are alike by chance. */
function solution() {
  const sum = pick(
    'return A.reduce((a, b) => a + b, 0);',
    'return A.reduce((a, b) => a + b);',
    'let s = 0; for (const x of A) s += x; return s;',
    'let s = 0; for (let i = 0; i < A.length; i++) s += A[i]; return s;',
    'let s = 0; A.forEach((x) => { s += x; }); return s;',
    'let s = 0, i = A.length; while (i--) s += A[i]; return s;',
  );
  const guard = pick(
    '',
    'if (A.length === 2) return Math.abs(A[0] - A[1]);',
    'if (A.length < 2) return 0;',
    'if (!Array.isArray(A)) throw new TypeError("an array is needed");',
    'if (A.every((x) => x === 0)) return 0;',
  );
  const [loop, item] = pick(
    ['for (let i = 0; i < A.length - 1; i++) {', 'A[i]'],
    ['for (let p = 1; p < A.length; p++) {', 'A[p - 1]'],
    ['for (const x of A.slice(0, -1)) {', 'x'],
    ['for (let i = A.length - 1; i > 0; i--) {', 'A[i]'],
    ['let i = 0; while (i + 1 < A.length) {', 'A[i++]'],
  );
  const [start, step, gap] = pick(
    ['let left = 0; let right = sum(A);', `left += ${item}; right = sum0 - left;`, 'left - right'],
    ['let left = 0;', `left += ${item};`, 'sum0 - 2 * left'],
    ['let left = 0;', `left += ${item};`, 'left - (sum0 - left)'],
    ['let rest = sum0;', `rest -= ${item} * 2;`, 'rest'],
    ['const parts = [0, sum0];', `const v = ${item}; parts[0] += v; parts[1] -= v;`, 'parts[1] - parts[0]'],
  );
  const size = pick(`Math.abs(${gap})`, `Math.max(${gap}, -(${gap}))`, `Math.sqrt((${gap}) ** 2)`);
  const most = pick('Infinity', 'Number.MAX_SAFE_INTEGER', 'Number.MAX_VALUE', '1e9');
  const [before, keep, result] = pick(
    [`let best = ${most};`, `best = Math.min(best, ${size});`, 'best'],
    [`let best = ${most};`, `const d = ${size}; if (d < best) best = d;`, 'best'],
    [`let best = ${most};`, `const d = ${size}; if (d === 0) return 0; best = d < best ? d : best;`, 'best'],
    ['const all: number[] = [];', `all.push(${size});`, 'all.sort((a, b) => a - b)[0]'],
    ['const all = new Set<number>();', `all.add(${size});`, 'Math.min(...all)'],
  );
  const setUp = pick([start, before], [before, start]);
  const body = [guard, 'const sum0 = sum(A);', ...setUp, loop, step, keep, '}', `return ${result};`];
  return [
    `function sum(A: number[]): number { ${sum} }`,
    `export function solution(A: number[]) {\n${body.join('\n')}\n}`,
  ];
}

/** Reordered, renamed, reformatted and without types. */
function disguised(functions, addsALine) {
  const source = functions.toReversed().join('\n').replaceAll('const ', 'let ');
  const padded = addsALine ? source.replace('let sum0', 'let steps = 0; steps++; let sum0') : source;
  return transformSync(padded, { loader: 'ts', format: 'esm', minifyIdentifiers: true }).code;
}

function handIn(name, ending, source) {
  mkdirSync(join(folder, 'class', name), { recursive: true });
  writeFileSync(join(folder, 'class', name, `tape-equilibrium.${ending}`), source);
}

for (let i = 0; i < STUDENTS - COPIES; i++) {
  const functions = solution();
  handIn(`student-${i}`, 'ts', functions.join('\n'));
  if (i < COPIES) handIn(`copy-of-student-${i}`, 'js', disguised(functions, i % 3 === 2));
}

const [probe, usage] = [join(folder, 'usage.cjs'), join(folder, 'usage.json')];
writeFileSync(
  probe,
  `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(usage)}, JSON.stringify(process.resourceUsage())));`,
);
const runs = [];
for (let round = 0; round <= ROUNDS; round++) {
  const output = await runNode(['-r', probe, BIN, 'similar', 'class', '-p', 'tape-equilibrium', '-f', 'json']);
  runs.push({ ...JSON.parse(output), ...JSON.parse(readFileSync(usage, 'utf8')) });
}

const { pairs, solutions } = runs[0];
console.log(`${solutions} solutions; ${pairs.length} of ${(solutions * (solutions - 1)) / 2} pairs are listed`);
for (const [name, addsALine] of [
  ['disguised', false],
  ['with added statements too', true],
]) {
  const found = Array.from({ length: COPIES }, (_, i) => i)
    .filter((i) => (i % 3 === 2) === addsALine)
    .map((i) => pairs.findIndex(({ a, b }) => a === `copy-of-student-${i}` && b === `student-${i}`))
    .sort((a, b) => a - b);
  console.log(`${name}: ${found.map((at) => (at < 0 ? 'missed' : `#${at + 1} (${pairs[at].similarity})`)).join(', ')}`);
}
// The first run fills the caches.
const cpuMs = median(runs.slice(1).map((run) => (run.userCPUTime + run.systemCPUTime) / 1000));
console.log(`CPU time ${Math.round(cpuMs)} ms, peak memory ${Math.round(runs[1].maxRSS / 1024)} MB`);
