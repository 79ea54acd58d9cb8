/** Loads a pool thread's bundle with the bytecode of its last run. */
import { requireCompiled, saveCompiledCode } from '../platform/compiled-code';
import { packageFile } from '../platform/package-root';
import type { Job, Settled } from './messages';

const thread = requireCompiled<{ default(job: Job): Promise<Settled> }>(packageFile('dist', 'thread-main.cjs'));

export default function work(job: Job): Promise<Settled> {
  return thread.default(job).finally(saveCompiledCode);
}
