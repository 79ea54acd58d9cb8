import type { FailingCase, Report, Result } from '../../judge/result';

/** A failed result with every part filled in, and with `text` wherever a user's words can appear. */
export function madeUpReport(text: string, fields: Partial<Result> = {}): Report {
  const error = { message: text, line: 2, column: 1, file: null };
  const failure: FailingCase = {
    args: [text],
    expected: 1,
    actual: text,
    text: { call: text, expected: '1', actual: text },
    message: text,
    path: '[0]',
    size: 1,
    error,
    log: text,
  };
  const test = { cpuMs: 1, limitMs: 1000, memoryMb: 1, cases: 1, failure: null };
  const result: Result = {
    id: 1,
    submissionId: 1,
    problem: 'fish',
    problemVersion: '0123456789abcdef',
    file: text,
    author: text,
    seed: 1,
    isolation: 'process',
    verdict: 'runtime-error',
    score: { total: 33, correctness: 50, performance: 0 },
    tests: [
      { ...test, name: 'example', group: 'example', verdict: 'accepted' },
      { ...test, name: 'one', group: 'edge', verdict: 'accepted' },
      { ...test, name: text, group: 'random', verdict: 'runtime-error', failure },
      { ...test, name: 'large', group: 'performance', verdict: 'skipped', cpuMs: null },
    ],
    error,
    counterexample: failure,
    growth: { class: 'N^2', exponent: 2.01, points: [{ size: 9, cpuMs: 1 }], expected: 'O(N)', generator: text },
    hotLine: { line: 2, share: 0.97, file: null },
    log: text,
    nodeVersion: 'v20.18.0',
    worker: null,
    judgedAt: '2026-03-01T12:00:00.000Z',
    durationMs: 1200,
    ...fields,
  };
  const { problem, file, author } = result;
  const submission = { problem, file, author, source: `//\n${text}`, imports: {}, entry: null, typecheck: false };
  return { result, submission };
}
