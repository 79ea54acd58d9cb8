// Judges every sample on an idle machine, then again while all cores are busy. Each pass starts with an empty cache,
// so it makes its own limits. Exits 1 if a verdict is wrong.   node test/bench/steadiness.mjs [<problem>...]
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { root } from '../../scripts/source-hash.mjs';
import { EXCEPTIONS, labelOf } from './growth-labels.mjs';
import { BIN, cold, median, runNode, startNode } from './measure.mjs';

const SAMPLES = join(root, 'submissions');
/** Their samples have no growth labels: many have inputs too small to show a class. */
const INTERVIEW_PROBLEMS = JSON.parse(readFileSync(join(root, 'judge/formats/interview-names.json'), 'utf8'));
const ids = process.argv.length > 2 ? process.argv.slice(2) : readdirSync(SAMPLES);

/** It strides through more memory than the caches hold, which slows its neighbours more than arithmetic would. */
const BUSY = `const cells = new Int32Array(2 ** 24);
const parent = process.ppid;
for (let at = 0; process.ppid === parent; ) for (let i = 0; i < 1e6; i++) cells[(at = (at + 4099) % cells.length)]++;`;

async function judgeAll(options) {
  const args = [BIN, 'submit', ...ids.map((id) => join(SAMPLES, id)), '--format', 'json'];
  const { results } = JSON.parse(await runNode(args, { ...options, statuses: [0, 1] }));
  return results.map((result) => ({ ...result, sample: relative(SAMPLES, result.file) }));
}

async function whileBusy(work) {
  const burners = Array.from({ length: availableParallelism() }, () => startNode(['-e', BUSY]));
  return work().finally(() => {
    for (const burner of burners) burner.kill();
  });
}

const folderOf = ({ sample }) => sample.split('/')[1];
const shareOf = ({ cpuMs, limitMs }) => (cpuMs ?? Number.POSITIVE_INFINITY) / limitMs;
const mostUsed = ({ tests }) => Math.max(...tests.filter(({ verdict }) => verdict !== 'skipped').map(shareOf));
const percent = (share) => `${(100 * share).toFixed(1)}%`;

function askedGrowth(id) {
  return /growth: '(.+?)'/.exec(readFileSync(join(root, 'problems', id, 'problem.ts'), 'utf8'))[1];
}

function list(heading, results, detail) {
  console.log(`${heading}: ${results.length}`);
  for (const result of results) console.log(`    ${result.sample}  ${detail(result)}`);
}

function reportVerdicts(results) {
  const wrong = results.filter((result) => !folderOf(result).split('_or_').includes(result.verdict));
  list('  Wrong verdicts', wrong, ({ verdict }) => verdict);
  if (wrong.length > 0) process.exitCode = 1;
  const accepted = results.filter((result) => folderOf(result) === 'accepted');
  const used = accepted.map(mostUsed);
  console.log(
    `  Accepted samples use ${percent(median(used))} of a limit (median), ${percent(Math.max(...used))} at most`,
  );
  const tight = accepted.filter((result) => mostUsed(result) > 0.5);
  list('  Over half of a limit', tight, (result) => percent(mostUsed(result)));
}

function reportGrowth(results) {
  const measured = results
    .filter((result) => /^(accepted|time-limit)$/.test(folderOf(result)) && result.score.performance !== null)
    .filter(({ problem }) => !Object.hasOwn(INTERVIEW_PROBLEMS, problem))
    .map((result) => ({ ...result, label: labelOf(result.sample, askedGrowth(result.problem)) }));
  const missed = measured.filter(({ growth, label }) => growth?.class !== label);
  const right = measured.length - missed.length;
  console.log(`  Right growth class: ${right} of ${measured.length}, ${percent(right / measured.length)}`);
  const detail = ({ growth, label }) => `${growth?.class} (${growth?.exponent}) for ${label}`;
  const unknown = ({ growth }) => (growth?.class ?? 'unknown') === 'unknown';
  list('  Unknown', missed.filter(unknown), detail);
  list(
    '  Another class',
    missed.filter((result) => !unknown(result)),
    detail,
  );
  const slandered = missed.filter(({ growth, label }) => label === 'N' && /\^[23]|exponential/.test(growth?.class));
  list('  Linear, and called quadratic or worse', slandered, detail);
  const doubted = results.filter(({ verdict, growth }) => verdict === 'accepted' && growth?.asExpected === false);
  list('  Accepted, and called worse than expected', doubted, ({ growth }) => `${growth.class} for ${growth.expected}`);
}

const stale = Object.keys(EXCEPTIONS).find((sample) => !existsSync(join(SAMPLES, sample)));
if (stale) throw new Error(`growth-labels.mjs names ${stale}, which does not exist.`);

async function pass(name, judge) {
  const results = await judge();
  console.log(`${name}: ${results.length} samples`);
  reportVerdicts(results);
  reportGrowth(results);
  return results;
}

const idle = await pass('Idle', () => judgeAll(cold()));
const busy = await pass('Busy', () => whileBusy(() => judgeAll(cold())));
const flipped = busy.filter(({ verdict }, i) => verdict !== idle[i].verdict);
list('Verdicts that differ', flipped, ({ verdict }) => `${verdict} when busy`);
const moved = busy.filter(({ score }, i) => score?.total !== idle[i].score?.total);
list('Scores that differ', moved, ({ score }) => `${score?.total} when busy`);
