import type { Command } from 'commander';
import { Catalogue } from '../../formats/catalogue';
import type { Pool } from '../../pool/pool';
import { changeLines, type Rejudged } from '../../report/changes';
import { FORMATS, type Format, type FormatName } from '../../report/formats';
import type { Unjudged } from '../../report/unjudged';
import type { Report } from '../../result';
import { databasePath, Store } from '../../store/store';
import { inTurns } from '../bulk/in-turns';
import { statusOf } from '../bulk/judge-files';
import { examples, formatOption, type SharedOptions, wholeNumber, withOptions, withPool } from '../command';
import { Output, warn } from '../output';
import { ProgressLine } from '../progress-line';
import { type FilterOptions, filterFrom, withFilterOptions } from '../result-filter';
import { knownIds } from '../result-ids';

interface RejudgeOptions extends SharedOptions, FilterOptions {
  format: FormatName;
  diagnose: boolean;
  minScore?: number;
}

export default function define(command: Command): void {
  withOptions(withFilterOptions(command), 'jobs', 'isolation', 'problems', 'db', 'output')
    .description('judge stored submissions against the problems as they are now, and list what changed')
    .argument('[result id...]', 'the results (default: the latest of every submission)')
    .option('--no-diagnose', 'skip the smallest failing input, the growth and the hot line')
    .option('--min-score <percent>', 'exit 0 if every total score is at least this', wholeNumber(0, 100))
    .addOption(formatOption(Object.keys(FORMATS)))
    .addHelpText('after', examples('rejudge --problem fish', 'rejudge --verdict judge-error', 'rejudge 12 13'))
    .action(rejudge);
}

async function rejudge(given: string[], options: RejudgeOptions): Promise<void> {
  const path = databasePath(options.db);
  const store = Store.forReading(path);
  try {
    const catalogue = new Catalogue(options.problems);
    const output = new Output(options.output);
    const ids = chosenIds(knownIds(given, store, path), filterFrom(options, store), store);
    const outcomes =
      ids.length === 0
        ? []
        : await withPool(options, (pool) => judgeAgain(ids, store, catalogue, pool, options.diagnose));
    const rejudged = outcomes.filter((outcome) => 'id' in outcome);
    const unjudged = outcomes.filter((outcome) => 'reason' in outcome);
    if (options.format === 'text') await output.writeLines(changeLines(rejudged, unjudged.length, output.style));
    else {
      const format: Format = await FORMATS[options.format]();
      await output.write(format(store.reports(rejudged.map(({ id }) => id)), output.style, unjudged));
    }
    process.exitCode = statusOf(outcomes, options.minScore);
  } finally {
    store.close();
  }
}

/** One result for each submission to judge again. Filters narrow the given ids, or else all latest results. */
function chosenIds(given: number[], filter: FilterOptions, store: Store): number[] {
  if (given.length === 0 && filter.verdict === 'judge-error') return store.lastJudgeErrors(filter).reverse();
  if (given.length === 0) return store.resultIds({ ...filter, latestOnly: true }).reverse();
  const matching = new Set(store.resultIds(filter));
  const results = store.summaries(given.filter((id) => matching.has(id)));
  return [...new Map(Array.from(results, ({ submissionId, id }) => [submissionId, id])).values()];
}

async function judgeAgain(
  ids: number[],
  store: Store,
  catalogue: Catalogue,
  pool: Pool,
  diagnose: boolean,
): Promise<(Rejudged | Unjudged)[]> {
  const progress = new ProgressLine();
  const outcomeOf = async ({ result: old, submission }: Report): Promise<Rejudged | Unjudged> => {
    const { file, author } = submission;
    const problem = catalogue.of(submission);
    if (!problem) {
      const reason = `Cannot rejudge result ${old.id} (${file}): there is no problem "${submission.problem}". Name its folder with --problems.`;
      progress.clear();
      warn(reason);
      return { file, reason };
    }
    const judgement = await pool.judge({ submission, problem, seed: old.seed, diagnose });
    const { id, verdict, score } = store.addResult(old.submissionId, judgement);
    return {
      id,
      verdict,
      score,
      file,
      author,
      problem: problem.id,
      was: { id: old.id, verdict: old.verdict, score: old.score },
    };
  };
  let done = 0;
  try {
    progress.show(done, ids.length, '');
    return await inTurns(ids, pool.jobs + 1, async (id) => {
      const outcome = await outcomeOf(store.report(id) as Report);
      progress.show(++done, ids.length, outcome.file);
      return outcome;
    });
  } finally {
    progress.clear();
  }
}
