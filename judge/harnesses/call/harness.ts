/** The `call` style: a function, called in a fresh context, whose answer is compared with the expected one. */

import type { Harness, Linked, Runner, RunnerOptions } from '../../core/harness';
import { LOG_CHARS } from '../../core/harness';
import { contextModule } from '../../source/built-ins';
import { compile } from '../../source/compile';
import { findEntry, NO_ENTRY } from '../../source/find-entry';
import { readsQueueEntries } from '../../source/queue-form';
import { statementsThatCount } from '../../source/redefinitions';
import { throwIfRefused } from '../../source/script';
import type { SubmittedFiles } from '../../source/submitted-files';
import { MAX_ENCODED_CHARS } from '../../values/codec';
import { NODE_CLASSES } from '../../values/nodes';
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

/** An answer may be 8 times as long as the right one, and always this long. */
const LEAST_ANSWER_CHARS = 2 ** 20;

export function answerRoom(cases: CallCase[]): number {
  return Math.min(MAX_ENCODED_CHARS, Math.max(LEAST_ANSWER_CHARS, ...cases.map(({ expected }) => 8 * expected.length)));
}

export class CallRunner extends Caller implements Runner<CallCase> {
  constructor(
    options: RunnerOptions,
    private readonly linked: CallScript,
    readonly target: CallTarget,
  ) {
    super(options, linked, target.calling.invocation, target.limits.memoryMb);
  }

  async run(item: CallCase, { killFactor, timed }: { killFactor: number; timed?: boolean }): Promise<CallAttempt> {
    const allowanceMs = item.limitMs * killFactor + KILL_MARGIN_MS + item.expected.length * TRANSFER_MS_PER_CHAR;
    const outcome = await this.callOne(item.input, {
      allowanceMs,
      answerChars: answerRoom([item]),
      logChars: timed ? TIMED_LOG_CHARS : LOG_CHARS,
    });
    if (outcome.kind === 'threw') throwIfRefused(this.linked, outcome.error.message);
    return this.check(item, outcome);
  }

  async runShared(cases: CallCase[], allowanceMs = cases[0].limitMs): Promise<CallAttempt[]> {
    const outcomes = await this.call(
      cases.map(({ input }) => input),
      { context: 'shared', allowanceMs, answerChars: answerRoom(cases) },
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
  const { modules, programs, refusals, loadHint } = await compile({
    ...files,
    provided: contextModule,
    lenient: true,
    asKept: true,
  });
  const { name, noun } = target.calling;
  const { entries, otherwise } = findEntry(programs[0], { entry: files.entry, problemId: target.id, name, noun });
  const { answer, params } = target.calling.invocation;
  const backEntries =
    answer?.is === 'round-trip'
      ? findEntry(programs[0], { entry: answer.back, problemId: target.id, name: answer.back, noun }).entries
      : [];
  const locals = [...entries, ...backEntries].flatMap((entry) => ('local' in entry && entry.local) || []);
  const revealed = [...new Set([...locals, ...(params ? Object.keys(NODE_CLASSES) : [])])];
  const hasQueues = modules.some(({ code }) => /M(in|ax)PriorityQueue/.test(code));
  const parts = hasQueues && readsQueueEntries(programs.flatMap(statementsThatCount)) ? ['queue-entries'] : [];
  const script = {
    modules: modules.with(0, { ...modules[0], revealed, parts }),
    entries,
    backEntries,
    loadHint,
    refusals: { ...refusals, [NO_ENTRY]: otherwise },
  };
  return { script, open: (options) => new CallRunner(options, script, target) };
}

export function callHarness(target: CallTarget): Harness<CallCase> {
  return { box: { ...CALL_BOX, memoryMb: target.limits.memoryMb }, link: (files) => linkCall(target, files) };
}
