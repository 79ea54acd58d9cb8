// The CPU time that too-slow solutions cost, with their scores, beside another build. Linux alone tells it.
//   node test/bench/too-slow.mjs <another build's dist/tsjudge.cjs>
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from '../../scripts/source-hash.mjs';
import { BIN, median, runNode } from './measure.mjs';

const ROUNDS = 3;
const PROBLEMS = ['missing-integer', 'max-counters', 'passing-cars', 'tape-equilibrium', 'max-profit', 'dominator'];

if (!process.argv[2]) throw new Error("Name another build's dist/tsjudge.cjs.");
const builds = { other: resolve(process.argv[2]), this: BIN };
const samples = PROBLEMS.map((id) => join(root, 'submissions', id, 'time-limit'));

/** Of all processes below this one that have ended. */
function cpuMs() {
  const fields = readFileSync('/proc/self/stat', 'latin1').split(') ')[1].split(' ');
  return 10 * (Number(fields[13]) + Number(fields[14]));
}

const times = { other: [], this: [] };
const scores = {};
for (let round = 0; round <= ROUNDS; round++) {
  for (const [name, bin] of Object.entries(builds)) {
    // Round 0 makes each build's suites, with solutions that are quick.
    const files = round === 0 ? samples.map((path) => join(path, '..', 'accepted')) : samples;
    const args = [bin, 'submit', ...files, '--no-diagnose', '--format', 'json', '--db', `${name}.db`];
    const beforeMs = cpuMs();
    const { results } = JSON.parse(await runNode(args, { cache: name, statuses: [0, 1] }));
    if (round > 0) times[name].push((cpuMs() - beforeMs) / results.length);
    scores[name] = results.map(({ score }) => score.performance).join(' ');
  }
}
const row = (name) => ({ 'CPU ms for each': Math.round(median(times[name])), 'performance scores': scores[name] });
console.table({ other: row('other'), this: row('this') });
console.log(
  `This build takes ${(median(times.this) / median(times.other)).toFixed(2)} of the other's; the target is 0.5.`,
);
