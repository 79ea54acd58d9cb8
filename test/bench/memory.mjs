// Peak memory of `submit` on folders of growing size: node test/bench/memory.mjs [count...]   (default: 100 1000)
// It measures the judge's process, with its threads. Boxes are processes of their own, one or two for each job.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const counts = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100, 1000];

const SAMPLES = [
  'missing-integer/accepted/set.ts',
  'fish/wrong-answer/safe-after-a-meal.ts',
  'stone-wall/accepted/stack-and-set.ts',
  'missing-integer/wrong-answer/sorts-as-text.ts',
];

const TELLS_PEAK = `if (require('node:worker_threads').isMainThread)
  process.on('exit', () => require('node:fs').writeFileSync('peak-kb', String(process.resourceUsage().maxRSS)));`;

function measure(count) {
  const cwd = mkdtempSync(join(tmpdir(), 'tsjudge-memory-'));
  try {
    for (let i = 0; i < count; i++) {
      const sample = SAMPLES[i % SAMPLES.length];
      const folder = join(cwd, 'class', `student-${i}`, sample.split('/')[0]);
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, basename(sample)), `${readFileSync(join(root, 'submissions', sample))}// ${i}\n`);
    }
    writeFileSync(join(cwd, 'peak.cjs'), TELLS_PEAK);
    const submit = 'submit class --author-from folder --no-diagnose --db verdicts.db --format json --output all.json';
    const startMs = performance.now();
    const args = ['--require', './peak.cjs', join(root, 'dist/tsjudge.cjs'), ...submit.split(' ')];
    const { status } = spawnSync(process.execPath, args, { cwd, stdio: 'inherit' });
    const seconds = (performance.now() - startMs) / 1000;
    if (status !== 0 && status !== 1) throw new Error(`submit ended with status ${status}`);
    const files = JSON.parse(readFileSync(join(cwd, 'all.json'), 'utf8')).results.length;
    if (files !== count) throw new Error(`${files} of ${count} files were judged`);
    const peakMb = Math.round(Number(readFileSync(join(cwd, 'peak-kb'), 'utf8')) / 1024);
    return { files, peakMb, seconds: Number(seconds.toFixed(1)) };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

// Suites are made on the first run and cached, which would count against the smallest folder alone.
measure(SAMPLES.length);
console.log(`Node ${process.version}, ${availableParallelism()} cores`);
console.table(counts.map(measure));
