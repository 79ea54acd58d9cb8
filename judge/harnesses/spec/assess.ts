/** Turns what came of a test into a verdict, and into words. */

import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Attempt } from '../../core/harness';
import { INLINE_CHARS } from '../../core/harness';
import { JudgeError } from '../../errors';
import type { FailingCase, SourceError, Verdict } from '../../result';
import { TEST_ENDING } from '../../source/file-names';
import { framesIn, locateError } from '../../source/positions';
import { throwIfRefused } from '../../source/script';
import { TEST_MODULE_NAME } from '../../source/wrap';
import { grouped } from '../../values/literal';
import type { Failed } from './protocol';
import type { SpecOutcome } from './session';
import { SPEC_LOAD_LIMIT_MS } from './session';
import type { SpecCase, SpecScript, TestSuite } from './test-suite';

const MAX_DETAIL_CHARS = 4000;

/** A test that the plan has, and that the file did not declare with this solution. */
export type Missing = { kind: 'missing' };

export interface Subject {
  suite: TestSuite;
  script: SpecScript;
}

/** The innermost line of a test file in a stack. */
export function testLineIn({ modules }: TestSuite, stack: string): { file: string; line: number } | undefined {
  const own = modules.map((module) =>
    TEST_ENDING.test(module.file) ? module : { ...module, map: '{"version":3,"sources":[],"mappings":""}' },
  );
  const { file, line } =
    [own, modules]
      .map((some) => locateError({ modules: some }, '', stack, TEST_MODULE_NAME))
      .find(({ line }) => line) ?? {};
  return file && line ? { file, line } : undefined;
}

/** A fault of the test file, with its place. */
export function testFault(
  suite: TestSuite,
  { message, stack }: Pick<Failed, 'message' | 'stack'>,
  module: number,
): JudgeError {
  const at = testLineIn(suite, stack);
  return new JudgeError(
    `${join(suite.folder, at?.file ?? suite.modules[module].file)}${at ? `:${at.line}` : ''}: ${cleaned(message).split('\n')[0]}`,
  );
}

/** A message without colours, stack frames, or the names that compiling gives to imports. */
function cleaned(message: string): string {
  return stripVTControlCharacters(message)
    .replace(/^ +at .*(:\d+:\d+|<anonymous>|index \d+)\)?$\n?/gm, '')
    .replace(
      /(?:\(0 ?, )?\bimport_\w+\.([\w$]+)\)? is not a (function|constructor)/,
      '$1 is not a $2. Is it exported under that name?',
    )
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

/** An assertion's message on one line. Jest and node:assert put the values below a heading. */
function summary({ message, expected, actual }: Failed): string {
  const lines = cleaned(message)
    .split('\n')
    .filter((line) => line.trim() !== '');
  const isDiff = lines.some((line) => /^(- Expected|\+ actual)/.test(line));
  if (isDiff && expected !== undefined) return `expected ${expected}, got ${actual}`;
  const told = lines.length > 1 && lines[0].startsWith('expect(') ? lines.slice(1) : lines;
  return told
    .slice(0, 4)
    .map((line) => line.trim().replace(/:\s+/, ': '))
    .join('; ')
    .replaceAll(':; ', ': ')
    .slice(0, 300);
}

function verdictOf(outcome: SpecOutcome | Missing, error: SourceError | null): Verdict {
  if (outcome.kind === 'passed') return 'accepted';
  if (outcome.kind === 'out-of-memory') return 'memory-limit';
  if (outcome.kind === 'out-of-time' || outcome.kind === 'idle') return 'time-limit';
  if (outcome.kind === 'crashed') return 'runtime-error';
  if (outcome.kind !== 'failed') return 'wrong-answer';
  // A solution's own assertion is an error like any other that it throws.
  return outcome.cause === 'assertion' && (!error || outcome.message.startsWith('expect('))
    ? 'wrong-answer'
    : 'runtime-error';
}

function reason(outcome: SpecOutcome | Missing, { suite }: Subject, limitMs: number, loading: boolean): string {
  switch (outcome.kind) {
    case 'failed':
      return outcome.cause === 'assertion' ? summary(outcome) : cleaned(outcome.message).split('\n')[0].slice(0, 300);
    case 'out-of-time':
      return `${loading ? "the file's top-level code did not finish" : 'it did not finish'} within ${grouped(limitMs)} ms`;
    case 'idle':
      return `it was still waiting after ${grouped(limitMs)} ms`;
    case 'out-of-memory':
      return `needed more than ${suite.memoryMb} MB`;
    case 'crashed':
      return `the process ended before the test did (${outcome.how})`;
    case 'missing':
      return 'with this solution, the test file does not declare this test';
    default:
      return 'the test skipped itself, as it does for a solution that is not written yet';
  }
}

export function assessSpec(
  subject: Subject,
  item: SpecCase,
  outcome: SpecOutcome | Missing,
  loading: boolean,
): Attempt<SpecCase> {
  const { suite, script } = subject;
  const failed = outcome.kind === 'failed' ? outcome : undefined;
  if (failed?.cause === 'unsupported') throw testFault(suite, failed, item.module);
  if (failed) throwIfRefused(script, failed.message);
  const located = failed && locateError(script, cleaned(failed.message).slice(0, 2000), failed.stack);
  const error = located?.line ? located : null;
  const log = 'log' in outcome ? outcome.log : '';
  const describe = (): FailingCase => {
    const testLine = testLineIn(suite, failed?.stack ?? '') ?? {
      file: suite.modules[item.module].file,
      line: item.line ?? 1,
    };
    const source = suite.modules.find(({ file }) => file === testLine.file)?.source ?? '';
    const notes = [
      loading && failed ? ' (while the file was loading)' : '',
      failed?.restored ? ` (the solution replaced ${failed.restored}, which was put back)` : '',
    ];
    const detail = failed?.cause === 'assertion' ? cleaned(failed.message) : '';
    const values =
      failed?.expected !== undefined && !detail.includes('\n')
        ? `\n\nExpected: ${failed.expected}\nReceived: ${failed.actual}`
        : '';
    return {
      ...{ args: null, expected: null, actual: null, path: null, size: 0, error, testLine },
      text: {
        call: (source.split(/\r\n|[\n\r]/)[testLine.line - 1] ?? '').trim().slice(0, 200),
        expected: failed?.expected ?? '',
        actual: failed?.actual ?? null,
      },
      message: reason(outcome, subject, loading ? SPEC_LOAD_LIMIT_MS : item.limitMs, loading) + notes.join(''),
      log: log.slice(0, INLINE_CHARS),
      ...(loading && { loading }),
      ...(detail && { detail: (detail + values).slice(0, MAX_DETAIL_CHARS) }),
    };
  };
  return {
    item,
    verdict: verdictOf(outcome, error),
    ending: outcome.kind === 'crashed' ? 'crashed' : 'how' in outcome ? 'killed' : 'finished',
    loading,
    ...(loading &&
      failed && {
        loadingLine: framesIn(script, failed.stack).findLast(({ file }) => file === null)?.line ?? undefined,
      }),
    cpuMs: 'cpuMs' in outcome && !loading ? outcome.cpuMs : null,
    memoryMb: outcome.kind === 'passed' ? outcome.memoryMb : null,
    log,
    describe,
  };
}
