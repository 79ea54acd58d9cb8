/** The options that pick stored results, which `history` and `rejudge` share. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { Catalogue } from '../formats/catalogue';
import { VERDICTS } from '../result';
import type { ResultFilter, Store } from '../store/store';

export type FilterOptions = Pick<ResultFilter, 'problem' | 'author' | 'verdict' | 'since' | 'until'>;

const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(\.\d{1,3})?(Z|[+-]\d\d:\d\d)?)?$/;
const LAST_MOMENT_MS = Date.parse('9999-12-31T23:59:59.999Z');

/** The span that a date or time names: a day, a minute, a second or a millisecond. Without a zone it is in UTC. */
function spanOf(text: string): { start: string; end: string } {
  const [, day, minute, second, fraction, zone = 'Z'] = MOMENT.exec(text) ?? [];
  const startMs = Date.parse(`${day}T${minute ?? '00:00'}${second ?? ''}${fraction ?? ''}${zone}`);
  // Date.parse takes the 30th of February for a day in March.
  if (Number.isNaN(startMs) || !new Date(day).toISOString().startsWith(day))
    throw new InvalidArgumentError('It must be a date or time such as 2026-03-01 or 2026-03-01T14:30.');
  const lengthMs = fraction ? 1 : second ? 1000 : minute ? 60_000 : 86_400_000;
  const [start, end] = [startMs, startMs + lengthMs].map((ms) => new Date(Math.min(ms, LAST_MOMENT_MS)).toISOString());
  return { start, end };
}

export function withFilterOptions(command: Command): Command {
  return command
    .option('-p, --problem <id>', 'only results for this problem')
    .option('--author <name>', 'only results of this author')
    .addOption(new Option('--verdict <verdict>', 'only results with this verdict').choices(VERDICTS))
    .option('--since <date>', 'only from this date or time on, in UTC', (text) => spanOf(text).start)
    .option('--until <date>', 'only up to and including this date or time', (text) => spanOf(text).end);
}

/** A problem is looked for among the stored ones first, since it may have left the catalogue. */
export function filterFrom(options: FilterOptions & { problems?: string }, store: Store): FilterOptions {
  const { problem: typed, author, verdict, since, until } = options;
  const asTyped = typed === undefined || store.resultIds({ problem: typed, limit: 1 }).length > 0;
  return { problem: asTyped ? typed : new Catalogue(options.problems).named(typed).id, author, verdict, since, until };
}
