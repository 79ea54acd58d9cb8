import type { Judgement, Submission } from '../result';

/** A `judge-error` with nothing in it: what a judging is until it gets further, or once it has failed for `reason`. */
export function emptyJudgement(
  { submission, seed }: { submission: Submission; seed: number },
  reason?: string,
): Judgement {
  return {
    result: {
      problem: submission.problem,
      problemVersion: null,
      file: submission.file,
      author: submission.author,
      seed,
      isolation: null,
      verdict: 'judge-error',
      score: null,
      tests: [],
      error: reason === undefined ? null : { message: reason, line: null, column: null, file: null },
      counterexample: null,
      growth: null,
      hotLine: null,
      log: '',
      nodeVersion: process.version,
      worker: null,
      judgedAt: new Date().toISOString(),
      durationMs: 0,
    },
    imports: { ...submission.imports },
    largeInputs: {},
  };
}
