/** The `call` style: a function, called in a fresh context, whose answer is compared with the expected one. */

import type { Harness, Linked, Runner, RunnerOptions } from '../../core/harness';
import { LOG_CHARS } from '../../core/harness';
import { compile } from '../../source/compile';
import { findEntry } from '../../source/find-entry';
import { ASSERT_MODULE } from '../../source/imports';
import type { SubmittedFiles } from '../../source/submitted-files';
import type { CallAttempt } from './assess';
import { assess } from './assess';
import type { Outcome } from './caller';
import { Caller, type CallScript, TRANSFER_MS_PER_CHAR } from './caller';
import type { CallCase, CallTarget } from './calling';
import { CALL_BOX } from './protocol';

/** Formatting output takes the solution's time, so a timed case keeps little of it. */
const TIMED_LOG_CHARS = 256;
/** It covers the system's clock ticks. */
const KILL_MARGIN_MS = 30;

export class CallRunner extends Caller implements Runner<CallCase> {
  constructor(
    options: RunnerOptions,
    script: CallScript,
    readonly target: CallTarget,
  ) {
    super(options, script, target.calling.invocation, target.limits.memoryMb);
  }

  async run(item: CallCase, { killFactor, timed }: { killFactor: number; timed?: boolean }): Promise<CallAttempt> {
    const allowanceMs = item.limitMs * killFactor + KILL_MARGIN_MS + item.expected.length * TRANSFER_MS_PER_CHAR;
    return this.check(
      item,
      await this.callOne(item.input, { allowanceMs, logChars: timed ? TIMED_LOG_CHARS : LOG_CHARS }),
    );
  }

  async runShared(cases: CallCase[], allowanceMs = cases[0].limitMs): Promise<CallAttempt[]> {
    const outcomes = await this.call(
      cases.map(({ input }) => input),
      { context: 'shared', allowanceMs },
    );
    return outcomes.map((outcome, i) => this.check(cases[i], outcome));
  }

  async exercise({ input }: CallCase, ms: number): Promise<void> {
    await this.callOne(input, { repeatMs: ms, allowanceMs: ms });
  }

  check(item: CallCase, outcome: Outcome): CallAttempt {
    return assess(this.target, item, outcome, this.entryName);
  }
}

export interface LinkedCall extends Linked<CallCase> {
  script: CallScript;
  open(options: RunnerOptions): CallRunner;
}

export async function linkCall(target: CallTarget, files: Omit<SubmittedFiles, 'imports'>): Promise<LinkedCall> {
  const { modules, programs } = await compile({
    ...files,
    provided: (name) => (ASSERT_MODULE.test(name) ? name : undefined),
  });
  const { name, noun } = target.calling;
  const wish = { entry: files.entry, problemId: target.id, className: noun === 'class' ? name : null };
  const script = { modules, ...findEntry(programs[0], wish) };
  return { script, open: (options) => new CallRunner(options, script, target) };
}

export function callHarness(target: CallTarget): Harness<CallCase> {
  return { box: { ...CALL_BOX, memoryMb: target.limits.memoryMb }, link: (files) => linkCall(target, files) };
}
