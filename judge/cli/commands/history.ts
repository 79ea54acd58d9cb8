import type { Command } from 'commander';
import { resultsJson } from '../../report/json';
import { resultRows } from '../../report/text';
import { databasePath, Store } from '../../store/store';
import { examples, formatOption, type SharedOptions, wholeNumber, withOptions } from '../command';
import { Output } from '../output';

interface HistoryOptions extends SharedOptions {
  format: string;
  limit: number;
}

export default function define(command: Command): void {
  withOptions(command, 'db', 'output')
    .description('list stored results, newest first')
    .option('--limit <count>', 'the most to list', wholeNumber(1), 50)
    .addOption(formatOption())
    .addHelpText('after', examples('history'))
    .action(history);
}

async function history(options: HistoryOptions): Promise<void> {
  const store = Store.forReading(databasePath(options.db));
  try {
    const output = new Output(options.output);
    const results = store.resultIds({ limit: options.limit }).flatMap((id) => store.summary(id) ?? []);
    if (options.format === 'json') await output.write(resultsJson(results));
    else await output.writeLines(results.length > 0 ? resultRows(results, output.style) : ['No results.']);
  } finally {
    store.close();
  }
}
