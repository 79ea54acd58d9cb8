/** The library: judging from a program, and the format in which problems are written. */
export { UsageError } from './errors';
export { type EvaluateOptions, evaluate } from './evals/evaluate';
export type { Evaluation } from './evals/tally';
export * from './formats/native/format';
export { createJudge, type Judge, type JudgeOptions, type SubmitOptions, type SubmitSourceOptions } from './library';
export type { FailingCase, Growth, HotLine, Result, Score, SourceError, TestResult, Verdict } from './result';
