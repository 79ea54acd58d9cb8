import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives the run one scratch folder and one cache, and keeps the user's own settings out of it. */
export default function setup() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tsjudge-test-')));
  for (const name of Object.keys(process.env)) {
    if (/^(TSJUDGE_(DB|PROBLEMS|AUTHOR|TOKEN|DEBUG)|GITHUB_(ACTIONS|STEP_SUMMARY)|NODE_EXTRA_CA_CERTS)$/.test(name))
      delete process.env[name];
  }
  process.env.TEST_SCRATCH = scratch;
  process.env.TSJUDGE_CACHE = join(scratch, 'cache');
  return () => rmSync(scratch, { recursive: true, force: true });
}
