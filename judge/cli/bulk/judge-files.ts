import { UsageError } from '../../errors';
import type { Unjudged } from '../../report/unjudged';
import { verdictWords } from '../../report/wording';
import type { Result } from '../../result';
import { EXIT } from '../command';
import { warn } from '../output';
import { ProgressLine } from '../progress-line';
import { inTurns } from './in-turns';
import { FileRefused, type Judging, type Solution } from './judging';

/** A file to judge. It is read when its turn comes, and `open` throws a `UsageError` if it cannot be judged. */
export interface Candidate {
  file: string;
  /** Whose it is, where its path tells. */
  author?: string;
  open(): Solution;
}

/** All that is held of a result until the output is written. */
export type Judged = Pick<Result, 'id' | 'verdict' | 'score'>;
export type Outcome = Judged | Unjudged;

/** Judges each file that can be judged, and names each that cannot. The outcomes are in the files' order. */
export async function judgeFiles(candidates: Candidate[], judging: Judging): Promise<Outcome[]> {
  const progress = new ProgressLine();
  let done = 0;
  const outcomeOf = async ({ file, author, open }: Candidate): Promise<Outcome> => {
    let solution: Solution | undefined;
    try {
      solution = open();
      const { id, verdict, score } = await judging.judge(solution, ({ test, index, total, verdict }) => {
        const label = verdict
          ? `${verdictWords(verdict)}${verdict === 'accepted' ? '' : '; finding the cause…'}`
          : test.name;
        if (candidates.length === 1) progress.show(index + 1, total, label);
        else progress.show(done, candidates.length, file);
      });
      return { id, verdict, score };
    } catch (error) {
      if (!(error instanceof (solution ? FileRefused : UsageError))) throw error;
      progress.clear();
      warn(error.message);
      return { file, reason: error.message, ...(author !== undefined && { author }) };
    }
  };
  try {
    return await inTurns(candidates, judging.width, async (candidate) => {
      const outcome = await outcomeOf(candidate);
      if (candidates.length > 1) progress.show(++done, candidates.length, candidate.file);
      return outcome;
    });
  } finally {
    progress.clear();
  }
}

/** The exit status: the gravest of all. */
export function statusOf(outcomes: Outcome[], minScore: number | undefined): number {
  const status = (outcome: Outcome): number => {
    if ('reason' in outcome) return EXIT.usage;
    if (outcome.verdict === 'judge-error') return EXIT.fault;
    const passes =
      minScore === undefined || !outcome.score ? outcome.verdict === 'accepted' : outcome.score.total >= minScore;
    return passes ? EXIT.ok : EXIT.notAccepted;
  };
  return outcomes.reduce<number>((gravest, outcome) => Math.max(gravest, status(outcome)), EXIT.ok);
}
