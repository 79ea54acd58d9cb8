import { FORMATS, type Format, type FormatName } from '../../report/formats';
import type { Output } from '../output';
import type { Outcome } from './judge-files';
import type { Judging } from './judging';

/** Prints what `submit` came to. It reads the results back from where they are kept, so what it prints is on disk. */
export async function printOutcomes(
  outcomes: Outcome[],
  judging: Judging,
  format: FormatName,
  output: Output,
): Promise<void> {
  const reports = judging.reports(outcomes.flatMap((outcome) => ('id' in outcome ? [outcome.id] : [])));
  const unjudged = outcomes.filter((outcome) => 'reason' in outcome);
  const write: Format =
    format === 'text' && outcomes.length > 1
      ? (await import('../../report/summary')).summaryText
      : await FORMATS[format]();
  await output.write(write(reports, output.style, unjudged));
}
