import type { ProblemRef } from '../../core/problem';
import type { Tried } from '../../diagnosis/try-input';
import { UsageError } from '../../errors';
import type { Progress } from '../../pool/messages';
import type { Report, Result } from '../../result';
import type { SolutionFile } from '../../source/submitted-files';

export type Solution = SolutionFile & { problem: ProblemRef };

/** One file cannot be judged, and the others still can. */
export class FileRefused extends UsageError {}

/** Where `submit` has solutions judged, and where their results are kept. */
export interface Judging {
  /** How many solutions to hand over at once. */
  readonly width: number;
  /** The address of the server that keeps the results, unless this machine does. */
  readonly server?: string;
  /** Gives a result once it is kept. Any rejection but a `FileRefused`, as for a full disk, ends the whole command. */
  judge(solution: Solution, onProgress: (progress: Progress) => void): Promise<Result>;
  /** Runs one input or one test again, by itself, and keeps nothing. A server does not. */
  retry?(solution: Solution, failed: { args: string } | { test: string }): Promise<Tried | undefined>;
  /** The reports of results that `judge` gave, in the order of `ids`. They may be walked more than once. */
  reports(ids: number[]): Iterable<Report>;
  /** Drops the work that is under way. */
  close(): Promise<void>;
}
