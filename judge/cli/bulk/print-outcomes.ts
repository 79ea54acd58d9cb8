import { FORMATS, type Format } from '../../report/formats';
import type { PrintOptions } from '../command';
import type { Output } from '../output';
import type { Outcome } from './judge-files';
import type { Judging } from './judging';

/** Prints what `submit` came to. It reads the results back from where they are kept, so what it prints is on disk. */
export async function printOutcomes(
  outcomes: Outcome[],
  judging: Judging,
  output: Output,
  options: PrintOptions,
): Promise<void> {
  const reports = judging.reports(outcomes.flatMap((outcome) => ('id' in outcome ? [outcome.id] : [])));
  const unjudged = outcomes.filter((outcome) => 'reason' in outcome);
  const format: Format =
    options.format === 'text' && (outcomes.length > 1 || unjudged.length > 0)
      ? (await import('../../report/summary')).summaryText
      : await FORMATS[options.format]();
  await output.write(format(reports, { ...output.style, server: judging.server }, unjudged));
  if (process.env.GITHUB_ACTIONS === 'true') (await import('../github-actions')).tellGitHub(reports, unjudged, options);
}
