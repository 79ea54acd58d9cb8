import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../../judge/platform/package-root';
import { sample, tsjudge } from '../support/cli';
import { scratch } from '../support/scratch';

/** The command of a copy of the package whose pool threads run this program. */
function withThread(program: string) {
  const root = scratch();
  for (const name of ['dist', 'package.json']) cpSync(packageFile(name), join(root, name), { recursive: true });
  for (const name of ['node_modules', 'problems', 'reference']) symlinkSync(packageFile(name), join(root, name));
  writeFileSync(join(root, 'dist/thread.cjs'), program);
  return join(root, 'dist/tsjudge.cjs');
}

test.each([
  ['throws as it starts', 'throw new Error("damaged")', 'damaged'],
  ['exits as it starts', 'process.exit(1)', 'exited'],
  ['exits in every task', 'module.exports = () => process.exit(1)', 'exited'],
])('where a thread %s, every file gets a judge-error that says so', async (_, program, cause) => {
  const { status, stdout } = await tsjudge(['submit', sample('fish'), '--problem', 'fish', '--format', 'json'], {
    bin: withThread(program),
  });
  expect(status).toBe(3);
  const { results } = JSON.parse(stdout);
  expect(results).toHaveLength(4);
  for (const result of results) {
    expect(result.verdict).toBe('judge-error');
    expect(JSON.stringify(result)).toContain(cause);
  }
});

test('a command that waits for what cannot happen does not exit with 0', async () => {
  const cwd = scratch({
    'lose-threads.cjs': `
      const threads = require('node:worker_threads');
      threads.Worker = class extends require('node:events') {
        postMessage(_, [port]) { port.close(); }
        ref() {}
        unref() {}
      };`,
  });
  const { status, stderr } = await tsjudge(['doctor'], { cwd, env: { NODE_OPTIONS: '--require ./lose-threads.cjs' } });
  expect({ status, stderr }).toEqual({ status: 3, stderr: 'tsjudge: The command stopped before its work was done.\n' });
});
