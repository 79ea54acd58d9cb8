import type { Job } from 'bullmq';
import { messageOf } from '../../errors';
import { judgementSchema } from '../../report/result-schema';
import type { Pending } from '../../store/pending';
import type { Ledger } from '../ledger';
import { MAX_ATTEMPTS } from '../queue';
import { firstIssue, type JobData } from './protocol';

/** Stores the outcome of a job that has ended. False if the ledger was closed first. */
export async function collect(job: Job<JobData>, pending: Pending, ledger: Ledger): Promise<boolean> {
  // A job that failed once and then succeeded keeps its `failedReason`.
  if (job.returnvalue === null && job.failedReason) {
    const stalled = job.failedReason.startsWith('job stalled');
    const reason = stalled
      ? `${MAX_ATTEMPTS} workers stopped while they were judging this submission.`
      : job.failedReason;
    return ledger.giveUp(pending, reason);
  }
  const unusable = (why: string): Promise<boolean> =>
    ledger.giveUp(pending, `A worker sent a result that cannot be stored: ${why}`);
  const parsed = judgementSchema.safeParse(job.returnvalue);
  if (!parsed.success) return unusable(firstIssue(parsed.error));
  const { result } = parsed.data;
  const { problem, author, file } = ledger.submission(pending);
  // A judge-error may come before the problem is loaded.
  const problemVersion = result.verdict === 'judge-error' ? result.problemVersion : job.data.problemVersion;
  const asked = { problem, author, file, seed: pending.seed, problemVersion };
  const other = (Object.keys(asked) as (keyof typeof asked)[]).find((key) => result[key] !== asked[key]);
  if (other) return unusable(`its ${other} is not the job's.`);
  return ledger.finish(pending, parsed.data).catch((error) => unusable(messageOf(error)));
}
