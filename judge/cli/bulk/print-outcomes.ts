import { FORMATS } from '../../report/formats';
import type { TextStyle } from '../../report/text-style';
import type { Report } from '../../result';
import type { PrintOptions } from '../command';
import type { Output } from '../output';
import type { Outcome } from './judge-files';
import type { Judging } from './judging';

/** The command's own line and the next prompt stay in view. */
const PROMPT_ROWS = 2;

function reportsOf(outcomes: Outcome[], judging: Judging): Iterable<Report> {
  return judging.reports(outcomes.flatMap((outcome) => ('id' in outcome ? [outcome.id] : [])));
}

/** The outcomes in the asked format. One result for a terminal leaves `usedRows` of its screen free. */
export async function outcomesText(
  outcomes: Outcome[],
  judging: Judging,
  given: TextStyle,
  { format: name, verbose }: PrintOptions,
  usedRows = PROMPT_ROWS,
): Promise<Iterable<string>> {
  const reports = reportsOf(outcomes, judging);
  const unjudged = outcomes.filter((outcome) => 'reason' in outcome);
  const style = { ...given, server: judging.server };
  if (name === 'text' && (outcomes.length > 1 || unjudged.length > 0))
    return (await import('../../report/summary')).summaryText(reports, style, unjudged);
  if (name !== 'text' || verbose || !style.rows) return (await FORMATS[name]())(reports, style, unjudged);
  const { resultOnScreen } = await import('../../report/screen');
  const rows = style.rows - usedRows;
  return [...reports].flatMap((report) => resultOnScreen(report, style, rows)).map((line) => `${line}\n`);
}

/** Prints what `submit` came to. It reads the results back from where they are kept, so what it prints is on disk. */
export async function printOutcomes(
  outcomes: Outcome[],
  judging: Judging,
  output: Output,
  options: PrintOptions,
): Promise<void> {
  await output.write(await outcomesText(outcomes, judging, output.style, options));
  const unjudged = outcomes.filter((outcome) => 'reason' in outcome);
  if (process.env.GITHUB_ACTIONS === 'true')
    (await import('../github-actions')).tellGitHub(reportsOf(outcomes, judging), unjudged, options);
}
