import type { Command } from 'commander';
import { FORMATS, type FormatName } from '../../report/formats';
import { resultsJson } from '../../report/json';
import { resultRows } from '../../report/text';
import { databasePath, Store } from '../../store/store';
import { examples, formatOption, type SharedOptions, wholeNumber, withOptions } from '../command';
import { Output } from '../output';
import { type FilterOptions, filterFrom, withFilterOptions } from '../result-filter';

const PAGE_ROWS = 50;

interface HistoryOptions extends SharedOptions, FilterOptions {
  format: FormatName;
  latest?: boolean;
  limit?: number;
  before?: number;
}

export default function define(command: Command): void {
  withOptions(withFilterOptions(command), 'db', 'output')
    .description('list stored results, newest first')
    .option('--latest', 'leave out results that a rejudge has replaced')
    .option('--limit <count>', `the most to list (default: ${PAGE_ROWS} as text, and else all)`, wholeNumber(1))
    .option('--before <id>', 'only results older than this one', wholeNumber(1))
    .addOption(formatOption(Object.keys(FORMATS)))
    .addHelpText(
      'after',
      examples(
        'history --problem fish --verdict wrong-answer',
        'history --author student-1 --since 2026-03-01 --format json',
        'history --latest --format csv --output grades.csv',
      ),
    )
    .action(history);
}

async function history(options: HistoryOptions): Promise<void> {
  const store = Store.forReading(databasePath(options.db));
  try {
    const output = new Output(options.output);
    const { format, limit, before, latest: latestOnly } = options;
    const filter = { ...filterFrom(options, store), before, latestOnly };
    if (format === 'text') {
      const rows = limit ?? PAGE_ROWS;
      const ids = store.resultIds({ ...filter, limit: rows + 1 });
      if (ids.length === 0) return await output.writeLines(['No results.']);
      const more =
        ids.length > rows ? ['', output.style.dim(`There are older results: add --before ${ids[rows - 1]}`)] : [];
      return await output.writeLines([...resultRows(store.summaries(ids.slice(0, rows)), output.style), ...more]);
    }
    const ids = store.resultIds({ ...filter, limit });
    if (format === 'json') await output.write(resultsJson(store.summaries(ids)));
    else await output.write((await FORMATS[format]())(store.reports(ids), output.style));
  } finally {
    store.close();
  }
}
