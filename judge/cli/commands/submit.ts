import type { Command } from 'commander';
import { Catalogue } from '../../problem/catalogue';
import { FORMATS, type FormatName } from '../../report/formats';
import type { Result } from '../../result';
import { openSolution } from '../../source/solution-file';
import { databasePath, Store } from '../../store/store';
import { EXIT, examples, formatOption, type SharedOptions, wholeNumber, withOptions, withPool } from '../command';
import { Output } from '../output';
import { ProgressLine } from '../progress-line';

interface SubmitOptions extends SharedOptions {
  format: FormatName;
  typecheck?: boolean;
  diagnose: boolean;
  minScore?: number;
}

export default function define(command: Command): void {
  withOptions(command, 'problem', 'entry', 'root', 'author', 'seed', 'jobs', 'isolation', 'problems', 'db', 'output')
    .description('judge solutions, and store the results')
    .argument('<file...>', 'solution files')
    .option('--typecheck', 'make type errors a compile error')
    .option('--no-diagnose', 'skip the smallest failing input, the growth and the hot line')
    .option('--min-score <percent>', 'exit 0 if every total score is at least this', wholeNumber(0, 100))
    .addOption(formatOption(Object.keys(FORMATS)))
    .addHelpText('after', examples('submit MissingInteger.ts', 'submit attempt.js --problem fish --format json'))
    .action(submit);
}

function statusOf({ verdict, score }: Result, minScore: number | undefined): number {
  if (!score) return EXIT.fault;
  return (minScore === undefined ? verdict === 'accepted' : score.total >= minScore) ? EXIT.ok : EXIT.notAccepted;
}

async function submit(files: string[], options: SubmitOptions): Promise<void> {
  const catalogue = new Catalogue(options.problems);
  const solutions = files.map((file) => openSolution(file, catalogue, options));
  const output = new Output(options.output);
  const progress = new ProgressLine();
  await withPool({ ...options, keepWarm: files.length > 1 }, async (pool) => {
    const { seed, diagnose } = options;
    const judging = solutions.map((solution) =>
      pool.judge({ ...solution, seed, diagnose }, ({ test, index, total }) =>
        progress.show(index + 1, total, test.name),
      ),
    );
    // The threads are at work while the database and the format load.
    const store = new Store(databasePath(options.db));
    try {
      const format = await FORMATS[options.format]();
      const results = await Promise.all(
        judging.map(async (judgement, i) => store.add(solutions[i].submission, await judgement)),
      );
      progress.clear();
      await output.write(format(store.reports(results.map(({ id }) => id)), output.style));
      process.exitCode = Math.max(...results.map((result) => statusOf(result, options.minScore)));
    } finally {
      progress.clear();
      store.close();
    }
  });
}
