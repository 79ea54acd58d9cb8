import { spawnSync } from 'node:child_process';
import type { TestContext } from 'vitest';

/** Skips a test that this machine cannot run, with the reason. Under .ci/run, which installs all, it fails instead. */
export function needs(context: TestContext, present: unknown, what: string) {
  if (present) return;
  if (process.env.TEST_NEEDS_ALL) throw new Error(`This test needs ${what}`);
  context.skip(`needs ${what}`);
}

/** The path of the first of these programs that is installed. */
export function findProgram(...names: string[]) {
  const found = names.map((name) =>
    spawnSync('/bin/sh', ['-c', 'command -v "$0"', name], { encoding: 'utf8' }).stdout.trim(),
  );
  return found.find(Boolean);
}

export function needsNamespaces(context: TestContext) {
  const works = spawnSync('bwrap', ['--unshare-all', '--ro-bind', '/', '/', 'true']).status === 0;
  needs(context, works, 'bubblewrap, with user namespaces allowed');
}
