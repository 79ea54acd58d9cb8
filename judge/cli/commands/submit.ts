import { type Command, Option } from 'commander';
import { UsageError } from '../../errors';
import { Catalogue } from '../../formats/catalogue';
import { FORMATS, type FormatName } from '../../report/formats';
import { databasePath } from '../../store/store';
import { AUTHOR_SOURCES } from '../bulk/author-from';
import { type CandidateOptions, candidateFor, checkFileOptions } from '../bulk/candidates';
import { findFiles } from '../bulk/find-files';
import { judgeFiles, statusOf } from '../bulk/judge-files';
import { LocalJudging } from '../bulk/local-judging';
import { printOutcomes } from '../bulk/print-outcomes';
import type { RemoteJudging } from '../bulk/remote-judging';
import { examples, formatOption, type SharedOptions, wholeNumber, withOptions } from '../command';
import { Output, warn } from '../output';

interface SubmitOptions extends SharedOptions, CandidateOptions {
  format: FormatName;
  diagnose: boolean;
  minScore?: number;
  verbose?: boolean;
  watch?: boolean;
  server?: string;
  token?: string;
}

export default function define(command: Command): void {
  withOptions(
    command,
    'problem',
    'entry',
    'root',
    'author',
    'seed',
    'runSkipped',
    'jobs',
    'isolation',
    'problems',
    'db',
    'output',
  )
    .description('judge solutions, and store the results')
    .argument('<file or folder...>', 'solution files, and folders to search for them')
    .addOption(
      new Option('--author-from <part>', "take each file's author from its path")
        .choices(AUTHOR_SOURCES)
        .conflicts('author'),
    )
    .option('--typecheck', 'make type errors a compile error')
    .option('--no-diagnose', 'skip the smallest failing input, the growth and the hot line')
    .option('--min-score <percent>', 'exit 0 if every total score is at least this', wholeNumber(0, 100))
    .addOption(
      new Option('--fail-fast', 'stop at the first failing test; a file that fails gets no score').conflicts(
        'minScore',
      ),
    )
    .option('-v, --verbose', 'on a terminal, print the whole report and not one screen of it')
    .option('-w, --watch', 'judge again on each save, until q or Ctrl-C')
    .addOption(new Option('--server <url>', 'have this server judge, and keep the results').conflicts('isolation'))
    .option('--token <token>', 'your token for the server (default: TSJUDGE_TOKEN)')
    .addOption(formatOption(Object.keys(FORMATS)))
    .addHelpText(
      'after',
      examples(
        'submit MissingInteger.ts',
        'submit attempt.js --problem fish --format json',
        'submit bob.ts --problem exercises/practice/bob',
        'submit fish.ts --watch',
        'submit fish.ts --server http://127.0.0.1:8080',
        'submit class/ --author-from folder --format csv --output grades.csv',
      ),
    )
    .action(submit);
}

/** The server that is to judge, if there is one. It is asked first, as its problems are the ones that count. */
async function connect(options: SubmitOptions, command: Command): Promise<RemoteJudging | undefined> {
  const { server, token } = options;
  if (server === undefined && token !== undefined) throw new UsageError('--token is for a server. Add --server <url>.');
  if (server === undefined) return undefined;
  const seed = command.getOptionValueSource('seed') === 'default' ? undefined : options.seed;
  return (await import('../bulk/remote-judging')).RemoteJudging.connect({ ...options, server, seed });
}

async function submit(paths: string[], options: SubmitOptions, command: Command): Promise<void> {
  const remote = await connect(options, command);
  const catalogue = remote?.catalogue ?? new Catalogue(options.problems);
  checkFileOptions(options, catalogue);
  const { files, leftOut } = await findFiles(paths, catalogue, options);
  const output = new Output(options.output, [databasePath(options.db), ...files.map(({ file }) => file)]);
  const candidates = files.map((found) => candidateFor(found, catalogue, options));
  for (const { file, reason } of leftOut) warn(`Left out ${file}: ${reason}.`);
  // Where the only file cannot be judged there is nothing to report, and its fault is the command's.
  // Gradescope needs a grade all the same, and takes its absence for a fault of the grader.
  const firstProblem =
    candidates.length === 1 && options.format !== 'gradescope' && !files[0].author
      ? candidates[0].open().problem
      : undefined;
  const keepWarm = Boolean(options.watch) || candidates.length > 1;
  const judging = remote ?? new LocalJudging({ ...options, keepWarm, firstProblem });
  try {
    if (options.watch)
      return await (await import('../bulk/watch')).watchFiles(paths, catalogue, judging, output, options);
    const outcomes = await judgeFiles(candidates, judging);
    await printOutcomes(outcomes, judging, output, options);
    process.exitCode = statusOf(outcomes, options.minScore);
  } finally {
    await judging.close();
  }
}
