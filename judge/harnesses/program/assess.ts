/** Turns the run of one case into a verdict, and into words. */

import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import type { Attempt } from '../../core/harness';
import { INLINE_CHARS } from '../../core/harness';
import type { FailingCase, Verdict } from '../../result';
import { OUT_OF_MEMORY } from '../../sandbox/box';
import type { Ending } from '../../sandbox/one-shot';
import { locateError } from '../../source/positions';
import type { Script } from '../../source/script';
import { counted, grouped, literal } from '../../values/literal';
import type { ProgramCase, ProgramTarget } from './target';
import type { Mismatch } from './tokens';

/** What came of running a program once. */
export interface ProgramRun {
  ending: Ending;
  /** What it wrote as its answer; for an interactive problem, the end of the dialogue. */
  output: Buffer;
  log: string;
  thrown?: { message: string; stack: string; file: string };
}

/** How the answer was found wrong, or the share of the points that it earns. */
export type Check = { wrong: string; mismatch?: Mismatch; more?: string } | { share: number };

const SHOWN_LINES = 6;
const SHOWN_CHARS = 120;

/** The verdict and its cause, where the way the program ended decides them. */
export function endingFault(
  { ending, thrown }: ProgramRun,
  item: ProgramCase,
  target: ProgramTarget,
): [Verdict, string] | undefined {
  const { killedFor, status, cpuMs, lastWords } = ending;
  const limit = `${grouped(item.limitMs)} ms (${target.limitOrigin})`;
  if (killedFor === 'flood') return ['wrong-answer', `it printed more than the limit of ${target.outputMb} MB`];
  if (killedFor === 'out-of-time') return ['time-limit', `stopped, well past the limit of ${limit}`];
  if (killedFor === 'idle')
    return [
      'time-limit',
      `it was still waiting, for ${target.interactive ? 'an answer' : 'a timer or for more input'}, after ${limit}`,
    ];
  if (cpuMs > item.limitMs) return ['time-limit', `took ${grouped(Math.ceil(cpuMs))} ms; the limit is ${limit}`];
  if (status === 0 || killedFor) return undefined;
  if (
    thrown ? thrown.message.endsWith('Array buffer allocation failed') : status > 128 && OUT_OF_MEMORY.test(lastWords)
  )
    return ['memory-limit', `needed more than ${target.memoryMb} MB`];
  if (thrown?.file)
    return [
      'runtime-error',
      `it uses the file ${literal(thrown.file, 80)}, and has no files here. Read standard input, as with readFileSync(0, 'utf8')`,
    ];
  return [
    'runtime-error',
    thrown?.message.split('\n')[0] ??
      (status > 128 ? `it was ended by signal ${status - 128}` : `it exited with status ${status}`),
  ];
}

/** The start of a file, however large that is. */
export function headOf(path: string | null, bytes: number): Buffer {
  if (path === null) return Buffer.alloc(0);
  const [fd, head] = [openSync(path, 'r'), Buffer.alloc(bytes)];
  try {
    return head.subarray(0, readSync(fd, head));
  } finally {
    closeSync(fd);
  }
}

/** A few lines of a text, which include this one. */
function linesAround(bytes: Buffer, line = 1): string {
  const first = Math.max(1, line - SHOWN_LINES / 2);
  const lines: string[] = first > 1 ? [`… (${counted(first - 1, 'line')})`] : [];
  let start = 0;
  for (let at = 1; start < bytes.length && at < first + SHOWN_LINES; at++) {
    const end = bytes.indexOf(10, start) < 0 ? bytes.length : bytes.indexOf(10, start);
    if (at >= first)
      lines.push(
        bytes.toString('utf8', start, Math.min(end, start + SHOWN_CHARS)).trimEnd() +
          (end - start > SHOWN_CHARS ? '…' : ''),
      );
    start = end + 1;
  }
  return [...lines, ...(start < bytes.length ? ['…'] : [])].join('\n');
}

export function assessProgram(
  script: Script,
  target: ProgramTarget,
  item: ProgramCase,
  run: ProgramRun,
  outcome: [Verdict, string] | Check,
): Attempt<ProgramCase> {
  const { ending, thrown } = run;
  const [verdict, message]: [Verdict, string] = Array.isArray(outcome)
    ? outcome
    : 'wrong' in outcome
      ? ['wrong-answer', outcome.wrong]
      : ['accepted', ''];
  const check = 'wrong' in outcome ? outcome : undefined;
  // The output may be megabytes, and an attempt is kept until the result is made.
  const actual = verdict === 'accepted' ? '' : linesAround(run.output, check?.mismatch?.line);
  const log = run.log;
  const describe = (detail: 'brief' | 'whole'): FailingCase => {
    const input = headOf(item.inputFile, INLINE_CHARS).toString();
    const shown = input.trimEnd() + (item.size > INLINE_CHARS ? `\n… (${counted(item.size, 'byte')} in all)` : '');
    const expected = linesAround(
      check?.mismatch && item.answerFile ? readFileSync(item.answerFile) : headOf(item.answerFile, INLINE_CHARS),
      check?.mismatch?.answerLine,
    );
    const block = (title: string, text: string): string[] => (text ? [title, text.replace(/^/gm, '  ')] : []);
    const blocks = target.interactive
      ? block('The dialogue ends (< to the program, > from it):', run.output.toString())
      : [
          ...block(check?.mismatch ? 'Expected output:' : 'One right output:', expected),
          ...block('Received output:', actual),
        ];
    return {
      args: item.size > INLINE_CHARS ? null : [input],
      ...{ expected: null, actual: null, path: null, size: item.size, message },
      text: {
        call: detail === 'whole' ? shown : linesAround(Buffer.from(shown)),
        expected,
        actual,
        onOneLine: `input ${literal(input.trimEnd(), 70)}`,
      },
      error:
        thrown && verdict === 'runtime-error'
          ? locateError(script, thrown.file ? message : thrown.message, thrown.stack)
          : null,
      log: log.slice(0, detail === 'whole' ? undefined : INLINE_CHARS),
      ...(check && { detail: [message, ...(check.more ? [check.more] : []), ...blocks].join('\n') }),
    };
  };
  if (!target.interactive) run.output = Buffer.alloc(0);
  return {
    ...{ item, verdict, log, describe, loading: false },
    ending: ending.killedFor ? 'killed' : ending.status === 137 ? 'crashed' : 'finished',
    cpuMs: ending.killedFor === 'out-of-time' || ending.killedFor === 'idle' ? null : ending.cpuMs,
    memoryMb: ending.residentMb,
    ...('share' in outcome && { share: outcome.share }),
  };
}
