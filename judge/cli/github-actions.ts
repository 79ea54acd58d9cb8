import { appendFileSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import { causeOf } from '../errors';
import { type Annotation, resultAnnotation, unjudgedAnnotation, workflowCommand } from '../report/annotations';
import { resultsMarkdown } from '../report/markdown';
import { textStyle } from '../report/text-style';
import type { Unjudged } from '../report/unjudged';
import type { Report } from '../result';
import { statusOf } from './bulk/judge-files';
import type { PrintOptions } from './command';

import { EXIT } from './command';
import { warn } from './output';

/** GitHub drops the whole summary of a step that writes more than 1 MiB. */
const MAX_SUMMARY_BYTES = 1_000_000;
const CUT_NOTE = '\nThe rest is left out, as too long for a step summary.\n';

/** Annotates each failure, and adds to the step's summary. A failure that `--min-score` lets pass is a warning. */
export function tellGitHub(reports: Iterable<Report>, unjudged: Unjudged[], options: PrintOptions): void {
  const { GITHUB_WORKSPACE, GITHUB_STEP_SUMMARY } = process.env;
  // The runner reads commands from both streams, so they keep out of one that a program may parse.
  const goesToFile = options.output !== undefined && !options.output.startsWith('/dev/');
  const stream = options.format === 'text' || goesToFile ? process.stdout : process.stderr;
  const annotate = (annotation: Annotation): void => {
    stream.write(workflowCommand({ ...annotation, file: relative(GITHUB_WORKSPACE || '.', annotation.file) }));
  };
  for (const { result } of reports) {
    if (result.verdict === 'accepted') continue;
    annotate(resultAnnotation(result, statusOf([result], options.minScore) === EXIT.ok ? 'warning' : 'error'));
  }
  for (const file of unjudged) annotate(unjudgedAnnotation(file));
  if (!GITHUB_STEP_SUMMARY) return;
  try {
    appendSummary(GITHUB_STEP_SUMMARY, resultsMarkdown(reports, textStyle(false), unjudged));
  } catch (error) {
    warn(`Cannot write the step summary ${GITHUB_STEP_SUMMARY}: ${causeOf(error)}.`);
  }
}

function appendSummary(file: string, pieces: Iterable<string>): void {
  let room = MAX_SUMMARY_BYTES - (statSync(file, { throwIfNoEntry: false })?.size ?? 0);
  let text = room < MAX_SUMMARY_BYTES ? '\n' : '';
  for (const piece of pieces) {
    room -= Buffer.byteLength(piece);
    text += room < 0 ? CUT_NOTE : piece;
    if (room < 0) break;
  }
  appendFileSync(file, text);
}
