// A class hands in at one moment: node test/bench/class-of-200.mjs [count]   (default: 200)
// Each student has a token and one submission, diagnosis is on, and the cache starts cold. It fails unless every
// submission is taken and gets one result, with its sample's verdict. Meanwhile a visitor asks for pages, one at a time.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const bin = join(root, 'dist/tsjudge.cjs');
const count = Number(process.argv[2] ?? 200);
assert(Number.isInteger(count) && count > 0, 'The count must be a whole number from 1 up.');

/** Of every ten, six are right, three wrong and one too slow. */
const SAMPLES = [
  'missing-integer/accepted/set.ts',
  'fish/wrong-answer/safe-after-a-meal.ts',
  'stone-wall/accepted/stack-and-set.ts',
  'fish/accepted/one-stack-of-objects.ts',
  'stone-wall/time-limit/searches-the-stack.ts',
  'missing-integer/accepted/set.ts',
  'missing-integer/wrong-answer/sorts-as-text.ts',
  'stone-wall/accepted/stack-and-set.ts',
  'stone-wall/wrong-answer/pops-only-once.ts',
  'fish/accepted/one-stack-of-objects.ts',
];
const PAGES = ['/', '/problems/fish', '/history', '/scoreboard'];
const VISIT_PAUSE_MS = 100;

const cwd = mkdtempSync(join(tmpdir(), 'tsjudge-class-'));
const env = { ...process.env, TSJUDGE_CACHE: join(cwd, 'cache'), TSJUDGE_DB: join(cwd, 'verdicts.db') };

function tsjudge(...args) {
  return JSON.parse(execFileSync(process.execPath, [bin, ...args, '--format', 'json'], { cwd, env }));
}

async function ask(url, { secret }, body) {
  const post = body && { method: 'POST', body: JSON.stringify(body) };
  const response = await fetch(url, { headers: { Authorization: `Bearer ${secret}` }, ...post });
  const text = await response.text();
  assert.equal(response.status, body ? 202 : 200, `${url}: ${text}`);
  return text;
}

/** Submits, and watches the tests as the page does. */
async function handIn(site, student, sample, startMs) {
  const [problem, verdict] = sample.split('/');
  const source = `${readFileSync(join(root, 'submissions', sample))}// ${student.author}\n`;
  const { id } = JSON.parse(await ask(`${site}/api/submissions`, student, { problem, source }));
  const takenMs = performance.now() - startMs;
  assert.match(await ask(`${site}/submissions/${id}/live`, student), /^event: done$/m);
  return { row: `${id} ${student.author} ${verdict}`, takenMs, judgedMs: performance.now() - startMs };
}

async function visit(site, visitor, goOn) {
  const timesMs = [];
  while (goOn(timesMs.length)) {
    const startMs = performance.now();
    await ask(site + PAGES[timesMs.length % PAGES.length], visitor);
    timesMs.push(performance.now() - startMs);
    await sleep(VISIT_PAUSE_MS);
  }
  return timesMs;
}

async function storedRows(site, teacher) {
  const rows = [];
  for (let before = ''; before !== null; ) {
    const { results, next } = JSON.parse(await ask(`${site}/api/results?before=${before}`, teacher));
    rows.push(...results.map(({ submissionId, author, verdict }) => `${submissionId} ${author} ${verdict}`));
    before = next;
  }
  return rows;
}

function spread(timesMs) {
  const sorted = timesMs.toSorted((a, b) => a - b);
  const at = (share) => Math.round(sorted[Math.ceil(share * sorted.length) - 1]);
  return { count: sorted.length, 'median ms': at(0.5), '95th percentile ms': at(0.95), 'worst ms': at(1) };
}

async function measure(site, teacher, students) {
  await visit(site, teacher, (visits) => visits < PAGES.length);
  const idleMs = await visit(site, teacher, (visits) => visits < 5 * PAGES.length);
  let judging = true;
  const startMs = performance.now();
  const all = Promise.all(students.map((student, i) => handIn(site, student, SAMPLES[i % SAMPLES.length], startMs)));
  const [handedIn, busyMs] = await Promise.all([
    all.finally(() => {
      judging = false;
    }),
    visit(site, teacher, () => judging),
  ]);
  assert.deepEqual((await storedRows(site, teacher)).sort(), handedIn.map(({ row }) => row).sort());
  console.log(`${count} submissions on ${availableParallelism()} cores: each has one result, with the right verdict.`);
  console.table({
    'until 202': spread(handedIn.map(({ takenMs }) => takenMs)),
    'until the verdict': spread(handedIn.map(({ judgedMs }) => judgedMs)),
    'a page, idle': spread(idleMs),
    'a page, meanwhile': spread(busyMs),
  });
}

const [teacher] = tsjudge('token', 'add', 'teacher', '--admin').tokens;
const students = tsjudge('token', 'add', ...Array.from({ length: count }, (_, i) => `student-${i}`)).tokens;
const serve = [bin, 'serve', '--port', '0', '--require-tokens'];
const server = spawn(process.execPath, serve, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
const ended = once(server, 'exit');
try {
  const [site] = /http\S+/.exec(await Promise.race([once(server.stdout, 'data'), ended])) ?? [];
  assert(site, 'The server did not start.');
  await measure(site, teacher, students);
} finally {
  server.kill();
  await ended;
  rmSync(cwd, { recursive: true, force: true });
}
