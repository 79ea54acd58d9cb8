/** The library: judging from a program, and the format in which problems are written. */
export { UsageError } from './errors';
export { createJudge, type Judge, type JudgeOptions, type SubmitOptions } from './library';
export * from './problem/format';
export type { FailingCase, Growth, HotLine, Result, Score, SourceError, TestResult, Verdict } from './result';
