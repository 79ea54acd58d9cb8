/** The library: judging from a program, and the format in which problems are written. */
export { UsageError } from './errors';
export * from './formats/native/format';
export { createJudge, type Judge, type JudgeOptions, type SubmitOptions } from './library';
export type { FailingCase, Growth, HotLine, Result, Score, SourceError, TestResult, Verdict } from './result';
