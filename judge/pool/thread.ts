/** The program of a pool thread. It does the trusted work, and never runs a submission's code itself. */
import { parentPort, workerData } from 'node:worker_threads';
import type { TestListener } from '../core/grade';
import { messageOf } from '../errors';
import { formatOf } from '../formats/formats';
import { saveCompiledCode } from '../platform/compiled-code';
import { BoxSupply } from '../sandbox/box-supply';
import { warmCompiler } from '../source/esbuild-process';
import type { Job, Progress, Settled, ThreadSettings } from './messages';
import { TASKS } from './tasks';

const settings: ThreadSettings = workerData;
const supply = new BoxSupply(settings.isolation);

// The box and the compiler are processes of their own, and start while this thread loads the rest of its code.
const firstFormat = settings.firstProblem && formatOf(settings.firstProblem.folder);
supply.startAhead(firstFormat?.usualBox, settings.hasSpareCore && firstFormat?.name === 'native' ? 2 : 1);
warmCompiler();

export default async function work({ name, request, progressId }: Job): Promise<Settled> {
  const listener: TestListener = (test, index, total, verdict) => {
    if (progressId !== null)
      parentPort?.postMessage({
        progressId,
        progress: { test, index, total, ...(verdict && { verdict }) } satisfies Progress,
      });
  };
  try {
    return { answer: await (await TASKS[name]())(request as never, supply, listener) };
  } catch (error) {
    // An error's class does not survive the way to the main thread.
    return { error: { name: (error as Error | null)?.name ?? 'Error', message: messageOf(error) } };
  } finally {
    if (settings.keepWarm) supply.restock();
    saveCompiledCode();
  }
}
