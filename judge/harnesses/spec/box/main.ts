/** The program of a box that runs test files: see ../protocol.ts. Between requests it blocks, and no other code runs. */

import { writeSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { readRequest, sendReply, stopwatch, usedMb } from '../../../sandbox/box-io';
import type { LoadRequest, Reply, Request } from '../protocol';
import { testApi } from './api';
import { BuiltInGuard } from './built-in-guard';
import { failureOf, Skip } from './failure';
import { Modules } from './modules';
import { takeLog, takeOverProcess, watched } from './process';
import { TestRun } from './run';
import type { Test } from './tree';
import { TestTree } from './tree';

const { stringify } = JSON;

let load: LoadRequest;
let guard: BuiltInGuard;
let file: { tests: Test[]; run: TestRun; modules: Modules };

function failed(thrown: unknown, cpuMs: number): Reply {
  guard.restore();
  return { kind: 'failed', ...failureOf(thrown), cpuMs, log: takeLog(), restored: guard.restoredNames() };
}

async function collect(module: number): Promise<[Reply, string?]> {
  const tree = new TestTree(load.runSkipped);
  const run = new TestRun();
  const modules = new Modules(
    load,
    testApi(load, tree, run, () => modules.forgetSolution()),
    () => guard.restore(),
  );
  try {
    await watched(async () => {
      await modules.evaluateTestFile(module);
      await tree.collectDeferred();
    });
  } catch (thrown) {
    return [failed(thrown, 0)];
  }
  guard.restore();
  const { tests, only } = tree.close();
  file = { tests, run, modules };
  const listed = tests.map(({ name, timeoutMs, stack }) => ({ name, timeoutMs, stack }));
  return [{ kind: 'collected', only, log: takeLog() }, stringify(listed)];
}

async function runTest(index: number, onExtend: (timeoutMs: number) => void): Promise<[Reply]> {
  const { tests, run, modules } = file;
  const [beforeMb, spentMs] = [usedMb(), stopwatch()];
  modules.touched = false;
  try {
    await watched(() => run.run(tests[index], tests[index + 1], onExtend));
  } catch (thrown) {
    if (!(thrown instanceof Skip)) return [failed(thrown, spentMs())];
    return [{ kind: 'skipped', cpuMs: spentMs(), touched: modules.touched, log: takeLog() }];
  }
  // A pass counts only with the built-ins as they were. What the solution replaced is now locked, so this ends.
  if (guard.restore('lock')) return runTest(index, onExtend);
  return [{ kind: 'passed', cpuMs: spentMs(), memoryMb: usedMb() - beforeMb, log: takeLog() }];
}

async function serve(): Promise<void> {
  for (;;) {
    const { request } = readRequest<LoadRequest | Request>();
    if (request.kind === 'load') {
      load = request;
      for (const script of load.builtIns) runInThisContext(script)();
      guard = new BuiltInGuard(load.solution ?? [], load.tests);
      continue;
    }
    const { key } = request;
    const answer =
      request.kind === 'collect'
        ? await collect(request.module)
        : await runTest(request.index, (timeoutMs) => sendReply({ kind: 'extend', timeoutMs, key }));
    sendReply({ ...answer[0], key }, answer[1]);
  }
}

takeOverProcess();
sendReply({ kind: 'ready' });
serve().catch((fault) => {
  writeSync(2, `${fault?.stack}\n`);

  process.abort();
});
