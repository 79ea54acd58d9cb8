import type { Command } from 'commander';
import { UsageError } from '../../errors';
import { FORMATS, type FormatName } from '../../report/formats';
import { databasePath, Store } from '../../store/store';
import { examples, formatOption, type SharedOptions, withOptions } from '../command';
import { Output } from '../output';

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
    .addHelpText('after', examples('report', 'report 12 13 --format json', 'report 12 --input "rising heights"'))
    .action(report);
}

async function report(given: string[], options: ReportOptions): Promise<void> {
  const path = databasePath(options.db);
  const store = Store.forReading(path);
  try {
    const unknown = given.find((id) => !/^\d{1,15}$/.test(id) || !store.summary(Number(id)));
    if (unknown !== undefined) throw new UsageError(`No result "${unknown}" in ${path}. See: tsjudge history`);
    const ids = given.length > 0 ? given.map(Number) : store.resultIds({ limit: 1 });
    if (ids.length === 0) throw new UsageError(`There are no results in ${path} yet. See: tsjudge submit --help`);
    const output = new Output(options.output);
    const { input } = options;
    if (input !== undefined) await output.writeLines(ids.map((id) => failingInput(store, id, input)));
    else await output.write((await FORMATS[options.format]())(store.reports(ids), output.style));
  } finally {
    store.close();
  }
}

function failingInput(store: Store, id: number, test: string): string {
  const input = store.failingInput(id, test);
  if (input === undefined) throw new UsageError(`Result ${id} has no failed test "${test}". See: tsjudge report ${id}`);
  return input;
}
