import type { Command } from 'commander';
import { UsageError } from '../../errors';
import { FORMATS, type FormatName } from '../../report/formats';
import { databasePath, Store } from '../../store/store';
import { examples, formatOption, type SharedOptions, withOptions } from '../command';
import { Output } from '../output';
import { knownIds } from '../result-ids';

interface ReportOptions extends SharedOptions {
  format: FormatName;
  input?: string;
}

export default function define(command: Command): void {
  withOptions(command, 'db', 'output')
    .description('print stored results')
    .argument('[result id...]', 'the results (default: the latest)')
    .option('--input <test>', 'print the whole input on which this test failed, as JSON')
    .addOption(formatOption(Object.keys(FORMATS)))
    .addHelpText(
      'after',
      examples('report', 'report 12 13 --format html --output report.html', 'report 12 --input "rising heights"'),
    )
    .action(report);
}

async function report(given: string[], options: ReportOptions): Promise<void> {
  const path = databasePath(options.db);
  const store = Store.forReading(path);
  try {
    const ids = given.length > 0 ? knownIds(given, store, path) : store.resultIds({ limit: 1 });
    if (ids.length === 0) throw new UsageError(`There are no results in ${path} yet. See: tsjudge submit --help`);
    const output = new Output(options.output);
    const { input } = options;
    if (input !== undefined) return await output.writeLines(ids.map((id) => failingInput(store, id, input)));
    await output.write((await FORMATS[options.format]())(store.reports(ids), output.style));
    // A step that only makes a file of another format must not repeat what `submit` has told.
    if (process.env.GITHUB_ACTIONS === 'true' && options.format === 'text' && options.output === undefined)
      (await import('../github-actions')).tellGitHub(store.reports(ids), [], options);
  } finally {
    store.close();
  }
}

function failingInput(store: Store, id: number, test: string): string {
  const input = store.failingInput(id, test);
  if (input === undefined) throw new UsageError(`Result ${id} has no failed test "${test}". See: tsjudge report ${id}`);
  if (input === 'null')
    throw new UsageError(`"${test}" has no stored input: it is a test file's, or a large file of the problem.`);
  return input;
}
